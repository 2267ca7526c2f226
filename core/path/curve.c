#include "core/path/curve.h"

struct vec vec_unit(struct vec a)
{
    double length = vec_length(a);

    return length > 0 ? vec_scale(a, 1 / length) : a;
}

struct vec vec_rotate(struct vec a, double radians)
{
    return vec_step(vec_scale(a, cos(radians)), vec_left(a), sin(radians));
}

double vec_angle(struct vec from, struct vec to)
{
    return atan2(vec_cross(from, to), vec_dot(from, to));
}

struct vec vec_of_point(const struct point *point, enum plane plane)
{
    return (struct vec){mm_from_nm(point->axis[plane_first(plane)]),
                        mm_from_nm(point->axis[plane_second(plane)])};
}

void vec_into_point(struct vec at, enum plane plane, struct point *point)
{
    point->axis[plane_first(plane)] = nm_from_mm(at.u);
    point->axis[plane_second(plane)] = nm_from_mm(at.v);
}

struct curve curve_of_move(const struct point *from, const struct op *op, enum plane plane)
{
    struct curve curve = {vec_of_point(from, plane), vec_of_point(&op->move.to, plane), {0, 0}, 0};

    if (op->kind == OP_ARC) {
        curve.centre = (struct vec){mm_from_nm(op->move.centre[0]), mm_from_nm(op->move.centre[1])};
        curve.turn = op->flags & OP_CLOCKWISE ? -1 : 1;
    }
    return curve;
}

double curve_radius(const struct curve *arc)
{
    return vec_distance(arc->from, arc->centre);
}

double curve_angle_to(const struct curve *arc, struct vec at)
{
    double angle =
        arc->turn * vec_angle(vec_subtract(arc->from, arc->centre), vec_subtract(at, arc->centre));

    return angle < 0 ? angle + 2 * PI : angle;
}

double curve_sweep(const struct curve *arc)
{
    double angle = curve_angle_to(arc, arc->to);

    return angle > 0 ? angle : 2 * PI;
}

struct vec curve_point(const struct curve *curve, double fraction)
{
    if (!curve->turn)
        return vec_step(curve->from, vec_subtract(curve->to, curve->from), fraction);

    double start_radius = curve_radius(curve);
    double radius = start_radius + fraction * (vec_distance(curve->to, curve->centre) - start_radius);
    struct vec spoke = vec_unit(vec_subtract(curve->from, curve->centre));

    return vec_step(curve->centre, vec_rotate(spoke, curve->turn * fraction * curve_sweep(curve)),
                    radius);
}

struct vec curve_centre_for_radius(struct vec from, struct vec to, double radius, int turn)
{
    struct vec chord = vec_subtract(to, from);
    double rise = sqrt(fmax(0, radius * radius - vec_dot(chord, chord) / 4));

    return vec_step(vec_step(from, chord, 0.5), vec_left(vec_unit(chord)),
                    (radius < 0 ? -turn : turn) * rise);
}
