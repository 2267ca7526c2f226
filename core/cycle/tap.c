/* Tapping along Z with the spindle as the program left it running. */
#include "core/cycle/cycles.h"
#include "core/cycle/thread.h"

static enum progress tap_one_start(struct interp *interp)
{
    struct threading *job = &interp->work.threading;
    struct move shape = {.start_degrees = thread_angle_of_start(job), .lead_axis = AXIS_MAX};

    if (job->pass && job->wait_seconds > 0)
        emit_dwell(interp, job->wait_seconds, 0);
    emit_thread(interp, job->root_end, &shape, OP_TAP_IN);
    emit_thread(interp, job->start, NULL, OP_TAP_OUT);
    if (++job->pass < job->passes)
        return PROGRESS_MORE;
    if (job->stop_spindle)
        emit_action(interp, M_SPINDLE_STOP);
    return PROGRESS_DONE;
}

static bool tap(struct interp *interp, struct point bottom, bool stop_spindle)
{
    if (bottom.axis[AXIS_X] != interp->here.axis[AXIS_X])
        return fail(interp, FAULT_TAP_FORM);
    if (!thread_take_lead(interp, true) || !thread_take_extras(interp))
        return false;
    if (point_equal(&bottom, &interp->here))
        return true;
    interp->work.threading = (struct threading){.start = interp->here,
                                                .root_end = bottom,
                                                .passes = thread_starts(interp),
                                                .start_degrees = thread_start_angle(interp),
                                                .wait_seconds = word_whole(interp, 'P') / 1000.0,
                                                .stop_spindle = stop_spindle};
    interp->job = tap_one_start;
    return true;
}

bool cycle_tap_and_stop(struct interp *interp)
{
    struct point bottom = interp->here;

    return (!word_target(interp, &bottom) && !has_any(interp, "FI")) || tap(interp, bottom, true);
}

/* The depth is modal, so that a lone Q taps another start. */
bool cycle_tap_and_resume(struct interp *interp)
{
    struct simple_words *words = &interp->modes.simple;
    struct point bottom = interp->here;
    axis_mask named = word_target(interp, &bottom);

    if (!named && !(has(interp, 'Q') && words->given))
        return true;
    if (!named)
        bottom.axis[AXIS_Z] = words->end_z;
    if (named & AXIS_BIT(AXIS_X) || bottom.axis[AXIS_Z] >= interp->here.axis[AXIS_Z])
        return fail(interp, FAULT_TAP_FORM);
    words->end_z = bottom.axis[AXIS_Z];
    words->given = AXIS_BIT(AXIS_Z);
    return tap(interp, bottom, false);
}
