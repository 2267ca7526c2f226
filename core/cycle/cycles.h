/* The handlers of the canned cycles. See struct gcode. */
#ifndef CORE_CYCLE_CYCLES_H
#define CORE_CYCLE_CYCLES_H

#include "core/interp/state.h"

/* simple.c */
bool cycle_turn(struct interp *interp);
bool cycle_face(struct interp *interp);

#endif
