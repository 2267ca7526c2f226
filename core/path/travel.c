#include "core/path/travel.h"

#include "core/path/curve.h"

struct box travel_limits(const struct data *data)
{
    struct box box;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        bool unset = data_flag(data, SETTING_ZERO_LIMITS_ARE_OFF) &&
                     !data_flag(data, SETTING_LIMIT_PLUS_MM + (int)axis) &&
                     !data_flag(data, SETTING_LIMIT_MINUS_MM + (int)axis);
        bool limited =
            data_flag(data, SETTING_SOFT_LIMITS_ON) && !unset && !data_axis_is_rotary(data, axis);

        box.low.axis[axis] = limited ? data_axis_nm(data, SETTING_LIMIT_MINUS_MM, axis) : INT64_MIN;
        box.high.axis[axis] = limited ? data_axis_nm(data, SETTING_LIMIT_PLUS_MM, axis) : INT64_MAX;
    }
    return box;
}

static double rapid_minutes(const struct data *data, const struct point *from, const struct op *op,
                            enum axis axis)
{
    return fabs(mm_from_nm(op->move.to.axis[axis] - from->axis[axis])) /
           fmax(1, data_setting(data, SETTING_RAPID_MM_PER_MIN + (int)axis));
}

/* The fraction of the move at which an axis arrives: in a dog-leg, some arrive early. */
static double arrival(const struct data *data, const struct point *from, const struct op *op,
                      enum axis axis)
{
    double longest = 0;

    if (!(op->flags & OP_DOGLEG))
        return 1;
    for (enum axis other = 0; other < AXIS_MAX; other++)
        longest = fmax(longest, rapid_minutes(data, from, op, other));
    return longest > 0 ? rapid_minutes(data, from, op, axis) / longest : 1;
}

/* The fraction of an arc at which it passes `limit` going outward; above 1 if it never does. */
static double arc_passes(const struct point *from, const struct op *op, enum axis axis, nm_t limit,
                         int sign)
{
    struct curve arc = curve_of_move(from, op, op->move.plane);
    struct vec out =
        axis == plane_first(op->move.plane) ? (struct vec){sign, 0} : (struct vec){0, sign};
    double radius = curve_radius(&arc);
    double room = sign * mm_from_nm(limit) - vec_dot(arc.centre, out);
    bool ends_outside = sign > 0 ? op->move.to.axis[axis] > limit : op->move.to.axis[axis] < limit;
    double fraction = 2;

    if (room < radius - 1e-6) {
        /* A nanometre farther on, so that an arc that starts on the limit finds it at its start. */
        double before_peak = acos(fmax(-1, room / radius)) - 1e-6 / radius;

        fraction =
            curve_angle_to(&arc, vec_add(arc.centre, vec_rotate(out, -arc.turn * before_peak))) /
            curve_sweep(&arc);
    }
    if (ends_outside)
        return fmin(fraction, 1);
    return fraction < 1 ? fraction : 2;
}

static double passes(const struct data *data, const struct point *from, const struct op *op,
                     enum axis axis, nm_t limit, int sign)
{
    nm_t start = from->axis[axis];
    nm_t end = op->move.to.axis[axis];

    if (sign > 0 ? start > limit : start < limit)
        limit = start;
    if (op->kind == OP_ARC &&
        (axis == plane_first(op->move.plane) || axis == plane_second(op->move.plane)))
        return arc_passes(from, op, axis, limit, sign);
    if (sign > 0 ? end <= limit : end >= limit)
        return 2;
    return (double)(limit - start) / (double)(end - start) * arrival(data, from, op, axis);
}

static bool holds(const struct box *box, const struct point *point)
{
    for (int axis = 0; axis < AXIS_MAX; axis++)
        if (point->axis[axis] < box->low.axis[axis] || point->axis[axis] > box->high.axis[axis])
            return false;
    return true;
}

bool travel_leaves(const struct data *data, const struct box *box, const struct point *from,
                   const struct op *op, struct overtravel *found)
{
    if (op->kind != OP_ARC && holds(box, &op->move.to))
        return false;
    found->fraction = 2;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        double plus = passes(data, from, op, axis, box->high.axis[axis], 1);
        double minus = passes(data, from, op, axis, box->low.axis[axis], -1);

        if (fmin(plus, minus) < found->fraction)
            *found = (struct overtravel){fmin(plus, minus), axis, plus < minus};
    }
    return found->fraction <= 1;
}

void travel_shorten(const struct data *data, const struct point *from, struct op *op,
                    double fraction)
{
    struct point end = *from;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        nm_t way = op->move.to.axis[axis] - from->axis[axis];

        if (way)
            end.axis[axis] +=
                llround((double)way * fmin(1, fraction / arrival(data, from, op, axis)));
    }
    if (op->kind == OP_ARC) {
        struct curve arc = curve_of_move(from, op, op->move.plane);
        /* Stopping a little short keeps rounding inside the limit. */
        double length = curve_radius(&arc) * curve_sweep(&arc);
        double kept = fraction - 4e-6 / length;

        /* An arc whose ends all but coincide could be taken for a full circle. */
        if (kept * length < 1e-4) {
            op->kind = OP_LINE;
            end = *from;
        } else {
            vec_into_point(curve_point(&arc, kept), op->move.plane, &end);
        }
    }
    op->move.to = end;
}
