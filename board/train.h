/* Spreads a tick's pulses over one period, as a train of edges for a timer to play. Times are in
 * cycles of that timer.
 *
 *     | lead | width | gap | width | gap | width | tail |
 *     directions are set
 *
 * The fastest axis pulses in every slot, and the others in slots spread evenly among them. */
#ifndef BOARD_TRAIN_H
#define BOARD_TRAIN_H

#include "core/machine/signals.h"

struct train {
    uint32_t lead, width, gap, tail;
    uint16_t slots; /* at least 1, which may be empty */
    uint16_t pulses[AXIS_MAX];
    axis_mask minus;
};

/* No part of a train is shorter than a microsecond. */
struct train_timing {
    uint32_t per_us;
    uint32_t width; /* also the least time between two pulses */
    uint32_t setup; /* from a change of direction to the next pulse */
};

/* All zeros to begin with. */
struct train_maker {
    int32_t owed[AXIS_MAX];
    axis_mask minus;
};

/* Pulses that do not fit are sent in the next trains. False if so many were waiting that the slides
 * would be far off their path: they are then dropped. */
bool train_make(struct train_maker *maker, const struct train_timing *timing,
                const int32_t pulses[AXIS_MAX], struct train *train);

/* Whether an axis pulses in the next slot. `phase` starts a train at train_first_phase(). */
static inline bool train_pulses_next(const struct train *train, int axis, int32_t *phase)
{
    *phase += train->pulses[axis];
    if (*phase < train->slots)
        return false;
    *phase -= train->slots;
    return true;
}

static inline int32_t train_first_phase(const struct train *train)
{
    return train->slots / 2;
}

#endif
