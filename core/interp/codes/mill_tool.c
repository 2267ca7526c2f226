/* A mill's T, H and D words, and length compensation.
 *
 * modes.length is the offset that the program has asked for and modal.tool_shift the one in force.
 * They differ until the axis moves, and after a reference return, which suspends the offset. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"

enum { T_MAX = 9999 };

bool mill_select_tool(struct interp *interp)
{
    uint32_t code = word_whole(interp, 'T');

    if (code > T_MAX)
        return fail_word(interp, FAULT_T_OUT_OF_RANGE, 'T');
    interp->modes.modal.tool = (uint16_t)code;
    interp->macro.last_t = code;
    emit_t(interp, code, (uint16_t)code);
    return true;
}

static bool read_number(struct interp *interp, int address, uint16_t *number)
{
    uint32_t given = word_whole(interp, address);

    if (given > interp->data->control->shape->offset_last)
        return fail_word(interp, FAULT_NO_SUCH_OFFSET, address);
    *number = (uint16_t)given;
    return !failed(interp);
}

static bool take_radius(struct interp *interp, int address)
{
    struct modes *modes = &interp->modes;

    if (!read_number(interp, address, &modes->modal.radius_number))
        return false;
    modes->tool_radius_mm = origin_offset_mm(interp, OFFSET_RADIUS, modes->modal.radius_number) /
                            (flag(interp, SETTING_D_IS_DIAMETER) ? 2 : 1);
    modes->radius_by_h = address == 'H';
    return true;
}

static void ask_length(struct interp *interp, bool moves_at_once)
{
    struct modes *modes = &interp->modes;
    enum axis axis = flag(interp, SETTING_LENGTH_FOLLOWS_PLANE)
                         ? plane_normal(modes->mode[GROUP_PLANE])
                         : AXIS_Z;
    struct point before = modes->length;

    if (modes->mode[GROUP_LENGTH] == LENGTH_CANCEL)
        modes->length = (struct point){{0}};
    else
        modes->length.axis[axis] =
            nm_from_mm(origin_offset_mm(interp, OFFSET_LENGTH, modes->modal.offset_number)) *
            (modes->mode[GROUP_LENGTH] == LENGTH_PLUS ? 1 : -1);
    for (int other = 0; other < AXIS_MAX && moves_at_once; other++)
        if (modes->length.axis[other] != modes->modal.tool_shift.axis[other] &&
            (modes->length.axis[other] != before.axis[other] || other == (int)axis))
            interp->length_due |= AXIS_BIT(other);
}

/* Where one H serves both, it stays in force for a later G41, unless D has picked the radius. */
static bool h_picks_radius(const struct interp *interp)
{
    const struct modes *modes = &interp->modes;
    const struct gcode *cutter = interp->stated[GROUP_CUTTER];

    if (!interp->language->mill.h_picks_radius || !has(interp, 'H') || has(interp, 'D'))
        return false;
    return (cutter && cutter->mode != CUTTER_CANCEL) || modes->radius_by_h ||
           (!modes->modal.radius_number && !compensation_is_on(interp));
}

bool mill_take_offsets(struct interp *interp)
{
    const struct mill_rules *rules = &interp->language->mill;
    const struct gcode *length = interp->stated[GROUP_LENGTH];
    struct modes *modes = &interp->modes;
    bool h_for_radius = h_picks_radius(interp);
    bool for_cutter = h_for_radius && (interp->stated[GROUP_CUTTER] || compensation_is_on(interp));
    bool h_for_length =
        has(interp, 'H') && (!for_cutter || (length && length->mode != LENGTH_CANCEL));

    if (length && length->mode != LENGTH_CANCEL && interp->acting &&
        interp->acting->run == code_set_position && rules->g92_floats)
        return fail(interp, FAULT_LENGTH_WITH_G92);
    if ((has(interp, 'D') && !take_radius(interp, 'D')) ||
        (h_for_radius && !take_radius(interp, 'H')))
        return false;
    if (h_for_length && !read_number(interp, 'H', &modes->modal.offset_number))
        return false;
    if (length || h_for_length)
        ask_length(interp, length || modes->modal.offset_number || !rules->h0_waits_for_move);
    return true;
}

axis_mask length_apply(struct interp *interp, axis_mask axes)
{
    struct modes *modes = &interp->modes;
    axis_mask changed = 0;

    if (!interp->language->take_offsets)
        return 0;
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        if (axes & AXIS_BIT(axis) &&
            modes->modal.tool_shift.axis[axis] != modes->length.axis[axis]) {
            modes->modal.tool_shift.axis[axis] = modes->length.axis[axis];
            changed |= AXIS_BIT(axis);
        }
    }
    if (changed)
        origin_update(interp);
    interp->length_due &= (axis_mask)~axes;
    return changed;
}

void length_move_if_due(struct interp *interp)
{
    if (!length_apply(interp, interp->length_due))
        return;
    if (interp->motion->mode == MOTION_RAPID || interp->modes.mode[GROUP_CYCLE] != MODE_OFF)
        emit_rapid(interp, interp->here, 0);
    else
        emit_line(interp, interp->here, 0);
}
