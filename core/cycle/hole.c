#include "core/cycle/hole.h"

#include "core/interp/codes/codes.h"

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
    emit_thread(interp, cycle_along(interp, interp->work.hole.axis, to), NULL,
                inward ? OP_TAP_IN : OP_TAP_OUT);
}

void hole_to_r_level(struct interp *interp)
{
    struct hole *job = &interp->work.hole;
    struct modes *modes = &interp->modes;
    /* An offset that a reference return suspended comes back here. The initial level was taken
     * without it, and stays the same height on the machine. */
    nm_t restored = interp->length_due & AXIS_BIT(job->axis) || !interp->language->take_offsets
                        ? 0
                        : modes->length.axis[job->axis] - modes->modal.tool_shift.axis[job->axis];

    length_apply(interp, interp->length_due | AXIS_BIT(job->axis));
    modes->hole.initial -= restored;
    job->exit_level -= job->exits_at_initial ? restored : 0;
    emit_rapid(interp, cycle_along(interp, job->axis, modes->hole.r_level), OP_BLOCK_END);
}

/* A rigid cycle runs the spindle itself, whatever it was doing. */
void hole_enter_rigid(struct interp *interp)
{
    hole_to_r_level(interp);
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
    /* A rigid stroke ends with the spindle at rest, so the way back in is part of the next peck. */
    if (style != PECK_CLEAR || job->recipe->stroke != hole_stroke_rigid)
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
    hole_finish(interp);
    return PROGRESS_DONE;
}

static enum progress go_out(struct interp *interp)
{
    struct hole *job = &interp->work.hole;

    emit_rapid(interp, cycle_along(interp, job->axis, job->exit_level),
               job->recipe->after ? 0 : OP_BLOCK_END);
    if (job->recipe->after)
        job->recipe->after(interp);
    if (--job->repeats) {
        word_target(interp, &job->at);
        interp->job = approach;
    }
    return PROGRESS_DONE;
}

void hole_finish(struct interp *interp)
{
    interp->job = go_out;
}

static enum progress approach(struct interp *interp)
{
    struct hole *job = &interp->work.hole;

    job->at.axis[job->axis] = interp->here.axis[job->axis];

    struct point start = job->at;

    if (job->recipe->aside)
        vec_into_point(vec_add(vec_of_point(&start, PLANE_XY), job->recipe->aside(interp)),
                       PLANE_XY, &start);
    interp->cutter_flags = CUTTER_NAMES_PLANE;
    emit_rapid(interp, start, OP_BLOCK_END);
    if (job->recipe->enter)
        job->recipe->enter(interp);
    else
        hole_to_r_level(interp);
    job->reached = interp->modes.hole.r_level;
    interp->job = job->recipe->cut ? job->recipe->cut : peck;
    return PROGRESS_DONE;
}

void hole_start(struct interp *interp)
{
    if (interp->work.hole.repeats)
        interp->job = approach;
}
