#include "board/stm32f4/periods.h"

#include "board/stm32f4/interrupts.h"

#include <stdatomic.h>

enum { RING = 16, ALL_AXES = (1 << AXIS_MAX) - 1 };
_Static_assert(RING >= PERIODS_LAG + 2, "the period being played must not be overwritten");

static struct {
    struct period period;
    uint32_t directions; /* for BSRR; 0 if none changes */
} ring[RING];
static struct sample samples[RING];
static atomic_uint_least32_t answered, sampled, now_ms;

/* Played when the core is late. To the core, that time does not pass. */
static struct train pause;

/* Only the interrupts use this, once it has been set up. */
static struct {
    enum { AT_START, AT_RISE, AT_FALL } next_edge;
    const struct train *train;
    uint32_t taken; /* periods, from the ring */
    uint32_t directions, step_bits, slots_left;
    int32_t phase[AXIS_MAX];
    uint16_t step_bit[AXIS_MAX];
    volatile bool gap;
    volatile uint32_t begun;
} player;

static void choose_steps(void)
{
    uint32_t bits = 0;

#pragma GCC unroll 5
    for (int axis = 0; axis < AXIS_MAX; axis++)
        if (train_pulses_next(player.train, axis, &player.phase[axis]))
            bits |= player.step_bit[axis];
    player.step_bits = bits;
}

static void take_train(void)
{
    if (player.taken == atomic_load_explicit(&answered, memory_order_acquire) + PERIODS_LAG) {
        /* A drive that gets no more than a pulse a period cannot tell. */
        if (player.train->slots > 1)
            player.gap = true;
        player.train = &pause;
        player.directions = 0;
    } else {
        player.train = &ring[player.taken % RING].period.train;
        player.directions = ring[player.taken++ % RING].directions;
    }
}

static void start(void)
{
    if (player.directions)
        STEP_GPIO.bsrr = player.directions;
    SYSTICK.load = player.train->width - 1;
    player.slots_left = player.train->slots;
    for (int axis = 0; axis < AXIS_MAX; axis++)
        player.phase[axis] = train_first_phase(player.train);
    choose_steps();
    player.next_edge = AT_RISE;
    player.begun = player.taken;
    SCB.icsr = SCB_ICSR_PENDSVSET;
}

static void rise(void)
{
    if (player.step_bits)
        STEP_GPIO.bsrr = GPIO_BSRR(player.step_bits, 0);
    SYSTICK.load = (--player.slots_left ? player.train->gap : player.train->tail) - 1;
    player.next_edge = AT_FALL;
}

static void fall(void)
{
    if (player.step_bits)
        STEP_GPIO.bsrr = GPIO_BSRR(0, player.step_bits);
    if (player.slots_left) {
        SYSTICK.load = player.train->width - 1;
        choose_steps();
        player.next_edge = AT_RISE;
    } else {
        take_train();
        SYSTICK.load = player.train->lead - 1;
        player.next_edge = AT_START;
    }
}

/* SysTick has already reloaded when this runs. So each edge sets the length of the stretch after
 * the one that it begins, and the time that an interrupt takes never adds up. */
void edge_handler(void)
{
    if (player.next_edge == AT_RISE)
        rise();
    else if (player.next_edge == AT_FALL)
        fall();
    else
        start();
}

/* The part of a period's start that is too long to go between two edges. */
void period_handler(void)
{
    static struct levels relays;
    static uint16_t pwm;
    uint32_t number = sampled;

    now_ms++;
    if (number == player.begun)
        return;

    const struct period *period = &ring[number % RING].period;
    bool gap = player.gap;

    samples[number % RING] = (struct sample){pins_read(), timers_read(), gap};
    if (gap)
        player.gap = false;
    pins_change(relays, period->relays);
    relays = period->relays;
    if (pwm != period->pwm)
        timers_set_pwm(period->pwm);
    pwm = period->pwm;
    sampled = number + 1;
}

void periods_start(void)
{
    train_make(&(struct train_maker){0}, &(struct train_timing){.per_us = CORE_MHZ},
               (int32_t[AXIS_MAX]){0}, &pause);
    for (int i = 0; i < RING; i++)
        ring[i].period.train = pause;
    for (int axis = 0; axis < AXIS_MAX; axis++)
        player.step_bit[axis] = pins_step(AXIS_BIT(axis));
    player.train = &pause;
    atomic_signal_fence(memory_order_release);
    SCB.priority[EXCEPTION_SYSTICK - 4] = PRIORITY_EDGE;
    SCB.priority[EXCEPTION_PENDSV - 4] = PRIORITY_PERIOD;
    SYSTICK.load = pause.lead - 1;
    SYSTICK.val = 0;
    SYSTICK.ctrl = SYSTICK_CTRL_RUN_ON_CORE_CLOCK;
}

uint32_t periods_now_ms(void)
{
    return now_ms;
}

bool periods_have_sample(void)
{
    return atomic_load_explicit(&sampled, memory_order_acquire) !=
           atomic_load_explicit(&answered, memory_order_relaxed);
}

struct sample periods_sample(void)
{
    return samples[answered % RING];
}

void periods_answer(const struct period *period)
{
    uint32_t number = answered + PERIODS_LAG;
    axis_mask minus = period->train.minus;
    bool turns = minus != ring[(number - 1) % RING].period.train.minus;

    ring[number % RING].period = *period;
    ring[number % RING].directions =
        turns ? GPIO_BSRR(pins_direction(minus), pins_direction(ALL_AXES ^ minus)) : 0;
    answered++;
}
