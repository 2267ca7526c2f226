#include "core/path/junction.h"

#include <string.h>

/* Moves whose square points lie this close count as tangent: rounding alone parts them. */
#define TANGENT_MM 0.0015
/* Offset circles that all but touch may miss. A link this short then closes the gap. */
#define NEAR_MISS_MM 0.02
#define SAME_POINT_MM 1e-6

struct vec junction_square(const struct curve *curve, struct vec at, double left)
{
    return vec_step(at, vec_left(curve_heading(curve, at)), left);
}

bool junction_is_outer(const struct curve *in, const struct curve *out, double left)
{
    struct vec before = curve_heading(in, in->to);
    struct vec after = curve_heading(out, out->from);
    double bend = vec_cross(before, after);

    /* A path that doubles back is followed round its end, unless it curls toward the tool. */
    if (fabs(bend) < 1e-9)
        return vec_dot(before, after) < 0 && (in->turn + out->turn) * left >= 0;
    return bend * left < 0;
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

static bool cross(const struct curve *in, double left_in, const struct curve *out, double left_out,
                  struct vec *at)
{
    struct carrier first = curve_carrier(in, in->to, left_in);
    struct carrier second = curve_carrier(out, out->from, left_out);

    return carriers_meet(&first, &second, in->to, at);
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
    } else if (cross(in, left, out, left, &crossing)) {
        add(junction, crossing);
    } else if (gap < NEAR_MISS_MM) {
        add(junction, leave);
        add(junction, arrive);
    }
    return junction->count > 0;
}

void junction_of_change(const struct curve *in, double left_in, const struct curve *out,
                        double left_out, struct junction *junction)
{
    /* Moves that run nearly straight on cross far away, which is no way to the other side. */
    double farthest = 4 * fmax(fabs(left_in), fabs(left_out));
    struct vec crossing;

    junction->count = 0;
    if (cross(in, left_in, out, left_out, &crossing) && vec_distance(crossing, in->to) < farthest) {
        add(junction, crossing);
        return;
    }
    add(junction, junction_square(in, in->to, left_in));
    add(junction, junction_square(out, out->from, left_out));
}
