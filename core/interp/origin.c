#include "core/interp/origin.h"

struct point origin_to_machine(const struct interp *interp, struct point work)
{
    return point_add(work, interp->modes.modal.origin);
}

static nm_t work_offset(const struct data *data, int system, enum axis axis)
{
    double mm = data_get(data, (struct datum){DATUM_WORK, (uint8_t)axis, (uint16_t)system});

    return isnan(mm) ? 0 : nm_from_mm(mm) / data_axis_scale(data, axis);
}

void origin_update(struct interp *interp)
{
    struct modes *modes = &interp->modes;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        modes->modal.origin.axis[axis] = work_offset(interp->data, WORK_EXTERNAL, axis) +
                                         work_offset(interp->data, modes->mode[GROUP_WORK], axis) +
                                         modes->shift.axis[axis] +
                                         modes->modal.tool_shift.axis[axis];
}

void origin_rename_here(struct interp *interp)
{
    interp->here = point_subtract(interp->machine, interp->modes.modal.origin);
}

void origin_change(struct interp *interp)
{
    origin_update(interp);
    origin_rename_here(interp);
}

void origin_home(struct interp *interp, axis_mask axes)
{
    struct modes *modes = &interp->modes;
    bool offset_left = false;

    for (int axis = 0; axis < AXIS_MAX; axis++) {
        if (axes & AXIS_BIT(axis))
            modes->shift.axis[axis] = modes->modal.tool_shift.axis[axis] = 0;
        offset_left |= modes->modal.tool_shift.axis[axis] != 0;
    }
    if (!offset_left)
        modes->modal.offset_number = 0;
    origin_change(interp);
}
