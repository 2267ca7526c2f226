/* The electronic gear. Pulses are counted from the absolute position, so they cannot drift. */
#ifndef CORE_PULSE_GEAR_H
#define CORE_PULSE_GEAR_H

#include "core/data/data.h"

struct gear {
    int64_t pulses, per_nm; /* so many pulses for so many nanometres */
    int64_t count;          /* from machine zero to the last position */
};

/* What a pulse is worth with a gear ratio of 1. */
nm_t gear_increment(const struct data *data, enum axis axis);

/* The mm/s at which a real board's pulses leave no room for more; on any other, infinite. */
double gear_top_speed(const struct data *data, enum axis axis);

void gear_configure(struct gear *gear, const struct data *data, enum axis axis);
/* Takes the drive to be at `position` already. */
void gear_place(struct gear *gear, nm_t position);
/* The pulses that bring the drive to `position`. */
int32_t gear_move(struct gear *gear, nm_t position);

#endif
