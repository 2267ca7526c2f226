/* The pull loop: gives out the next finished op, or does one more piece of work toward it. */
#include "core/interp/interp.h"

#include "core/interp/codes/codes.h"
#include "core/interp/execute.h"
#include "core/interp/history.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"
#include "core/macro/variables.h"
#include "core/path/zone.h"

#include <string.h>

/* Blocks that give no op, such as macro statements, are taken this many at a call. A board
 * must be back in time for its next ticks. */
enum { PIECES_PER_CALL = 2 };

void interp_init(struct interp *interp, struct data *data, struct source source)
{
    memset(interp, 0, sizeof *interp);
    interp->data = data;
    interp->language = data->control->language;
    interp->reader.source = source;
    interp->place.program = PROGRAM_NONE;
    interp->ended = true;
    interp->reader.starred_statements = interp->language->macro->starred_statements;
    path_clear(&interp->path);
    variables_clear_locals(interp);
    modes_power_on(interp);
    history_recall(interp);
    settings_take(interp);
    history_settle(interp);
}

static void take_position(struct interp *interp, const struct point *position)
{
    interp->machine = interp->released = *position;
    origin_rename_here(interp);
}

void interp_abandon(struct interp *interp)
{
    history_roll_back(interp);
    path_clear(&interp->path);
    line_forget(&interp->reader);
    interp->alarm.fault = FAULT_NONE;
    interp->job = NULL;
    interp->depth = interp->macro.level = interp->macro.loops.depth = 0;
    interp->macro.repeated_from.program = PROGRAM_NONE;
    interp->seek.remembered_count = interp->seek.remember_next = 0;
    interp->contour.phase = CONTOUR_NONE;
    interp->open_line.waiting = false;
    interp->input_mode = INPUT_NONE;
    interp->input_given = false;
    memset(interp->life.used, 0, sizeof interp->life.used);
    interp->tail_due = interp->must_idle = interp->after_slash = false;
    interp->ended = true;
}

void interp_reset(struct interp *interp)
{
    interp_abandon(interp);
    modes_reset(interp);
    history_settle(interp);
}

void interp_start(struct interp *interp, struct place place, const struct live *live)
{
    interp_abandon(interp);
    interp->place = interp->next = place;
    interp->block_count = 0;
    interp->goal = (struct goal){0};
    interp->program_zero_due = true;
    interp->wrote_ahead = false;
    interp->macro.whole_numbers = interp->data->control->shape->integer_variables;
    interp->macro.used_whole_numbers = false;
    interp->ended = interp->moved = false;
    interp->bare_lengths = BARE_UNSEEN;
    interp->idle = true;
    interp->live = *live;
    settings_take(interp);
    take_position(interp, &live->position);
    /* A mirror that a setting has switched on lies where the tool now stands. */
    if (interp->data->control->kind == MACHINE_LATHE)
        code_mirror_x(interp);
    history_settle(interp);
}

void interp_idle(struct interp *interp, const struct live *live)
{
    interp->idle = true;
    interp->wrote_ahead &= interp->path.first != interp->path.count;
    interp->live = *live;
    /* The operator may have changed a limit during a stop. */
    zone_update_limits(interp);
    if (!point_equal(&live->position, &interp->released))
        take_position(interp, &live->position);
}

static struct alarm overtravel_alarm(const struct interp *interp, const struct op *op,
                                     const struct overtravel *over, bool into_zone)
{
    struct alarm alarm = {
        .fault = over->plus ? FAULT_PROGRAM_PAST_PLUS_LIMIT : FAULT_PROGRAM_PAST_MINUS_LIMIT,
        .variant = (uint16_t)over->axis,
        .setting =
            (uint16_t)((over->plus ? SETTING_LIMIT_PLUS_MM : SETTING_LIMIT_MINUS_MM) + over->axis),
        .place = op->mark.place,
        .subject = {data_axis_letter(interp->data, over->axis)},
    };

    if (into_zone) {
        alarm.fault = over->plus ? FAULT_ZONE_ENTERED_PLUS : FAULT_ZONE_ENTERED_MINUS;
        alarm.setting = SETTING_NONE;
    }
    return alarm;
}

/* A move that would pass a soft limit stops on it, and nothing follows but the alarm. */
static void keep_within_limits(struct interp *interp, struct op *op)
{
    struct overtravel over;
    struct overtravel zone = {.fraction = 2};
    bool leaves = travel_leaves(interp->data, &interp->limits, &interp->released, op, &over);
    bool enters = interp->has_forbidden &&
                  zone_entered(interp->data, &interp->forbidden, &interp->released, op, &zone) &&
                  (!leaves || zone.fraction < over.fraction);

    if (!leaves && !enters)
        return;
    if (enters)
        over = zone;

    struct alarm alarm = overtravel_alarm(interp, op, &over, enters);
    bool stay = op->kind == OP_THREAD || flag(interp, SETTING_CHECK_TRAVEL_FIRST);

    if (interp->watcher) {
        interp->watcher->overtravel(interp->watcher->context, &alarm);
        return;
    }
    travel_shorten(interp->data, &interp->released, op, stay ? 0 : over.fraction);
    op->flags = (uint16_t)((op->flags | OP_EXACT_STOP) & ~(OP_HOMING | OP_BLOCK_END));
    path_clear(&interp->path);
    interp->alarm = alarm;
}

