/* Ops that run by themselves, from rest to rest: dwells, M, S and T, skip and homing moves. */
#include "core/base/text.h"
#include "core/machine/parts.h"

/* After M05, how long a code that lets go of the part or the tool waits for the spindle to run
 * down. */
enum { RUN_DOWN_LIMIT_MS = 30000 };

bool op_is_solo(const struct op *op)
{
    return op_is_move(op) ? (op->flags & (OP_SKIPPABLE | OP_HOMING)) != 0 : op->kind != OP_NOTHING;
}

static void count_part(struct machine *machine)
{
    uint32_t batch = (uint32_t)data_setting(machine->data, SETTING_BATCH_PARTS);

    if (machine->cycle.mode != MODE_AUTO || machine->cycle.main_program == PROGRAM_PROBE)
        return;
    keep(machine->data, STATE_PARTS, 0, kept_count(machine->data, STATE_PARTS) + 1.0);
    relay_set(&machine->ladder.wiring, OUTPUT_BATCH_DONE,
              data_flag(machine->data, SETTING_BATCH_ON) && batch &&
                  kept_count(machine->data, STATE_PARTS) % batch == 0);
}

static void end_program(struct machine *machine, enum setting rewinds)
{
    count_part(machine);
    relay_set(&machine->ladder.wiring, OUTPUT_PROGRAM_ENDED, true);
    ladder_stop_spindles(&machine->ladder);
    ladder_act(&machine->ladder, M_COOLANT_OFF);
    machine->cycle.ending = data_flag(machine->data, (int)rewinds) ? END_REWIND : END_DONE;
}

/* The codes that steer the program, which MST lock leaves alone. False for any other. */
static bool steer(struct machine *machine, enum m_action action)
{
    switch (action) {
    case M_END:
        end_program(machine, SETTING_M02_REWINDS);
        return true;
    case M_END_REWIND:
        end_program(machine, SETTING_M30_REWINDS);
        return true;
    case M_RETURN:
        count_part(machine);
        if (machine_latched(machine, LATCH_ONCE))
            cycle_stop(machine, END_REWIND);
        return true;
    default:
        return action == M_NOTHING || action == M_STOP || action == M_OPTIONAL_STOP;
    }
}

static void alarm_at_code(struct machine *machine, const struct op *op, enum fault fault)
{
    struct alarm alarm = alarm_of(fault);
    struct text subject = text_start(alarm.subject, sizeof alarm.subject);

    alarm.place = op->mark.place;
    if (!(op->flags & OP_IMPLIED)) {
        text_add(&subject, op->kind == OP_M ? "M" : op->kind == OP_S ? "S" : "T");
        text_add_whole(&subject, op->code, 2);
    }
    machine_alarm(machine, &alarm);
}

static void begin_code(struct machine *machine, const struct op *op)
{
    uint32_t *last = op->kind == OP_M   ? &machine->m_code
                     : op->kind == OP_S ? &machine->s_code
                                        : &machine->t_code;

    if (!(op->flags & OP_IMPLIED))
        *last = op->code;
    if ((op->kind == OP_M && steer(machine, (enum m_action)op->action)) ||
        machine_latched(machine, LATCH_MST_LOCK))
        return;

    machine->ladder.head.next_tool = machine->restart.phase ? machine->restart.search.tool
                                                            : interp_modal(&machine->interp)->tool;

    enum fault fault = ladder_begin(&machine->ladder, op);

    if (fault)
        alarm_at_code(machine, op, fault);
}

static bool waits_for_run_down(const struct machine *machine, const struct op *op)
{
    return op->kind == OP_M &&
           (op->action == M_CHUCK_RELEASE || op->action == M_TAILSTOCK_BACK ||
            op->action == M_TOOL_RELEASE || op->action == M_SPINDLE_CLAMP) &&
           machine->ladder.spindle.direction == 0 && machine->ladder.coasting;
}

bool solo_begin(struct machine *machine, const struct op *op)
{
    struct solo *solo = &machine->solo;

    if (waits_for_run_down(machine, op) && ++solo->ms < RUN_DOWN_LIMIT_MS)
        return false;
    if (op->flags & OP_HOMING && !homing_before(machine, op))
        return false;
    if (op_is_move(op)) {
        struct op move = *op;

        move.flags &= (uint16_t)~OP_BLOCK_END;
        if (!motion_push(&machine->motion, &move))
            return false;
    }
    *solo = (struct solo){.op = *op, .active = true};
    cycle_count_ops(&machine->cycle, !op_is_move(op));
    cycle_reach(machine, &op->mark);
    if (!op_is_move(op) && op->kind != OP_DWELL)
        begin_code(machine, op);
    return true;
}

static bool dwell_done(struct machine *machine)
{
    struct solo *solo = &machine->solo;

    if (!(solo->op.flags & OP_PER_REV))
        return ++solo->ms >= round(solo->op.dwell * MS_PER_SECOND);
    solo->turns += fabs(machine->encoder.rpm) / MS_PER_MINUTE;
    return solo->turns >= solo->op.dwell || machine_latched(machine, LATCH_DRY_RUN);
}

static bool move_done(struct machine *machine)
{
    struct solo *solo = &machine->solo;

    if (!solo->touched && signal_on(machine->ladder.wiring.inputs.switches, INPUT_SKIP) &&
        motion_skip(&machine->motion)) {
        solo->touched = true;
        solo->touch = machine->axes.sensed;
    }
    if (motion_state(&machine->motion) != MOTION_IDLE)
        return false;
    if (solo->op.flags & OP_SKIPPABLE)
        machine->axes.overrun =
            solo->touched ? point_subtract(machine->axes.position, solo->touch) : (struct point){0};
    return true;
}

static bool pauses_after(const struct machine *machine, const struct op *op)
{
    if (op->kind == OP_M && op->action == M_STOP)
        return true;
    if (op->kind == OP_M && op->action == M_RETURN &&
        relay_on(&machine->ladder.wiring, OUTPUT_BATCH_DONE) && !machine->cycle.ending)
        return true;
    if (op->kind == OP_M && op->action >= M_GEAR_1 && op->action <= M_GEAR_4 &&
        data_flag(machine->data, SETTING_GEAR_CHANGE_PAUSES))
        return true;
    if (op->kind == OP_M && op->action == M_OPTIONAL_STOP &&
        machine_latched(machine, LATCH_OPTIONAL_STOP))
        return true;
    return op->flags & OP_BLOCK_END && !machine->cycle.ending && cycle_stops_at_block_end(machine);
}

bool solo_tick(struct machine *machine)
{
    struct solo *solo = &machine->solo;
    bool done = op_is_move(&solo->op)       ? move_done(machine)
                : solo->op.kind == OP_DWELL ? dwell_done(machine)
                                            : !ladder_busy(&machine->ladder);

    if (!done)
        return false;
    solo->active = false;
    solo->ms = 0;
    return pauses_after(machine, &solo->op);
}
