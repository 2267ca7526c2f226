/* Rounds the corner between two moves, and finds the limits that hold along each stretch. */
#ifndef CORE_MOTION_CORNER_H
#define CORE_MOTION_CORNER_H

#include "core/motion/limits.h"
#include "core/motion/shape.h"

/* How a move begins or ends. */
struct joint {
    bool flowing; /* false: at rest */
    float error;  /* how far its rounding is off the programmed path */
};

/* Fills in the turn, tail and zones of `block`, whose shape is `shape` and whose start is `head`.
 * It ends at rest if `next` is NULL, or turns back too sharply. */
struct joint corner_make(struct motion_block *block, const struct shape *shape, struct joint head,
                         const struct shape *next, const struct limits *limits);

/* The highest speed that the axes allow along a stretch. */
float corner_top_speed(const struct bounds *bounds, const struct limits *limits);

#endif
