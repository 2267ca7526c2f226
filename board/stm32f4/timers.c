#include "board/stm32f4/timers.h"

#include "board/stm32f4/registers.h"

/* An input must stand for 8 samples: at an eighth of 168 MHz (0.4 us), or a thirty-second. */
enum { ENCODER_FILTER = 9, WHEEL_FILTER = 15 };

static void count_edges(volatile struct timer *timer, uint32_t filter)
{
    timer->ccmr1 = TIM_CCMR_INPUT(filter) | TIM_CCMR_INPUT(filter) << 8;
    timer->smcr = TIM_SMCR_ENCODER_BOTH_EDGES;
    timer->arr = UINT16_MAX;
    timer->cr1 = TIM_CR1_CEN;
}

void timers_start(void)
{
    count_edges(&TIM1, ENCODER_FILTER);
    TIM1.ccmr2 = TIM_CCMR_INPUT(ENCODER_FILTER);
    TIM1.ccer = TIM_CCER_CC3E;
    count_edges(&TIM8, WHEEL_FILTER);

    TIM12.arr = PWM_FULL - 1;
    TIM12.ccmr1 = TIM_CCMR_PWM_PRELOADED;
    TIM12.egr = TIM_EGR_UG;
    TIM12.ccer = TIM_CCER_CC1E;
    TIM12.cr1 = TIM_CR1_CEN;
}

struct counts timers_read(void)
{
    struct counts counts = {.has_index = (TIM1.sr & TIM_SR_CC3IF) != 0};

    if (counts.has_index)
        counts.index = (uint16_t)TIM1.ccr3; /* which clears the flag */
    counts.spindle = (uint16_t)TIM1.cnt;
    counts.wheel = (uint16_t)TIM8.cnt;
    return counts;
}

void timers_set_pwm(uint16_t high)
{
    TIM12.ccr1 = high;
}
