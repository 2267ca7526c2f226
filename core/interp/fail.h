/* Raising an alarm against the present block. Only the first counts. Each returns false. */
#ifndef CORE_INTERP_FAIL_H
#define CORE_INTERP_FAIL_H

#include "core/interp/state.h"

bool fail_about(struct interp *interp, enum fault fault, const char *subject);
/* The subject is the code whose handler runs. */
bool fail(struct interp *interp, enum fault fault);
/* The subject is this word of the block, or the bare address if it is missing; none for 0. */
bool fail_word(struct interp *interp, enum fault fault, int address);
bool fail_number(struct interp *interp, enum fault fault, int address, double value);
/* The subject is the start of `code`, up to about the end of its first word. */
bool fail_text(struct interp *interp, enum fault fault, const char *code);
/* As fail_word(), also naming the parameter behind a setting. */
bool fail_setting(struct interp *interp, enum fault fault, int address, int setting);

/* True under switch.extended. Otherwise fails, saying that the switch would allow the word. */
bool need_extended(struct interp *interp, enum fault fault, int address);
bool need_extended_text(struct interp *interp, enum fault fault, const char *code);

static inline bool failed(const struct interp *interp)
{
    return interp->alarm.fault != FAULT_NONE;
}

#endif
