/* A check of a whole program. It rides on a trace, which it takes on past alarms, and then times
 * the program with a stopwatch. All of its work comes in bounded pieces. */
#ifndef IO_CHECK_CHECK_H
#define IO_CHECK_CHECK_H

#include "io/check/stopwatch.h"
#include "io/check/warnings.h"

enum check_stage { CHECK_NONE, CHECK_TRACING, CHECK_TIMING, CHECK_DONE };

struct reach {
    struct box box;
    bool known; /* false until it holds a point */
};

/* Starts as {0}, and must not move while it runs. */
struct check {
    enum check_stage stage;
    struct findings findings;
    struct alarm first_alarm; /* of the trace */
    struct reach cuts;        /* in work coordinates */
    struct reach slides;      /* all moves, in machine coordinates */
    uint32_t blocks;
    struct stopwatch stopwatch; /* the cycle time is known if it has STOPWATCH_ENDED */

    struct tracer *tracer;
    struct interp_watcher watcher;
    struct warnings warnings;
    uint32_t program;
    unsigned skipped; /* faulty blocks */
};

/* `tracer` has just been started, and from now on is stepped only by check_step(). `own_data` says
 * that its data is a machine's, not the factory's. */
void check_start(struct check *check, struct tracer *tracer, bool own_data);
/* One bounded piece of the work. TRACER_OP gives an op of the trace; TRACER_END means CHECK_DONE.
 */
enum tracer_news check_step(struct check *check, struct op *op);
/* Back to CHECK_NONE, with its memory freed. */
void check_drop(struct check *check);

/* "0:07.5", "12:07.5" or "1:02:07" */
enum { CHECK_TIME_SIZE = 32 };
void check_write_time(uint64_t ms, char text[CHECK_TIME_SIZE]);
/* "No alarm, 2 warnings" */
enum { CHECK_COUNTS_SIZE = 96 };
void check_write_counts(const struct findings *findings, char text[CHECK_COUNTS_SIZE]);

#endif
