/* G74 and G75: pecks along one axis, in columns that step along the other. */
#include "core/cycle/common.h"
#include "core/cycle/cycles.h"

static unsigned leg(const struct interp *interp)
{
    return interp->work.grooving.peck_axis == AXIS_X ? cycle_leg(interp) : 0;
}

static enum progress leave_column(struct interp *interp)
{
    struct grooving *job = &interp->work.grooving;
    nm_t last_column = job->end.axis[job->step_axis];

    emit_rapid(interp, cycle_along(interp, job->step_axis, job->column + job->relief), leg(interp));
    job->depth = job->start.axis[job->peck_axis];
    emit_rapid(interp, cycle_along(interp, job->peck_axis, job->depth), OP_BLOCK_END);
    if (job->column == last_column) {
        emit_rapid(interp, job->start, 0);
        return PROGRESS_DONE;
    }
    job->column = cycle_step_toward(job->column, last_column, job->step);
    emit_rapid(interp, cycle_along(interp, job->step_axis, job->column), leg(interp));
    return PROGRESS_MORE;
}

static enum progress peck(struct interp *interp)
{
    struct grooving *job = &interp->work.grooving;
    nm_t bottom = job->end.axis[job->peck_axis];

    job->depth = cycle_step_toward(job->depth, bottom, job->peck);
    emit_line(interp, cycle_along(interp, job->peck_axis, job->depth), leg(interp));
    if (job->depth == bottom)
        return leave_column(interp);
    emit_rapid(
        interp,
        cycle_along(interp, job->peck_axis, job->depth - sign_of(bottom - job->depth) * job->lift),
        leg(interp));
    return PROGRESS_MORE;
}

/* The older form gives I, K and D, all radii, in place of P, Q and R. */
static bool is_one_line(const struct interp *interp)
{
    return has_any(interp, "IK") && !has_any(interp, "PQR");
}

static nm_t read_old_count(struct interp *interp, int address, enum fault fault)
{
    if (!has(interp, address) || !need_extended(interp, fault, 'G'))
        return 0;

    nm_t length = word_counted(interp, address);

    return length < 0 ? fail_word(interp, FAULT_GROOVE_STEP, address) : length;
}

static nm_t read_count(struct interp *interp, enum axis axis, enum fault fault)
{
    if (is_one_line(interp))
        return read_old_count(interp, axis == AXIS_X ? 'I' : 'K', fault);

    int address = axis == AXIS_X ? 'P' : 'Q';
    nm_t count = cycle_count(interp, address, fault);

    if (count < 0)
        return fail_word(interp, FAULT_GROOVE_STEP, address);
    return interp->language->lathe.groove_x_is_radius ? count
                                                      : count / data_axis_scale(interp->data, axis);
}

/* The relief goes against the stepping. With one column it goes as its sign says. */
static nm_t read_relief(struct interp *interp, const struct grooving *job)
{
    nm_t stepping = sign_of(job->end.axis[job->step_axis] - job->start.axis[job->step_axis]);
    int address = is_one_line(interp) ? 'D' : 'R';
    bool radius = address == 'D' || interp->language->lathe.groove_x_is_radius;
    nm_t relief = address == 'D' ? word_counted(interp, 'D') : cycle_length(interp, 'R');

    relief /= job->step_axis == AXIS_X && !radius ? 2 : 1;
    if (relief < 0 && (stepping || !radius))
        return fail_word(interp, FAULT_GROOVE_RELIEF, address);
    return stepping ? -stepping * relief : relief;
}

static bool groove(struct interp *interp, enum axis peck_axis, enum axis step_axis)
{
    struct grooving *job = &interp->work.grooving;
    bool along_z = peck_axis == AXIS_Z;
    enum fault no_peck = along_z ? FAULT_GROOVE_NO_Q : FAULT_GROOVE_NO_P;
    bool needs_peck_axis = interp->language->lathe.groove_needs_peck_axis;

    if (!has_axis(interp) && !(needs_peck_axis && has_any(interp, "PQ")))
        return cycle_store_length(interp, 'R', SETTING_PECK_LIFT_MM, FAULT_PECK_LIFT);

    nm_t peck_nm = read_count(interp, peck_axis, no_peck);

    *job = (struct grooving){.start = interp->here,
                             .end = interp->here,
                             .peck_axis = peck_axis,
                             .step_axis = step_axis,
                             .peck = peck_nm,
                             .step = read_count(interp, step_axis, FAULT_GROOVE_STEP),
                             .lift = nm_from_mm(setting(interp, SETTING_PECK_LIFT_MM)),
                             .column = interp->here.axis[step_axis],
                             .depth = interp->here.axis[peck_axis]};

    axis_mask named = word_target(interp, &job->end);

    job->relief = read_relief(interp, job);
    if (!cycle_in_plane(interp))
        return false;
    if (needs_peck_axis && !(named & AXIS_BIT(peck_axis)))
        return fail(interp, along_z ? FAULT_GROOVE_NO_Z : FAULT_GROOVE_NO_X);
    if (!job->peck && job->end.axis[peck_axis] != job->depth)
        return fail(interp, no_peck);
    if (!job->step && job->end.axis[step_axis] != job->column)
        return fail_word(interp, FAULT_GROOVE_STEP, along_z ? 'P' : 'Q');
    interp->job = peck;
    return true;
}

bool cycle_groove_face(struct interp *interp)
{
    return groove(interp, AXIS_Z, AXIS_X);
}

bool cycle_groove_side(struct interp *interp)
{
    return groove(interp, AXIS_X, AXIS_Z);
}
