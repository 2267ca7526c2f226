/* The units of the simulated machine. Each reads its own outputs and writes its own inputs. */
#ifndef BOARD_SIM_IRON_UNITS_H
#define BOARD_SIM_IRON_UNITS_H

#include "board/sim/iron.h"

static inline bool iron_thrown(const struct iron *iron, enum sim_switch which)
{
    return signal_on(iron->thrown, (int)which);
}

void iron_slides_init(struct iron *iron);
void iron_slides_tick(struct iron *iron, const int32_t pulses[AXIS_MAX]);
void iron_spindle_tick(struct iron *iron, const struct machine_outputs *outputs);
void iron_turret_init(struct iron *iron);
void iron_turret_tick(struct iron *iron, signal_mask relays);
void iron_chuck_tick(struct iron *iron, signal_mask relays);
void iron_head_tick(struct iron *iron, signal_mask relays);

#endif
