#include "core/path/corner.h"

#include "core/path/junction.h"

/* Programmed points are rounded to a micron, so a corner may take that much more than there is. */
#define SLACK_MM 0.0015

struct legs {
    struct curve in, out;
    struct vec corner, heading_in, heading_out;
};

static bool round_off(const struct legs *legs, double radius, struct curve *joint)
{
    int turn = junction_is_outer(&legs->in, &legs->out, 1) ? -1 : 1;
    struct vec centre;

    if (!junction_crossing(&legs->in, turn * radius, &legs->out, turn * radius, &centre))
        return false;
    joint->from = vec_step(centre, vec_left(curve_heading(&legs->in, centre)), -turn * radius);
    joint->to = vec_step(centre, vec_left(curve_heading(&legs->out, centre)), -turn * radius);
    joint->centre = centre;
    joint->turn = turn;
    return true;
}

static bool chamfer_legs(const struct legs *legs, double size, struct curve *joint)
{
    struct carrier reach = {.at = legs->corner, .radius = size, .round = true};
    struct carrier in = curve_carrier(&legs->in, legs->corner, 0);
    struct carrier out = curve_carrier(&legs->out, legs->corner, 0);

    return carriers_meet(&in, &reach, vec_step(legs->corner, legs->heading_in, -size),
                         &joint->from) &&
           carriers_meet(&out, &reach, vec_step(legs->corner, legs->heading_out, size), &joint->to);
}

/* The chamfer lies square to the corner's bisector. Its length grows in step with its depth
 * between two lines, and nearly so beside an arc, so scaling the depth soon finds it. */
static bool chamfer_length(const struct legs *legs, double length, struct curve *joint)
{
    struct vec inward = vec_unit(vec_subtract(legs->heading_out, legs->heading_in));
    struct carrier in = curve_carrier(&legs->in, legs->corner, 0);
    struct carrier out = curve_carrier(&legs->out, legs->corner, 0);
    double depth = length * 1e-4;

    for (int attempt = 0; attempt < 60; attempt++) {
        struct carrier across = {.at = vec_step(legs->corner, inward, depth),
                                 .way = vec_left(inward)};

        if (!carriers_meet(&in, &across, legs->corner, &joint->from) ||
            !carriers_meet(&out, &across, legs->corner, &joint->to))
            return false;

        double found = vec_distance(joint->from, joint->to);

        if (fabs(found - length) < 1e-7)
            return true;
        depth *= fmin(2, length / fmax(found, 1e-12));
    }
    return false;
}

static bool find_joint(const struct legs *legs, const struct corner_request *request,
                       struct curve *joint)
{
    if (request->kind == CORNER_ROUND)
        return round_off(legs, request->size_mm, joint);
    if (request->kind == CORNER_CHAMFER_LEGS)
        return chamfer_legs(legs, request->size_mm, joint);
    return chamfer_length(legs, request->size_mm, joint);
}

/* How much of a leg is left, or a negative number if the corner does not fit on it. */
static double remainder_mm(const struct curve *leg, double taken)
{
    double left = curve_length(leg) - taken;

    return taken < 0 || left < -SLACK_MM ? -1 : fmax(0, left);
}

static bool heads_as_asked(const struct corner_request *request, const struct legs *legs)
{
    struct vec asked = {request->next_u, request->next_v};

    return vec_length(asked) == 0 || vec_distance(asked, legs->heading_out) < 1e-9;
}

/* The angle by which rounding may have turned a leg: the smaller the leg, the more. */
static double doubt_radians(const struct curve *leg)
{
    return fmin(0.005, SLACK_MM / (leg->turn ? curve_radius(leg) : curve_length(leg)));
}

/* The form that foretells the next move has rules of its own under compensation. */
static bool is_foretold(const struct corner_request *request)
{
    return request->next_u || request->next_v;
}

static bool is_tighter_than_tool(const struct step *first, const struct legs *legs)
{
    double left = first->cutter.left_mm;

    return vec_cross(legs->heading_in, legs->heading_out) * left > 0 &&
           first->corner.size_mm < fabs(left);
}

