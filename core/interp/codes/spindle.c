/* The S word. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/word.h"

#define METRES_PER_FOOT 0.3048

void spindle_take_speed(struct interp *interp)
{
    struct modal *modal = &interp->modes.modal;
    double speed = word_value(interp, 'S');

    if (!has(interp, 'S'))
        return;
    if (speed < 0 || speed > setting(interp, SETTING_S_MAX)) {
        fail_word(interp, FAULT_S_OUT_OF_RANGE, 'S');
        return;
    }
    if (interp->acting && interp->acting->run == code_set_position &&
        (!has_axis(interp) || interp->language->lathe.g50_s_always_caps)) {
        modal->spindle_limit_rpm = speed;
        return;
    }
    if (modal->constant_surface)
        modal->surface_m_per_min = modal->inch ? speed * METRES_PER_FOOT : speed;
    else
        modal->spindle_rpm = speed;
    interp->macro.last_s = (uint32_t)lround(speed);
    emit_s(interp, interp->macro.last_s);
}
