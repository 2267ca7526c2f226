#include "core/macro/statement.h"

#include "core/interp/flow.h"
#include "core/interp/seek.h"
#include "core/interp/word.h"
#include "core/macro/expression.h"
#include "core/macro/macro.h"
#include "core/macro/variables.h"

#include <string.h>

/* swarf has no printer port, so these do nothing. */
static bool prints(const char *code)
{
    if (expression_accept(&code, "DPRNT[") || expression_accept(&code, "BPRNT["))
        return *code && code[strlen(code) - 1] == ']';
    return strcmp(code, "POPEN") == 0 || strcmp(code, "PCLOS") == 0;
}

bool statement_is(const struct interp *interp, const char *code)
{
    if (code[0] == '#' || (code[0] == '*' && interp->language->macro->starred_statements))
        return true;
    /* No address is followed by a letter, which spares ordinary blocks the comparisons. */
    return is_letter(code[0]) && is_letter(code[1]) &&
           (expression_accept(&code, "IF") || expression_accept(&code, "GOTO") ||
            expression_accept(&code, "WHILE") || expression_accept(&code, "DO") ||
            expression_accept(&code, "END") || prints(code));
}

static bool at_end(struct interp *interp, const char *at)
{
    if (!*at)
        return true;
    if (*at == ']')
        return fail_text(interp, FAULT_BRACKETS, at);
    return fail_text(interp, is_letter(*at) ? FAULT_STATEMENT_WITH_WORDS : FAULT_MACRO_FORM, at);
}

static bool assign(struct interp *interp, const char *at)
{
    double number;
    double value;

    if (!expression_accept(&at, "#"))
        return fail_text(interp, FAULT_MACRO_FORM, at);
    if (!expression_read_operand(interp, &at, &number))
        return false;
    if (!expression_accept(&at, "="))
        return fail_text(interp, FAULT_MACRO_FORM, at);
    return expression_read(interp, &at, &value) && at_end(interp, at) &&
           variable_set(interp, isnan(number) ? 0 : number, value);
}

static bool go_to(struct interp *interp, const char *at)
{
    double label;

    return expression_read(interp, &at, &label) && at_end(interp, at) && flow_jump(interp, label);
}

static bool read_condition(struct interp *interp, const char **at, bool *holds)
{
    double value;

    if (**at != '[')
        return fail_text(interp, FAULT_MACRO_FORM, *at);
    if (!expression_read(interp, at, &value))
        return false;
    *holds = !isnan(value) && value != 0;
    return true;
}

static bool run_if(struct interp *interp, const char *at)
{
    bool holds = false;

    if (!read_condition(interp, &at, &holds))
        return false;

    bool then = expression_accept(&at, "THEN");

    if (expression_accept(&at, "GOTO"))
        return !holds || go_to(interp, at);
    if (!then || *at != '#')
        return fail_text(interp, FAULT_MACRO_FORM, at);
    return !holds || assign(interp, at);
}

static bool read_loop_number(struct interp *interp, const char *at, uint8_t *number)
{
    struct word word = {0};

    if (interp->place.program == PROGRAM_MDI)
        return fail_about(interp, FAULT_LOOP_IN_MDI, "");
    if (block_read_number(&at, &word) || word.point || word.value < 1 || word.value > LOOP_DEPTH)
        return fail_about(interp, FAULT_LOOP_NUMBER, "");
    *number = (uint8_t)word.value;
    return at_end(interp, at);
}

static struct loop *innermost(struct interp *interp)
{
    struct loops *loops = &interp->macro.loops;

    return loops->depth ? &loops->loop[loops->depth - 1] : NULL;
}

static bool loop_end_found(struct interp *interp, const struct seek_result *result)
{
    struct macro_state *macro = &interp->macro;
    const struct loop *outer = innermost(interp);

    macro->entering.end = result->at;
    macro->entering.after = result->after;
    if (outer && result->at.offset >= outer->end.offset)
        return fail_about(interp, FAULT_LOOP_FORM, "DO");
    if (macro->enter_body)
        macro->loops.loop[macro->loops.depth++] = macro->entering;
    else
        interp->next = result->after;
    return true;
}

/* A loop's END is found before its first turn, so one that lacks it never starts. */
static bool run_do(struct interp *interp, const char *at, bool holds)
{
    struct macro_state *macro = &interp->macro;
    const struct loop *loop = innermost(interp);
    uint8_t number = 0;

    if (!expression_accept(&at, "DO"))
        return fail_text(interp, FAULT_LOOP_FORM, at);
    if (!read_loop_number(interp, at, &number))
        return false;
    if (loop && loop->head.offset == interp->place.offset) {
        if (!holds)
            flow_go_to(interp, loop->after);
        return true;
    }
    for (int i = 0; i < macro->loops.depth; i++)
        if (macro->loops.loop[i].number == number)
            return fail_about(interp, FAULT_LOOP_FORM, "DO");
    macro->entering = (struct loop){.head = interp->place, .number = number};
    macro->enter_body = holds;
    seek_start(interp, (struct seek_goal){interp->next, number, SEEK_LOOP_END}, FAULT_LOOP_FORM,
               loop_end_found);
    return true;
}

static bool run_end(struct interp *interp, const char *at)
{
    const struct loop *loop = innermost(interp);
    uint8_t number = 0;

    if (!read_loop_number(interp, at, &number))
        return false;
    if (!loop || loop->number != number)
        return fail_about(interp, FAULT_LOOP_FORM, "END");
    flow_go_to(interp, loop->head);
    return true;
}

bool statement_run(struct interp *interp, const char *code)
{
    bool holds = true;

    if (code[0] == '*')
        return macro_run_starred(interp, code + 1);
    if (prints(code))
        return need_extended_text(interp, FAULT_NO_VALUE, code);
    if (!macro_allows_statements(interp, code))
        return false;
    if (code[0] == '#')
        return assign(interp, code);
    if (expression_accept(&code, "IF"))
        return run_if(interp, code);
    if (expression_accept(&code, "GOTO"))
        return go_to(interp, code);
    if (expression_accept(&code, "END"))
        return run_end(interp, code);
    if (expression_accept(&code, "WHILE") && !read_condition(interp, &code, &holds))
        return false;
    return run_do(interp, code, holds);
}
