#include "core/path/zone.h"

#include "core/path/curve.h"

/* A move that grazes a face is sampled this often at most, so it can miss a sliver that thin. */
enum { SAMPLES_MAX = 4096, REFINEMENTS = 40 };

struct box zone_box(const struct data *data)
{
    struct box box = {{{0}}, {{0}}};

    for (enum axis axis = 0; axis <= AXIS_Z; axis++) {
        box.low.axis[axis] = data_axis_nm(data, SETTING_ZONE_MINUS_MM, axis);
        box.high.axis[axis] = data_axis_nm(data, SETTING_ZONE_PLUS_MM, axis);
    }
    return box;
}

/* How far the point is outside the box, on the axis where it is farthest; negative inside. */
static double outside_mm(const struct box *box, const struct point *point, struct overtravel *side)
{
    nm_t farthest = INT64_MIN;

    for (enum axis axis = 0; axis <= AXIS_Z; axis++) {
        nm_t below = box->low.axis[axis] - point->axis[axis];
        nm_t above = point->axis[axis] - box->high.axis[axis];

        if ((below > above ? below : above) > farthest) {
            farthest = below > above ? below : above;
            side->axis = axis;
            side->plus = below > above;
        }
    }
    return mm_from_nm(farthest);
}

/* No axis goes faster than this many mm for the whole move. */
static double fastest_mm(const struct point *from, const struct op *op)
{
    double sum = 0;

    for (int axis = 0; axis <= AXIS_Z; axis++)
        sum += fabs(mm_from_nm(op->move.to.axis[axis] - from->axis[axis]));
    if (op->kind == OP_ARC) {
        struct curve arc = curve_of_move(from, op, op->move.plane);

        sum += curve_length(&arc);
    }
    return sum;
}

static double outside_at(const struct data *data, const struct box *box, const struct point *from,
                         const struct op *op, struct overtravel *at)
{
    struct op part = *op;

    if (at->fraction < 1)
        travel_shorten(data, from, &part, at->fraction);
    return outside_mm(box, &part.move.to, at);
}

bool zone_entered(const struct data *data, const struct box *box, const struct point *from,
                  const struct op *op, struct overtravel *found)
{
    struct overtravel probe = {0};
    double room = outside_mm(box, from, &probe);
    /* In a dog-leg a short axis may run many times faster than its share. */
    double speed = fastest_mm(from, op) * (op->flags & OP_DOGLEG ? 16 : 1);

    if (speed == 0)
        return false;
    for (*found = probe; room < 0;) {
        double before = room;

        probe.fraction = fmin(1, probe.fraction + 1.0 / SAMPLES_MAX);
        room = outside_at(data, box, from, op, &probe);
        if (room < before || (room < 0 && probe.fraction >= 1))
            return true;
    }
    while (room >= 0 && probe.fraction < 1) {
        *found = probe;
        probe.fraction = fmin(1, probe.fraction + fmax(room / speed, 1.0 / SAMPLES_MAX));
        room = outside_at(data, box, from, op, &probe);
    }
    for (int i = 0; room < 0 && i < REFINEMENTS; i++) {
        struct overtravel middle = {.fraction = (found->fraction + probe.fraction) / 2};

        if (outside_at(data, box, from, op, &middle) < 0)
            probe = middle;
        else
            *found = middle;
    }
    return room < 0;
}
