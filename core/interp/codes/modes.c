/* Entering modal codes, and the F word. */
#include "core/interp/codes/codes.h"
#include "core/interp/word.h"

#define FEED_PER_REV_MAX_MM 500

/* Each feed mode remembers its own F. */
static void enter_feed_mode(struct interp *interp, bool per_rev)
{
    struct modes *modes = &interp->modes;
    double feed = interp->feed;

    if (modes->modal.per_rev == per_rev)
        return;
    modes->modal.per_rev = per_rev;
    interp->feed = modes->other_feed;
    modes->other_feed = feed;
}

/* Leaving constant surface speed keeps the speed of the moment. */
static void enter_speed_mode(struct interp *interp, bool constant_surface)
{
    struct modal *modal = &interp->modes.modal;

    if (modal->constant_surface && !constant_surface) {
        double diameter_mm = fmax(2 * fabs(mm_from_nm(interp->here.axis[AXIS_X])), 1e-3);
        double rpm = 1000 * modal->surface_m_per_min / (PI * diameter_mm);

        modal->spindle_rpm = round(fmin(rpm, fmin(modal->spindle_limit_rpm, setting(interp, SETTING_S_MAX))));
    }
    modal->constant_surface = constant_surface;
}

void mode_enter(struct interp *interp, const struct gcode *code)
{
    if (code->group == GROUP_MOTION) {
        interp->motion = code;
        return;
    }
    interp->modes.modal.code[code->group] = code->number;
    interp->modes.mode[code->group] = code->mode;
    if (code->group == GROUP_FEED_MODE)
        enter_feed_mode(interp, code->mode);
    else if (code->group == GROUP_SPEED_MODE)
        enter_speed_mode(interp, code->mode);
}

void mode_choose(struct interp *interp, enum group group, int mode)
{
    const struct gcode *code = language_find_mode(interp->language, group, mode);

    if (code)
        mode_enter(interp, code);
    if (group == GROUP_UNIT)
        interp->modes.modal.inch = mode;
}

bool code_unit(struct interp *interp)
{
    bool inch = interp->acting->mode;

    if (inch != interp->modes.modal.inch && interp->moved && !flag(interp, SETTING_EXTENDED))
        return fail(interp, FAULT_UNIT_AFTER_MOVE);
    interp->modes.modal.inch = inch;
    return true;
}

bool code_plane(struct interp *interp)
{
    enum plane plane = interp->acting->mode;
    axis_mask needed = AXIS_BIT(plane_first(plane)) | AXIS_BIT(plane_second(plane));

    return (interp->axes.in_use & needed) == needed || fail(interp, FAULT_PLANE_LACKS_AXIS);
}

void feed_take(struct interp *interp)
{
    if (!has(interp, 'F'))
        return;
    interp->feed = word_rate(interp, 'F');
    if (interp->modes.modal.per_rev && interp->feed > FEED_PER_REV_MAX_MM)
        fail_word(interp, FAULT_FEED_PER_REV_TOO_HIGH, 'F');
}
