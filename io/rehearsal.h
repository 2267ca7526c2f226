/* A run of a program with no machine, a slice at a time, that stores the toolpath. It works on its
 * own copy of the data, so no G10 or macro of the program changes the machine's. */
#ifndef IO_REHEARSAL_H
#define IO_REHEARSAL_H

#include "core/motion/limits.h"
#include "core/trace/tracer.h"
#include "io/check/check.h"
#include "io/trail.h"

enum { REHEARSAL_STROKES_MAX = 500000 };

enum rehearsal_state {
    REHEARSAL_NONE,
    REHEARSAL_RUNNING,
    REHEARSAL_ENDED,
    REHEARSAL_ALARM,     /* `alarm` says which; the path leads up to it */
    REHEARSAL_CUT_SHORT, /* the program is endless, or its path too long to keep */
};

/* Starts as {0}, and must not move while it runs. */
struct rehearsal {
    enum rehearsal_state state;
    struct data data;
    struct limits limits;
    struct tracer tracer;
    struct trail path;
    struct alarm alarm;
    struct check *check;   /* or NULL */
    uint16_t changed_tool; /* by the last M06: a later T only readies the next */
};

/* From the program's top, with the machine as in `live`. `source` must never wait. */
void rehearsal_start(struct rehearsal *rehearsal, const struct data *data, struct source source,
                     uint32_t program, const struct live *live);
/* Just after the start: has `check` ride on the run. The work then goes on until that is done,
 * though the path may be complete or have ended. `more_ops` are allowed before it counts as
 * endless. */
void rehearsal_check(struct rehearsal *rehearsal, struct check *check, bool own_data,
                     uint64_t more_ops);
/* Does at most `steps` pieces of work, each of a few blocks at most. Returns whether more is left.
 */
bool rehearsal_advance(struct rehearsal *rehearsal, unsigned steps);
/* Back to REHEARSAL_NONE, with its memory freed. */
void rehearsal_drop(struct rehearsal *rehearsal);

#endif
