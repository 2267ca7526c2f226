/* Within a length l either side of a corner that changes the direction by `turn`, the path is
 * moved by turn * (l - |s|)^2 / 4l. That makes the direction continuous, adds a curvature of
 * |turn| / 2l, and misses the corner by |turn| * l / 4.
 *
 * The tolerance is shared between fairing, this rounding, and the filter. */
#include "core/motion/corner.h"

#include "core/motion/fair.h"

#define ROUNDING_SHARE 0.4F  /* of the tolerance */
#define SHARPEST_TURN 1.6F   /* 106 degrees. Rounding more would cut the tip off, as of a hole */
#define TURNING_SHARE 0.995F /* of the acceleration; the rest is for changing speed */
#define GENTLE_SHARE 0.05F   /* a corner that needs less of it gains nothing by being longer */
#define UNBOUNDED 1e12F

/* The highest value of x for which factor * x keeps within the limit on every axis. */
static float highest(const float factor[AXIS_MAX], const float limit[AXIS_MAX])
{
    float most = UNBOUNDED;

    for (int i = 0; i < AXIS_MAX; i++)
        if (factor[i] * most > limit[i])
            most = limit[i] / factor[i];
    return most;
}

float corner_top_speed(const struct bounds *bounds, const struct limits *limits)
{
    return highest(bounds->share, limits->speed);
}

/* `error` is how far rounding has left the path there. */
static struct zone zone_make(const struct bounds *bounds, const float accel[AXIS_MAX],
                             const struct limits *limits, bool flowing, float error)
{
    float speed = corner_top_speed(bounds, limits);
    struct zone zone = {.accel = highest(bounds->share, accel), .top2 = speed * speed};

    /* Braking into a corner and speeding out of it pulls the filtered path inside it, by up to
     * half as much as turning with that acceleration would. */
    if (flowing)
        zone.accel = lesser(zone.accel, limits->tolerance / limits->error_per_accel);
    if (bounds->curvature > 0) {
        float turning2 = highest(bounds->curve, accel);
        float spare = (1 - FAIR_SHARE) * limits->tolerance - error;

        zone.bend = zone.accel / turning2;
        zone.top2 = lesser(zone.top2, TURNING_SHARE * turning2);
        zone.top2 = lesser(zone.top2, lesser(spare / limits->error_per_accel, limits->curve_accel) /
                                          bounds->curvature);
    }
    return zone;
}

static struct bounds bounds_of_both(struct bounds a, const struct bounds *b)
{
    for (int i = 0; i < AXIS_MAX; i++) {
        a.share[i] = greater(a.share[i], b->share[i]);
        a.curve[i] = greater(a.curve[i], b->curve[i]);
    }
    a.curvature = greater(a.curvature, b->curvature);
    return a;
}

static float rounding_length(const struct bounds *both, float turn, float shorter,
                             const struct limits *limits)
{
    struct zone plain = zone_make(both, limits->cut_accel, limits, true, 0);
    float gentle = turn * plain.top2 / (2 * GENTLE_SHARE * plain.accel);

    return lesser(lesser(shorter / 2, gentle), 4 * ROUNDING_SHARE * limits->tolerance / turn);
}

static void add_rounding(struct bounds *bounds, const float turn[AXIS_MAX], float length)
{
    for (int i = 0; i < AXIS_MAX; i++) {
        bounds->share[i] += lesser(bounds->curve[i] * length, fabsf(turn[i]) / 2);
        bounds->curve[i] += fabsf(turn[i]) / (2 * length);
    }
    bounds->curvature += vector_length(turn) / (2 * length);
}

static struct joint round_corner(struct motion_block *block, const struct shape *shape,
                                 const struct shape *next, struct bounds *bounds,
                                 const struct limits *limits)
{
    float before[AXIS_MAX];
    float after[AXIS_MAX];

    shape_direction(shape, true, before);
    shape_direction(next, false, after);
    for (int i = 0; i < AXIS_MAX; i++)
        block->turn[i] = after[i] - before[i];

    float turn = vector_length(block->turn);

    if (turn > SHARPEST_TURN)
        return (struct joint){0};
    *bounds = bounds_of_both(shape_bounds(next), bounds);
    if (turn > 1e-6F) {
        block->tail_length =
            rounding_length(bounds, turn, lesser(shape->length, next->length), limits);
        add_rounding(bounds, block->turn, block->tail_length);
    }
    return (struct joint){true, turn * block->tail_length / 4};
}

struct joint corner_make(struct motion_block *block, const struct shape *shape, struct joint head,
                         const struct shape *next, const struct limits *limits)
{
    const float *accel = block->kind == OP_RAPID ? limits->accel : limits->cut_accel;
    struct bounds body = shape_bounds(shape);
    struct bounds corner = body;
    struct joint tail = {0};

    if (next)
        tail = round_corner(block, shape, next, &corner, limits);
    if (!tail.flowing)
        block->flags |= OP_EXACT_STOP;

    float error = greater(head.error, tail.error);

    block->body = zone_make(&body, accel, limits, head.flowing || tail.flowing, error);
    block->corner = tail.flowing ? zone_make(&corner, accel, limits, true, error) : block->body;
    return tail;
}
