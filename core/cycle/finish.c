/* Finishing a bore, a boss or a rectangle: a half circle in, one lap, and a half circle out.
 * X Y is where the lead-in starts; the shape's middle lies toward -X from it. */
#include "core/cycle/cycles.h"
#include "core/cycle/milling.h"

static void half_circle(struct interp *interp, struct vec to, int turn)
{
    struct vec from = vec_of_point(&interp->here, PLANE_XY);
    struct point end = interp->here;

    vec_into_point(to, PLANE_XY, &end);
    if (vec_distance(from, to) > 0.002)
        emit_arc(interp, end, vec_scale(vec_add(from, to), 0.5), turn, 0);
}

/* `half` and `corner` are the part's; `side` is 1 outside it and -1 inside. */
static enum progress cut(struct interp *interp, double to_middle, struct vec half, double corner,
                         int side)
{
    struct vec start = milling_place(interp);
    double tool = side * milling_radius(interp);
    struct lap lap = {{start.u - to_middle, start.v},
                      {half.u + tool, half.v + tool},
                      corner > 0 ? corner + tool : 0};
    int lead_turn = -side * milling_turn(interp);

    emit_line(interp, cycle_along(interp, AXIS_Z, interp->modes.hole.bottom), OP_EXACT_STOP);
    half_circle(interp, (struct vec){lap.centre.u + lap.half.u, lap.centre.v}, lead_turn);
    milling_lap(interp, &lap);
    half_circle(interp, start, lead_turn);
    hole_rapid(interp, interp->modes.hole.r_level);
    hole_finish(interp);
    return PROGRESS_DONE;
}

struct sizes {
    double i, j, l, u;
};

static struct sizes sizes_of(const struct interp *interp)
{
    const struct milling_words *words = &interp->modes.hole.milling;

    return (struct sizes){mm_from_nm(words->width), mm_from_nm(words->height),
                          mm_from_nm(words->step), mm_from_nm(words->corner)};
}

static enum progress cut_bore(struct interp *interp)
{
    struct sizes size = sizes_of(interp);

    return cut(interp, size.j, (struct vec){size.i, size.i}, size.i, -1);
}

static enum progress cut_boss(struct interp *interp)
{
    struct sizes size = sizes_of(interp);

    return cut(interp, size.i + size.j, (struct vec){size.i, size.i}, size.i, 1);
}

static enum progress cut_inside_rectangle(struct interp *interp)
{
    struct sizes size = sizes_of(interp);

    return cut(interp, size.i / 2 - size.l, (struct vec){size.i / 2, size.j / 2}, size.u, -1);
}

static enum progress cut_outside_rectangle(struct interp *interp)
{
    struct sizes size = sizes_of(interp);

    return cut(interp, size.i / 2 + size.l, (struct vec){size.i / 2, size.j / 2}, size.u, 1);
}

bool cycle_finish_bore(struct interp *interp)
{
    static const struct hole_recipe recipe = {.cut = cut_bore};

    if (!milling_take_words(interp, "IJ"))
        return !failed(interp);
    if (sizes_of(interp).i <= milling_radius(interp) + sizes_of(interp).j)
        return fail_word(interp, FAULT_MILLING_TOOL_LARGE, 'D');
    return mill_hole_start(interp, &recipe);
}

bool cycle_finish_boss(struct interp *interp)
{
    static const struct hole_recipe recipe = {.cut = cut_boss};

    if (!milling_take_words(interp, "IJ"))
        return !failed(interp);
    if (sizes_of(interp).j < milling_radius(interp))
        return fail_word(interp, FAULT_MILLING_TOOL_LARGE, 'D');
    return mill_hole_start(interp, &recipe);
}

static bool check_rectangle(struct interp *interp)
{
    if (sizes_of(interp).l < milling_radius(interp))
        return fail_word(interp, FAULT_MILLING_L_SMALL, 'L');
    return milling_check_corner(interp);
}

bool cycle_finish_inside(struct interp *interp)
{
    static const struct hole_recipe recipe = {.cut = cut_inside_rectangle};

    if (!milling_take_words(interp, "IJL"))
        return !failed(interp);

    struct sizes size = sizes_of(interp);
    double tool = milling_radius(interp);
    double shorter = fmin(size.i, size.j);

    if (shorter <= 2 * tool)
        return fail_word(interp, FAULT_MILLING_TOOL_LARGE, 'D');
    /* The lead circle, whose diameter is L less the radius, must lie within the lap. */
    if (size.l - tool > shorter - 2 * tool)
        return fail_word(interp, FAULT_MILLING_L_LARGE, 'L');
    return check_rectangle(interp) && mill_hole_start(interp, &recipe);
}

bool cycle_finish_outside(struct interp *interp)
{
    static const struct hole_recipe recipe = {.cut = cut_outside_rectangle};

    if (!milling_take_words(interp, "IJL"))
        return !failed(interp);
    return check_rectangle(interp) && mill_hole_start(interp, &recipe);
}
