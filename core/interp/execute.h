/* Running the program a block at a time. */
#ifndef CORE_INTERP_EXECUTE_H
#define CORE_INTERP_EXECUTE_H

#include "core/interp/state.h"

/* Reads and runs one block, or goes on with the present block's job. */
enum progress execute_piece(struct interp *interp);

#endif
