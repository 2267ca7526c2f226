/* Look-ahead: takes ops, rounds their corners, and finds how fast each may be left. */
#ifndef CORE_MOTION_PLAN_H
#define CORE_MOTION_PLAN_H

#include "core/motion/corner.h"
#include "core/motion/fair.h"

/* All that decides how fast a block is meant to go. */
struct pace {
    const struct limits *limits;
    const struct rates *rates;
    float turns_per_s; /* never negative */
};

struct plan {
    struct queue queue;
    struct fair fair;
    struct point end;   /* of the last op pushed */
    struct shape shape; /* of the last move that fairing has let go */
    bool open;          /* that move, the first block not ready, waits to learn its corner */
    struct joint head;  /* of that move */
    double ready_length;
    float planned_turns_per_s;
    bool pushed;  /* since the last update */
    bool stale;   /* every speed must be found anew */
    bool per_rev; /* some block counts on the spindle's speed */
};

/* Empties the queue. The next move starts at `position`. */
void plan_clear(struct plan *plan, const struct point *position);
void plan_push(struct plan *plan, const struct op *op, const struct pace *pace);
void plan_pop(struct plan *plan);

/* Once a tick. If no more ops are coming and less than `needed_length` is ready, counted from the
 * start of the first block, the last move is made to end at rest. */
void plan_update(struct plan *plan, const struct pace *pace, double needed_length);

float pace_speed(const struct pace *pace, const struct motion_block *block);

#endif
