/* A mill's tapping: floating, where the feed is F and the holder takes up the error, and rigid. */
#include "core/cycle/cycles.h"
#include "core/cycle/mill_hole.h"

static void turn_spindle(struct interp *interp, bool inward)
{
    emit_action(interp,
                inward != interp->modes.hole.left_hand ? M_SPINDLE_FORWARD : M_SPINDLE_REVERSE);
}

static enum peck_style tap_pecks(const struct interp *interp)
{
    if (!interp->modes.hole.peck || !interp->language->mill.taps_peck)
        return PECK_NONE;
    return flag(interp, SETTING_TAP_PECKS_FAST) ? PECK_BACK_OFF : PECK_CLEAR;
}

/* Back from the R level, the tap runs on into its next peck: the spindle does not wait for it. */
static void stroke_floating(struct interp *interp, nm_t to, bool inward)
{
    bool under_way = inward && tap_pecks(interp) == PECK_CLEAR &&
                     interp->here.axis[AXIS_Z] != interp->modes.hole.r_level;
    bool runs_on = inward && to != interp->work.hole.reached;

    if (!under_way)
        turn_spindle(interp, inward);
    /* From here until the tap is out again, nothing may hold or slow the feed. */
    interp->op_flags = OP_NO_HOLD | OP_NO_OVERRIDE;
    emit_line(interp, cycle_along(interp, AXIS_Z, to), runs_on ? 0 : OP_EXACT_STOP);
}

static void leave_floating(struct interp *interp)
{
    hole_dwell(interp);
    stroke_floating(interp, interp->modes.hole.r_level, false);
    interp->op_flags = 0;
    if (interp->language->mill.tap_dwells_at_top)
        hole_dwell(interp);
    turn_spindle(interp, true);
}

static void leave_rigid(struct interp *interp)
{
    hole_leave_rigid(interp);
    if (interp->language->mill.tap_dwells_at_top)
        hole_dwell(interp);
}

static const struct hole_recipe floating = {
    .stroke = stroke_floating, .leave = leave_floating, .pecks = tap_pecks};
static const struct hole_recipe rigid = {.enter = hole_enter_rigid,
                                         .stroke = hole_stroke_rigid,
                                         .leave = leave_rigid,
                                         .pecks = tap_pecks};

static bool take_lead(struct interp *interp)
{
    struct modes *modes = &interp->modes;

    if (modes->modal.spindle_rpm <= 0)
        return fail(interp, FAULT_TAP_NO_SPEED);
    if (interp->feed <= 0)
        return fail(interp, FAULT_TAP_NO_LEAD);
    modes->thread.lead_mm =
        modes->modal.per_rev ? interp->feed : interp->feed / modes->modal.spindle_rpm;
    return true;
}

static bool tap(struct interp *interp, bool left_hand)
{
    struct modes *modes = &interp->modes;
    struct hole_words *words = &modes->hole;
    bool v_is_word = has(interp, 'V') && !(interp->axes.bits & ADDRESS_BIT('V'));

    if (v_is_word)
        words->milling.clearance = size_of(word_length(interp, 'V'));
    if (!mill_hole_take_levels(interp, false))
        return !failed(interp);
    /* The pitch is F over S, and under G96 the speed changes from hole to hole. */
    if (modes->modal.constant_surface)
        return fail(interp, FAULT_TAP_SURFACE_SPEED);
    words->left_hand = left_hand;
    words->back_off = words->milling.clearance
                          ? words->milling.clearance
                          : nm_from_mm(setting(interp, SETTING_TAP_BACK_OFF_MM));
    if (modes->modal.spindle_rpm > setting(interp, SETTING_RIGID_TAP_MAX_RPM))
        return fail_setting(interp, FAULT_TAP_SPEED, 'S', SETTING_RIGID_TAP_MAX_RPM);
    if (modes->rigid_tap && flag(interp, SETTING_RIGID_TAP_AVAILABLE))
        return take_lead(interp) && mill_hole_start(interp, &rigid);
    return mill_hole_start(interp, &floating);
}

bool cycle_tap_right(struct interp *interp)
{
    return tap(interp, false);
}

bool cycle_tap_left(struct interp *interp)
{
    return tap(interp, true);
}
