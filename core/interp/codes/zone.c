/* G12 and G13: a second travel zone, which a program sets. */
#include "core/path/zone.h"
#include "core/interp/codes/codes.h"
#include "core/interp/word.h"

void zone_update_limits(struct interp *interp)
{
    struct box *limits = &interp->limits;

    *limits = travel_limits(interp->data);
    interp->has_forbidden =
        interp->modes.mode[GROUP_ZONE] == MODE_ON && !flag(interp, SETTING_ZONE_FORBIDS_OUTSIDE);
    if (interp->modes.mode[GROUP_ZONE] == MODE_OFF)
        return;
    interp->forbidden = zone_box(interp->data);
    for (enum axis axis = 0; axis <= AXIS_Z && !interp->has_forbidden; axis++) {
        nm_t high = interp->forbidden.high.axis[axis];
        nm_t low = interp->forbidden.low.axis[axis];

        if (high < limits->high.axis[axis])
            limits->high.axis[axis] = high;
        if (low > limits->low.axis[axis])
            limits->low.axis[axis] = low;
    }
}

static bool store_corner(struct interp *interp, int address, enum setting corner, enum axis axis)
{
    return !has(interp, address) ||
           data_set_setting(interp->data, (int)corner + (int)axis,
                            mm_from_nm(word_length(interp, address))) == DATA_OK ||
           fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
}

bool code_zone(struct interp *interp)
{
    for (enum axis axis = 0; axis <= AXIS_Z && interp->acting->mode == MODE_ON; axis++)
        if (interp->axes.in_use & AXIS_BIT(axis) &&
            !(store_corner(interp, interp->axes.absolute[axis], SETTING_ZONE_PLUS_MM, axis) &&
              store_corner(interp, 'I' + (int)axis, SETTING_ZONE_MINUS_MM, axis)))
            return false;
    zone_update_limits(interp);
    return true;
}
