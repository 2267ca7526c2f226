/* The frame that a mill's hole cycles and milling cycles share. */
#ifndef CORE_CYCLE_MILL_HOLE_H
#define CORE_CYCLE_MILL_HOLE_H

#include "core/cycle/hole.h"

/* Takes the block's levels. True if the block is to machine; false also after an alarm. */
bool mill_hole_take_levels(struct interp *interp, bool cuts_upward);

/* Goes over the block's place, and no further. */
void mill_hole_position(struct interp *interp);

/* Starts the cycle at the block's place. */
bool mill_hole_start(struct interp *interp, const struct hole_recipe *recipe);

#endif
