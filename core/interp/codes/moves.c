/* Straight moves and the dwell. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/word.h"

#define DWELL_MAX_SECONDS 99999.999

bool code_rapid(struct interp *interp)
{
    struct point to = interp->here;

    if (word_target(interp, &to))
        emit_rapid(interp, to, 0);
    return true;
}

bool code_line(struct interp *interp)
{
    struct point to = interp->here;

    if (word_target(interp, &to))
        emit_line(interp, to, 0);
    return true;
}

bool code_dwell(struct interp *interp)
{
    int address = has(interp, 'X') ? 'X' : has(interp, 'U') ? 'U' : 'P';
    uint32_t others = (interp->axes.bits | ADDRESS_BIT('P')) & ~ADDRESS_BIT(address);
    double seconds = word_value(interp, address) / (address == 'P' ? 1000 : 1);
    bool counts_turns = interp->modes.modal.per_rev && flag(interp, SETTING_DWELL_COUNTS_TURNS);

    if (interp->block.given & others)
        return fail(interp, FAULT_DWELL_FORM);
    if (seconds < 0)
        return fail_word(interp, FAULT_BAD_MINUS, address);
    if (seconds > DWELL_MAX_SECONDS)
        return fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
    emit_dwell(interp, seconds, counts_turns ? OP_PER_REV : 0);
    return true;
}
