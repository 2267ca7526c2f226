#include "core/cycle/mill_hole.h"

#include "core/interp/codes/codes.h"

enum { REPEATS_MAX = 99999 };

static bool block_machines(const struct interp *interp)
{
    return has_axis(interp) || (has(interp, 'R') && interp->language->mill.r_drills);
}

static void read_levels(struct interp *interp)
{
    struct hole_words *words = &interp->modes.hole;
    bool incremental = interp->modes.mode[GROUP_DISTANCE] == MODE_ON;

    if (!words->has_initial)
        words->initial = words->r_level = interp->here.axis[AXIS_Z];
    words->has_initial = true;
    if (has(interp, 'R'))
        words->r_level = (incremental ? words->initial : 0) + word_length(interp, 'R');
    if (word_axis_address(interp, AXIS_Z))
        words->bottom = (incremental ? words->r_level : 0) +
                        word_length(interp, word_axis_address(interp, AXIS_Z));
    words->has_r_level |= has(interp, 'R');
    words->has_bottom |= word_axis_address(interp, AXIS_Z) != 0;
}

static void read_peck_and_dwell(struct interp *interp)
{
    struct hole_words *words = &interp->modes.hole;
    double ms = word_value(interp, 'P');

    if (has(interp, 'Q') && (block_machines(interp) || !interp->language->mill.r_drills))
        words->peck = size_of(word_length(interp, 'Q'));
    /* Beside a call, P is the program. */
    if (has(interp, 'P') && !interp->tail.takes_p)
        words->dwell_seconds = fmin(fmax(ms, setting(interp, SETTING_HOLE_DWELL_LEAST_MS)),
                                    setting(interp, SETTING_HOLE_DWELL_MOST_MS)) /
                               1000;
}

void mill_hole_position(struct interp *interp)
{
    struct point to = interp->here;

    word_target(interp, &to);
    to.axis[AXIS_Z] = interp->here.axis[AXIS_Z];
    emit_rapid(interp, to, 0);
}

static bool check(struct interp *interp, bool cuts_upward)
{
    const struct modes *modes = &interp->modes;
    const struct hole_words *words = &modes->hole;

    if (interp->language->mill.strict_cycles && modes->mode[GROUP_PLANE] != PLANE_XY)
        return fail(interp, FAULT_CYCLE_NEEDS_XY);
    if (interp->language->mill.strict_cycles && modes->modal.spindle_rpm == 0 &&
        !modes->modal.constant_surface)
        return fail(interp, FAULT_CYCLE_NO_SPEED);
    if (cuts_upward ? words->bottom < words->r_level : words->bottom > words->r_level)
        return fail(interp, cuts_upward ? FAULT_HOLE_Z_BELOW_R : FAULT_HOLE_Z_ABOVE_R);
    return true;
}

bool mill_hole_take_levels(struct interp *interp, bool cuts_upward)
{
    const struct hole_words *words = &interp->modes.hole;

    read_levels(interp);
    read_peck_and_dwell(interp);
    if (failed(interp) || !block_machines(interp) ||
        (has(interp, 'K') && word_value(interp, 'K') == 0))
        return false;
    if (words->has_bottom && words->has_r_level)
        return check(interp, cuts_upward);
    /* Other controls take a missing R for the initial level. */
    if (words->has_bottom && !interp->language->mill.strict_cycles)
        return check(interp, cuts_upward);
    mill_hole_position(interp);
    return false;
}

bool mill_hole_start(struct interp *interp, const struct hole_recipe *recipe)
{
    const struct modes *modes = &interp->modes;
    double repeats = has(interp, 'K') ? trunc(fabs(word_value(interp, 'K'))) : 1;
    bool to_r_level = modes->mode[GROUP_RETURN] == MODE_ON && !recipe->leaves_to_top;

    if (has(interp, 'L') && !has(interp, 'K') && !recipe->cut && !interp->tail.takes_p &&
        need_extended(interp, FAULT_BAD_ADDRESS, 'L'))
        repeats = trunc(fabs(word_value(interp, 'L')));
    if (repeats > REPEATS_MAX)
        return fail_word(interp, FAULT_REPEAT_COUNT, 'K');
    interp->work.hole =
        (struct hole){.recipe = recipe,
                      .axis = AXIS_Z,
                      .at = interp->here,
                      .repeats = (uint32_t)repeats,
                      .exit_level = to_r_level ? modes->hole.r_level : modes->hole.initial,
                      .exits_at_initial = !to_r_level};
    word_target(interp, &interp->work.hole.at);
    hole_start(interp);
    return true;
}
