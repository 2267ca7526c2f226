/* G65: one operation by its H number, or a call with arguments. */
#ifndef CORE_MACRO_MACRO_H
#define CORE_MACRO_MACRO_H

#include "core/interp/state.h"

bool code_macro(struct interp *interp);

/* operation.c. False after raising an alarm, or after setting interp->needs_idle. */
bool macro_operate(struct interp *interp, unsigned code, double target, double j, double k);

#endif
