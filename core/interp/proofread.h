/* Reads one block without running it, for an editor. */
#ifndef CORE_INTERP_PROOFREAD_H
#define CORE_INTERP_PROOFREAD_H

#include "core/interp/state.h"

/* Whether the line in interp->reader is faulty wherever it stands; if so, interp->alarm says why.
 * What depends on the modal state or on a variable's value passes. Macro statements may write to
 * interp->data, so `interp` and its data must serve nothing else. */
bool proofread_finds_fault(struct interp *interp);

#endif
