/* From programmed to work coordinates and back: scale, then rotate, then mirror. */
#ifndef CORE_INTERP_TRANSFORM_H
#define CORE_INTERP_TRANSFORM_H

#include "core/interp/state.h"

struct point transform_apply(const struct modes *modes, struct point programmed);
struct point transform_undo(const struct modes *modes, struct point work);

/* Whether left and right change places in this plane. */
bool transform_mirrors(const struct modes *modes, enum plane plane);
/* How much longer an axis' travel gets; negative if the scaling mirrors it. */
double transform_ratio(const struct modes *modes, enum axis axis);
/* The larger ratio of the plane's two axes, unsigned. */
double transform_size(const struct modes *modes, enum plane plane);

#endif
