/* Finding a block in the present program. */
#ifndef CORE_INTERP_SEEK_H
#define CORE_INTERP_SEEK_H

#include "core/interp/state.h"

/* Starts the search as the block's job. It ends by calling `found`, or by raising `missing`.
 * The last few results are remembered, so a loop costs the same wherever it stands. */
void seek_start(struct interp *interp, struct seek_goal goal, enum fault missing,
                bool (*found)(struct interp *interp, const struct seek_result *result));

#endif
