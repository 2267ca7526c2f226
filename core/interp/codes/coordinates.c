/* Codes that give the present point other coordinates. None of them moves. */
#include "core/interp/codes/codes.h"
#include "core/interp/origin.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

/* In a block with a cycle or a call, the P belongs to that. */
static bool names_extra_system(const struct interp *interp)
{
    const struct gcode *cycle = interp->stated[GROUP_CYCLE];

    return interp->acting->mode == WORK_G54 && has(interp, 'P') && !interp->stated[GROUP_ONCE] &&
           !interp->tail.takes_p && !(cycle && cycle->mode != MODE_OFF) &&
           interp->language->mill.g54_takes_p;
}

void work_system_enter(struct interp *interp, unsigned system)
{
    struct modes *modes = &interp->modes;

    if (interp->language->mill.g92_floats)
        modes->shift = (struct point){{0}};
    mode_choose(interp, GROUP_WORK, system > WORK_G59 ? WORK_G54 : (int)system);
    modes->mode[GROUP_WORK] = (uint8_t)system;
    modes->modal.extra_work = (uint8_t)(system > WORK_G59 ? system - WORK_G59 : 0);
    origin_change(interp);
}

bool code_work_system(struct interp *interp)
{
    struct point before = interp->modes.modal.origin;
    uint32_t system = interp->acting->mode;

    if (system == WORK_EXTRA_1 || names_extra_system(interp)) {
        system = WORK_G59 + word_whole(interp, 'P');
        if (system == WORK_G59 || system >= interp->data->control->shape->work_systems)
            return fail_word(interp, FAULT_NO_SUCH_WORK_SYSTEM, 'P');
    }
    work_system_enter(interp, system);
    if (interp->language->mill.cutter_bars_work_change && compensation_is_on(interp) &&
        !interp->stated[GROUP_CUTTER] && !point_equal(&before, &interp->modes.modal.origin))
        return fail(interp, FAULT_WORK_UNDER_CUTTER);
    return true;
}

static void start_floating(struct interp *interp)
{
    struct modes *modes = &interp->modes;
    struct point before = modes->modal.origin;

    modes->mode[GROUP_WORK] = WORK_FLOATING;
    origin_update(interp);
    modes->shift = point_add(modes->shift, point_subtract(before, modes->modal.origin));
}

bool code_set_position(struct interp *interp)
{
    struct modes *modes = &interp->modes;
    struct point named = interp->here;
    axis_mask axes = interp->data->control->kind == MACHINE_LATHE ? word_target(interp, &named)
                                                                  : word_absolute(interp, &named);
    struct point change =
        point_subtract(transform_apply(modes, interp->here), transform_apply(modes, named));

    if (axes && interp->program_zero_due) {
        interp->program_zero = point_subtract(interp->machine, modes->modal.tool_shift);
        interp->has_program_zero = true;
        interp->program_zero_due = false;
    }
    if (axes && interp->language->mill.g92_floats)
        start_floating(interp);
    /* The local origin ends, and the shift takes up its share. */
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        if (axes & AXIS_BIT(axis)) {
            modes->shift.axis[axis] += change.axis[axis] + modes->local.axis[axis];
            modes->local.axis[axis] = 0;
        }
    }
    origin_change(interp);
    return true;
}

bool code_local_origin(struct interp *interp)
{
    word_absolute(interp, &interp->modes.local);
    origin_change(interp);
    return true;
}
