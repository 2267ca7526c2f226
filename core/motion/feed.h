/* Runs along planned lines, arcs and straight rapids, and round the corners between them. */
#ifndef CORE_MOTION_FEED_H
#define CORE_MOTION_FEED_H

#include "core/motion/shape.h"

enum feed_part { FEED_HEAD, FEED_BODY, FEED_TAIL, FEED_DONE };

struct feed {
    struct shape shape;
    struct ramp ramp;
    enum feed_part part;
    double left; /* of that part */
    double part_end[FEED_DONE];
    struct zone zones[FEED_DONE];
    float head_turn[AXIS_MAX], tail_turn[AXIS_MAX];
};

/* At rest at `position`, with no move. */
void feed_place(struct feed *feed, const struct point *position);
/* Goes on, at the speed it has, into the next move. */
void feed_begin(struct feed *feed, const struct motion_block *block);
/* Spends the ramp's time; true at the end of the move. */
bool feed_advance(struct feed *feed, float target, float exit2);
/* As ramp_steady_ticks(), within the part that it is in. */
uint32_t feed_steady_ticks(const struct feed *feed, float target, float exit2);

double feed_distance(const struct feed *feed); /* from the start of the move */
struct point feed_position(const struct feed *feed);

#endif
