/* What the lathe cycles share. */
#ifndef CORE_CYCLE_COMMON_H
#define CORE_CYCLE_COMMON_H

#include "core/interp/emit.h"
#include "core/interp/word.h"

bool cycle_in_plane(struct interp *interp);

/* The block's M code that takes P for itself, to call or to jump; or 0. */
uint32_t cycle_m_taking_p(const struct interp *interp);

/* The flags of a move inside a pass: on some controls single block stops after each. */
unsigned cycle_leg(const struct interp *interp);

/* Writes a word's value into the parameter that keeps it, if the block has that word. */
bool cycle_store(struct interp *interp, int address, enum setting setting, double value,
                 enum fault fault);
bool cycle_store_length(struct interp *interp, int address, enum setting setting, enum fault fault);

/* A length that shapes a cycle's passes but not the part. */
nm_t cycle_length(struct interp *interp, int address);
/* One that the control keeps small. If it has no point and is too large to be mm or inches, the
 * program was written for a control that counts increments. Under switch.extended both functions
 * then read such words so for the rest of the run, and every other length needs its point. */
nm_t cycle_small_length(struct interp *interp, int address, enum fault fault);
/* U and W of G71 to G73. */
struct vec cycle_allowance(struct interp *interp);

/* A P or Q that counts least increments. Less than one would read as missing, so under
 * switch.extended such a word is the length that other controls take it for. Without the
 * switch it raises `fault`. */
nm_t cycle_count(struct interp *interp, int address, enum fault fault);

/* The present point, moved to `at` in the ZX plane. */
struct point cycle_point(const struct interp *interp, struct vec at);
/* The present point, moved on one axis. */
struct point cycle_along(const struct interp *interp, enum axis axis, nm_t to);

static inline nm_t sign_of(nm_t value)
{
    return (value > 0) - (value < 0);
}

static inline nm_t size_of(nm_t value)
{
    return value < 0 ? -value : value;
}

/* One step from `from` toward `goal`, or the goal if that is nearer. A step of 0 goes all the way.
 */
nm_t cycle_step_toward(nm_t from, nm_t goal, nm_t step);

#endif
