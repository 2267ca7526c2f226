/* A cycle, from CYCLE START to its end. A command may start it moving, but only a tick brings it
 * to rest, so that what is kept is up to date whenever the status shows a machine at rest. */
#include "core/machine/parts.h"

static enum refusal resume_refusal(const struct machine *machine)
{
    const struct cycle *cycle = &machine->cycle;

    if (machine->mode != cycle->mode)
        return REFUSAL_OTHER_CYCLE;
    if (ladder_busy(&machine->ladder))
        return REFUSAL_MOVING;
    if (machine_station(machine) != cycle->station)
        return REFUSAL_TOOL_CHANGED;
    if (cycle->spindle_direction && machine->ladder.spindle.direction != cycle->spindle_direction)
        return REFUSAL_SPINDLE_STOPPED;
    return REFUSAL_NONE;
}

static enum refusal begin(struct machine *machine, struct place place)
{
    struct cycle *cycle = &machine->cycle;

    if (machine->mode == MODE_MDI)
        place = (struct place){PROGRAM_MDI, 0, 1};
    else if (place.program == PROGRAM_NONE || place.program == PROGRAM_MDI)
        return REFUSAL_NO_PROGRAM;
    if (!axes_at_rest(machine) || ladder_busy(&machine->ladder))
        return REFUSAL_MOVING;
    if (place.program == PROGRAM_RESTART && data_axes(machine->data) & ~axes_referenced(machine))
        return REFUSAL_NOT_HOMED;
    machine_settle(machine);

    struct live live = axes_live(machine);

    *cycle = (struct cycle){
        .mode = machine->mode,
        .main_program = place.program,
        .place = place,
        .begun = motion_begun(&machine->motion),
        .ended = cycle->ended,
        .end = cycle->end,
    };
    machine->reader = (struct reader){.gate = GATE_OPEN};
    machine->solo = (struct solo){.active = false};
    if (place.program == PROGRAM_RESTART)
        restart_begin(machine);
    else
        interp_start(&machine->interp, place, &live);
    return REFUSAL_NONE;
}

enum refusal cycle_start(struct machine *machine, struct place place)
{
    struct cycle *cycle = &machine->cycle;
    enum refusal refusal = machine_barred(machine);

    if (refusal)
        return refusal;
    if (machine->mode != MODE_AUTO && machine->mode != MODE_MDI)
        return REFUSAL_NEEDS_RUN_MODE;
    if (cycle->run == RUN_STOPPING)
        return REFUSAL_MOVING;
    refusal = external_start_refusal(machine);
    if (refusal)
        return refusal;
    if (cycle->run == RUN_IDLE)
        refusal = begin(machine, place);
    else if (!cycle_in_motion(cycle))
        refusal = resume_refusal(machine);
    else if (machine->mode != cycle->mode)
        refusal = REFUSAL_OTHER_CYCLE;
    if (!refusal)
        refusal = aside_resume(machine);
    if (refusal || cycle->run == RUN_RUNNING)
        return refusal;
    cycle->run = RUN_RUNNING;
    cycle->link_held = false;
    machine->speed.by_key = false;
    external_cycle_started(machine);
    machine_pass_rates(machine); /* blocks are read ahead before the next tick */
    motion_resume(&machine->motion);
    return REFUSAL_NONE;
}

void cycle_hold(struct machine *machine)
{
    if (machine->cycle.run != RUN_RUNNING)
        return;
    machine->cycle.run = RUN_HOLDING;
    motion_hold(&machine->motion);
}

void cycle_stop(struct machine *machine, enum cycle_end end)
{
    struct cycle *cycle = &machine->cycle;

    if (cycle->run == RUN_IDLE || cycle->run == RUN_STOPPING)
        return;
    cycle->run = RUN_STOPPING;
    cycle->ending = end;
    machine->solo.active = false;
    restart_cancel(machine);
    tap_interrupt(machine);
    machine->aside = (struct aside){.phase = ASIDE_NONE};
    motion_abort(&machine->motion);
}

void cycle_reach(struct machine *machine, const struct mark *mark)
{
    machine->cycle.sequence = mark->sequence;
    if (machine->cycle.run != RUN_STOPPING || machine->cycle.ending == END_RESET)
        machine->cycle.place = mark->place;
    interp_reached(&machine->interp, mark);
    speed_take_modal(machine);
}

void cycle_count_ops(struct cycle *cycle, uint32_t ops)
{
    uint8_t uncounted = ops < cycle->uncounted_ops ? (uint8_t)ops : cycle->uncounted_ops;

    cycle->uncounted_ops -= uncounted;
    cycle->ops += ops - uncounted;
}

bool cycle_stops_at_block_end(const struct machine *machine)
{
    return machine_latched(machine, LATCH_SINGLE_BLOCK) || machine->mode != machine->cycle.mode;
}

bool cycle_is_being_left(const struct machine *machine)
{
    return machine->cycle.run == RUN_PAUSED && !machine->aside.phase &&
           machine->mode != machine->cycle.mode && !mode_is_hand(machine->mode);
}

static void finish(struct machine *machine, enum cycle_end end)
{
    struct cycle *cycle = &machine->cycle;

    cycle->run = RUN_IDLE;
    cycle->end = end;
    cycle->ended++;
    cycle->link_held = false;
    motion_resume(&machine->motion);
}

static void finish_stopping(struct machine *machine)
{
    if (machine->cycle.reset_due)
        interp_reset(&machine->interp);
    else
        interp_abandon(&machine->interp);
    finish(machine, machine->cycle.ending);
}

void cycle_rest(struct machine *machine, enum run_state run)
{
    machine->cycle.run = run;
    machine->cycle.spindle_direction = machine->ladder.spindle.direction;
    machine->cycle.station = machine_station(machine);
}

