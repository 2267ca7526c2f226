/* G95 and G96, which a mill has only if its parameters say so. */
#include "core/interp/codes/codes.h"
#include "core/interp/word.h"

bool code_surface_speed(struct interp *interp)
{
    uint32_t axis = has(interp, 'P') && !interp->stated[GROUP_ONCE] ? word_whole(interp, 'P') : 0;

    if (!flag(interp, SETTING_SURFACE_SPEED_AVAILABLE))
        return fail_setting(interp, FAULT_CODE_SWITCHED_OFF, 'G', SETTING_SURFACE_SPEED_AVAILABLE);
    if (has(interp, 'P') &&
        (axis < 1 || axis > AXIS_5 || !(interp->axes.in_use & AXIS_BIT(axis - 1))))
        return fail_word(interp, FAULT_SURFACE_SPEED_AXIS, 'P');
    if (axis)
        interp->modes.modal.surface_axis = (uint8_t)(axis - 1);
    return true;
}

bool code_feed_per_rev(struct interp *interp)
{
    return flag(interp, SETTING_HAS_ENCODER) ||
           fail_setting(interp, FAULT_NO_ENCODER, 'G', SETTING_HAS_ENCODER);
}
