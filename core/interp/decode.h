/* Checks a line against the control's language. It changes no modal state, so a block that has to
 * wait for the machine can be decoded again. */
#ifndef CORE_INTERP_DECODE_H
#define CORE_INTERP_DECODE_H

#include "core/interp/state.h"

/* Fills in interp->block, ->stated and ->tail from the line just read. */
bool decode_block(struct interp *interp, const struct line_head *head);

#endif
