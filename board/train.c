#include "board/train.h"

enum {
    US_PER_PERIOD = 1000,
    OWED_PERIODS_MAX = 20, /* enough to take up any backlash in one step */
};

static uint32_t longer(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static uint32_t shorter(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

/* An axis that stands keeps its direction. True if one turns round. */
static bool take_directions(struct train_maker *maker, const int32_t pulses[AXIS_MAX])
{
    axis_mask before = maker->minus;

    for (int axis = 0; axis < AXIS_MAX; axis++) {
        maker->owed[axis] += pulses[axis];
        if (maker->owed[axis] < 0)
            maker->minus |= AXIS_BIT(axis);
        else if (maker->owed[axis] > 0)
            maker->minus &= (axis_mask)~AXIS_BIT(axis);
    }
    return maker->minus != before;
}

static bool take_pulses(struct train_maker *maker, uint32_t room, struct train *train)
{
    bool kept = true;

    train->slots = 1;
    train->minus = maker->minus;
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        int32_t way = maker->owed[axis] < 0 ? -1 : 1;
        uint32_t wanted = (uint32_t)(maker->owed[axis] * way);

        if (wanted > OWED_PERIODS_MAX * room) {
            wanted = 0;
            kept = false;
        }
        train->pulses[axis] = (uint16_t)shorter(wanted, room);
        train->slots = (uint16_t)longer(train->slots, train->pulses[axis]);
        maker->owed[axis] = way * (int32_t)(wanted - train->pulses[axis]);
    }
    return kept;
}

bool train_make(struct train_maker *maker, const struct train_timing *timing,
                const int32_t pulses[AXIS_MAX], struct train *train)
{
    uint32_t period = US_PER_PERIOD * timing->per_us;
    uint32_t width = longer(timing->width, timing->per_us);
    /* A tail and the next lead together make a gap. */
    uint32_t least_tail = longer((width + 1) / 2, timing->per_us);
    uint32_t least_lead = longer(least_tail, take_directions(maker, pulses) ? timing->setup : 0);
    bool kept = take_pulses(maker, (period - least_lead - least_tail + width) / (2 * width), train);
    uint32_t low = period - train->slots * width;
    uint32_t gaps = train->slots - 1U;

    train->width = width;
    train->gap = low / train->slots;
    train->lead = longer(least_lead, train->gap / 2);
    if (gaps > 0)
        train->gap = shorter(train->gap, (low - train->lead - least_tail) / gaps);
    train->tail = low - train->lead - gaps * train->gap;
    return kept;
}
