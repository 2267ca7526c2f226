#include "core/interp/execute.h"

#include "core/interp/codes/codes.h"
#include "core/interp/decode.h"
#include "core/interp/emit.h"
#include "core/interp/flow.h"
#include "core/interp/word.h"

#include <string.h>

static bool run_code(struct interp *interp, const struct gcode *code)
{
    interp->acting = code;
    return (!code->run || code->run(interp)) && !failed(interp);
}

static bool enter_modes(struct interp *interp)
{
    const struct gcode *once = interp->stated[GROUP_ONCE];
    const struct gcode *motion = interp->stated[GROUP_MOTION];

    if ((motion && motion != interp->motion) || (once && !(once->flags & CODE_KEEPS_CYCLE)))
        memset(&interp->modes.simple, 0, sizeof interp->modes.simple);
    for (int group = 0; group < GROUP_COUNT; group++) {
        const struct gcode *code = interp->stated[group];

        if (!code)
            continue;
        mode_enter(interp, code);
        if (group != GROUP_MOTION && !run_code(interp, code))
            return false;
    }
    return true;
}

static void emit_m_codes(struct interp *interp, enum m_timing timing)
{
    const struct block_tail *tail = &interp->tail;

    for (int i = 0; i < tail->m_count; i++)
        if (tail->m[i].timing == timing)
            emit_m(interp, tail->m[i].number, tail->m[i].action);
}

static void run_block(struct interp *interp)
{
    const struct gcode *once = interp->stated[GROUP_ONCE];

    interp->block_open = interp->tail_due = true;
    interp->restartable = !interp->depth;
    if (!enter_modes(interp))
        return;
    interp->acting = once ? once : interp->motion;
    feed_take(interp);
    if (has(interp, 'T'))
        interp->language->select_tool(interp);
    spindle_take_speed(interp);
    emit_m_codes(interp, M_BEFORE_MOVE);
    if (!failed(interp))
        run_code(interp, interp->acting);
}

static void finish_block(struct interp *interp)
{
    interp->tail_due = false;
    emit_m_codes(interp, M_AFTER_MOVE);
    flow_finish_block(interp);
}

/* The operator may work the skip key until the machine reaches the block. */
static bool must_wait(const struct interp *interp, const struct line_head *head)
{
    return !interp->idle && head->slashes && !interp->after_slash;
}

static void enter_line(struct interp *interp, const struct line_head *head)
{
    interp->next = interp->reader.line.next;
    interp->after_slash = head->slashes > 0;
}

static enum progress take_block(struct interp *interp, const struct line_head *head)
{
    if (!decode_block(interp, head))
        return PROGRESS_DONE;
    /* An offset that is mended while the tool before it cuts must count. */
    if (has(interp, 'T') && !interp->idle)
        return PROGRESS_WAIT_IDLE;
    enter_line(interp, head);
    if (head->has_label)
        interp->sequence = head->label;
    if (interp->block.given & ~ADDRESS_BIT('O') || head->has_label) {
        interp->block_count++;
        run_block(interp);
    }
    return PROGRESS_DONE;
}

static enum progress take_line(struct interp *interp)
{
    const struct line *line = &interp->reader.line;
    struct line_head head = line_head(line);

    /* A `%` opens the tape as well as closing it. */
    if (line->code[0] == '%' && interp->block_count) {
        flow_text_ends(interp);
        return PROGRESS_DONE;
    }
    if (must_wait(interp, &head))
        return PROGRESS_WAIT_IDLE;
    if (line->code[0] == '%' || (head.slashes && flag(interp, SETTING_BLOCK_SKIP))) {
        enter_line(interp, &head);
        return PROGRESS_DONE;
    }
    return take_block(interp, &head);
}

static enum progress read_block(struct interp *interp)
{
    enum line_status status = line_read(&interp->reader, interp->next);

    interp->acting = NULL;
    switch (status) {
    case LINE_BUSY:
        return PROGRESS_MORE;
    case LINE_WAIT:
        return PROGRESS_WAIT_TEXT;
    case LINE_END:
        flow_text_ends(interp);
        return PROGRESS_DONE;
    case LINE_NO_PROGRAM:
        fail_number(interp, FAULT_NO_SUCH_PROGRAM, 'O', interp->next.program);
        return PROGRESS_DONE;
    case LINE_READY:
        break;
    }
    interp->place = interp->next;
    return take_line(interp);
}

static enum progress run_job(struct interp *interp)
{
    interp_job job = interp->job;

    /* Cleared first, so that a job may hand over to another as it ends. */
    interp->job = NULL;

    enum progress progress = job(interp);

    if (progress != PROGRESS_DONE)
        interp->job = job;
    return progress;
}

enum progress execute_piece(struct interp *interp)
{
    enum progress progress = interp->job ? run_job(interp) : read_block(interp);

    if (interp->tail_due && !interp->job && !failed(interp))
        finish_block(interp);
    return progress;
}
