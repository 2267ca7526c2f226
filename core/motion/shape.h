/* The geometry of one move, as a function of the distance along it. */
#ifndef CORE_MOTION_SHAPE_H
#define CORE_MOTION_SHAPE_H

#include "core/motion/queue.h"

struct shape {
    struct point from, to;
    float length;
    float direction[AXIS_MAX]; /* of a line; 0 on the two axes of an arc's plane */
    bool is_arc;
    uint8_t first, second;
    nm_t centre[2];
    double angle, sweep;
    double radius_nm, growth_nm;
};

/* The move that `block` makes from `from`, to its end point as fairing has shifted it. */
void shape_make(struct shape *shape, const struct point *from, const struct motion_block *block);

struct point shape_point(const struct shape *shape, double distance);
void shape_direction(const struct shape *shape, bool at_end, float direction[AXIS_MAX]);

/* What holds over a whole stretch of path: at speed v and acceleration a along it, an axis moves
 * at no more than share * v, and accelerates at no more than share * a + curve * v^2. */
struct bounds {
    float share[AXIS_MAX];
    float curve[AXIS_MAX];
    float curvature;
};

struct bounds shape_bounds(const struct shape *shape);

/* How much longer a helix is than its arc. 1 for a line. */
float shape_helix_ratio(const struct shape *shape);

float vector_length(const float vector[AXIS_MAX]);

#endif
