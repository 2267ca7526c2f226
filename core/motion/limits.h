/* What the slides may do, from the parameters, and what the operator asks of them. */
#ifndef CORE_MOTION_LIMITS_H
#define CORE_MOTION_LIMITS_H

#include "core/path/travel.h"

#define MOTION_TICK_S 0.001F

enum { FILTER_TICKS_MAX = 128 };

/* In mm and seconds, as is everything in this folder whose name does not say otherwise. */
struct limits {
    float speed[AXIS_MAX];
    float accel[AXIS_MAX];
    float cut_accel[AXIS_MAX];
    float thread_accel[AXIS_MAX]; /* may exceed `accel`, which then wins */
    nm_t increment[AXIS_MAX];
    float feed_min, feed_max;
    float slow_rapid;  /* at override F0 */
    float curve_accel; /* across the path */
    float tolerance;
    float error_per_accel; /* how far the filter pulls a curve inwards, per mm/s2 across it */
    struct box travel;     /* the soft limits */
    uint16_t filter_ticks;
};

/* The operator's switches. */
struct rates {
    float feed_override;  /* 1 is 100% */
    float rapid_override; /* 1 is 100%; 0 is F0 */
    /* Above 0 in a dry run, where it replaces every feed and its override. A thread that is pushed
     * during a dry run is a plain line. */
    float dry_mm_per_min;
    float lag_s;     /* from reading the spindle to sending the pulses that follow it */
    bool dry_rapids; /* the dry run's feed replaces the rapid rate too */
    bool single_block;
    bool taking_up;      /* backlash: an axis is not in position yet */
    bool waiting;        /* acts as a feed hold for as long as it is set */
    bool spindle_astray; /* not turning the way it is told to, so no thread may start */
};

void limits_read(struct limits *limits, const struct data *data);

/* The speed of a rapid whose full rate is `rate`. */
float limits_rapid_speed(const struct limits *limits, const struct rates *rates, float rate);

/* fminf() and fmaxf() are calls, for the sake of NaN. These are an instruction or two. */
static inline float lesser(float a, float b)
{
    return a < b ? a : b;
}

static inline float greater(float a, float b)
{
    return a > b ? a : b;
}

#endif
