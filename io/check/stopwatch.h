/* Times a program on a machine and simulated iron of its own, with no link and no pulses. While the
 * spindle is steady and the machine logic has nothing to do, only the planner runs, and that leaps
 * over every stretch of constant speed. */
#ifndef IO_CHECK_STOPWATCH_H
#define IO_CHECK_STOPWATCH_H

#include "board/sim/iron.h"
#include "core/machine/machine.h"
#include "io/check/timeline.h"

enum { STOPWATCH_LOOK_AHEAD = 1024, STOPWATCH_TOOLS_MAX = 256 };

enum stopwatch_state {
    STOPWATCH_NONE,
    STOPWATCH_RUNNING,
    STOPWATCH_ENDED,
    STOPWATCH_ALARM, /* the machine has it */
    STOPWATCH_GAVE_UP,
};

struct tool_time {
    uint16_t tool; /* 0 while a mill's spindle is empty */
    uint64_t ms, cutting_ms;
};

/* Starts as {0}, and must not move while it runs. */
struct stopwatch {
    enum stopwatch_state state;
    uint64_t ms;
    struct tool_time tools[STOPWATCH_TOOLS_MAX]; /* in the order of their first use */
    size_t tool_count;
    struct timeline timeline;

    struct data data;
    struct machine machine;
    struct motion_block look_ahead[STOPWATCH_LOOK_AHEAD];
    struct iron iron;
    struct place start;
    uint32_t block_limit;
    uint32_t ticks;     /* real ones */
    uint32_t steady_ms; /* since the spindle's speed changed, or the logic had work */
    uint64_t leapt_ms;  /* that the iron has yet to make up */
    size_t tool_in_use;
};

/* Loads the data, with the slides at `position`. Until it is started, its data stays as it is. */
void stopwatch_load(struct stopwatch *watch, const struct data *data, const struct point *position);
/* From the program's top. It gives up after `block_limit` blocks. `source` must never wait. */
void stopwatch_start(struct stopwatch *watch, struct source source, uint32_t program,
                     uint32_t block_limit);
/* One bounded piece of the work. */
void stopwatch_step(struct stopwatch *watch);
/* Back to STOPWATCH_NONE, with its memory freed. */
void stopwatch_drop(struct stopwatch *watch);

#endif
