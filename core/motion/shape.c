#include "core/motion/shape.h"

#include "core/motion/limits.h"
#include "core/path/curve.h"

#define MM_PER_NM 1e-6F

float vector_length(const float vector[AXIS_MAX])
{
    float sum = 0;

    for (int i = 0; i < AXIS_MAX; i++)
        sum += vector[i] * vector[i];
    return sqrtf(sum);
}

static nm_t nearest_nm(double nm)
{
    return (nm_t)(nm < 0 ? nm - 0.5 : nm + 0.5);
}

/* False for an arc with an end on its centre, which can only be cut as a line. */
static bool make_arc(struct shape *shape, const struct motion_block *block)
{
    shape->first = (uint8_t)plane_first(block->plane);
    shape->second = (uint8_t)plane_second(block->plane);
    shape->centre[0] = block->centre[0];
    shape->centre[1] = block->centre[1];

    struct curve arc = {vec_of_point(&shape->from, block->plane),
                        vec_of_point(&shape->to, block->plane),
                        {mm_from_nm(block->centre[0]), mm_from_nm(block->centre[1])},
                        block->flags & OP_CLOCKWISE ? -1 : 1};
    struct vec spoke = vec_subtract(arc.from, arc.centre);
    double end_radius_nm = vec_distance(arc.to, arc.centre) * NM_PER_MM;

    shape->radius_nm = curve_radius(&arc) * NM_PER_MM;
    shape->growth_nm = end_radius_nm - shape->radius_nm;
    shape->angle = atan2(spoke.v, spoke.u);
    shape->sweep = arc.turn * curve_sweep(&arc);
    return shape->radius_nm > 0 && end_radius_nm > 0;
}

static float outer_radius(const struct shape *shape)
{
    return ((float)shape->radius_nm + greater((float)shape->growth_nm, 0)) * MM_PER_NM;
}

/* Measured at the larger radius, so that no part of a spiral is faster than its feed. */
static float arc_length(const struct shape *shape)
{
    float around = outer_radius(shape) * (float)shape->sweep;
    float outwards = (float)shape->growth_nm * MM_PER_NM;

    return sqrtf(around * around + outwards * outwards);
}

void shape_make(struct shape *shape, const struct point *from, const struct motion_block *block)
{
    shape->from = *from;
    for (int i = 0; i < AXIS_MAX; i++) {
        shape->to.axis[i] = block->to.axis[i] + (block->kind == OP_LINE ? block->shift_nm[i] : 0);
        shape->direction[i] = (float)(shape->to.axis[i] - shape->from.axis[i]) * MM_PER_NM;
    }
    shape->is_arc = block->kind == OP_ARC && make_arc(shape, block);
    if (shape->is_arc) {
        shape->direction[shape->first] = arc_length(shape);
        shape->direction[shape->second] = 0;
    }
    shape->length = vector_length(shape->direction);
    if (shape->is_arc)
        shape->direction[shape->first] = 0;
    for (int i = 0; i < AXIS_MAX && shape->length > 0; i++)
        shape->direction[i] /= shape->length;
}

struct point shape_point(const struct shape *shape, double distance)
{
    if (distance >= shape->length)
        return shape->to;

    struct point point = shape->from;
    double part = distance / shape->length;

    for (int i = 0; i < AXIS_MAX; i++)
        if (shape->direction[i] != 0)
            point.axis[i] += nearest_nm((double)(shape->to.axis[i] - point.axis[i]) * part);
    if (shape->is_arc) {
        double angle = shape->angle + shape->sweep * part;
        double radius = shape->radius_nm + shape->growth_nm * part;

        point.axis[shape->first] = shape->centre[0] + nearest_nm(radius * cos(angle));
        point.axis[shape->second] = shape->centre[1] + nearest_nm(radius * sin(angle));
    }
    return point;
}

void shape_direction(const struct shape *shape, bool at_end, float direction[AXIS_MAX])
{
    for (int i = 0; i < AXIS_MAX; i++)
        direction[i] = shape->direction[i];
    if (!shape->is_arc)
        return;

    const struct point *end = at_end ? &shape->to : &shape->from;
    float x = (float)(end->axis[shape->first] - shape->centre[0]) * MM_PER_NM;
    float y = (float)(end->axis[shape->second] - shape->centre[1]) * MM_PER_NM;
    float outwards = (float)shape->growth_nm * MM_PER_NM / sqrtf(x * x + y * y);
    float around = (float)shape->sweep;

    direction[shape->first] = (outwards * x - around * y) / shape->length;
    direction[shape->second] = (outwards * y + around * x) / shape->length;
}

struct bounds shape_bounds(const struct shape *shape)
{
    struct bounds bounds = {0};

    for (int i = 0; i < AXIS_MAX; i++)
        bounds.share[i] = fabsf(shape->direction[i]);
    if (shape->is_arc) {
        float turning = fabsf((float)shape->sweep) / shape->length;
        float outwards = fabsf((float)shape->growth_nm) * MM_PER_NM / shape->length;

        bounds.curvature = (outer_radius(shape) * turning + 2 * outwards) * turning;
        bounds.curve[shape->first] = bounds.curve[shape->second] = bounds.curvature;
        bounds.share[shape->first] = bounds.share[shape->second] = 1 / shape_helix_ratio(shape);
    }
    return bounds;
}

float shape_helix_ratio(const struct shape *shape)
{
    return shape->is_arc ? shape->length / arc_length(shape) : 1;
}
