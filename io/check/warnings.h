/* Watches a trace for the classic mistakes, which raise no alarm. docs/checking.md has the rules.
 */
#ifndef IO_CHECK_WARNINGS_H
#define IO_CHECK_WARNINGS_H

#include "core/motion/limits.h"
#include "core/trace/tracer.h"
#include "io/check/findings.h"

struct warnings {
    struct findings *findings;
    struct limits limits;
    bool offsets_matter;
    /* Length words so far: read as mm or inches; or as increments, under and over a thousand. */
    uint64_t lengths_in_units, few_increments, many_increments;
    bool spindle_on, second_spindle_on;
    bool spindle_excused;   /* a cycle has stopped it, or the stop is reported, or we do not know */
    bool in_thread;         /* the last move was one */
    uint16_t spindle_tool;  /* of a mill, since an M06; or 0 */
    uint16_t offset_number; /* of the last op */
    struct place offset_place; /* that gave it, since the last M06; line 0 if none has */
    /* What was last looked at, so that a mistake is reported where it first matters. */
    struct {
        bool speed_limit, finishing, odd_feed;
        uint16_t offset, radius, work, length_with_tool;
    } seen;
};

/* Without `own_data`, a table of offsets that is all zeros is taken not to be the machine's. */
void warnings_start(struct warnings *warnings, struct findings *findings, const struct data *data,
                    bool own_data);
/* As struct interp_watcher tells it. */
void warnings_see_length(struct warnings *warnings, const struct interp *interp, int address,
                         bool increments);
/* The op that the tracer has just given. */
void warnings_see_op(struct warnings *warnings, const struct tracer *tracer, const struct op *op);
void warnings_end(struct warnings *warnings);

#endif
