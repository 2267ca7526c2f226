/* The blocks from P to Q of G70 to G73. The interpreter runs them as ordinary blocks, but with no
 * motion and no lasting effect, which checks them and gives interp->profile. */
#ifndef CORE_CYCLE_CONTOUR_H
#define CORE_CYCLE_CONTOUR_H

#include "core/cycle/common.h"

/* Reads the profile, then goes on with `then` in the cycle's own block and modal state. */
bool contour_read(struct interp *interp, bool (*then)(struct interp *interp));

/* For the interpreter, while a contour is being read or cut. */
bool contour_admits(struct interp *interp);
struct step *contour_new_step(struct interp *interp);
void contour_block_done(struct interp *interp);

struct curve profile_curve(const struct profile *profile, int index);
/* Cuts an element, shifted. The first is a rapid if its block is. */
void profile_emit(struct interp *interp, int index, struct vec shift);

#endif
