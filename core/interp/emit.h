/* Adding ops to the path. Points are as programmed; each move starts at interp->here and
 * leaves it at its end. Once an alarm is raised nothing more is added. */
#ifndef CORE_INTERP_EMIT_H
#define CORE_INTERP_EMIT_H

#include "core/interp/state.h"
#include "core/path/curve.h"

void emit_rapid(struct interp *interp, struct point to, unsigned flags);
void emit_line(struct interp *interp, struct point to, unsigned flags);
void emit_arc(struct interp *interp, struct point to, struct vec centre, int turn, unsigned flags);
/* `shape` gives the lead's change, the start angle and the lead's axis; it may be NULL.
 * Returns the op, or NULL after an alarm. */
struct op *emit_thread(struct interp *interp, struct point to, const struct move *shape,
                       unsigned flags);
/* A rapid to machine coordinates. If `homed` names axes, it ends on their reference point. */
void emit_machine_rapid(struct interp *interp, struct point to, axis_mask homed, unsigned flags);

void emit_dwell(struct interp *interp, double seconds, unsigned flags);
void emit_m(struct interp *interp, uint32_t code, enum m_action action);
/* A code that a cycle gives by itself. */
void emit_action(struct interp *interp, enum m_action action);
void emit_s(struct interp *interp, uint32_t code);
void emit_t(struct interp *interp, uint32_t code, uint16_t tool);

/* Marks the end of the block, on its last op if that has not left yet. */
void emit_block_end(struct interp *interp);

#endif
