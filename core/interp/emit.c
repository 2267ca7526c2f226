#include "core/interp/emit.h"

#include "core/cycle/contour.h"
#include "core/interp/codes/codes.h"
#include "core/interp/history.h"
#include "core/interp/origin.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

static struct step *new_step(struct interp *interp)
{
    if (failed(interp))
        return NULL;
    if (interp->contour.phase == CONTOUR_READING)
        return contour_new_step(interp);

    struct step *step = path_insert(&interp->path, interp->path.count);

    if (!step)
        fail(interp, FAULT_TOO_MANY_IDLE_BLOCKS);
    return step;
}

static struct op *add(struct interp *interp, enum op_kind kind, unsigned flags)
{
    struct step *step = new_step(interp);

    if (!step)
        return NULL;
    flags |= interp->op_flags;
    if (interp->restartable)
        flags |= OP_RESTARTABLE;
    interp->restartable = false;
    *step = (struct step){
        .op = {.kind = (uint8_t)kind, .flags = (uint16_t)flags, .mark = {.place = interp->place}},
        .from = interp->machine,
        .cutter = compensation_request(interp, kind <= OP_THREAD),
        .plane = interp->modes.mode[GROUP_PLANE],
    };
    if (interp->contour.phase != CONTOUR_READING)
        step->op.mark = history_mark(interp);
    if (kind == OP_LINE || kind == OP_ARC) {
        step->corner = interp->corner;
        interp->corner.kind = CORNER_NONE;
    }
    interp->block_open = !(flags & OP_BLOCK_END);
    return &step->op;
}

static struct op *add_move(struct interp *interp, enum op_kind kind, struct point machine,
                           unsigned flags)
{
    struct op *op = add(interp, kind, flags);

    if (op) {
        interp->moved |= !point_equal(&machine, &interp->machine);
        interp->machine = op->move.to = machine;
    }
    return op;
}

static struct op *add_cut(struct interp *interp, enum op_kind kind, struct point to, unsigned flags)
{
    if (interp->feed <= 0 && interp->contour.phase != CONTOUR_READING)
        fail(interp, FAULT_NO_FEED);
    if (interp->modes.modal.per_rev)
        flags |= OP_PER_REV;
    if (flag(interp, SETTING_EXACT_STOP_ALWAYS) ||
        interp->modes.mode[GROUP_PATH_MODE] == PATH_EXACT_STOP ||
        interp->stated_flags & CODE_EXACT_STOP)
        flags |= OP_EXACT_STOP;
    if (interp->modes.mode[GROUP_PATH_MODE] == PATH_TAPPING)
        flags |= OP_NO_OVERRIDE | OP_NO_HOLD;

    struct op *op = add_move(interp, kind, origin_to_machine(interp, to), flags);

    interp->here = to;
    if (op)
        op->move.feed = interp->feed;
    return op;
}

static unsigned rapid_flags(const struct interp *interp)
{
    return OP_EXACT_STOP | (flag(interp, SETTING_STRAIGHT_RAPIDS) ? 0 : OP_DOGLEG);
}

void emit_rapid(struct interp *interp, struct point to, unsigned flags)
{
    add_move(interp, OP_RAPID, origin_to_machine(interp, to), flags | rapid_flags(interp));
    interp->here = to;
}

void emit_machine_rapid(struct interp *interp, struct point to, axis_mask homed, unsigned flags)
{
    struct op *op =
        add_move(interp, OP_RAPID, to, flags | rapid_flags(interp) | (homed ? OP_HOMING : 0));

    if (op)
        op->move.home_axes = homed;
    origin_rename_here(interp);
}

void emit_line(struct interp *interp, struct point to, unsigned flags)
{
    add_cut(interp, OP_LINE, to, flags);
}

void emit_arc(struct interp *interp, struct point to, struct vec centre, int turn, unsigned flags)
{
    enum plane plane = interp->modes.mode[GROUP_PLANE];
    struct point middle = interp->here;
    bool clockwise = (turn < 0) != transform_mirrors(&interp->modes, plane);
    struct op *op = add_cut(interp, OP_ARC, to, flags | (clockwise ? OP_CLOCKWISE : 0));

    if (!op)
        return;
    vec_into_point(centre, plane, &middle);
    middle = origin_to_machine(interp, middle);
    op->move.centre[0] = middle.axis[plane_first(plane)];
    op->move.centre[1] = middle.axis[plane_second(plane)];
    op->move.plane = (uint8_t)plane;
}

struct op *emit_thread(struct interp *interp, struct point to, const struct move *shape,
                       unsigned flags)
{
    struct op *op = add_move(interp, OP_THREAD, origin_to_machine(interp, to),
                             flags | OP_NO_OVERRIDE | OP_NO_HOLD);

    interp->here = to;
    if (!op)
        return NULL;
    op->move.feed = interp->modes.thread.lead_mm;
    op->move.lead_change_mm = shape ? shape->lead_change_mm : 0;
    op->move.start_degrees = shape ? shape->start_degrees : 0;
    op->move.lead_axis = shape ? shape->lead_axis : AXIS_MAX;
    return op;
}

void emit_dwell(struct interp *interp, double seconds, unsigned flags)
{
    struct op *op = add(interp, OP_DWELL, flags);

    if (op)
        op->dwell = seconds;
}

static struct op *add_code(struct interp *interp, enum op_kind kind, uint32_t code,
                           enum m_action action, uint16_t tool)
{
    struct op *op = add(interp, kind, 0);

    if (op) {
        op->code = code;
        op->action = (uint8_t)action;
        op->tool = tool;
    }
    return op;
}

void emit_m(struct interp *interp, uint32_t code, enum m_action action)
{
    struct op *op = add_code(interp, OP_M, code, action, 0);

    if (op && (action == M_OUTPUT_1_ON || action == M_OUTPUT_2_ON)) {
        op->timed = has(interp, 'P');
        op->on_ms = op->timed ? word_whole(interp, 'P') : 0;
        op->awaits_input = has(interp, 'Q');
    }
}

void emit_action(struct interp *interp, enum m_action action)
{
    struct op *op = add(interp, OP_M, OP_IMPLIED);

    if (op)
        op->action = (uint8_t)action;
}

void emit_s(struct interp *interp, uint32_t code)
{
    add_code(interp, OP_S, code, M_NOTHING, 0);
}

void emit_t(struct interp *interp, uint32_t code, uint16_t tool)
{
    add_code(interp, OP_T, code, M_NOTHING, tool);
}

void emit_block_end(struct interp *interp)
{
    if (interp->contour.phase == CONTOUR_READING)
        return;

    struct path *path = &interp->path;
    struct op *last = path->count > path->compensated ? &path->step[path->count - 1].op : NULL;
    struct mark mark = history_mark(interp);
    bool same_state = last && last->mark.state == mark.state &&
                      last->mark.place.offset == mark.place.offset &&
                      last->mark.place.program == mark.place.program;

    if (same_state)
        last->flags |= OP_BLOCK_END;
    else if (interp->block_open)
        add(interp, OP_NOTHING, OP_BLOCK_END);
    interp->block_open = false;
}
