#include "core/machine/approach.h"

enum { FEED_IN_NM = 2000000, FEED_IN_MM_PER_MIN = 100 };

enum stage {
    DRAW_BACK,
    STOP_SPINDLE,
    FREE_AXIS,
    CROSS_TO_CHANGE,
    IN_TO_CHANGE,
    SELECT_TOOL,
    CHANGE_TOOL,
    OUT_FROM_CHANGE,
    SET_GEAR,
    SET_SPEED,
    FIRST_CODE,
    CROSS = FIRST_CODE + KEPT_AXIS_CLAMP - KEPT_LUBE,
    CLAMP_AXIS,
    COME_NEAR,
    FEED_IN,
    STAGE_COUNT,
};

/* As far out as the program or the operator has had the axis. A lathe tool that cuts beyond the
 * spindle's centre leaves toward minus. */
static nm_t clear_of_work(const struct approach *approach, const struct search *search,
                          const struct interp *interp)
{
    nm_t now = approach->at.axis[search->last_axis];
    nm_t centre = interp_modal(interp)->origin.axis[AXIS_X];
    nm_t farthest = search->last_axis == AXIS_X ? search->highest_x : search->highest_z;

    if (search->last_axis == AXIS_X && search->position.axis[AXIS_X] < centre &&
        centre - search->lowest_x > search->highest_x - centre)
        return now < search->lowest_x ? now : search->lowest_x;
    return now > farthest ? now : farthest;
}

static bool move(struct approach *approach, struct point to, struct op *op)
{
    if (point_equal(&to, &approach->at))
        return false;
    *op = (struct op){.kind = OP_RAPID, .flags = OP_EXACT_STOP | OP_BLOCK_END};
    op->move.to = approach->at = to;
    return true;
}

static struct point with_axis(struct point point, unsigned axis, nm_t value)
{
    point.axis[axis] = value;
    return point;
}

static bool m_code(const struct interp *interp, enum m_action action, struct op *op)
{
    const struct mcode *code = language_find_action(interp->language, action);

    *op = (struct op){.kind = OP_M, .flags = code ? 0 : OP_IMPLIED};
    op->code = code ? code->number : 0;
    op->action = (uint8_t)action;
    return action != M_NOTHING;
}

static bool word(enum op_kind kind, uint32_t code, uint16_t tool, struct op *op)
{
    *op = (struct op){.kind = (uint8_t)kind};
    op->code = code;
    op->tool = tool;
    return true;
}

static bool tool_op(struct approach *approach, const struct search *search,
                    const struct interp *interp, struct op *op)
{
    unsigned axis = search->last_axis;
    bool changer = data_flag(interp->data, SETTING_TOOL_CHANGER);
    uint32_t t_code =
        changer ? search->tool : search->tool * 100U + interp_modal(interp)->offset_number;

    switch (approach->stage) {
    case CROSS_TO_CHANGE:
        return move(approach, with_axis(search->change_point, axis, approach->clear), op);
    case IN_TO_CHANGE:
        return move(approach, search->change_point, op);
    case SELECT_TOOL:
        return word(OP_T, t_code, search->tool, op);
    case CHANGE_TOOL:
        return changer && m_code(interp, M_TOOL_CHANGE, op);
    default:
        return move(approach, with_axis(approach->at, axis, approach->clear), op);
    }
}

static bool come_in(struct approach *approach, const struct search *search, struct op *op)
{
    nm_t goal = search->position.axis[search->last_axis];
    nm_t left = approach->at.axis[search->last_axis] - goal;
    nm_t near = left > FEED_IN_NM ? FEED_IN_NM : left < -FEED_IN_NM ? -FEED_IN_NM : left;

    if (approach->stage == COME_NEAR)
        return move(approach, with_axis(search->position, search->last_axis, goal + near), op);
    if (!move(approach, search->position, op))
        return false;
    op->kind = OP_LINE;
    op->move.feed = FEED_IN_MM_PER_MIN;
    return true;
}

static bool stage_op(struct approach *approach, const struct search *search,
                     const struct interp *interp, struct op *op)
{
    unsigned axis = search->last_axis, stage = approach->stage;
    bool changes = approach->tool != search->tool || approach->tool_is_loose;

    if (stage >= CROSS_TO_CHANGE && stage <= OUT_FROM_CHANGE)
        return changes && tool_op(approach, search, interp, op);
    switch (stage) {
    case DRAW_BACK:
        approach->clear = clear_of_work(approach, search, interp);
        return move(approach, with_axis(approach->at, axis, approach->clear), op);
    case STOP_SPINDLE:
        return m_code(interp, M_SPINDLE_STOP, op);
    case FREE_AXIS:
        return search->kept[KEPT_AXIS_CLAMP] && m_code(interp, M_AXIS_FREE, op);
    case SET_GEAR:
        return m_code(interp, search->kept[KEPT_GEAR], op);
    case SET_SPEED:
        return search->has_s && word(OP_S, search->s_code, 0, op);
    case CROSS:
        return move(approach, with_axis(search->position, axis, approach->clear), op);
    case CLAMP_AXIS:
        return search->kept[KEPT_AXIS_CLAMP] == M_AXIS_CLAMP && m_code(interp, M_AXIS_CLAMP, op);
    case COME_NEAR:
    case FEED_IN:
        return come_in(approach, search, op);
    default:
        return m_code(interp, search->kept[KEPT_LUBE + stage - FIRST_CODE], op) &&
               op->action != M_SPINDLE_STOP;
    }
}

bool approach_next(struct approach *approach, const struct search *search,
                   const struct interp *interp, struct op *op)
{
    bool given = false;

    for (; !given && approach->stage < STAGE_COUNT; approach->stage++)
        given = stage_op(approach, search, interp, op);
    return given;
}
