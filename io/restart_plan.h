/* Works out a start from any block, a slice at a time, on its own copy of the data: which pass is
 * meant, whether the state there can be known, and what the board is to be told. */
#ifndef IO_RESTART_PLAN_H
#define IO_RESTART_PLAN_H

#include "core/machine/approach.h"
#include "io/run_record.h"

enum { PLAN_REASON_SIZE = 240 };

enum plan_state {
    PLAN_NONE,
    PLAN_COUNTING, /* the passes */
    PLAN_SEARCHING,
    PLAN_DOUBTING, /* from another starting point, which must make no difference */
    PLAN_READY,
    PLAN_REFUSED,
};

struct plan_goal {
    uint32_t main_program, program, line;
    uint32_t pass; /* from 1; 0 for the one at which the run broke */
};

/* One run with no motion. */
struct plan_run {
    struct data data;
    struct interp interp;
    struct search search;
};

/* Must not move while it works. */
struct restart_plan {
    enum plan_state state;
    char reason[PLAN_REASON_SIZE]; /* why it is refused */
    struct plan_goal goal;         /* with the pass filled in */
    uint32_t passes;
    bool more_passes;        /* the count stopped short of the program's end */
    struct plan_run arrival; /* once ready: everything as the goal finds it */

    struct data data; /* the machine's, as it stands */
    struct status status;
    struct source source;
    struct run_record record; /* of the broken run, or else one that begins now */
    struct plan_run run;
    uint32_t steps;
    bool arrived, in_thread, has_cut, sought_move;
    axis_mask moved;
    uint64_t digest[2][AXIS_MAX]; /* of the path from the goal on, in either search */
};

/* `broken` may be NULL. `source` must never wait. */
void restart_plan_start(struct restart_plan *plan, struct plan_goal goal, const struct data *data,
                        const struct status *status, const struct run_record *broken,
                        struct source source);
/* Returns whether more is left. */
bool restart_plan_advance(struct restart_plan *plan, unsigned steps);

/* These need a plan that is ready. `last_axis` is the one along which the tool comes in. */
struct approach restart_plan_approach(struct restart_plan *plan, enum axis last_axis);
/* The text of PROGRAM_RESTART, which the caller frees. NULL if memory ran out. */
char *restart_plan_text(const struct restart_plan *plan, enum axis last_axis, size_t *length);
/* Why the machine as it stands may not make that approach, or NULL. */
const char *restart_plan_obstacle(struct restart_plan *plan, enum axis last_axis);

/* For the two halves of the plan. Gives each premise of a search to `take`. */
typedef void (*premise_taker)(void *context, struct premise premise);
void restart_plan_premises(const struct restart_plan *plan, uint32_t pass, premise_taker take,
                           void *context);

#endif
