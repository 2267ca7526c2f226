/* What the files of this folder ask of each other. */
#ifndef CORE_MACHINE_PARTS_H
#define CORE_MACHINE_PARTS_H

#include "core/machine/machine.h"

enum { MS_PER_SECOND = 1000 };

/* machine.c. Between cycles, tells the planner and the interpreter what has changed under them. */
void machine_settle(struct machine *machine);
/* Tells the planner how the operator's switches stand. */
void machine_pass_rates(struct machine *machine);

/* stops.c: alarms, RESET and the emergency stop. */
void machine_alarm(struct machine *machine, const struct alarm *alarm);
/* Blames the running block, if there is one. */
void machine_fault(struct machine *machine, enum fault fault);
/* Names the axis. */
struct alarm axis_alarm(const struct machine *machine, enum fault fault, enum axis axis);
void machine_reset(struct machine *machine);
void emergency_update(struct machine *machine);
/* Why nothing may be started now. */
enum refusal machine_barred(const struct machine *machine);

/* cycle.c: the run states. */
enum refusal cycle_start(struct machine *machine, struct place place);
void cycle_hold(struct machine *machine);
void cycle_stop(struct machine *machine, enum cycle_end end);
void cycle_rest(struct machine *machine, enum run_state run);
void cycle_reach(struct machine *machine, const struct mark *mark);
void cycle_count_ops(struct cycle *cycle, uint32_t ops);
bool cycle_stops_at_block_end(const struct machine *machine);
/* Whether it is paused in a mode that needs it out of the way. */
bool cycle_is_being_left(const struct machine *machine);
/* A hold must wait: the next op belongs to a tap that is in its hole. */
bool cycle_defers_hold(const struct machine *machine);
void cycle_tick(struct machine *machine);

/* restart.c: a start from any block. */
void restart_begin(struct machine *machine);
/* Takes the interpreter's place at an open gate. */
enum work restart_work(struct machine *machine);
/* A search that is under way still has to be undone, by restart_work(). */
void restart_cancel(struct machine *machine);

/* solo.c: ops that run from rest to rest. */
bool op_is_solo(const struct op *op);
/* False while it must wait. It may stop the cycle. */
bool solo_begin(struct machine *machine, const struct op *op);
/* True when the op has just ended and the cycle is to pause. */
bool solo_tick(struct machine *machine);

/* external.c: the machine's own switches. */
void external_tick(struct machine *machine);
/* Why they bar CYCLE START. It may raise an alarm. */
enum refusal external_start_refusal(struct machine *machine);
void external_cycle_started(struct machine *machine);
bool external_holds_spindle(const struct machine *machine);

/* activity.c */
enum activity activity_now(const struct machine *machine);
/* Alarms when a block would wait for the spindle for ever. */
void activity_watch(struct machine *machine);

/* hand.c: jog, step and program zero. */
enum refusal hand_key(struct machine *machine, enum axis axis, int way);
void hand_stop(struct machine *machine);
void hand_tick(struct machine *machine);
double hand_feed_at(const struct machine *machine, double percent); /* of override; mm/min */
double hand_jog_mm_per_min(const struct machine *machine, enum axis axis);
double hand_rapid_mm_per_min(const struct machine *machine, enum axis axis);
/* Moves so many increments, less those that would leave the axis far behind the hand, unless it
 * must move `all`. */
enum refusal hand_steps(struct machine *machine, enum axis axis, int steps, bool all);

/* homing.c: finding the reference point. */
enum refusal homing_key(struct machine *machine, enum axis axis);
/* For an OP_HOMING move: whether its axes are referenced. If not, it homes them or alarms. */
bool homing_before(struct machine *machine, const struct op *op);
/* The first axis that a move needs homed and that is not; else AXIS_MAX. */
enum axis homing_missing(const struct machine *machine, const struct op *op);
/* At rest: where the axis stands becomes its reference point. */
void homing_here(struct machine *machine, enum axis axis);
void homing_cancel(struct machine *machine);
void homing_tick(struct machine *machine);

/* wheel.c: the handwheel. */
enum refusal wheel_turn(struct machine *machine, int detents);
void wheel_tick(struct machine *machine);
/* Slows the rates to the handwheel's pace, if that is on. */
void wheel_pace(const struct machine *machine, struct rates *rates);

/* aside.c: hand moves in a hold, and going on after them. */
void aside_park(struct machine *machine);
enum refusal aside_resume(struct machine *machine);
/* Takes the place of the cycle's tick until the program has the axes again. */
void aside_tick(struct machine *machine);
/* How far interrupts have moved the axes that the origin has not yet followed. */
struct point aside_shift(const struct machine *machine);

/* guards.c: limit switches, drive alarms and the soft limits of hand moves. */
nm_t guards_soft_limit(const struct machine *machine, enum axis axis, int way);
/* The nearer of that and the second travel zone, if the parameters let them act yet. */
nm_t guards_hand_limit(const struct machine *machine, enum axis axis, int way);
/* G12 forbids the inside of its box. */
bool guards_have_box(const struct machine *machine);
/* Axes that go to `goal`, each at its own pace, might pass through that box. */
bool guards_box_lies_before(const struct machine *machine, const struct point *goal);
/* True, with an alarm, if the axis may go no farther that way. */
bool guards_bar(struct machine *machine, enum axis axis, int way);
void guards_tick(struct machine *machine);

/* speed.c: the spindle speed that is asked for. */
void speed_take_modal(struct machine *machine);
/* The spindle coasts, still turns against its command, or is too fast to stop in a tap's hole. */
bool speed_is_astray(const struct machine *machine);
void speed_tick(struct machine *machine);

/* tap.c: stops and reverses the spindle for a tap. */
void tap_tick(struct machine *machine);
void tap_interrupt(struct machine *machine);
/* The highest speed from which the spindle still stops at the end of the tap's stroke. */
double tap_ceiling_rpm(const struct machine *machine);

/* axes.c: positions and pulses. */
void axes_place(struct machine *machine, const struct point *position);
void axes_configure(struct machine *machine);
void axes_tick(struct machine *machine, int32_t pulses[AXIS_MAX]);
axis_mask axes_moving(const struct machine *machine);
axis_mask axes_at_reference(const struct machine *machine);
axis_mask axes_referenced(const struct machine *machine);
struct live axes_live(const struct machine *machine);

/* keeper.c: what outlasts a power cut. */
struct point kept_point(const struct data *data, enum state_field field);
uint32_t kept_count(const struct data *data, enum state_field field);
enum data_verdict keep(struct data *data, enum state_field field, int number, double value);
void keeper_tick(struct machine *machine);

/* keys.c */
bool machine_latched(const struct machine *machine, enum latch latch);

static inline bool op_cuts(const struct op *op)
{
    return op_is_move(op) && op->kind != OP_RAPID;
}

static inline bool mode_is_hand(enum mode mode)
{
    return mode >= MODE_JOG;
}

/* Whether the cycle goes on, or comes to rest, with no further key. */
static inline bool cycle_in_motion(const struct cycle *cycle)
{
    return run_in_motion(cycle->run);
}

static inline bool axes_at_rest(const struct machine *machine)
{
    return motion_state(&machine->motion) != MOTION_RUNNING;
}

/* One of the inputs that each axis has. */
static inline bool axis_input(const struct machine *machine, enum input first, enum axis axis)
{
    return signal_on(machine->ladder.wiring.inputs.switches, (int)first + (int)axis);
}

static inline uint16_t machine_station(const struct machine *machine)
{
    return ladder_tool(&machine->ladder);
}

#endif
