/* A lathe's one-pass cycles: in, along, out and back to the start. */
#include "core/cycle/cycles.h"
#include "core/cycle/thread.h"
#include "core/interp/codes/codes.h"

bool simple_cycle_repeats(const struct interp *interp)
{
    const struct block_tail *tail = &interp->tail;

    if (!interp->language->lathe.any_block_repeats || !interp->modes.simple.given)
        return false;
    for (int i = 0; i < tail->m_count; i++)
        if (tail->m[i].timing == M_LAST)
            return false;
    return interp->motion->run == cycle_turn || interp->motion->run == cycle_face ||
           interp->motion->run == cycle_thread;
}

static bool block_runs_cycle(const struct interp *interp)
{
    return has_axis(interp) || has(interp, 'R') || simple_cycle_repeats(interp);
}

/* The corner opposite the start. X, Z and R hold from block to block. */
static struct point read_corner(struct interp *interp)
{
    struct simple_words *words = &interp->modes.simple;
    struct point corner = interp->here;
    axis_mask named = word_target(interp, &corner);
    axis_mask held = words->given & (axis_mask)~named;

    if (held & AXIS_BIT(AXIS_X))
        corner.axis[AXIS_X] = words->end_x;
    if (held & AXIS_BIT(AXIS_Z))
        corner.axis[AXIS_Z] = words->end_z;
    words->end_x = corner.axis[AXIS_X];
    words->end_z = corner.axis[AXIS_Z];
    words->given |= named;
    if (has(interp, 'R'))
        words->taper = word_length(interp, 'R');
    return corner;
}

/* A taper that starts the cut on the far side of the start point would cut on the way in. */
static bool check_taper(struct interp *interp, const struct point *corner, enum axis infeed)
{
    nm_t depth = corner->axis[infeed] - interp->here.axis[infeed];

    if (sign_of(depth) * (depth + interp->modes.simple.taper) >= 0)
        return true;
    return fail(interp, infeed == AXIS_X ? FAULT_TURN_TAPER_TOO_STEEP : FAULT_FACE_TAPER_TOO_STEEP);
}

/* The side on which the tool runs if it keeps within the cycle's four corners. */
static int8_t inner_side(const struct point *entry, const struct point *corner,
                         const struct point *start)
{
    struct vec at = vec_of_point(corner, PLANE_ZX);

    return vec_cross(vec_subtract(at, vec_of_point(entry, PLANE_ZX)),
                     vec_subtract(vec_of_point(start, PLANE_ZX), at)) < 0
               ? -1
               : 1;
}

/* Under compensation the first leg starts it and the last cancels it. */
static bool cut(struct interp *interp, enum axis infeed)
{
    if (!block_runs_cycle(interp))
        return true;

    struct point start = interp->here;
    struct point corner = read_corner(interp);
    struct point entry =
        cycle_along(interp, infeed, corner.axis[infeed] + interp->modes.simple.taper);
    struct point exit = corner;

    if (!cycle_in_plane(interp) || !check_taper(interp, &corner, infeed))
        return false;
    exit.axis[infeed] = start.axis[infeed];
    if (interp->language->lathe.cycle_sets_side)
        interp->cutter_side = inner_side(&entry, &corner, &start);
    interp->cutter_flags = CUTTER_FRESH;
    emit_rapid(interp, entry, cycle_leg(interp));
    emit_line(interp, corner, cycle_leg(interp));
    emit_line(interp, exit, cycle_leg(interp));
    interp->cutter_suspended = true;
    emit_rapid(interp, start, 0);
    return true;
}

bool cycle_turn(struct interp *interp)
{
    return cut(interp, AXIS_X);
}

bool cycle_face(struct interp *interp)
{
    return cut(interp, AXIS_Z);
}

static enum progress cut_one_start(struct interp *interp)
{
    struct threading *job = &interp->work.threading;
    struct thread_pass pass = {
        .from = job->start, .to = job->root_end, .start_degrees = thread_angle_of_start(job)};

    pass.from.axis[AXIS_X] = job->root_end.axis[AXIS_X] + job->taper;
    thread_set_run_out(interp, setting(interp, SETTING_RUN_OUT_TENTHS), true, &pass);
    thread_emit_cycle(interp, &job->start, &pass);
    return ++job->pass < job->passes ? PROGRESS_MORE : PROGRESS_DONE;
}

bool cycle_thread(struct interp *interp)
{
    bool runs = block_runs_cycle(interp);

    if (!thread_take_extras(interp) ||
        ((runs || has_any(interp, "FI")) && !thread_take_lead(interp, true)))
        return false;
    if (!runs)
        return true;

    struct point corner = read_corner(interp);

    if (!cycle_in_plane(interp) || !check_taper(interp, &corner, AXIS_X))
        return false;
    interp->work.threading = (struct threading){.start = interp->here,
                                                .root_end = corner,
                                                .taper = interp->modes.simple.taper,
                                                .passes = thread_starts(interp),
                                                .start_degrees = thread_start_angle(interp)};
    interp->job = cut_one_start;
    return true;
}
