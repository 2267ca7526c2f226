/* One axis that runs to a goal by itself: in a dog-leg rapid, a jog or a step. */
#ifndef CORE_MOTION_SLIDE_H
#define CORE_MOTION_SLIDE_H

#include "core/motion/limits.h"

struct slide {
    nm_t goal;
    double left; /* 0 once it is there */
    float speed;
    float target; /* the speed to head for */
    int8_t way;
    bool jogging;
    /* A goal that it can only take up once it has stopped. */
    bool waiting;
    nm_t next_goal;
    float next_target;
};

/* `at` is where the axis stands. */
void slide_aim(struct slide *slide, const struct limits *limits, enum axis axis, nm_t at, nm_t goal,
               float speed);
/* Gives up the goal for the first least increment at which it can stop. */
void slide_release(struct slide *slide, const struct limits *limits, enum axis axis);
void slide_tick(struct slide *slide, const struct limits *limits, enum axis axis, nm_t *at);

static inline bool slide_busy(const struct slide *slide)
{
    return slide->left > 0 || slide->waiting;
}

/* As ramp_steady_ticks(). */
uint32_t slide_steady_ticks(const struct slide *slide, const struct limits *limits, enum axis axis);

#endif
