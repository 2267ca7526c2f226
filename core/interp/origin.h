/* Between work and machine coordinates. */
#ifndef CORE_INTERP_ORIGIN_H
#define CORE_INTERP_ORIGIN_H

#include "core/interp/state.h"

/* The mode of GROUP_WORK while G92 has a system of its own. */
enum { WORK_FLOATING = WORK_EXTERNAL };

/* A tool offset with its wear. Row 0 is always zero. */
double origin_offset_mm(const struct interp *interp, enum offset_field field, uint16_t row);

struct point origin_to_machine(const struct interp *interp, struct point programmed);

/* Sums the origin anew from its parts. The programmed position stays, so the next move of each
 * axis takes up the change. */
void origin_update(struct interp *interp);

/* Gives the programmed position the work coordinates of the place where the machine will be. */
void origin_rename_here(struct interp *interp);

/* Both: the origin changes and nothing moves. */
void origin_change(struct interp *interp);

/* Drops the tool offset of these axes, and renames the present point. */
void origin_drop_tool(struct interp *interp, axis_mask axes);

/* What homing does to an axis' coordinates: it drops the shift and the tool offset. */
void origin_home(struct interp *interp, axis_mask axes);

/* The length offset in force on a mill, whose measured positions include it. Zero on a lathe. */
struct point origin_length_offset(const struct interp *interp);

#endif
