/* The pulses that make up for a lead screw's backlash and pitch error. They go to the drive on top
 * of the gear's, and no position shows them. */
#ifndef CORE_PULSE_SCREW_H
#define CORE_PULSE_SCREW_H

#include "core/pulse/gear.h"
#include "core/pulse/pitch.h"

struct screw {
    struct gear gear;
    struct pitch pitch;
    nm_t backlash, take_up_step;
    nm_t slack;       /* how far the motor has turned back from the plus flank, 0 to `backlash` */
    nm_t pitch_sent;  /* the correction that the drive has, */
    nm_t pitch_datum; /* and what the table gave where that was 0 */
    bool has_moved, minus, taking_up;
    bool tracking; /* `pitch_datum` holds */
};

/* Sends nothing: the drive is taken to be where the new data would have put it. */
void screw_configure(struct screw *screw, const struct data *data, enum axis axis);
/* The slide's position has a new name, as after homing. */
void screw_rename(struct screw *screw);

/* The extra pulses of a tick in which the gear sent `pulses` to bring the slide from `from` to
 * `to`. Pitch counts only while `referenced`. */
int32_t screw_move(struct screw *screw, int32_t pulses, nm_t from, nm_t to, bool referenced);
/* Not one more pulse until the axis next moves. */
void screw_halt(struct screw *screw);

#endif
