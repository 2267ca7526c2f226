#include "core/interp/transform.h"

double transform_ratio(const struct modes *modes, enum axis axis)
{
    /* A canned cycle's levels are never scaled. */
    bool exempt = axis > AXIS_Z || (axis == AXIS_Z && modes->mode[GROUP_CYCLE] != MODE_OFF);

    return modes->transform.scaled && !exempt ? modes->transform.ratio[axis] : 1;
}

double transform_size(const struct modes *modes, enum plane plane)
{
    return fmax(fabs(transform_ratio(modes, plane_first(plane))),
                fabs(transform_ratio(modes, plane_second(plane))));
}

static bool scaling_mirrors(const struct modes *modes, enum plane plane)
{
    return transform_ratio(modes, plane_first(plane)) *
               transform_ratio(modes, plane_second(plane)) <
           0;
}

static struct point scale(const struct modes *modes, struct point point, bool undo)
{
    for (enum axis axis = 0; modes->transform.scaled && axis <= AXIS_Z; axis++) {
        double ratio = transform_ratio(modes, axis);
        double way = (double)(point.axis[axis] - modes->transform.scale_at.axis[axis]);

        point.axis[axis] = modes->transform.scale_at.axis[axis] +
                           llround(fmin(fmax(undo ? way / ratio : way * ratio, -1e17), 1e17));
    }
    return point;
}

/* The centre is scaled like any point. The angle is not, but a mirror turns it the other way. */
static struct point rotate(const struct modes *modes, struct point point, int sense)
{
    const struct transform *transform = &modes->transform;

    if (transform->degrees == 0)
        return point;

    enum plane plane = transform->rotate_plane;
    struct point scaled_centre = scale(modes, transform->rotate_at, false);
    struct vec centre = vec_of_point(&scaled_centre, plane);
    double radians =
        (scaling_mirrors(modes, plane) ? -sense : sense) * transform->degrees * PI / 180;

    vec_into_point(
        vec_add(centre, vec_rotate(vec_subtract(vec_of_point(&point, plane), centre), radians)),
        plane, &point);
    return point;
}

static struct point mirror(const struct transform *transform, struct point point)
{
    for (int axis = 0; transform->mirrored && axis < AXIS_MAX; axis++)
        if (transform->mirrored & AXIS_BIT(axis))
            point.axis[axis] = 2 * transform->mirror_at.axis[axis] - point.axis[axis];
    return point;
}

struct point transform_apply(const struct modes *modes, struct point programmed)
{
    const struct transform *transform = &modes->transform;

    if (!transform->scaled && transform->degrees == 0 && !transform->mirrored)
        return programmed;
    return mirror(transform, rotate(modes, scale(modes, programmed, false), 1));
}

struct point transform_undo(const struct modes *modes, struct point work)
{
    return scale(modes, rotate(modes, mirror(&modes->transform, work), -1), true);
}

bool transform_mirrors(const struct modes *modes, enum plane plane)
{
    axis_mask mirrored = modes->transform.mirrored;
    bool one_axis =
        !(mirrored & AXIS_BIT(plane_first(plane))) != !(mirrored & AXIS_BIT(plane_second(plane)));

    return one_axis != scaling_mirrors(modes, plane);
}
