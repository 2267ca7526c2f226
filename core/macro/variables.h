/* Macro variables by number: local, common and system. NAN is the empty value.
 * Each returns false after raising an alarm, or after setting interp->needs_idle. */
#ifndef CORE_MACRO_VARIABLES_H
#define CORE_MACRO_VARIABLES_H

#include "core/interp/state.h"

bool variable_get(struct interp *interp, double number, double *value);
bool variable_set(struct interp *interp, double number, double value);

/* The variable that a number stands for, where #9nnn is indirect. */
bool variable_resolve(struct interp *interp, double *number);

/* Those of the present level. */
void variables_clear_locals(struct interp *interp);

#endif
