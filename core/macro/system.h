/* System variables: the control's own state, by the numbers of its table. See variables.h. */
#ifndef CORE_MACRO_SYSTEM_H
#define CORE_MACRO_SYSTEM_H

#include "core/interp/state.h"

const struct system_variable *system_variable_find(const struct interp *interp, unsigned number);
bool system_variable_get(struct interp *interp, const struct system_variable *row, unsigned number,
                         double *value);
bool system_variable_set(struct interp *interp, const struct system_variable *row, unsigned number,
                         double value);

/* Raises a macro's own alarm. */
bool system_raise(struct interp *interp, enum fault fault, double number);

#endif
