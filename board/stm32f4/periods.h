/* The real-time half of the firmware. Interrupts sample the inputs at the start of each millisecond
 * and play its outputs. The core runs in the main loop, answering each sample with the outputs for
 * PERIODS_LAG periods later, so it may be that long over one piece of work and no edge moves. */
#ifndef BOARD_STM32F4_PERIODS_H
#define BOARD_STM32F4_PERIODS_H

#include "board/stm32f4/pins.h"
#include "board/stm32f4/timers.h"
#include "board/train.h"

enum { PERIODS_LAG = 12 };
_Static_assert((int)PERIODS_LAG <= (int)LAG_MS_MAX, "the core must allow for it");

struct sample {
    struct levels levels;
    struct counts counts;
    bool after_gap; /* an answer came too late, and a moving axis was left without pulses */
};

struct period {
    struct train train;
    struct levels relays;
    uint16_t pwm;
};

void periods_start(void);
uint32_t periods_now_ms(void);

bool periods_have_sample(void);
/* The oldest that has not been answered. */
struct sample periods_sample(void);
void periods_answer(const struct period *period);

#endif
