/* G66 and G67, in two kinds. In one, the macro runs after each move, with the arguments of the G66
 * block. In the other it runs in place of each block, and that block's words are its arguments. */
#include "core/interp/flow.h"
#include "core/interp/word.h"
#include "core/macro/macro.h"

enum { PACKED_PROGRAMS = 10000, FIRST_GROUP_ARGUMENT = 30 };

static bool is_inside_call(const struct interp *interp)
{
    for (int i = 0; i < interp->depth; i++)
        if (interp->frames[i].modal)
            return true;
    return false;
}

bool code_modal_call(struct interp *interp)
{
    struct modal_call *call = &interp->macro.modal_call;
    uint32_t packed = word_whole(interp, 'P');

    if (!has(interp, 'P'))
        return fail(interp, FAULT_NO_PROGRAM_NUMBER);
    if (is_inside_call(interp))
        return fail(interp, FAULT_MACROS_TOO_DEEP);
    call->takes_blocks =
        interp->language->macro->blocks_are_arguments && interp->macro.whole_numbers;
    if (call->takes_blocks) {
        call->program = packed % PACKED_PROGRAMS;
        call->repeats = packed < PACKED_PROGRAMS ? 1 : packed / PACKED_PROGRAMS;
        return true;
    }
    call->program = packed;
    call->repeats = has(interp, 'L') ? word_whole(interp, 'L') : 1;
    macro_read_arguments(interp, call->arguments);
    return true;
}

static bool is_due(const struct interp *interp)
{
    return interp->modes.mode[GROUP_MODAL_CALL] != MODE_OFF &&
           interp->place.program != PROGRAM_MDI && !interp->stated[GROUP_MODAL_CALL] &&
           !is_inside_call(interp);
}

static bool mark_frame(struct interp *interp, uint8_t depth_before)
{
    if (interp->depth > depth_before)
        interp->frames[depth_before].modal = true;
    return !failed(interp);
}

void modal_call_after_move(struct interp *interp)
{
    const struct modal_call *call = &interp->macro.modal_call;
    uint8_t depth = interp->depth;
    bool moved = has_axis(interp) && !interp->stated[GROUP_ONCE] &&
                 !(interp->stated_flags & (CODE_TAKES_AXES | CODE_OWNS_WORDS));

    if (!moved || call->takes_blocks || !is_due(interp))
        return;
    macro_call(interp, call->program, call->repeats, call->arguments);
    mark_frame(interp, depth);
}

bool modal_call_takes_block(const struct interp *interp)
{
    return interp->macro.modal_call.takes_blocks && is_due(interp) &&
           !(interp->stated_flags & CODE_OWNS_WORDS);
}

/* A length is handed over in least increments, as a variable holds it. */
static double argument_value(struct interp *interp, int letter)
{
    double increment_nm = interp->modes.modal.inch ? 2540 : 1000;

    if (!(ADDRESS_BIT(letter) & block_address_bits("IJKQRXYZ")))
        return trunc(word_value(interp, letter));
    return round((double)word_length(interp, letter) / increment_nm);
}

bool modal_call_run_block(struct interp *interp, const struct line_head *head)
{
    /* The number that each letter has among the arguments. */
    static const uint8_t numbers['Z' - 'A' + 1] = {0,  0, 0,  0,  0,  9,  10, 11, 4, 5, 6,  0,  13,
                                                   14, 0, 16, 17, 18, 19, 20, 0,  0, 0, 24, 25, 26};
    struct modal_call *call = &interp->macro.modal_call;
    uint8_t depth = interp->depth;

    if (!interp->macro.whole_numbers)
        return fail_about(interp, FAULT_MACRO_KINDS_MIXED, "G66");
    interp->macro.used_whole_numbers = true;
    for (int address = 'A'; address < ADDRESS_END; address++)
        if (has(interp, address) && address != 'O' && (address > 'Z' || !numbers[address - 'A']))
            return fail_word(interp, FAULT_NO_ARGUMENT_FOR_WORD, address);
    for (int i = 0; i < ARGUMENTS; i++)
        call->arguments[i] = NAN;
    for (int letter = 'A'; letter <= 'Z'; letter++)
        if (numbers[letter - 'A'] && has(interp, letter))
            call->arguments[numbers[letter - 'A']] = argument_value(interp, letter);
    if (head->has_label)
        call->arguments[numbers['N' - 'A']] = head->label;
    for (int group = 0; group <= GROUP_COUNT; group++) {
        int index = FIRST_GROUP_ARGUMENT +
                    (group == GROUP_ONCE ? 0 : interp->language->group_numbers[group]);

        if (interp->stated[group])
            call->arguments[index < ARGUMENTS ? index : FIRST_GROUP_ARGUMENT] =
                floor(interp->stated[group]->number / 10.0);
    }
    flow_call(interp, call->program, call->repeats, false);
    return mark_frame(interp, depth);
}
