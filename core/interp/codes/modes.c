/* Entering modal codes, and the F word. */
#include "core/interp/codes/codes.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"

#include <string.h>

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
        double diameter_mm =
            fmax(2 * fabs(mm_from_nm(interp->here.axis[modal->surface_axis])), 1e-3);
        double rpm = 1000 * modal->surface_m_per_min / (PI * diameter_mm);

        if (rpm > 0)
            rpm = fmax(rpm, setting(interp, SETTING_SURFACE_SPEED_FLOOR_RPM));
        modal->spindle_rpm =
            round(fmin(rpm, fmin(modal->spindle_limit_rpm, setting(interp, SETTING_S_MAX))));
    }
    modal->constant_surface = constant_surface;
}

void mode_enter(struct interp *interp, const struct gcode *code)
{
    if (code->group == GROUP_MOTION) {
        interp->motion = code;
        return;
    }
    if (code->group == GROUP_CYCLE && code->mode == MODE_OFF) {
        /* M29 comes before its cycle, so only the end of a cycle cancels it. */
        interp->modes.rigid_tap &= interp->modes.mode[GROUP_CYCLE] == MODE_OFF;
        memset(&interp->modes.hole, 0, sizeof interp->modes.hole);
    }
    interp->modes.modal.code[code->group] = code->number;
    interp->modes.mode[code->group] = code->mode;
    /* Z is scaled only outside a cycle. */
    if (code->group == GROUP_CYCLE && interp->modes.transform.scaled)
        origin_rename_here(interp);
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

void modes_forget_cycle_words(struct interp *interp)
{
    const struct gcode *once = interp->stated[GROUP_ONCE];
    const struct gcode *motion = interp->stated[GROUP_MOTION];
    struct modes *modes = &interp->modes;

    if ((motion && motion != interp->motion) || (once && !(once->flags & CODE_KEEPS_CYCLE)))
        memset(&modes->simple, 0, sizeof modes->simple);
    if (!motion)
        return;
    if (!(motion->flags & CODE_LEAD) && !interp->language->lathe.run_out_is_ratio) {
        modes->thread.run_out_across = modes->thread.run_out_along = 0;
        modes->thread.across_given = false;
        modes->thread.starts = 0;
    }
    if (modes->mode[GROUP_CYCLE] != MODE_OFF)
        mode_choose(interp, GROUP_CYCLE, MODE_OFF);
}

bool code_unit(struct interp *interp)
{
    bool inch = interp->acting->mode;

    if (inch != interp->modes.modal.inch && interp->moved &&
        !interp->language->mill.unit_any_time && !flag(interp, SETTING_EXTENDED)) {
        fail(interp, FAULT_UNIT_AFTER_MOVE);
        interp->alarm.setting = SETTING_EXTENDED;
        return false;
    }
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
    if (!has(interp, 'F') || (interp->acting && interp->acting->flags & CODE_LEAD))
        return;
    interp->feed = word_rate(interp, 'F');
    if (interp->modes.modal.per_rev && interp->feed > FEED_PER_REV_MAX_MM)
        fail_word(interp, FAULT_FEED_PER_REV_TOO_HIGH, 'F');
    if (!interp->modes.modal.per_rev && interp->language->lathe.feed_above_max_alarms &&
        interp->feed > fmax(setting(interp, SETTING_FEED_MAX_MM_PER_MIN),
                            setting(interp, SETTING_OWN_FEED_MAX_MM_PER_MIN)))
        need_extended(interp, FAULT_FEED_TOO_HIGH, 'F');
}
