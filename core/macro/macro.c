#include "core/macro/macro.h"

#include "core/interp/flow.h"
#include "core/interp/word.h"
#include "core/macro/variables.h"

enum { FIRST_JUMP_CODE = 80, REPEATS_MAX = 9999 };

/* A missing operand is 0; an empty variable stays empty. Where variables are whole numbers, a
 * constant with a point counts thousandths. */
static double operand(const struct interp *interp, int address)
{
    const struct word *word = &interp->block.word[address - 'A'];

    if (!has(interp, address))
        return interp->block.empty & ADDRESS_BIT(address) ? NAN : 0;
    if (word->point && interp->data->control->shape->integer_variables)
        return round(word->value * 1000);
    return word->value;
}

static bool operate(struct interp *interp)
{
    const struct block *block = &interp->block;
    uint32_t present = block->given | block->empty;
    uint32_t code = word_whole(interp, 'H');
    uint16_t variable = present & ADDRESS_BIT('P') ? block->word['P' - 'A'].variable : 0;

    if (present & ~block_address_bits("GHPQRO"))
        return fail(interp, FAULT_OPERATION_WORDS);
    if (code >= FIRST_JUMP_CODE ? !has(interp, 'P') : !variable)
        return fail(interp, FAULT_OPERATION_TARGET);
    return !failed(interp) &&
           macro_operate(interp, code,
                         code >= FIRST_JUMP_CODE ? word_value(interp, 'P') : variable - 1,
                         operand(interp, 'Q'), operand(interp, 'R'));
}

static void pass_arguments(struct interp *interp)
{
    /* The local variable that each letter goes to. G, L, N, O and P go to none. */
    static const uint8_t variables['Z' - 'A' + 1] = {
        1, 2, 3, 7, 8, 9, 0, 11, 4, 5, 6, 0, 13, 0, 0, 0, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26};

    interp->macro.level++;
    variables_clear_locals(interp);
    for (int letter = 'A'; letter <= 'Z'; letter++)
        if (variables[letter - 'A'] && has(interp, letter))
            interp->macro.locals[interp->macro.level][variables[letter - 'A'] - 1] =
                word_value(interp, letter);
}

static bool call(struct interp *interp)
{
    uint32_t program = word_whole(interp, 'P');
    uint32_t repeats = has(interp, 'L') ? word_whole(interp, 'L') : 1;

    if (!has(interp, 'P'))
        return fail(interp, FAULT_NO_PROGRAM_NUMBER);
    if (repeats < 1 || repeats > REPEATS_MAX)
        return fail_word(interp, FAULT_REPEAT_COUNT, 'L');
    if (interp->macro.level == interp->language->macro->call_depth)
        return fail_number(interp, FAULT_MACROS_TOO_DEEP, 'O', program);
    pass_arguments(interp);
    return flow_call(interp, program, repeats, true);
}

/* In a call H is an argument like any other, so an operation is known by the order of its words. */
static bool is_operation(const struct interp *interp)
{
    const struct word *h = &interp->block.word['H' - 'A'];
    const struct word *p = &interp->block.word['P' - 'A'];
    bool has_p = (interp->block.given | interp->block.empty) & ADDRESS_BIT('P');

    if (!interp->language->macro->call_depth)
        return true;
    return has(interp, 'H') && (!has_p || h->position < p->position);
}

bool code_macro(struct interp *interp)
{
    if (!(is_operation(interp) ? operate(interp) : call(interp)))
        return false;
    flow_macro_done(interp);
    return true;
}
