#include "core/cycle/hole.h"

void hole_rapid(struct interp *interp, nm_t level)
{
    emit_rapid(interp, cycle_along(interp, interp->work.hole.axis, level), 0);
}

void hole_dwell(struct interp *interp)
{
    if (interp->modes.hole.dwell_seconds > 0)
        emit_dwell(interp, interp->modes.hole.dwell_seconds, 0);
}

void hole_leave_after_dwell(struct interp *interp)
{
    hole_dwell(interp);
    hole_rapid(interp, interp->modes.hole.r_level);
}

void hole_stroke_rigid(struct interp *interp, nm_t to, bool inward)
{
    nm_t from = interp->here.axis[interp->work.hole.axis];
    /* The spindle reverses where the axis does, not between two strokes that go on inward. */
    bool goes_on = inward && sign_of(to - from) * (to - interp->work.hole.reached) < 0;

    emit_thread(interp, cycle_along(interp, interp->work.hole.axis, to), NULL,
                goes_on  ? 0
                : inward ? OP_TAP_IN
                         : OP_TAP_OUT);
}

/* A rigid cycle runs the spindle itself, whatever it was doing. */
void hole_enter_rigid(struct interp *interp)
{
    hole_rapid(interp, interp->modes.hole.r_level);
    emit_action(interp, M_SPINDLE_STOP);
    emit_action(interp, interp->modes.hole.left_hand ? M_SPINDLE_REVERSE : M_SPINDLE_FORWARD);
}

void hole_leave_rigid(struct interp *interp)
{
    hole_dwell(interp);
    hole_stroke_rigid(interp, interp->modes.hole.r_level, false);
    if (interp->modes.rigid_tap)
        emit_action(interp, M_SPINDLE_STOP);
}

static void stroke(struct interp *interp, nm_t to, bool inward, bool cuts)
{
    const struct hole *job = &interp->work.hole;

    if (job->recipe->stroke)
        job->recipe->stroke(interp, to, inward);
    else if (cuts)
        emit_line(interp, cycle_along(interp, job->axis, to), OP_EXACT_STOP);
    else
        hole_rapid(interp, to);
}

static void back_off(struct interp *interp, enum peck_style style)
{
    const struct hole *job = &interp->work.hole;
    const struct hole_words *words = &interp->modes.hole;
    nm_t short_of_depth = words->back_off
                              ? cycle_step_toward(job->reached, words->r_level, words->back_off)
                              : job->reached;

    if (style == PECK_CLEAR)
        stroke(interp, words->r_level, false, false);
    if (style != PECK_CLEAR || words->back_off || !job->recipe->stroke)
        stroke(interp, short_of_depth, style == PECK_CLEAR, false);
}

static enum progress approach(struct interp *interp);

static enum progress peck(struct interp *interp)
{
    struct hole *job = &interp->work.hole;
    const struct hole_words *words = &interp->modes.hole;
    enum peck_style style = job->recipe->pecks ? job->recipe->pecks(interp) : PECK_NONE;

    job->reached =
        cycle_step_toward(job->reached, words->bottom, style == PECK_NONE ? 0 : words->peck);
    stroke(interp, job->reached, true, true);
    if (job->reached != words->bottom) {
        back_off(interp, style);
        return PROGRESS_MORE;
    }
    job->recipe->leave(interp);
    emit_rapid(interp, cycle_along(interp, job->axis, job->exit_level), OP_BLOCK_END);
    job->at = point_add(job->at, job->step);
    if (--job->repeats)
        interp->job = approach;
    return PROGRESS_DONE;
}

static enum progress approach(struct interp *interp)
{
    struct hole *job = &interp->work.hole;

    job->at.axis[job->axis] = interp->here.axis[job->axis];
    interp->cutter_flags = CUTTER_NAMES_PLANE;
    emit_rapid(interp, job->at, OP_BLOCK_END);
    if (job->recipe->enter)
        job->recipe->enter(interp);
    else
        emit_rapid(interp, cycle_along(interp, job->axis, interp->modes.hole.r_level),
                   OP_BLOCK_END);
    job->reached = interp->modes.hole.r_level;
    interp->job = peck;
    return PROGRESS_DONE;
}

void hole_start(struct interp *interp)
{
    if (interp->work.hole.repeats)
        interp->job = approach;
}
