/* Macro statements: assignments, IF, GOTO, WHILE, DO and END. */
#ifndef CORE_MACRO_STATEMENT_H
#define CORE_MACRO_STATEMENT_H

#include "core/interp/state.h"

bool statement_is(const struct interp *interp, const char *code);

/* With interp->next at the block after it. False after raising an alarm, or after setting
 * interp->needs_idle with nothing changed. */
bool statement_run(struct interp *interp, const char *code);

#endif
