#include "core/interp/transform.h"

static struct point mirror(const struct transform *transform, struct point point)
{
    for (int axis = 0; transform->mirrored && axis < AXIS_MAX; axis++)
        if (transform->mirrored & AXIS_BIT(axis))
            point.axis[axis] = 2 * transform->mirror_at.axis[axis] - point.axis[axis];
    return point;
}

struct point transform_apply(const struct modes *modes, struct point programmed)
{
    return mirror(&modes->transform, programmed);
}

struct point transform_undo(const struct modes *modes, struct point work)
{
    return mirror(&modes->transform, work);
}

bool transform_mirrors(const struct modes *modes, enum plane plane)
{
    axis_mask mirrored = modes->transform.mirrored;

    return !(mirrored & AXIS_BIT(plane_first(plane))) !=
           !(mirrored & AXIS_BIT(plane_second(plane)));
}
