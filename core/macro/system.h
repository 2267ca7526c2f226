/* System variables: the control's own state, by the numbers of its table. See variables.h. */
#ifndef CORE_MACRO_SYSTEM_H
#define CORE_MACRO_SYSTEM_H

#include "core/interp/state.h"

const struct system_variable *system_variable_find(const struct interp *interp, unsigned number);
/* Among those that switch.extended adds, whether or not it is on. */
const struct system_variable *system_variable_find_extended(const struct interp *interp,
                                                            unsigned number);
/* What the `index`th variable of a row of offsets or work origins stands for. */
struct datum system_variable_datum(const struct macro_language *macro,
                                   const struct system_variable *row, unsigned index);
/* Only looks: it neither waits for the machine nor raises an alarm. */
double system_variable_value(const struct interp *interp, const struct live *live,
                             const struct system_variable *row, unsigned number);
bool system_variable_get(struct interp *interp, const struct system_variable *row, unsigned number,
                         double *value);
bool system_variable_set(struct interp *interp, const struct system_variable *row, unsigned number,
                         double value);

/* Raises a macro's own alarm. */
bool system_raise(struct interp *interp, enum fault fault, double number);

/* A length as a variable holds it. */
double system_length(const struct interp *interp, double mm);

#endif
