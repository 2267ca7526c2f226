/* Runs a program with no machine and no operator: every op is done at once, no input is on. */
#ifndef CORE_TRACE_TRACER_H
#define CORE_TRACE_TRACER_H

#include "core/interp/interp.h"

/* A loop may turn this many blocks for each op that the limit allows. */
enum { TRACE_BLOCKS_PER_OP = 10 };

struct tracer {
    struct interp interp;
    struct live live;
    struct point from; /* where the last op began, in machine coordinates */
    uint64_t ops, op_limit;
    bool looped; /* the main program has started again */
    struct alarm alarm;
};

/* Starts at machine zero, referenced. `source` must never wait. */
void tracer_start(struct tracer *tracer, struct data *data, struct source source, uint32_t program,
                  uint64_t op_limit);

/* The same, with the machine as in `live`. */
void tracer_start_at(struct tracer *tracer, struct data *data, struct source source,
                     uint32_t program, uint64_t op_limit, const struct live *live);

enum tracer_news { TRACER_OP, TRACER_BUSY, TRACER_END };
/* One bounded piece of the work of tracer_next(). */
enum tracer_news tracer_step(struct tracer *tracer, struct op *op);

/* False at the end, where tracer->alarm.fault says whether it was an alarm.
 * interp_modal(&tracer->interp) is the state of the op given. */
bool tracer_next(struct tracer *tracer, struct op *op);

/* After an alarm: goes on at the next line, as if the faulty one were not there. False if there is
 * none, or if it lies in a cycle's profile. */
bool tracer_skip_fault(struct tracer *tracer);

#endif
