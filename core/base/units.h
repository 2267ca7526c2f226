/* Axes, lengths and points. */
#ifndef CORE_BASE_UNITS_H
#define CORE_BASE_UNITS_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#define PI 3.14159265358979323846
#define MM_PER_INCH 25.4
#define NM_PER_MM 1e6

/* Every control numbers its axes alike; a plain lathe leaves Y out of use. */
enum axis { AXIS_X, AXIS_Y, AXIS_Z, AXIS_4, AXIS_5, AXIS_MAX };

typedef uint8_t axis_mask;
#define AXIS_BIT(axis) ((axis_mask)(1U << (axis)))

/* Nanometres, or millionths of a degree on a rotary axis. The least increment of every control,
 * in mm or inch and halved for a diameter, is a whole number of them, so sums never drift. */
typedef int64_t nm_t;

/* X is slide travel throughout the core: a lathe's diameter is twice it. */
struct point {
    nm_t axis[AXIS_MAX];
};

/* Seen with its first axis to the right and its second up, G02 runs clockwise in each plane. */
enum plane { PLANE_XY, PLANE_ZX, PLANE_YZ };

static inline enum axis plane_first(enum plane plane)
{
    return plane == PLANE_XY ? AXIS_X : plane == PLANE_ZX ? AXIS_Z : AXIS_Y;
}

static inline enum axis plane_second(enum plane plane)
{
    return plane == PLANE_XY ? AXIS_Y : plane == PLANE_ZX ? AXIS_X : AXIS_Z;
}

static inline enum axis plane_normal(enum plane plane)
{
    return plane == PLANE_XY ? AXIS_Z : plane == PLANE_ZX ? AXIS_Y : AXIS_X;
}

static inline double mm_from_nm(nm_t length)
{
    return (double)length / NM_PER_MM;
}

static inline nm_t nm_from_mm(double mm)
{
    return (nm_t)(mm * NM_PER_MM + (mm < 0 ? -0.5 : 0.5));
}

static inline struct point point_add(struct point a, struct point b)
{
    for (int i = 0; i < AXIS_MAX; i++)
        a.axis[i] += b.axis[i];
    return a;
}

static inline struct point point_subtract(struct point a, struct point b)
{
    for (int i = 0; i < AXIS_MAX; i++)
        a.axis[i] -= b.axis[i];
    return a;
}

static inline bool point_equal(const struct point *a, const struct point *b)
{
    for (int i = 0; i < AXIS_MAX; i++)
        if (a->axis[i] != b->axis[i])
            return false;
    return true;
}

#endif
