#include "core/path/junction.h"

#include <string.h>

/* Moves whose square points lie this close count as tangent: rounding alone parts them. */
#define TANGENT_MM 0.0015
/* Offset circles that all but touch may miss. A link this short then closes the gap. */
#define NEAR_MISS_MM 0.02
#define SAME_POINT_MM 1e-6
/* Rounding alone can turn the end of an arc by this much. */
#define CUSP_RADIANS 1e-3
/* Up to this many radii from the corner, a crossing is never too far to go to. */
#define NEAR_RADII 4

struct vec junction_square(const struct curve *curve, struct vec at, double left)
{
    return vec_step(at, vec_left(curve_heading(curve, at)), left);
}

static double curvature(const struct curve *curve)
{
    return curve->turn ? curve->turn / curve_radius(curve) : 0;
}

bool junction_is_outer(const struct curve *in, const struct curve *out, double left)
{
    struct vec before = curve_heading(in, in->to);
    struct vec after = curve_heading(out, out->from);
    double bend = vec_cross(before, after);

    /* A path that doubles back is followed round its end, unless it curls toward the tool. */
    if (vec_dot(before, after) < 0 && fabs(bend) < (in->turn || out->turn ? CUSP_RADIANS : 1e-9))
        return (curvature(in) + curvature(out)) * copysign(1, left) >=
               -CUSP_RADIANS * fabs(curvature(in));
    return bend * left < -1e-12;
}

static void add(struct junction *junction, struct vec point)
{
    if (!junction->count ||
        vec_distance(junction->point[junction->count - 1], point) > SAME_POINT_MM)
        junction->point[junction->count++] = point;
}

void junction_prepend(struct junction *junction, struct vec point)
{
    if (vec_distance(junction->point[0], point) <= SAME_POINT_MM)
        return;
    memmove(&junction->point[1], &junction->point[0], (size_t)junction->count++ * sizeof point);
    junction->point[0] = point;
}

/* Up to a right angle the tangents are followed to their crossing, which lies r tan(a/2) beyond
 * the square points. At a sharper corner each is lengthened by r and a line joins the ends.
 * A line's own move takes in its lengthening; an arc ends square and a link goes on. */
static void go_round(const struct curve *in, const struct curve *out, double left,
                     struct junction *junction)
{
    struct vec before = curve_heading(in, in->to);
    struct vec after = curve_heading(out, out->from);
    struct vec leave = junction_square(in, in->to, left);
    struct vec arrive = junction_square(out, out->from, left);
    double cosine = vec_dot(before, after);
    bool sharp = cosine < -1e-9;
    double beyond = fabs(left) * (sharp ? 1 : fabs(vec_cross(before, after)) / (1 + cosine));

    if (in->turn)
        add(junction, leave);
    add(junction, vec_step(leave, before, beyond));
    if (sharp)
        add(junction, vec_step(arrive, after, -beyond));
    if (out->turn)
        add(junction, arrive);
}

bool junction_crossing(const struct curve *in, double left_in, const struct curve *out,
                       double left_out, struct vec *at)
{
    struct carrier first = curve_carrier(in, in->to, left_in);
    struct carrier second = curve_carrier(out, out->from, left_out);
    /* At a cusp both crossings are as near. The one within the corner is meant. */
    struct vec inward = vec_subtract(curve_heading(out, out->from), curve_heading(in, in->to));

    return carriers_meet(&first, &second, vec_step(in->to, inward, fabs(left_in) / 4), at);
}

bool junction_find(const struct curve *in, const struct curve *out, double left,
                   struct junction *junction)
{
    struct vec leave = junction_square(in, in->to, left);
    struct vec arrive = junction_square(out, out->from, left);
    double gap = vec_distance(leave, arrive);
    struct vec crossing;

    junction->count = 0;
    if (gap < TANGENT_MM && (in->turn || out->turn || gap < SAME_POINT_MM)) {
        add(junction, in->turn ? leave : arrive);
    } else if (junction_is_outer(in, out, left)) {
        go_round(in, out, left, junction);
    } else if (junction_crossing(in, left, out, left, &crossing)) {
        add(junction, crossing);
    } else if (gap < NEAR_MISS_MM) {
        add(junction, leave);
        add(junction, arrive);
    }
    return junction->count > 0;
}

void junction_change_side(const struct curve *in, double left_in, const struct curve *out,
                          double left_out, struct junction *junction)
{
    /* Moves that run nearly straight on cross far away, which is no way to the other side. */
    double farthest = fmax(NEAR_RADII * fmax(fabs(left_in), fabs(left_out)),
                           fmin(curve_length(in), curve_length(out)));
    struct vec crossing;

    junction->count = 0;
    if (junction_crossing(in, left_in, out, left_out, &crossing) &&
        vec_distance(crossing, in->to) < farthest) {
        add(junction, crossing);
        return;
    }
    add(junction, junction_square(in, in->to, left_in));
    add(junction, junction_square(out, out->from, left_out));
}

bool junction_change_radius(const struct curve *in, double left_in, const struct curve *out,
                            double left_out, struct junction *junction)
{
    struct vec leave = junction_square(in, in->to, left_in);
    struct vec crossing;

    junction->count = 0;
    if (junction_is_outer(in, out, left_in))
        go_round(in, out, left_in, junction);
    else if (vec_distance(leave, junction_square(out, out->from, left_in)) < NEAR_MISS_MM)
        add(junction, leave);
    if (junction->count)
        add(junction, junction_square(out, out->from, left_out));
    else if (junction_crossing(in, left_in, out, left_out, &crossing))
        add(junction, crossing);
    return junction->count > 0;
}

struct vec junction_at_wall(const struct curve *in, const struct curve *wall, double left)
{
    struct vec crossing;

    if (junction_crossing(in, left, wall, left, &crossing) &&
        (!junction_is_outer(in, wall, left) ||
         vec_distance(crossing, in->to) < NEAR_RADII * fabs(left)))
        return crossing;
    return junction_square(in, in->to, left);
}
