#include "core/macro/macro.h"

#include "core/interp/flow.h"
#include "core/interp/word.h"
#include "core/macro/variables.h"

enum { FIRST_JUMP_CODE = 80, REPEATS_MAX = 9999 };

bool macro_allows_statements(struct interp *interp, const char *code)
{
    const struct macro_language *macro = interp->language->macro;

    if (macro->statements || (macro->extended_statements && flag(interp, SETTING_EXTENDED))) {
        if (interp->macro.used_whole_numbers)
            return fail_text(interp, FAULT_MACRO_KINDS_MIXED, code);
        interp->macro.whole_numbers = false;
        return true;
    }
    if (failed(interp))
        return false;
    fail_text(interp, FAULT_NO_EXPRESSIONS, code);
    interp->alarm.setting = macro->extended_statements ? SETTING_EXTENDED : SETTING_NONE;
    return false;
}

double macro_operand(const struct interp *interp, const struct word *word)
{
    return word->point && interp->macro.whole_numbers ? round(word->value * 1000) : word->value;
}

/* A missing operand is 0; an empty variable stays empty. */
static double operand(const struct interp *interp, int address)
{
    if (!has(interp, address))
        return interp->block.empty & ADDRESS_BIT(address) ? NAN : 0;
    return macro_operand(interp, &interp->block.word[address - 'A']);
}

static bool operate(struct interp *interp)
{
    const struct block *block = &interp->block;
    uint32_t present = block->given | block->empty;
    uint32_t code = word_whole(interp, 'H');
    uint16_t variable = present & ADDRESS_BIT('P') ? block->word['P' - 'A'].variable : 0;

    if (present & ~block_address_bits("GHPQRO"))
        return fail(interp, FAULT_OPERATION_WORDS);
    if (!code)
        return fail_word(interp, FAULT_UNKNOWN_OPERATION, 'H');
    if (code >= FIRST_JUMP_CODE ? !has(interp, 'P') : !variable)
        return fail(interp, FAULT_OPERATION_TARGET);
    return !failed(interp) &&
           macro_operate(interp, code,
                         code >= FIRST_JUMP_CODE ? word_value(interp, 'P') : variable - 1,
                         operand(interp, 'Q'), operand(interp, 'R'));
}

void macro_read_arguments(const struct interp *interp, double arguments[ARGUMENTS])
{
    /* The local variable that each letter goes to. G, L, N, O and P go to none. */
    static const uint8_t variables['Z' - 'A' + 1] = {
        1, 2, 3, 7, 8, 9, 0, 11, 4, 5, 6, 0, 13, 0, 0, 0, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26};

    for (int i = 0; i < ARGUMENTS; i++)
        arguments[i] = NAN;
    for (int letter = 'A'; letter <= 'Z'; letter++)
        if (variables[letter - 'A'] && has(interp, letter))
            arguments[variables[letter - 'A']] = word_value(interp, letter);
}

bool macro_call(struct interp *interp, uint32_t program, uint32_t repeats,
                const double arguments[ARGUMENTS])
{
    struct macro_state *macro = &interp->macro;

    if (repeats < 1 || repeats > REPEATS_MAX)
        return fail_word(interp, FAULT_REPEAT_COUNT, 'L');
    if (macro->level == interp->language->macro->call_depth)
        return fail_number(interp, FAULT_MACROS_TOO_DEEP, 'O', program);
    macro->level++;
    variables_clear_locals(interp);
    for (int number = 1; number < ARGUMENTS; number++)
        macro->locals[macro->level][number - 1] = arguments[number];
    return flow_call(interp, program, repeats, true);
}

static bool call(struct interp *interp, uint32_t program)
{
    double arguments[ARGUMENTS];

    if (has(interp, 'H') && interp->language->macro->h_is_no_argument &&
        !need_extended(interp, FAULT_ARGUMENT_ADDRESS, 'H'))
        return false;
    macro_read_arguments(interp, arguments);
    return macro_call(interp, program, has(interp, 'L') ? word_whole(interp, 'L') : 1, arguments);
}

static bool call_by_p(struct interp *interp)
{
    if (!has(interp, 'P'))
        return fail(interp, FAULT_NO_PROGRAM_NUMBER);
    return macro_allows_statements(interp, "G65") && call(interp, word_whole(interp, 'P'));
}

bool code_macro_by_number(struct interp *interp)
{
    if (!call(interp, interp->tail.program))
        return false;
    flow_macro_done(interp);
    return true;
}

/* In a call H is an argument like any other, so an operation is known by the order of its words. */
static bool is_operation(const struct interp *interp)
{
    const struct macro_language *macro = interp->language->macro;
    const struct word *h = &interp->block.word['H' - 'A'];
    const struct word *p = &interp->block.word['P' - 'A'];
    bool has_p = (interp->block.given | interp->block.empty) & ADDRESS_BIT('P');

    if (!macro->call_depth)
        return true;
    if (!has(interp, 'H') || !has_p || h->position < p->position)
        return has(interp, 'H');
    if (!macro->statements && !flag(interp, SETTING_EXTENDED))
        return true;
    /* Where only switch.extended makes H an argument, an operation must stay one. */
    return (!macro->statements || macro->h_is_no_argument) &&
           !(interp->block.given & ~block_address_bits("GHPQRO"));
}

bool code_macro(struct interp *interp)
{
    if (interp->language->g65_comes_first && interp->block.word['G' - 'A'].position > 1)
        return fail(interp, FAULT_WORD_BEFORE_G65);
    if (!(is_operation(interp) ? operate(interp) : call_by_p(interp)))
        return false;
    flow_macro_done(interp);
    return true;
}