static enum fault check_pair(const struct step *first, const struct step *second)
{
    bool line_only = is_foretold(&first->corner);
    enum axis normal = plane_normal(first->plane);

    if (second->plane != first->plane ||
        (second->op.kind != OP_LINE && (second->op.kind != OP_ARC || line_only)))
        return FAULT_CORNER_NEXT_BLOCK;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if ((axis == normal || axis > AXIS_Z) &&
            (first->from.axis[axis] != first->op.move.to.axis[axis] ||
             second->from.axis[axis] != second->op.move.to.axis[axis]))
            return FAULT_CORNER_OUTSIDE_PLANE;
    return FAULT_NONE;
}

static void join(struct step *first, struct step *second, struct step *joint,
                 const struct curve *curve)
{
    vec_into_point(curve->from, first->plane, &first->op.move.to);
    vec_into_point(curve->to, first->plane, &second->from);
    joint->from = first->op.move.to;
    joint->op.move.to = second->from;
    step_set_turn(joint, vec_distance(curve->from, curve->to) < SLACK_MM ? 0 : curve->turn);
    step_set_centre(joint, curve->centre);
    joint->op.flags &= (uint16_t)~OP_RESTARTABLE;
    joint->cutter.flags = CUTTER_NAMES_PLANE | CUTTER_IS_CORNER;
    if (is_foretold(&first->corner)) {
        first->cutter.flags |= CUTTER_STEADY;
        second->cutter.flags |= CUTTER_STEADY;
    }
    /* Single block stops after the corner, and no run can start half way round it. */
    first->op.flags &= (uint16_t)~OP_BLOCK_END;
    second->op.flags &= (uint16_t)~OP_RESTARTABLE;
}

enum fault corner_cut(struct step *first, struct step *second, struct step *joint)
{
    struct corner_request request = first->corner;
    struct legs legs = {.in = step_curve(first), .out = step_curve(second)};
    struct curve curve = {0};
    enum fault fault = check_pair(first, second);

    legs.corner = legs.in.to;
    legs.heading_in = curve_heading(&legs.in, legs.corner);
    legs.heading_out = curve_heading(&legs.out, legs.corner);
    first->corner.kind = CORNER_NONE;
    *joint = *first;
    joint->op.kind = OP_NOTHING;
    if (fault)
        return fault;
    if (!heads_as_asked(&request, &legs))
        return FAULT_CORNER_NEXT_DIRECTION;
    if (vec_length(legs.heading_in) == 0 || vec_length(legs.heading_out) == 0)
        return FAULT_CORNER_TOO_LARGE;

    double bend = fabs(vec_angle(legs.heading_in, legs.heading_out));
    double doubt = doubt_radians(&legs.in) + doubt_radians(&legs.out);

    if (bend < doubt)
        return FAULT_NONE;
    if ((bend > PI - doubt && !legs.in.turn && !legs.out.turn) ||
        !find_joint(&legs, &request, &curve))
        return FAULT_CORNER_TOO_LARGE;
    if (is_foretold(&request) && is_tighter_than_tool(first, &legs))
        return FAULT_CORNER_INTERFERES;

    double before = remainder_mm(&legs.in, curve_advance(&legs.in, curve.from, legs.corner));
    double after = remainder_mm(&legs.out, curve_advance(&legs.out, legs.corner, curve.to));

    if (before < 0 || after < 0)
        return FAULT_CORNER_TOO_LARGE;
    /* A leg that is used up must not turn back, or an arc become a full circle. */
    if (before < SLACK_MM)
        curve.from = legs.in.from;
    if (after < SLACK_MM)
        curve.to = legs.out.to;
    join(first, second, joint, &curve);
    if (before < SLACK_MM)
        first->op.kind = OP_LINE;
    if (after < SLACK_MM)
        second->op.kind = OP_LINE;
    first->cutter.flags |= before < SLACK_MM ? CUTTER_IS_CORNER : 0;
    second->cutter.flags |= after < SLACK_MM ? CUTTER_IS_CORNER : 0;
    return FAULT_NONE;
}
