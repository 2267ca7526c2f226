/* Finding a block by its N number. */
#ifndef CORE_INTERP_SEEK_H
#define CORE_INTERP_SEEK_H

#include "core/interp/state.h"

/* Starts the search as the block's job. It ends by calling `found`, or by raising `missing`. */
void seek_start(struct interp *interp, struct place from, uint32_t label, enum fault missing,
                bool (*found)(struct interp *interp, struct place place));

#endif
