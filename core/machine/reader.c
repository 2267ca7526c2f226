/* Reading ahead: ops from the interpreter into the planner, as far as the next one that needs the
 * machine at rest. cycle.c opens the gate again. */
#include "core/machine/parts.h"

static bool may_queue(const struct machine *machine)
{
    const struct op *op = &machine->reader.next;
    /* On the way to a hold, a thread may still need the blocks that follow it. */
    bool moving_on = machine->cycle.run == RUN_RUNNING ||
                     (machine->cycle.run == RUN_HOLDING &&
                      (!axes_at_rest(machine) || cycle_defers_hold(machine)));

    return moving_on && !op_is_solo(op) && !machine->solo.active &&
           homing_missing(machine, op) == AXIS_MAX &&
           !(op_cuts(op) && ladder_tool_fault(&machine->ladder));
}

static bool ends_stop_block(const struct machine *machine, const struct op *op)
{
    return op->flags & OP_BLOCK_END && op->mark.sequence && machine->cycle.mode == MODE_AUTO &&
           op->mark.sequence == (uint32_t)data_setting(machine->data, SETTING_STOP_SEQUENCE) &&
           op->mark.place.program == (uint32_t)data_setting(machine->data, SETTING_STOP_PROGRAM);
}

static enum work read_next(struct machine *machine)
{
    struct reader *reader = &machine->reader;
    enum interp_status status = interp_next(&machine->interp, &reader->next);

    machine->cycle.blocks = interp_block_count(&machine->interp);
    reader->waiting_for_text = status == INTERP_WAIT_TEXT;
    switch (status) {
    case INTERP_OP:
        reader->gate = GATE_OP;
        reader->stop_due = ends_stop_block(machine, &reader->next);
        if (reader->stop_due && op_is_move(&reader->next))
            reader->next.flags |= OP_EXACT_STOP;
        return WORK_MORE;
    case INTERP_BUSY:
        return WORK_MORE;
    case INTERP_WAIT_TEXT:
        return WORK_WAIT_TEXT;
    case INTERP_WAIT_IDLE:
        reader->gate = GATE_IDLE;
        break;
    case INTERP_ALARM:
        reader->gate = GATE_ALARM;
        break;
    case INTERP_END:
        reader->gate = GATE_END;
        break;
    }
    return WORK_DONE;
}

enum work machine_work(struct machine *machine)
{
    struct reader *reader = &machine->reader;
    enum run_state run = machine->cycle.run;

    if (run == RUN_STOPPING && machine_is_searching(machine))
        return restart_work(machine);
    if (run != RUN_RUNNING && run != RUN_HOLDING && !cycle_is_being_left(machine))
        return WORK_DONE;
    if (machine->aside.phase || (reader->stop_due && reader->gate == GATE_OPEN))
        return WORK_DONE;
    if (reader->gate == GATE_OPEN)
        return machine->restart.phase ? restart_work(machine) : read_next(machine);
    if (reader->gate != GATE_OP || !may_queue(machine) ||
        !motion_push(&machine->motion, &reader->next))
        return WORK_DONE;
    reader->gate = GATE_OPEN;
    return WORK_MORE;
}
