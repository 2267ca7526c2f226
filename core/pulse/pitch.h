/* Reads an axis's pitch table. Row N is the correction that builds up between points N - 1 and N,
 * so the rows add up. */
#ifndef CORE_PULSE_PITCH_H
#define CORE_PULSE_PITCH_H

#include "core/data/data.h"

struct pitch {
    const int16_t *rows; /* in the machine's data */
    int count;           /* 0: no compensation */
    nm_t spacing, unit;
    /* The point at or below the last position asked for, so that no call adds up the table. */
    int point;
    nm_t point_at, point_sum;
};

/* Call it again whenever the data changes. */
void pitch_configure(struct pitch *pitch, const struct data *data, enum axis axis);
/* The correction at a machine position; 0 at the reference point. It is level beyond the table. */
nm_t pitch_at(struct pitch *pitch, nm_t position);

#endif
