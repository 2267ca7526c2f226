/* Moves that the skip input ends: G31, and the tool measurement of G36 and G37. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/origin.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

/* Where the input came, once the machine is at rest: the slides need some way to stop. */
static struct point touched(const struct interp *interp)
{
    struct point machine = point_subtract(interp->machine, interp->live.overrun);

    return transform_undo(&interp->modes, point_subtract(machine, interp->modes.modal.origin));
}

static enum progress note_position(struct interp *interp)
{
    if (!interp->idle)
        return PROGRESS_WAIT_IDLE;
    interp->macro.skip_position = point_add(touched(interp), origin_length_offset(interp));
    return PROGRESS_DONE;
}

static void emit_probe(struct interp *interp, struct point to, bool at_measuring_feed)
{
    double feed = interp->feed;
    bool per_rev = interp->modes.modal.per_rev;

    if (at_measuring_feed) {
        interp->feed = setting(interp, SETTING_MEASURING_MM_PER_MIN);
        interp->modes.modal.per_rev = false;
    }
    emit_line(interp, to, OP_SKIPPABLE | OP_EXACT_STOP | (at_measuring_feed ? OP_NO_OVERRIDE : 0));
    interp->feed = feed;
    interp->modes.modal.per_rev = per_rev;
}

bool code_skip(struct interp *interp)
{
    struct point to = interp->here;

    if (!move_target(interp, &to, UINT8_MAX))
        return true;
    emit_probe(interp, to, flag(interp, SETTING_SKIP_AT_MEASURING_FEED));
    interp->job = note_position;
    return true;
}

static enum progress mend_offset(struct interp *interp)
{
    const struct measuring *job = &interp->work.measuring;
    nm_t reached = touched(interp).axis[job->axis];
    nm_t error = reached - job->expected;
    bool mirrored = interp->modes.transform.mirrored & AXIS_BIT(job->axis);
    /* The offset that the tool moved with: the stored one may have been mended since the last T. */
    nm_t mended = interp->modes.modal.tool_shift.axis[job->axis] + (mirrored ? -error : error);
    bool diameter = job->axis == AXIS_X && flag(interp, SETTING_OFFSET_X_IS_DIAMETER);
    struct datum offset = {DATUM_OFFSET, job->axis == AXIS_X ? OFFSET_X : OFFSET_Z,
                           interp->modes.modal.offset_number};

    if (!interp->idle)
        return PROGRESS_WAIT_IDLE;
    if (reached == job->farthest || error > job->window || error < -job->window)
        fail(interp, FAULT_PROBE_MISSED);
    else if (data_set(interp->data, offset, mm_from_nm(diameter ? 2 * mended : mended)) != DATA_OK)
        fail(interp, FAULT_OFFSET_TOO_LARGE);
    return PROGRESS_DONE;
}

static bool measure(struct interp *interp, enum axis axis)
{
    struct measuring *job = &interp->work.measuring;
    struct point to = interp->here;

    if (has(interp, 'T'))
        return fail(interp, FAULT_MEASURE_WITH_T);
    if (!interp->modes.modal.offset_number)
        return fail(interp, FAULT_MEASURE_BEFORE_T);
    if ((interp->block.given & interp->axes.bits) != ADDRESS_BIT(interp->axes.absolute[axis]))
        return fail(interp, FAULT_MEASURE_AXIS);
    word_target(interp, &to);

    nm_t way = to.axis[axis] - interp->here.axis[axis];
    nm_t sign = way < 0 ? -1 : 1;
    nm_t slow = nm_from_mm(setting(interp, SETTING_MEASURE_SLOW_MM + (int)axis));

    *job = (struct measuring){
        axis, to.axis[axis], nm_from_mm(setting(interp, SETTING_MEASURE_WINDOW_MM + (int)axis)), 0};
    job->farthest = job->expected + sign * job->window;
    to.axis[axis] = job->expected - sign * slow;
    if (sign * way > slow)
        emit_rapid(interp, to, 0);
    to.axis[axis] = job->farthest;
    emit_probe(interp, to, true);
    interp->job = mend_offset;
    return true;
}

bool code_measure_x(struct interp *interp)
{
    return measure(interp, AXIS_X);
}

bool code_measure_z(struct interp *interp)
{
    return measure(interp, AXIS_Z);
}
