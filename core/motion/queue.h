/* The look-ahead: a ring of blocks in the caller's memory. */
#ifndef CORE_MOTION_QUEUE_H
#define CORE_MOTION_QUEUE_H

#include "core/motion/ramp.h"
#include "core/path/op.h"

enum { MOTION_BLOCKS_MIN = 32 };

/* An op, and what the planner has worked out for it. */
struct motion_block {
    struct point to;
    union {
        nm_t centre[2];
        int16_t shift_nm[AXIS_MAX]; /* of a line's end point, by fairing */
        struct {
            double lead_mm;
            float lead_change_mm;
            float start_turns;
        };
    };
    struct mark mark;
    float feed;   /* along the path: mm/s, or mm/rev. A rapid's full rate */
    float length; /* 0 for an op that goes nowhere */
    /* The corner at its end is rounded over this length of it, and as much of the next move. */
    float tail_length;
    float turn[AXIS_MAX];     /* the change of direction at its end */
    struct zone body, corner; /* the corner reaches into the next move */
    float exit2;
    uint16_t flags;
    uint8_t kind;
    union {
        uint8_t plane;
        uint8_t lead_axis;
    };
};

struct queue {
    struct motion_block *blocks;
    size_t capacity, first, count;
    size_t ready;   /* so many, from the first, have their final shape */
    size_t planned; /* and so many of those have their speeds, and may be cut */
};

static inline struct motion_block *queue_at(const struct queue *queue, size_t index)
{
    size_t slot = queue->first + index;

    return &queue->blocks[slot < queue->capacity ? slot : slot - queue->capacity];
}

static inline bool block_moves(const struct motion_block *block)
{
    return block->length > 0;
}

#endif