static void release(struct interp *interp, struct op *op)
{
    interp->idle = false;
    if (!op_is_move(op))
        return;
    keep_within_limits(interp, op);
    if (op->kind != OP_ARC && !(op->flags & OP_HOMING) &&
        point_equal(&op->move.to, &interp->released))
        op->kind = OP_NOTHING;
    else
        interp->released = op->move.to;
}

static enum progress work(struct interp *interp)
{
    if (!interp->idle && (interp->must_idle || !history_has_room(&interp->history)))
        return PROGRESS_WAIT_IDLE;
    interp->must_idle = false;

    struct path *path = &interp->path;
    enum progress progress = execute_piece(interp);

    if (interp->read_inputs && !interp->goal.input_line && !goal_is_met(&interp->goal)) {
        interp->goal.input_program = interp->place.program;
        interp->goal.input_line = interp->place.line;
    }
    /* A loop that waits for an input gives no op, and would never see the input change. */
    interp->idle &= !interp->read_inputs;
    interp->read_inputs = false;

    /* The stages never see the steps of a faulty block, so no part of it is done. */
    if (!failed(interp) && !path_advance(path, interp->ended)) {
        interp->place = path->fault_place;
        fail_about(interp, path->fault, "");
    }
    return progress;
}

enum interp_status interp_next(struct interp *interp, struct op *op)
{
    for (int piece = 0; piece < PIECES_PER_CALL; piece++) {
        const struct step *step = path_take(&interp->path);

        if (step) {
            *op = step->op;
            release(interp, op);
            return INTERP_OP;
        }
        if (failed(interp))
            return INTERP_ALARM;
        if (interp->ended)
            return INTERP_END;

        enum progress progress = work(interp);

        if (progress == PROGRESS_WAIT_TEXT)
            return INTERP_WAIT_TEXT;
        if (progress == PROGRESS_WAIT_IDLE)
            return INTERP_WAIT_IDLE;
    }
    return INTERP_BUSY;
}

const struct alarm *interp_alarm(const struct interp *interp)
{
    return &interp->alarm;
}

uint32_t interp_block_count(const struct interp *interp)
{
    return interp->block_count;
}

void interp_data_changed(struct interp *interp)
{
    interp_abandon(interp);
    settings_take(interp);
    history_settle(interp);
}

void interp_homed(struct interp *interp, enum axis axis)
{
    interp_abandon(interp);
    if (interp->modes.mode[GROUP_WORK] == WORK_FLOATING)
        work_system_enter(interp, WORK_G54);
    origin_home(interp, AXIS_BIT(axis));
    history_settle(interp);
}

bool interp_program_zero(const struct interp *interp, struct point *point)
{
    *point = interp->program_zero;
    return interp->has_program_zero;
}

void interp_drop_offset(struct interp *interp, enum axis axis)
{
    interp_abandon(interp);
    origin_drop_tool(interp, AXIS_BIT(axis));
    history_settle(interp);
}

bool interp_can_go_on(const struct interp *interp, const struct point *shift)
{
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        nm_t sum = interp->modes.interrupt_nm[axis] + shift->axis[axis];

        if (sum > INT32_MAX / 2 || sum < INT32_MIN / 2)
            return false;
    }
    /* Reading those blocks again would count twice. */
    return !interp->wrote_ahead;
}

void interp_go_on(struct interp *interp, struct place place, const struct live *live,
                  const struct point *shift)
{
    bool due = interp->program_zero_due;
    uint8_t bare_lengths = interp->bare_lengths;

    interp_abandon(interp);
    for (int axis = 0; axis < AXIS_MAX; axis++)
        interp->modes.interrupt_nm[axis] += (int32_t)shift->axis[axis];
    origin_update(interp);
    history_settle(interp);
    interp_start(interp, place, live);
    interp->program_zero_due = due;
    interp->bare_lengths = bare_lengths;
}

void interp_tool_changed(struct interp *interp, uint16_t tool)
{
    interp_abandon(interp);
    interp->modes.modal.tool = tool;
    history_settle(interp);
}

void interp_speed_changed(struct interp *interp, double rpm)
{
    interp_abandon(interp);
    interp->modes.modal.spindle_rpm = rpm;
    history_settle(interp);
}