/* A pause after the last block would only ask for a CYCLE START that does nothing. */
static void pause_unless_over(struct machine *machine)
{
    if (machine->reader.stop_due && machine->reader.gate == GATE_OPEN &&
        !motion_queued(&machine->motion)) {
        machine->reader.stop_due = false;
        data_set_setting(machine->data, SETTING_STOP_SEQUENCE, 0);
    }
    if (machine->reader.gate == GATE_END && !motion_queued(&machine->motion))
        finish(machine, machine->cycle.ending ? machine->cycle.ending : END_DONE);
    else
        cycle_rest(machine, RUN_PAUSED);
}

static void answer_interpreter(struct machine *machine)
{
    struct live live = axes_live(machine);

    interp_idle(&machine->interp, &live);
    machine->reader.gate = GATE_OPEN;
}

static void take_op(struct machine *machine)
{
    const struct op *op = &machine->reader.next;
    enum axis unhomed = homing_missing(machine, op);

    if (unhomed != AXIS_MAX) {
        machine->cycle.place = op->mark.place;

        struct alarm alarm = axis_alarm(machine, FAULT_RUN_BEFORE_HOMING, unhomed);

        machine_alarm(machine, &alarm);
    } else if (op_is_solo(op)) {
        if (solo_begin(machine, op))
            machine->reader.gate = GATE_OPEN;
    } else if (op_cuts(op) && ladder_tool_fault(&machine->ladder)) {
        machine->cycle.place = op->mark.place;
        machine_fault(machine, ladder_tool_fault(&machine->ladder));
    }
}

/* Every op given so far is done. */
static void pass_gate(struct machine *machine)
{
    switch (machine->reader.gate) {
    case GATE_OPEN:
        if (machine->reader.stop_due)
            pause_unless_over(machine);
        break;
    case GATE_OP:
        take_op(machine);
        break;
    case GATE_IDLE:
        answer_interpreter(machine);
        break;
    case GATE_ALARM:
        machine_alarm(machine, interp_alarm(&machine->interp));
        break;
    case GATE_END:
        pause_unless_over(machine);
        break;
    }
}

bool cycle_defers_hold(const struct machine *machine)
{
    const struct reader *reader = &machine->reader;

    if (!motion_defers_hold(&machine->motion))
        return false;
    if (machine->solo.active)
        return (machine->solo.op.flags & OP_NO_HOLD) != 0;
    if (reader->gate == GATE_OPEN)
        return !reader->waiting_for_text;
    return reader->gate == GATE_OP && (reader->next.flags & OP_NO_HOLD);
}

static void run_tick(struct machine *machine)
{
    struct cycle *cycle = &machine->cycle;
    enum motion_state motion = motion_state(&machine->motion);
    bool holds =
        cycle->run == RUN_HOLDING && (motion == MOTION_HELD || !cycle_defers_hold(machine));

    if (machine->aside.phase) {
        aside_tick(machine);
    } else if (machine->solo.active) {
        if (solo_tick(machine))
            pause_unless_over(machine);
        else if (holds && motion != MOTION_RUNNING && !ladder_busy(&machine->ladder))
            cycle_rest(machine, RUN_HELD);
    } else if (motion == MOTION_BLOCK_STOP) {
        pause_unless_over(machine);
    } else if (holds) {
        if (motion != MOTION_RUNNING)
            cycle_rest(machine, RUN_HELD);
    } else if (motion == MOTION_IDLE) {
        pass_gate(machine);
    }
}

static void suspend_before(struct machine *machine, unsigned flags, struct place place)
{
    if (!(flags & OP_RESTARTABLE) || !interp_can_go_on(&machine->interp, &(struct point){{0}}))
        return;
    machine->cycle.place = place;
    cycle_stop(machine, END_SUSPENDED);
}

/* EDIT and MDI need the interpreter. The cycle gives it up only where a plain start from the
 * cursor goes on as the cycle would have: not within a block, nor in a subprogram, nor
 * with an assignment read ahead, which would be made twice. */
static void leave(struct machine *machine)
{
    const struct motion_block *queued = motion_upcoming(&machine->motion);
    const struct reader *reader = &machine->reader;

    if (machine->cycle.mode == MODE_MDI)
        cycle_stop(machine, END_RESET);
    else if (queued)
        suspend_before(machine, queued->flags, queued->mark.place);
    else if (reader->gate == GATE_OP)
        suspend_before(machine, reader->next.flags, reader->next.mark.place);
    else if (reader->gate == GATE_IDLE || reader->gate == GATE_END)
        pass_gate(machine);
}

static void follow_motion(struct machine *machine)
{
    struct cycle *cycle = &machine->cycle;

    if (cycle->begun != motion_begun(&machine->motion)) {
        cycle_count_ops(cycle, motion_begun(&machine->motion) - cycle->begun);
        cycle->begun = motion_begun(&machine->motion);
        cycle_reach(machine, &motion_current(&machine->motion)->mark);
    }
    tap_tick(machine);
}

void cycle_tick(struct machine *machine)
{
    struct cycle *cycle = &machine->cycle;

    if (cycle->run == RUN_IDLE)
        return;
    follow_motion(machine);
    if (cycle->run == RUN_RUNNING || cycle->run == RUN_HOLDING) {
        cycle->ms++;
        run_tick(machine);
        activity_watch(machine);
    } else if (cycle_is_being_left(machine)) {
        leave(machine);
    }
    if (cycle->run == RUN_STOPPING && motion_state(&machine->motion) == MOTION_IDLE &&
        !machine_is_searching(machine))
        finish_stopping(machine);
}
