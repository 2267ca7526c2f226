/* Work that the machine's builder would wire up: indexing a table, and G81's external operation.
 * swarf has no signal for either, and going on without it would spoil the part, so the program
 * stops for the operator. */
#include "core/cycle/cycles.h"
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/word.h"

enum { TABLE_INDEX_MAX = 999999 };

static void wait_for_operator(struct interp *interp)
{
    emit_action(interp, M_STOP);
    interp->must_idle = true;
}

bool code_drill_or_external(struct interp *interp)
{
    if (!flag(interp, SETTING_G81_IS_EXTERNAL))
        return cycle_drill(interp);
    if (!code_rapid(interp))
        return false;
    if (has_any(interp, "XY"))
        wait_for_operator(interp);
    return true;
}

static bool indexes_table(const struct interp *interp)
{
    return interp->language->mill.b_indexes_table && has(interp, 'B') &&
           !(interp->axes.bits & ADDRESS_BIT('B')) && !(interp->stated_flags & CODE_OWNS_WORDS);
}

void table_index_check(struct interp *interp)
{
    if (!indexes_table(interp))
        return;
    /* With a point it is an angle, for an axis that this machine lacks. */
    if (interp->block.word['B' - 'A'].point)
        fail_word(interp, FAULT_NO_SUCH_AXIS, 'B');
    else if (word_whole(interp, 'B') > TABLE_INDEX_MAX)
        fail_word(interp, FAULT_TOO_MANY_DIGITS, 'B');
}

void table_index_run(struct interp *interp)
{
    if (indexes_table(interp))
        wait_for_operator(interp);
}
