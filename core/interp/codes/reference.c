/* Moves to and from points that are fixed on the machine. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"

static struct point reference_point(const struct interp *interp, unsigned number, axis_mask named)
{
    static const enum setting references[] = {SETTING_REFERENCE_1_MM, SETTING_REFERENCE_2_MM,
                                              SETTING_REFERENCE_3_MM, SETTING_REFERENCE_4_MM};
    struct point point = interp->machine;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (named & AXIS_BIT(axis))
            point.axis[axis] = data_axis_nm(interp->data, references[number - 1], axis);
    return point;
}

static axis_mask go_to_middle(struct interp *interp)
{
    struct modes *modes = &interp->modes;
    struct point middle = interp->here;
    axis_mask named = word_target(interp, &middle);

    /* An offset that a return has suspended must not come back in an increment of nothing. */
    if (interp->modes.mode[GROUP_DISTANCE] == MODE_OFF &&
        modes->mode[GROUP_LENGTH] != LENGTH_CANCEL)
        length_apply(interp, named);
    interp->length_due = 0;
    for (int axis = 0; axis < AXIS_MAX; axis++)
        if (named & AXIS_BIT(axis))
            modes->middle.axis[axis] = middle.axis[axis];
    modes->has_middle |= named;
    if (named)
        emit_rapid(interp, middle, OP_BLOCK_END | OP_TO_MIDDLE);
    return named;
}

bool code_reference_return(struct interp *interp)
{
    axis_mask named = go_to_middle(interp);

    if (!named)
        return !interp->language->mill.bare_reference_alarms ||
               need_extended(interp, FAULT_REFERENCE_NO_AXIS, 'G');
    origin_home(interp, named);
    emit_machine_rapid(interp, reference_point(interp, 1, named), named, 0);
    interp->live.referenced |= named;
    return true;
}

bool code_other_reference(struct interp *interp)
{
    uint32_t number = has(interp, 'P') ? word_whole(interp, 'P') : 2;

    if (number < 2 || number > setting(interp, SETTING_LAST_REFERENCE))
        return fail_word(interp, FAULT_NO_SUCH_REFERENCE, 'P');
    if (word_named_axes(interp) & ~interp->live.referenced)
        return fail(interp, FAULT_NOT_REFERENCED);

    axis_mask named = go_to_middle(interp);

    if (!named)
        return !interp->language->mill.bare_reference_alarms ||
               need_extended(interp, FAULT_REFERENCE_NO_AXIS, 'G');
    origin_drop_tool(interp, named);
    emit_machine_rapid(interp, reference_point(interp, number, named), 0, 0);
    return true;
}

bool code_from_reference(struct interp *interp)
{
    const struct modes *modes = &interp->modes;
    axis_mask named = word_named_axes(interp);
    struct point point = interp->here;

    if (!named)
        return true;
    for (int axis = 0; axis < AXIS_MAX; axis++)
        if (named & modes->has_middle & AXIS_BIT(axis))
            point.axis[axis] = modes->middle.axis[axis];
    length_apply(interp, named);
    emit_rapid(interp, point, OP_BLOCK_END);
    word_target(interp, &point);
    emit_rapid(interp, point, 0);
    return true;
}

static enum progress check_reference(struct interp *interp)
{
    struct point home = reference_point(interp, 1, word_named_axes(interp));

    if (!point_equal(&home, &interp->machine))
        fail(interp, FAULT_OFF_REFERENCE);
    return PROGRESS_DONE;
}

/* The move is made before the alarm, so the check is a job of its own. */
bool code_reference_check(struct interp *interp)
{
    struct point to = interp->here;
    axis_mask named = move_target(interp, &to, UINT8_MAX);
    const struct modal *modal = &interp->modes.modal;

    if (!named)
        return true;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (interp->language->mill.g27_in_machine && named & AXIS_BIT(axis) &&
            !word_is_incremental(interp, axis))
            to.axis[axis] += modal->tool_shift.axis[axis] - modal->origin.axis[axis];
    emit_rapid(interp, to, 0);
    interp->job = check_reference;
    return true;
}

bool code_machine_rapid(struct interp *interp)
{
    struct point to = interp->machine;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (interp->axes.incremental[axis] && has(interp, interp->axes.incremental[axis]))
            return fail_word(interp, FAULT_BAD_ADDRESS, interp->axes.incremental[axis]);
    interp->length_due = 0;
    /* The manual has it ignored under G91. Nothing then says where the block should go. */
    if (interp->modes.mode[GROUP_DISTANCE] == MODE_ON)
        return true;

    axis_mask named = word_absolute(interp, &to);

    if (named & ~interp->live.referenced)
        return fail(interp, FAULT_NOT_REFERENCED);
    if (interp->language->take_offsets)
        origin_drop_tool(interp, named);
    if (named)
        emit_machine_rapid(interp, to, 0, 0);
    return true;
}
