/* The ops that bring a machine to where a search ended: draw back, change the tool, start the
 * spindle and the coolant, cross, and come in along one axis, the last of the way at a feed. */
#ifndef CORE_MACHINE_APPROACH_H
#define CORE_MACHINE_APPROACH_H

#include "core/machine/search.h"

/* Starts with the machine's own position and tool, and the rest zero. */
struct approach {
    struct point at;
    nm_t clear; /* of the last axis */
    uint16_t tool;
    bool tool_is_loose;
    uint8_t stage;
};

/* False when there are no more. Leaves the op's mark empty. */
bool approach_next(struct approach *approach, const struct search *search,
                   const struct interp *interp, struct op *op);

#endif
