/* When each block of a timed run began, so that a real cycle can be told how far it has come. */
#ifndef IO_CHECK_TIMELINE_H
#define IO_CHECK_TIMELINE_H

#include "core/machine/status.h"

struct milestone {
    uint32_t program, offset;
    uint32_t blocks_read; /* by its end */
    uint32_t ms, feed_ms; /* by its end: in all, and in moves that the feed override governs */
};

/* Starts as {0}. */
struct timeline {
    struct milestone *milestones;
    size_t count, room;
    bool overflowed; /* and so is empty */
};

/* Time has passed in a block. */
void timeline_extend(struct timeline *timeline, struct place place, uint32_t blocks_read,
                     uint32_t ms, bool feeding);
void timeline_clear(struct timeline *timeline); /* and frees its memory */

/* Starts as {0} with each cycle. */
struct timeline_cursor {
    size_t index;
    double spent_ms; /* of that milestone's time */
    uint64_t cycle_ms;
    uint32_t parts;         /* as counted when this lap of an M99 program began */
    uint32_t blocks_before; /* that lap */
    bool found;             /* the cycle has been at some block of the timeline */
    double share_done, seconds_left;
};

/* Call it with each new status of the cycle. */
void timeline_follow(const struct timeline *timeline, struct timeline_cursor *cursor,
                     const struct status *status);

#endif
