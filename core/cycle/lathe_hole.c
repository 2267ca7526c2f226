/* A lathe's drilling and rigid tapping, along Z or along X. */
#include "core/cycle/cycles.h"
#include "core/cycle/hole.h"
#include "core/cycle/thread.h"

enum { REPEATS_MAX = 9999 };

static enum peck_style drill_pecks(const struct interp *interp)
{
    return interp->modes.hole.peck ? PECK_CLEAR : PECK_NONE;
}

static enum peck_style tap_pecks(const struct interp *interp)
{
    const struct hole_words *words = &interp->modes.hole;

    if (words->peck && words->to_top)
        return PECK_CLEAR;
    return words->peck && words->back_off ? PECK_BACK_OFF : PECK_NONE;
}

static const struct hole_recipe drilling = {.leave = hole_leave_after_dwell, .pecks = drill_pecks};
static const struct hole_recipe rigid_tapping = {.enter = hole_enter_rigid,
                                                 .stroke = hole_stroke_rigid,
                                                 .leave = hole_leave_rigid,
                                                 .pecks = tap_pecks};
/* Without M29 the spindle runs as the program left it. */
static const struct hole_recipe following_tapping = {
    .stroke = hole_stroke_rigid, .leave = hole_leave_rigid, .pecks = tap_pecks};

/* A bottom, a peck or an R means something else to each cycle, so none passes to the next. */
static struct hole_words *own_words(struct interp *interp)
{
    struct hole_words *words = &interp->modes.hole;
    uint16_t code = interp->modes.modal.code[GROUP_CYCLE];

    if (words->code != code)
        *words = (struct hole_words){.code = code};
    return words;
}

/* The word of the drilling axis is the bottom, and the other is the hole's place. */
static bool start(struct interp *interp, enum axis axis, const struct hole_recipe *recipe)
{
    struct hole_words *words = &interp->modes.hole;
    struct hole *job = &interp->work.hole;
    struct point target = cycle_along(interp, axis, words->r_level);
    axis_mask named = word_target(interp, &target);

    if (named & AXIS_BIT(axis)) {
        words->bottom = target.axis[axis];
        words->has_bottom = true;
    }
    if (has(interp, 'P') && !cycle_m_taking_p(interp))
        words->dwell_seconds = word_whole(interp, 'P') / 1000.0;
    if (!named)
        return true;
    if (!words->has_bottom)
        return fail(interp, FAULT_HOLE_NO_BOTTOM);
    /* The rapid would go down the hole, and the feed back up. */
    nm_t approach = words->r_level - interp->here.axis[axis];
    nm_t depth = words->bottom - interp->here.axis[axis];

    if (approach < 0 ? depth < 0 && approach < depth : depth > 0 && approach > depth)
        return fail_word(interp, FAULT_LEVEL_PAST_BOTTOM, 'R');
    *job = (struct hole){.recipe = recipe,
                         .axis = axis,
                         .at = target,
                         .exit_level = interp->here.axis[axis],
                         .repeats = has(interp, 'K') ? word_whole(interp, 'K') : 1};
    if (job->repeats > REPEATS_MAX)
        return fail_word(interp, FAULT_REPEAT_COUNT, 'K');
    hole_start(interp);
    return true;
}

static bool drill(struct interp *interp, enum axis axis)
{
    struct hole_words *words = own_words(interp);

    /* `initial` holds R here: the way from the start level to the R level. */
    if (has(interp, 'R'))
        words->initial = word_length(interp, 'R');
    if (has(interp, 'Q'))
        words->peck = size_of(word_counted(interp, 'Q'));
    words->r_level = interp->here.axis[axis] + words->initial;
    words->back_off = nm_from_mm(setting(interp, SETTING_PECK_LIFT_MM));
    return start(interp, axis, &drilling);
}

bool cycle_drill_face(struct interp *interp)
{
    return drill(interp, AXIS_Z);
}

bool cycle_drill_side(struct interp *interp)
{
    return drill(interp, AXIS_X);
}

/* A negative lead is a left-hand thread. */
static bool take_tap_lead(struct interp *interp)
{
    int address = has(interp, 'F') ? 'F' : 'I';
    struct word *lead = &interp->block.word[address - 'A'];

    if (has(interp, address)) {
        interp->modes.hole.left_hand = lead->value < 0;
        lead->value = fabs(lead->value);
    } else if (interp->modes.thread.lead_mm == 0) {
        return fail(interp, FAULT_TAP_NO_LEAD);
    }
    return thread_take_lead(interp, true);
}

static bool tap(struct interp *interp, enum axis axis)
{
    struct hole_words *words = own_words(interp);
    const struct modes *modes = &interp->modes;

    if (has(interp, 'R'))
        words->back_off = size_of(word_length(interp, 'R'));
    if (has(interp, 'Q'))
        words->peck = size_of(word_increments(interp, 'Q'));
    if (has(interp, 'J'))
        words->to_top = word_value(interp, 'J') == 1;
    if (words->to_top)
        words->back_off = 0;
    words->r_level = interp->here.axis[axis];
    if ((has_axis(interp) || has_any(interp, "FI")) && !take_tap_lead(interp))
        return false;
    if (modes->rigid_tap && modes->modal.spindle_rpm > setting(interp, SETTING_RIGID_TAP_MAX_RPM))
        return fail_setting(interp, FAULT_TAP_SPEED, 'S', SETTING_RIGID_TAP_MAX_RPM);
    return start(interp, axis, modes->rigid_tap ? &rigid_tapping : &following_tapping);
}

bool cycle_rigid_tap_face(struct interp *interp)
{
    return tap(interp, AXIS_Z);
}

bool cycle_rigid_tap_side(struct interp *interp)
{
    return tap(interp, AXIS_X);
}
