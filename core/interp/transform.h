/* From programmed to work coordinates and back. */
#ifndef CORE_INTERP_TRANSFORM_H
#define CORE_INTERP_TRANSFORM_H

#include "core/interp/state.h"

struct point transform_apply(const struct modes *modes, struct point programmed);
struct point transform_undo(const struct modes *modes, struct point work);

/* Whether left and right change places in this plane. */
bool transform_mirrors(const struct modes *modes, enum plane plane);

#endif
