/* For timing a program: lets time pass without the machine logic, while that has nothing to do.
 * Never for a machine that moves. */
#ifndef CORE_MACHINE_HASTE_H
#define CORE_MACHINE_HASTE_H

#include "core/machine/machine.h"

/* In place of machine_tick(), while the spindle keeps to `rpm`. Returns the ms that have passed, or
 * 0 if a real tick is needed. Before the next real one, call encoder_leap(). */
uint32_t machine_hasten(struct machine *machine, double rpm);

#endif
