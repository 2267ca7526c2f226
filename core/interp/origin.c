#include "core/interp/origin.h"

#include "core/interp/transform.h"
#include "core/interp/word.h"

struct point origin_to_machine(const struct interp *interp, struct point programmed)
{
    return point_add(transform_apply(&interp->modes, programmed), interp->modes.modal.origin);
}

static nm_t work_offset(const struct data *data, int system, enum axis axis)
{
    double mm = data_get(data, (struct datum){DATUM_WORK, (uint8_t)axis, (uint16_t)system});

    return isnan(mm) ? 0 : nm_from_mm(mm) / data_axis_scale(data, axis);
}

/* It is added to the coordinates, so it is taken from the origin. */
static nm_t row_0_shift(const struct interp *interp, enum axis axis)
{
    if (!flag(interp, SETTING_ROW_0_SHIFTS) || (axis != AXIS_X && axis != AXIS_Z))
        return 0;

    double mm = data_get(interp->data,
                         (struct datum){DATUM_OFFSET, axis == AXIS_X ? OFFSET_X : OFFSET_Z, 0});

    return -nm_from_mm(mm) / data_axis_scale(interp->data, axis);
}

/* A floating system, which G92 has made, owes nothing to the stored offsets. */
static nm_t system_offset(const struct interp *interp, enum axis axis)
{
    int system = interp->modes.mode[GROUP_WORK];

    if (system == WORK_FLOATING)
        return 0;
    return work_offset(interp->data, WORK_EXTERNAL, axis) + work_offset(interp->data, system, axis);
}

void origin_update(struct interp *interp)
{
    struct modes *modes = &interp->modes;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        modes->modal.origin.axis[axis] = system_offset(interp, axis) + modes->shift.axis[axis] +
                                         modes->local.axis[axis] + modes->interrupt_nm[axis] +
                                         row_0_shift(interp, axis) +
                                         modes->modal.tool_shift.axis[axis];
}

double origin_offset_mm(const struct interp *interp, enum offset_field field, uint16_t row)
{
    double shape = data_get(interp->data, (struct datum){DATUM_OFFSET, (uint8_t)field, row});
    double wear =
        data_get(interp->data, (struct datum){DATUM_OFFSET, (uint8_t)(field + OFFSET_WEAR), row});

    return !row || isnan(shape) ? 0 : shape + (isnan(wear) ? 0 : wear);
}

struct point origin_length_offset(const struct interp *interp)
{
    return interp->language->take_offsets ? interp->modes.modal.tool_shift : (struct point){{0}};
}

void origin_rename_here(struct interp *interp)
{
    interp->here =
        transform_undo(&interp->modes, point_subtract(interp->machine, interp->modes.modal.origin));
}

void origin_change(struct interp *interp)
{
    origin_update(interp);
    origin_rename_here(interp);
}

void origin_drop_tool(struct interp *interp, axis_mask axes)
{
    struct modal *modal = &interp->modes.modal;
    bool offset_left = false;

    for (int axis = 0; axis < AXIS_MAX; axis++) {
        if (axes & AXIS_BIT(axis))
            modal->tool_shift.axis[axis] = 0;
        offset_left |= modal->tool_shift.axis[axis] != 0;
    }
    if (!offset_left && !interp->language->take_offsets)
        modal->offset_number = 0;
    origin_change(interp);
}

void origin_home(struct interp *interp, axis_mask axes)
{
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (!(axes & AXIS_BIT(axis)))
            continue;
        interp->modes.interrupt_nm[axis] = 0;
        if (flag(interp, SETTING_HOMING_SETS_SHIFT))
            interp->modes.shift.axis[axis] =
                -data_axis_nm(interp->data, SETTING_HOMED_WORK_MM, axis);
    }
    origin_drop_tool(interp, axes);
}
