/* Round and rectangular pockets: down on a helix, then floor by floor from the middle outward. */
#include "core/cycle/cycles.h"
#include "core/cycle/milling.h"

/* Square laps farther apart than (1 + 1/sqrt 2) radii leave a post standing in each corner. */
#define SQUARE_STEP_MAX_RADII 1.7
#define HELIX_LEAST_MM 0.001

static double full_helix_radius(const struct interp *interp)
{
    return milling_radius(interp) * setting(interp, SETTING_HELIX_RADII);
}

/* A round pocket may be barely larger than the tool. Its helix then shrinks to spare the wall. */
static double helix_radius(const struct interp *interp)
{
    return fmin(full_helix_radius(interp),
                mm_from_nm(interp->modes.hole.milling.width) - milling_radius(interp));
}

static struct vec beside_centre(const struct interp *interp)
{
    return (struct vec){-helix_radius(interp), 0};
}

static struct point entry_point(const struct interp *interp, nm_t level)
{
    struct point point = cycle_along(interp, AXIS_Z, level);

    vec_into_point(vec_add(milling_place(interp), beside_centre(interp)), PLANE_XY, &point);
    return point;
}

/* The next lap of a round pocket, counted from the middle. False once the last has been given. */
static bool next_ring(const struct interp *interp, uint32_t count, struct lap *lap)
{
    const struct milling_words *words = &interp->modes.hole.milling;
    double last = mm_from_nm(words->width) - milling_radius(interp);
    double radius = fmin(last, (count + 1) * mm_from_nm(words->step));

    *lap = (struct lap){milling_place(interp), {radius, radius}, radius};
    return radius < last - 1e-6;
}

/* The first lap has no width: it runs along the pocket's long middle line. */
static bool next_rectangle(const struct interp *interp, uint32_t count, struct lap *lap)
{
    const struct milling_words *words = &interp->modes.hole.milling;
    double tool = milling_radius(interp);
    struct vec last = {mm_from_nm(words->width) / 2 - tool, mm_from_nm(words->height) / 2 - tool};
    double step = fmin(mm_from_nm(words->step), SQUARE_STEP_MAX_RADII * tool);
    double inset = fmax(0, fmin(last.u, last.v) - count * step);

    *lap = (struct lap){milling_place(interp),
                        {last.u - inset, last.v - inset},
                        fmax(0, mm_from_nm(words->corner) - tool - inset)};
    return inset > 1e-6;
}

static void go_to_floor(struct interp *interp)
{
    struct hole *job = &interp->work.hole;
    const struct hole_words *words = &interp->modes.hole;
    bool first = job->reached == words->r_level;
    nm_t above = job->reached + words->milling.clearance;

    job->reached = cycle_step_toward(job->reached, words->bottom,
                                     first ? words->milling.first_depth : words->peck);
    if (first) {
        emit_arc(interp, entry_point(interp, job->reached), milling_place(interp),
                 milling_turn(interp), 0);
    } else {
        emit_rapid(interp, entry_point(interp, words->r_level), 0);
        hole_rapid(interp, above < words->r_level ? above : words->r_level);
        emit_line(interp, entry_point(interp, job->reached), OP_EXACT_STOP);
    }
    milling_line(interp, milling_place(interp));
}

static enum progress clear(struct interp *interp,
                           bool (*next_lap)(const struct interp *, uint32_t, struct lap *))
{
    struct hole *job = &interp->work.hole;
    struct lap lap;

    if (!job->laps)
        go_to_floor(interp);

    bool more = next_lap(interp, job->laps++, &lap);

    milling_lap(interp, &lap);
    if (more)
        return PROGRESS_MORE;
    job->laps = 0;
    hole_rapid(interp, interp->modes.hole.r_level);
    if (job->reached != interp->modes.hole.bottom)
        return PROGRESS_MORE;
    hole_finish(interp);
    return PROGRESS_DONE;
}

static enum progress clear_round(struct interp *interp)
{
    return clear(interp, next_ring);
}

static enum progress clear_rectangle(struct interp *interp)
{
    return clear(interp, next_rectangle);
}

static bool check_step(struct interp *interp)
{
    return mm_from_nm(interp->modes.hole.milling.step) < 2 * milling_radius(interp) ||
           fail_word(interp, FAULT_MILLING_L_LARGE, 'L');
}

bool cycle_round_pocket(struct interp *interp)
{
    static const struct hole_recipe recipe = {.aside = beside_centre, .cut = clear_round};

    if (!milling_take_words(interp, "ILWQV"))
        return !failed(interp);
    if (helix_radius(interp) < HELIX_LEAST_MM)
        return fail_word(interp, FAULT_MILLING_TOOL_LARGE, 'D');
    return check_step(interp) && mill_hole_start(interp, &recipe);
}

bool cycle_rectangular_pocket(struct interp *interp)
{
    static const struct hole_recipe recipe = {.aside = beside_centre, .cut = clear_rectangle};
    const struct milling_words *words = &interp->modes.hole.milling;

    if (!milling_take_words(interp, "IJLWQV"))
        return !failed(interp);
    if (fmin(mm_from_nm(words->width), mm_from_nm(words->height)) / 2 <=
        full_helix_radius(interp) + milling_radius(interp))
        return fail_setting(interp, FAULT_MILLING_TOOL_LARGE, 'D', SETTING_HELIX_RADII);
    return check_step(interp) && milling_check_corner(interp) && mill_hole_start(interp, &recipe);
}
