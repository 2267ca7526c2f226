#include "core/interp/proofread.h"

#include "core/interp/decode.h"
#include "core/interp/fail.h"
#include "core/macro/statement.h"

#include <string.h>

static bool is_computed(const char *code, const char *by_variable, const char *by_expression)
{
    return strstr(code, by_variable) || strstr(code, by_expression);
}

static bool holds_for_any_value(const struct alarm *alarm, const char *code)
{
    switch (alarm->fault) {
    case FAULT_MACRO_FORM:
    case FAULT_STATEMENT_WITH_WORDS:
    case FAULT_BRACKETS:
    case FAULT_BRACKETS_TOO_DEEP:
    case FAULT_LOOP_NUMBER:
    case FAULT_LOOP_IN_MDI:
    case FAULT_BAD_ADDRESS:
    case FAULT_NO_SUCH_AXIS:
    case FAULT_ADDRESS_TWICE:
        return true;
    case FAULT_UNKNOWN_G:
        return !is_computed(code, "G#", "G[");
    case FAULT_UNKNOWN_M:
        return !is_computed(code, "M#", "M[");
    default:
        return alarm->setting == SETTING_EXTENDED;
    }
}

bool proofread_finds_fault(struct interp *interp)
{
    const struct line *line = &interp->reader.line;
    struct line_head head = line_head(line);

    interp->alarm.fault = FAULT_NONE;
    interp->place = line->place;
    interp->idle = true;
    interp->needs_idle = false;
    interp->macro.loops.depth = 0;
    /* An earlier block may have begun a canned cycle, which brings addresses of its own. */
    interp->modes.mode[GROUP_CYCLE] = MODE_ON;
    if (line->code[0] == '%' || (head.slashes > 1 && interp->language->mill.double_slash_skips))
        return false;
    if (line->fault)
        return !fail_about(interp, line->fault, "");
    if (line_is_name(line))
        return !need_extended_text(interp, FAULT_NO_VALUE, line->code);

    bool statement = statement_is(interp, head.rest);

    if (statement)
        statement_run(interp, head.rest);
    else
        decode_block(interp, &head);
    return failed(interp) && ((!statement && !strchr(head.rest, '#')) ||
                              holds_for_any_value(&interp->alarm, head.rest));
}
