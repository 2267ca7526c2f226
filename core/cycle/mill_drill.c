/* A mill's drilling and boring cycles, along Z. */
#include "core/cycle/cycles.h"
#include "core/cycle/mill_hole.h"
#include "core/interp/transform.h"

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
    mill_hole_position(interp);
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
