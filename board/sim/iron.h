/* The simulated machine at the far end of the wires: slides, spindle, turret, chuck and changer.
 *
 * Each tick: machine_tick(&machine, &iron.inputs, &outputs); iron_tick(&iron, &outputs); */
#ifndef BOARD_SIM_IRON_H
#define BOARD_SIM_IRON_H

#include "core/data/data.h"
#include "core/link/switches.h"
#include "core/machine/signals.h"

struct iron_spindle {
    double rpm;        /* negative in reverse */
    double turns;      /* since power-on; the index pulse is at every whole number */
    int gear, gear_ms; /* that is asked for, and since when */
};

struct iron_turret {
    int station;
    int travel_ms; /* spent on the way to the next station */
    int lock_ms;   /* spent locking */
};

/* The chuck's or the tailstock's. */
struct iron_cylinder {
    int out_ms; /* how far the jaws have closed, or the quill has advanced */
    int way;    /* the valve stays where its last coil put it */
};

struct iron_head {
    int orient_ms, change_ms; /* for which each has been asked */
};

/* Lengths are mm of slide travel, in the machine coordinates of power-on. */
struct iron_slide {
    double motor, table; /* they differ by up to the backlash */
    double limit_low, limit_high;
    int still_ms;
    /* As the parameters stood when it last started to move. */
    double mm_per_pulse, play_low, play_high;
    double mark, dog_low, dog_high;
};

struct iron_probe {
    double centre[AXIS_Z + 1];
    bool placed;
};

struct iron {
    const struct data *data;      /* it is built as the parameters describe it */
    struct machine_inputs inputs; /* what the control reads at its next tick */
    int64_t pulses[AXIS_MAX];     /* net, as each drive has counted them */
    signal_mask thrown;           /* bit n is enum sim_switch n */
    struct iron_slide slides[AXIS_MAX];
    struct iron_probe probe;
    int wheel_ms; /* since its last detent */
    struct iron_spindle spindle;
    struct iron_turret turret;
    struct iron_cylinder chuck, tailstock;
    struct iron_head head;
};

/* Call it once `data` is loaded: the turret starts at the stored tool. */
void iron_init(struct iron *iron, const struct data *data);
/* Puts every switch and fault as `thrown` says. */
void iron_throw(struct iron *iron, signal_mask thrown);
void iron_tick(struct iron *iron, const struct machine_outputs *outputs);
/* Turns the spindle on at its present speed, with no tick. Returns the encoder's counts. */
int64_t iron_spindle_leap(struct iron *iron, uint64_t ms);

#endif
