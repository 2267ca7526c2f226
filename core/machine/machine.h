/* The CNC: modes, cycles and machine logic around the interpreter and the motion planner.
 *
 * Its owner calls machine_tick() every millisecond and machine_work() in the time between.
 * No two calls may overlap. */
#ifndef CORE_MACHINE_MACHINE_H
#define CORE_MACHINE_MACHINE_H

#include "core/machine/state.h"
#include "core/machine/status.h"
#include "core/text/source.h"

/* Power-on, in EDIT mode, at the position kept in `data`, which must be loaded by now. The machine
 * writes to `data` with data_set(), so data_take_change() gives what has to be stored.
 * `look_ahead` is the planner's buffer, of `blocks` (at least MOTION_BLOCKS_MIN) elements. */
void machine_init(struct machine *machine, struct data *data, struct source source,
                  struct motion_block *look_ahead, size_t blocks);

/* For a machine that needs no homing: a simulated one, or a board on the bench. */
void machine_assume_referenced(struct machine *machine);
/* For one whose stored position is not to be trusted: no program moves an axis until it is homed.
 */
void machine_demand_homing(struct machine *machine);

/* A refusal also shows in the status. */
enum refusal machine_command(struct machine *machine, const struct command *command);

/* Stores a value from the panel, unmarked, unless change_refusal() or data_check() objects. */
enum refusal machine_change(struct machine *machine, struct datum datum, double value);

/* The link has fallen silent: a jog ends, and a cycle holds until CYCLE START. */
void machine_link_lost(struct machine *machine);

/* One millisecond. It never reads program text. */
void machine_tick(struct machine *machine, const struct machine_inputs *inputs,
                  struct machine_outputs *outputs);

enum work {
    WORK_DONE,      /* nothing to do until the next tick or command */
    WORK_MORE,      /* call again; an endless macro loop says so for ever */
    WORK_WAIT_TEXT, /* the source said SOURCE_WAIT: call again when text has come */
};

/* One bounded step of reading ahead. Results repeat exactly if, before each tick, it is called
 * until WORK_DONE or a fixed number of WORK_MOREs, and the clock stands still on WORK_WAIT_TEXT. */
enum work machine_work(struct machine *machine);

void machine_status(const struct machine *machine, struct status *status);

/* Takes the oldest alarm not yet taken, for the history. The last few are kept until then. */
bool machine_take_alarm(struct machine *machine, struct alarm_report *report);

/* While it searches for a block, its changes to the data may yet be undone: report none. */
bool machine_is_searching(const struct machine *machine);

#endif
