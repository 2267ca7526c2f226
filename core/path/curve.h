/* Lines and arcs in a plane, in mm. */
#ifndef CORE_PATH_CURVE_H
#define CORE_PATH_CURVE_H

#include "core/path/op.h"

/* On the plane's first and second axis. */
struct vec {
    double u, v;
};

static inline struct vec vec_add(struct vec a, struct vec b)
{
    return (struct vec){a.u + b.u, a.v + b.v};
}

static inline struct vec vec_subtract(struct vec a, struct vec b)
{
    return (struct vec){a.u - b.u, a.v - b.v};
}

static inline struct vec vec_scale(struct vec a, double factor)
{
    return (struct vec){a.u * factor, a.v * factor};
}

/* `from`, moved `distance` times along `way`. */
static inline struct vec vec_step(struct vec from, struct vec way, double distance)
{
    return vec_add(from, vec_scale(way, distance));
}

static inline double vec_dot(struct vec a, struct vec b)
{
    return a.u * b.u + a.v * b.v;
}

/* Positive if b points to the left of a. */
static inline double vec_cross(struct vec a, struct vec b)
{
    return a.u * b.v - a.v * b.u;
}

static inline struct vec vec_left(struct vec a)
{
    return (struct vec){-a.v, a.u};
}

static inline double vec_length(struct vec a)
{
    return sqrt(vec_dot(a, a));
}

static inline double vec_distance(struct vec a, struct vec b)
{
    return vec_length(vec_subtract(a, b));
}

struct vec vec_unit(struct vec a); /* zero stays zero */
struct vec vec_rotate(struct vec a, double radians);
double vec_angle(struct vec from, struct vec to); /* -PI to PI, positive to the left */

struct vec vec_of_point(const struct point *point, enum plane plane);
void vec_into_point(struct vec at, enum plane plane, struct point *point);

struct curve {
    struct vec from, to, centre;
    int turn; /* 0: a line; 1: an arc to the left, as G03; -1: to the right */
};

/* The projection of a move that starts at `from`. An arc must lie in `plane`. */
struct curve curve_of_move(const struct point *from, const struct op *op, enum plane plane);

double curve_radius(const struct curve *arc);
/* The angle from the arc's start to `at` in its own sense: 0 up to, but not, a full turn. */
double curve_angle_to(const struct curve *arc, struct vec at);
double curve_sweep(const struct curve *arc); /* a full turn if its ends coincide */
struct vec curve_point(const struct curve *curve, double fraction);

/* The unit direction of travel at a point of the curve. Zero for a line of no length. */
struct vec curve_heading(const struct curve *curve, struct vec at);
double curve_length(const struct curve *curve);
/* How far `to` lies beyond `from` along the curve's line or circle; on a circle, the short way. */
double curve_advance(const struct curve *curve, struct vec from, struct vec to);
struct vec curve_nearest(const struct curve *curve, struct vec at);
double curve_distance(const struct curve *curve, struct vec at);

/* The whole line or circle that carries a curve. */
struct carrier {
    struct vec at;  /* a point of the line, or the centre */
    struct vec way; /* the line's unit direction */
    double radius;
    bool round;
};

/* The carrier that runs `left` mm to the left of the curve at its point `at`. An arc whose ends
 * lie at different radii is carried by the circle through that point. */
struct carrier curve_carrier(const struct curve *curve, struct vec at, double left);
/* Returns how many crossings they have. */
int carriers_cross(const struct carrier *a, const struct carrier *b, struct vec at[2]);
/* Their crossing nearest to `near`, if they cross. */
bool carriers_meet(const struct carrier *a, const struct carrier *b, struct vec near,
                   struct vec *at);

/* The centre of the arc of this radius from `from` to `to`; a negative radius takes the long way.
 * A radius too small to span the ends gives the point half way between them. */
struct vec curve_centre_for_radius(struct vec from, struct vec to, double radius, int turn);

#endif
