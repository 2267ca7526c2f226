/* G65 and G66: one operation by its H number, or a call with arguments.
 * Each returns false after raising an alarm, or after setting interp->needs_idle. */
#ifndef CORE_MACRO_MACRO_H
#define CORE_MACRO_MACRO_H

#include "core/interp/state.h"

/* macro.c */
bool code_macro(struct interp *interp);
/* A G or M code that a parameter has made a call of interp->tail.program. */
bool code_macro_by_number(struct interp *interp);
/* The block's letters, by the number of the local variable that each goes to. */
void macro_read_arguments(const struct interp *interp, double arguments[ARGUMENTS]);
bool macro_call(struct interp *interp, uint32_t program, uint32_t repeats,
                const double arguments[ARGUMENTS]);
/* Where variables are whole numbers, a constant with a point counts thousandths. */
double macro_operand(const struct interp *interp, const struct word *word);

/* Whether the control has expressions, or switch.extended gives it them. From the first such use
 * on, a run's variables are real numbers even where they are otherwise whole. */
bool macro_allows_statements(struct interp *interp, const char *code);

/* operation.c */
bool macro_operate(struct interp *interp, unsigned code, double target, double j, double k);

/* starred.c */
bool macro_run_starred(struct interp *interp, const char *code);

/* modal_call.c */
bool code_modal_call(struct interp *interp);
void modal_call_after_move(struct interp *interp);
bool modal_call_takes_block(const struct interp *interp);
bool modal_call_run_block(struct interp *interp, const struct line_head *head);

#endif
