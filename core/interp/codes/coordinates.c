/* Codes that give the present point other coordinates. None of them moves. */
#include "core/interp/codes/codes.h"
#include "core/interp/origin.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

bool code_work_system(struct interp *interp)
{
    origin_change(interp);
    return true;
}

bool code_set_position(struct interp *interp)
{
    struct modes *modes = &interp->modes;
    struct point named = interp->here;
    axis_mask axes = word_target(interp, &named);
    struct point change =
        point_subtract(transform_apply(modes, interp->here), transform_apply(modes, named));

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
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (word_axis_address(interp, axis))
            interp->modes.local.axis[axis] =
                word_travel(interp, word_axis_address(interp, axis), axis);
    origin_change(interp);
    return true;
}

/* X travel is reversed from the present point on. */
bool code_mirror_x(struct interp *interp)
{
    struct transform *transform = &interp->modes.transform;
    axis_mask mirrored = interp->acting->mode == MODE_ON ? AXIS_BIT(AXIS_X) : 0;

    if (mirrored != transform->mirrored)
        transform->mirror_at = interp->here;
    transform->mirrored = mirrored;
    origin_rename_here(interp);
    return true;
}
