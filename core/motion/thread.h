/* Threads and taps: the spindle's angle names a point on the move, and each axis chases it. */
#ifndef CORE_MOTION_THREAD_H
#define CORE_MOTION_THREAD_H

#include "core/motion/limits.h"
#include "core/motion/queue.h"
#include "core/motion/spindle_tracker.h"

struct thread_axis {
    double at; /* from the start of the move */
    float speed;
    double share; /* its travel for each mm on the lead's axis */
};

struct thread {
    struct point from;
    struct point mouth; /* where the first move began: a tap that is back here is out of its hole */
    struct thread_axis axes[AXIS_MAX];
    double length;       /* on the lead's axis */
    double turns;        /* that it takes */
    double origin_turns; /* the spindle's angle at `from` */
    float ramp_accel;    /* on the lead's axis, such that all axes can keep in line */
    float top_speed;     /* on the lead's axis */
    float turns_left;
    int8_t sense; /* of the spindle; 0 until the angle to start at is chosen */
    bool started;
    bool turned;        /* a tap has reversed in its hole */
    bool turns_in_hole; /* this stroke ends with such a reversal */
    bool too_fast;
    bool wants_reverse;
};

enum thread_progress {
    THREAD_CUTTING,
    THREAD_CHAINED, /* the second block has taken over: drop the first, and advance again */
    THREAD_ENDED,
};

/* Each of these works on the first block of the queue. */
void thread_begin(struct thread *thread, const struct limits *limits, const struct queue *queue,
                  const struct point *from);
/* One tick. Under `hold`, a thread that has not started does not. */
enum thread_progress thread_advance(struct thread *thread, const struct limits *limits,
                                    const struct queue *queue,
                                    const struct spindle_tracker *spindle, bool hold);
/* One tick of letting go of the spindle; true at rest. */
bool thread_brake(struct thread *thread, const struct limits *limits);

struct point thread_position(const struct thread *thread);

#endif
