/* A mill's drilling, tapping and boring cycles, along Z. */
#include "core/cycle/mill_hole.h"

#include "core/cycle/cycles.h"
#include "core/interp/codes/codes.h"
#include "core/interp/transform.h"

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

static void position_only(struct interp *interp)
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
    position_only(interp);
    return false;
}

bool mill_hole_start(struct interp *interp, const struct hole_recipe *recipe)
{
    const struct modes *modes = &interp->modes;
    double repeats = has(interp, 'K') ? trunc(fabs(word_value(interp, 'K'))) : 1;
    bool to_r_level = modes->mode[GROUP_RETURN] == MODE_ON && !recipe->leaves_to_top;

    if (has(interp, 'L') && !has(interp, 'K') && !recipe->cut && !interp->tail.takes_p &&
        flag(interp, SETTING_EXTENDED))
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

static bool run(struct interp *interp, const struct hole_recipe *recipe)
{
    return mill_hole_take_levels(interp, false) ? mill_hole_start(interp, recipe) : !failed(interp);
}

static void rapid_out(struct interp *interp)
{
    hole_rapid(interp, interp->modes.hole.r_level);
}

static void feed_out(struct interp *interp)
{
    emit_line(interp, cycle_along(interp, AXIS_Z, interp->modes.hole.r_level), OP_EXACT_STOP);
}

bool cycle_drill(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = rapid_out};

    return run(interp, &recipe);
}

bool cycle_drill_and_dwell(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = hole_leave_after_dwell};

    return run(interp, &recipe);
}

static enum peck_style breaks_chips(const struct interp *interp)
{
    (void)interp;
    return PECK_BACK_OFF;
}

static enum peck_style clears_chips(const struct interp *interp)
{
    (void)interp;
    return PECK_CLEAR;
}

static bool peck_drill(struct interp *interp, const struct hole_recipe *recipe,
                       enum setting back_off)
{
    if (!mill_hole_take_levels(interp, false))
        return !failed(interp);
    interp->modes.hole.back_off = nm_from_mm(setting(interp, back_off));
    if (interp->modes.hole.peck)
        return mill_hole_start(interp, recipe);
    if (flag(interp, SETTING_PECK_REQUIRED))
        return fail(interp, FAULT_HOLE_NO_PECK);
    position_only(interp);
    return true;
}

bool cycle_chip_break(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = rapid_out, .pecks = breaks_chips};

    return peck_drill(interp, &recipe, SETTING_CHIP_BREAK_MM);
}

bool cycle_deep_drill(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = rapid_out, .pecks = clears_chips};

    return peck_drill(interp, &recipe, SETTING_PECK_CLEARANCE_MM);
}

bool cycle_ream(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = feed_out};

    return run(interp, &recipe);
}

static void dwell_and_feed_out(struct interp *interp)
{
    hole_dwell(interp);
    feed_out(interp);
}

bool cycle_ream_and_dwell(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = dwell_and_feed_out};

    return run(interp, &recipe);
}

static void resume_spindle(struct interp *interp)
{
    emit_action(interp, M_SPINDLE_RESUME);
}

static void stop_and_rapid_out(struct interp *interp)
{
    emit_action(interp, M_SPINDLE_STOP);
    rapid_out(interp);
}

bool cycle_bore(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = stop_and_rapid_out, .after = resume_spindle};

    return run(interp, &recipe);
}

/* The operator takes the tool out. Wherever that leaves it, the cycle goes on from there. */
static void stop_for_operator(struct interp *interp)
{
    hole_dwell(interp);
    emit_action(interp, M_SPINDLE_STOP);
    emit_action(interp, M_STOP);
    interp->must_idle = true;
}

bool cycle_bore_by_hand(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = stop_for_operator, .after = resume_spindle};

    return run(interp, &recipe);
}

/* The way off the wall is fixed by the spindle's orientation, so no transform acts on it. */
static void shift_off_wall(struct interp *interp)
{
    struct point work = transform_apply(&interp->modes, interp->here);
    nm_t shift = interp->modes.hole.peck;

    emit_action(interp, M_SPINDLE_ORIENT);
    work.axis[flag(interp, SETTING_BORE_SHIFT_ON_Y) ? AXIS_Y : AXIS_X] +=
        flag(interp, SETTING_BORE_SHIFT_MINUS) ? -shift : shift;
    emit_rapid(interp, transform_undo(&interp->modes, work), 0);
}

static void shift_back(struct interp *interp)
{
    struct point centre = interp->work.hole.at;

    centre.axis[AXIS_Z] = interp->here.axis[AXIS_Z];
    emit_rapid(interp, centre, 0);
    resume_spindle(interp);
}

static void dwell_and_shift(struct interp *interp)
{
    hole_dwell(interp);
    shift_off_wall(interp);
}

static bool can_orient(struct interp *interp)
{
    return flag(interp, SETTING_SPINDLE_ANALOG) ||
           fail_setting(interp, FAULT_NO_ORIENTATION, 'G', SETTING_SPINDLE_ANALOG);
}

bool cycle_fine_bore(struct interp *interp)
{
    static const struct hole_recipe recipe = {.leave = dwell_and_shift, .after = shift_back};

    return can_orient(interp) && run(interp, &recipe);
}

static void pass_through_hole(struct interp *interp)
{
    shift_off_wall(interp);
    hole_to_r_level(interp);
    shift_back(interp);
}

bool cycle_back_bore(struct interp *interp)
{
    static const struct hole_recipe recipe = {.enter = pass_through_hole,
                                              .leave = dwell_and_shift,
                                              .after = shift_back,
                                              .leaves_to_top = true};

    if (!can_orient(interp) || !mill_hole_take_levels(interp, true))
        return !failed(interp);
    return mill_hole_start(interp, &recipe);
}
