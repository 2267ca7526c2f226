/* Straight moves and the dwell. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/word.h"

#define LATHE_DWELL_MAX_SECONDS 99999.999
#define MILL_DWELL_MAX_SECONDS 9999.999

axis_mask move_target(struct interp *interp, struct point *to, axis_mask may_take_length)
{
    axis_mask named = word_target(interp, to);

    if (named)
        length_apply(interp, (named | interp->length_due) & may_take_length);
    return named;
}

bool code_rapid(struct interp *interp)
{
    struct point to = interp->here;

    /* A corner cannot be cut at rapid, and leaving it out would leave a different part. */
    if (has_any(interp, "acr"))
        return fail(interp, FAULT_CORNER_ON_RAPID);
    if (move_target(interp, &to, UINT8_MAX))
        emit_rapid(interp, to, 0);
    return true;
}

bool code_line(struct interp *interp)
{
    struct point to = interp->here;

    if (!interp->language->read_corner(interp))
        return false;
    if (interp->data->control->kind == MACHINE_LATHE && angle_line_is_given(interp))
        return angle_line_run(interp);
    if (move_target(interp, &to, UINT8_MAX))
        emit_line(interp, to, 0);
    return true;
}

static double dwell_seconds(struct interp *interp, int address)
{
    const struct word *word = &interp->block.word[address - 'A'];

    if (address == 'P')
        return trunc(word_value(interp, 'P') + 1e-6) /
               (flag(interp, SETTING_FINE_DWELL) ? 10000 : 1000);
    /* A word that stands before the G04 has been read as a length, in ten-thousandths of an inch.
     */
    if (interp->language->dwell_read_in_order && interp->modes.modal.inch && word->point &&
        word->position < interp->block.word['G' - 'A'].position)
        return 10 * word->value;
    return word_units(interp, address);
}

bool code_dwell(struct interp *interp)
{
    int address = has(interp, 'X') ? 'X' : has(interp, 'U') ? 'U' : 'P';
    uint32_t others = (interp->axes.bits | ADDRESS_BIT('P')) & ~ADDRESS_BIT(address);
    double seconds = dwell_seconds(interp, address);
    bool counts_turns = interp->modes.modal.per_rev && flag(interp, SETTING_DWELL_COUNTS_TURNS);

    if (interp->language->mill.dwell_x_wins)
        others &= ~ADDRESS_BIT('P');
    if (interp->block.given & others)
        return fail(interp, FAULT_DWELL_FORM);
    if (seconds < 0)
        return fail_word(interp, FAULT_BAD_MINUS, address);
    if (seconds > (interp->data->control->kind == MACHINE_MILL ? MILL_DWELL_MAX_SECONDS
                                                               : LATHE_DWELL_MAX_SECONDS))
        return fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
    emit_dwell(interp, seconds, counts_turns ? OP_PER_REV : 0);
    return true;
}

/* Look-ahead is always on. The code's words are its own, so any other would be lost. */
bool code_look_ahead(struct interp *interp)
{
    return !(interp->block.given & ~block_address_bits("GOPQR")) || fail(interp, FAULT_NOT_ALONE);
}
