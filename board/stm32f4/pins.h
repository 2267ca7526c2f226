/* The pins, and which signal of the machine each carries. */
#ifndef BOARD_STM32F4_PINS_H
#define BOARD_STM32F4_PINS_H

#include "board/stm32f4/registers.h"
#include "core/control/control.h"
#include "core/machine/signals.h"

/* Every step and direction pin is on it, so that one write gives all axes their edge. */
#define STEP_GPIO GPIO[PC]

struct levels {
    uint16_t port[GPIO_PORTS];
};

/* Gives each pin its job, with every output off. */
void pins_start(void);
/* Turns every output off and keeps it so. It needs no variable, so it works after any fault. */
void pins_make_safe(void);

/* Bits of STEP_GPIO. */
uint16_t pins_step(axis_mask axes);
uint16_t pins_direction(axis_mask axes);

struct levels pins_read(void);
/* Fills in the switches and the turret's station. */
void pins_to_inputs(struct levels levels, enum machine_kind kind, struct machine_inputs *inputs);
struct levels pins_of_relays(signal_mask relays, enum machine_kind kind);
/* Writes only to the ports that differ. */
void pins_change(struct levels from, struct levels to);

#endif
