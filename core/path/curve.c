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
    double radius =
        start_radius + fraction * (vec_distance(curve->to, curve->centre) - start_radius);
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

struct vec curve_heading(const struct curve *curve, struct vec at)
{
    if (!curve->turn)
        return vec_unit(vec_subtract(curve->to, curve->from));
    return vec_scale(vec_left(vec_unit(vec_subtract(at, curve->centre))), curve->turn);
}

double curve_length(const struct curve *curve)
{
    return curve->turn ? curve_radius(curve) * curve_sweep(curve)
                       : vec_distance(curve->from, curve->to);
}

double curve_advance(const struct curve *curve, struct vec from, struct vec to)
{
    if (!curve->turn)
        return vec_dot(vec_subtract(to, from), curve_heading(curve, from));

    struct vec spoke = vec_subtract(from, curve->centre);

    return curve->turn * vec_length(spoke) * vec_angle(spoke, vec_subtract(to, curve->centre));
}

struct vec curve_nearest(const struct curve *curve, struct vec at)
{
    double along = curve->turn ? curve_angle_to(curve, at) : curve_advance(curve, curve->from, at);
    double whole = curve->turn ? curve_sweep(curve) : curve_length(curve);

    if (along > 0 && along < whole)
        return curve_point(curve, along / whole);
    return vec_distance(at, curve->from) < vec_distance(at, curve->to) ? curve->from : curve->to;
}

double curve_distance(const struct curve *curve, struct vec at)
{
    return vec_distance(at, curve_nearest(curve, at));
}

struct carrier curve_carrier(const struct curve *curve, struct vec at, double left)
{
    struct vec way = curve_heading(curve, at);

    if (!curve->turn)
        return (struct carrier){.at = vec_step(at, vec_left(way), left), .way = way};
    return (struct carrier){.at = curve->centre,
                            .radius = vec_distance(at, curve->centre) - curve->turn * left,
                            .round = true};
}

/* The two points that lie either way from `middle`, `reach` being the square of how far. */
static int either_way(struct vec middle, struct vec way, double reach, struct vec at[2])
{
    /* Curves that just touch may miss by rounding. */
    if (reach < -1e-6)
        return 0;
    at[0] = vec_step(middle, way, sqrt(fmax(0, reach)));
    at[1] = vec_step(middle, way, -sqrt(fmax(0, reach)));
    return 2;
}

static int line_crosses_circle(const struct carrier *line, const struct carrier *circle,
                               struct vec at[2])
{
    struct vec to_centre = vec_subtract(circle->at, line->at);
    double aside = vec_cross(line->way, to_centre);

    return either_way(vec_step(line->at, line->way, vec_dot(to_centre, line->way)), line->way,
                      circle->radius * circle->radius - aside * aside, at);
}

static int circles_cross(const struct carrier *a, const struct carrier *b, struct vec at[2])
{
    double apart = vec_distance(a->at, b->at);

    if (apart < 1e-9)
        return 0;

    struct vec way = vec_unit(vec_subtract(b->at, a->at));
    double along = (apart * apart + a->radius * a->radius - b->radius * b->radius) / (2 * apart);

    return either_way(vec_step(a->at, way, along), vec_left(way),
                      a->radius * a->radius - along * along, at);
}

int carriers_cross(const struct carrier *a, const struct carrier *b, struct vec at[2])
{
    if (a->radius < 0 || b->radius < 0)
        return 0;
    if (a->round && b->round)
        return circles_cross(a, b, at);
    if (a->round || b->round)
        return line_crosses_circle(a->round ? b : a, a->round ? a : b, at);

    double skew = vec_cross(a->way, b->way);

    if (fabs(skew) < 1e-12)
        return 0;
    at[0] = vec_step(a->at, a->way, vec_cross(vec_subtract(b->at, a->at), b->way) / skew);
    return 1;
}

bool carriers_meet(const struct carrier *a, const struct carrier *b, struct vec near,
                   struct vec *at)
{
    struct vec found[2];
    int count = carriers_cross(a, b, found);

    if (count)
        *at = found[count == 2 && vec_distance(found[1], near) < vec_distance(found[0], near)];
    return count > 0;
}
