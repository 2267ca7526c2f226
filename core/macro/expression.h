/* Expressions. Each function reads at *at and moves past what it has read. It returns false after
 * raising an alarm, or after setting interp->needs_idle. NAN is the empty value. */
#ifndef CORE_MACRO_EXPRESSION_H
#define CORE_MACRO_EXPRESSION_H

#include "core/interp/state.h"

/* As far as the text goes on being an expression. */
bool expression_read(struct interp *interp, const char **at, double *value);

/* One operand: a number, a variable, or something in brackets. */
bool expression_read_operand(struct interp *interp, const char **at, double *value);

/* What follows an address. For struct block_parser, whose context is the interpreter. */
bool expression_of_word(void *interp, const char **at, struct word *word);

/* Moves past `keyword` if that is what stands at *at. */
bool expression_accept(const char **at, const char *keyword);

#endif
