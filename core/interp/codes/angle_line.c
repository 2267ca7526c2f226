/* A lathe's line given by its angle: degrees from +Z toward +X. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/word.h"

/* The sine of one degree: lines nearer to parallel than that meet nowhere in particular. */
#define LEAST_SKEW 0.01745

static int angle_address(const struct interp *interp)
{
    if (has(interp, COMMA_A))
        return COMMA_A;
    return has(interp, 'A') && !(interp->axes.bits & ADDRESS_BIT('A')) ? 'A' : 0;
}

bool angle_line_is_given(const struct interp *interp)
{
    return angle_address(interp) != 0;
}

bool angle_line_allows(struct interp *interp)
{
    if (!interp->open_line.waiting)
        return true;
    /* The waiting line would be cut with this block's tool and compensation. */
    return (interp->acting->run == code_line && angle_line_is_given(interp) && has(interp, 'X') &&
            has(interp, 'Z') && !has(interp, 'T') && !interp->stated[GROUP_CUTTER]) ||
           fail_about(interp, FAULT_ANGLE_NEXT_BLOCK, "");
}

static struct carrier line_at(struct vec at, double radians)
{
    return (struct carrier){.at = at, .way = {cos(radians), sin(radians)}};
}

static bool meet(struct interp *interp, struct carrier a, struct carrier b, struct point *point)
{
    struct vec at;

    if (fabs(vec_cross(a.way, b.way)) < LEAST_SKEW || !carriers_meet(&a, &b, a.at, &at))
        return fail_word(interp, FAULT_ANGLE_PARALLEL, angle_address(interp));
    vec_into_point(at, PLANE_ZX, point);
    return true;
}

static bool finish_open_line(struct interp *interp, struct carrier second)
{
    struct corner_request own_corner = interp->corner;
    double own_feed = interp->feed;
    struct point corner = interp->here;

    interp->open_line.waiting = false;
    if (!meet(interp, line_at(vec_of_point(&interp->here, PLANE_ZX), interp->open_line.radians),
              second, &corner))
        return false;
    interp->corner = interp->open_line.corner;
    interp->feed = interp->open_line.feed;
    emit_line(interp, corner, OP_BLOCK_END);
    interp->feed = own_feed;
    interp->corner = own_corner;
    return true;
}

bool angle_line_run(struct interp *interp)
{
    double radians = word_value(interp, angle_address(interp)) * PI / 180;
    struct point to = interp->here;
    axis_mask named = word_target(interp, &to);
    struct vec end = vec_of_point(&to, PLANE_ZX);

    if (!named) {
        interp->open_line = (struct open_line){true, radians, interp->feed, interp->corner};
        interp->block_open = false;
        return true;
    }
    named &= AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z);
    if (!named)
        return fail_word(interp, FAULT_ANGLE_PARALLEL, angle_address(interp));
    if (interp->open_line.waiting && !finish_open_line(interp, line_at(end, radians)))
        return false;
    if (named != (AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z)) &&
        !meet(interp, line_at(vec_of_point(&interp->here, PLANE_ZX), radians),
              line_at(end, named == AXIS_BIT(AXIS_X) ? 0 : PI / 2), &to))
        return false;
    emit_line(interp, to, 0);
    return true;
}
