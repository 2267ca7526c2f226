/* Which block comes next: stops, ends, jumps, calls and returns. */
#ifndef CORE_INTERP_FLOW_H
#define CORE_INTERP_FLOW_H

#include "core/interp/state.h"

/* Reads the words that go with an M code into interp->tail. */
bool flow_decode(struct interp *interp, enum m_action action);

/* Whether the decoded block must wait for the machine: it jumps on an input, or counts tool life.
 */
bool flow_waits(const struct interp *interp);

/* Ends the block, and does its M code that comes last. */
void flow_finish_block(struct interp *interp);

/* Ends a block that only computes. Single block passes over it unless a parameter says not. */
void flow_macro_done(struct interp *interp);

/* The program's text is over, with no code that ended it. `fault` is for a control that demands
 * one. */
void flow_text_ends(struct interp *interp, enum fault fault);

/* The program just called is not there. */
void flow_program_missing(struct interp *interp);

/* Calls a program `repeats` times. With `has_locals`, the caller has opened a level of them. */
bool flow_call(struct interp *interp, uint32_t program, uint32_t repeats, bool has_locals);

/* Goes on at the block of this number. A negative one is sought backward first. */
bool flow_jump(struct interp *interp, double label);
void flow_go_to(struct interp *interp, struct place place);

#endif
