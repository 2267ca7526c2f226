/* The timers that count the spindle's encoder and the handwheel, and make the spindle's PWM. */
#ifndef BOARD_STM32F4_TIMERS_H
#define BOARD_STM32F4_TIMERS_H

#include "board/stm32f4/clock.h"

#include <stdbool.h>
#include <stdint.h>

enum { PWM_HZ = 5000, PWM_FULL = APB1_TIMER_MHZ * 1000000 / PWM_HZ };

/* Edges, four to a line. They wrap. */
struct counts {
    uint16_t spindle, wheel;
    uint16_t index; /* `spindle` at the index pulse, if one has come since the last reading */
    bool has_index;
};

void timers_start(void);
struct counts timers_read(void);
void timers_set_pwm(uint16_t high); /* of PWM_FULL */

#endif
