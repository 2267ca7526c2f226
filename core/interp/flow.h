/* Which block comes next: stops, ends, calls and returns. */
#ifndef CORE_INTERP_FLOW_H
#define CORE_INTERP_FLOW_H

#include "core/interp/state.h"

/* Reads the words that go with an M code into interp->tail. */
bool flow_decode(struct interp *interp, enum m_action action);

/* Ends the block, and does its M code that comes last. */
void flow_finish_block(struct interp *interp);

/* The program's text is over, with no code that ended it. */
void flow_text_ends(struct interp *interp);

#endif
