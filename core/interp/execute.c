#include "core/interp/execute.h"

#include "core/cycle/contour.h"
#include "core/interp/codes/codes.h"
#include "core/interp/decode.h"
#include "core/interp/emit.h"
#include "core/interp/flow.h"
#include "core/interp/word.h"
#include "core/macro/macro.h"
#include "core/macro/statement.h"

static bool run_code(struct interp *interp, const struct gcode *code)
{
    interp->acting = code;
    return (!code->run || code->run(interp)) && !failed(interp);
}

static bool runs_each_block(const struct gcode *code)
{
    return code->group == GROUP_MOTION || (code->group == GROUP_CYCLE && code->mode != MODE_OFF);
}

static bool enter_modes(struct interp *interp)
{
    if (!interp->block.g_count && !interp->stated[GROUP_ONCE])
        return true;
    if (!transforms_allow_block(interp))
        return false;
    modes_forget_cycle_words(interp);
    for (int group = 0; group < GROUP_COUNT; group++) {
        const struct gcode *code = interp->stated[group];

        if (!code)
            continue;
        interp->acting = code;
        if (!compensation_allows(interp, code))
            return false;
        mode_enter(interp, code);
        if (!runs_each_block(code) && !run_code(interp, code))
            return false;
    }
    return true;
}

/* The code that the block's axis words are for; NULL if a modal code has taken them. */
static const struct gcode *acting_code(const struct interp *interp)
{
    const struct modes *modes = &interp->modes;

    if (interp->stated[GROUP_ONCE])
        return interp->stated[GROUP_ONCE];
    if (interp->stated_flags & CODE_TAKES_AXES)
        return NULL;
    if (modes->mode[GROUP_CYCLE] != MODE_OFF)
        return language_find_g(interp->language, modes->modal.code[GROUP_CYCLE]);
    return interp->motion;
}

static bool is_rigid_switch(enum m_action action)
{
    return action == M_RIGID_TAP || action == M_RIGID_TAP_OFF;
}

static void switch_rigid_tap(struct interp *interp, bool on)
{
    if (on && interp->language->mill.strict_cycles && interp->modes.mode[GROUP_CYCLE] != MODE_OFF &&
        !interp->stated[GROUP_CYCLE] && !interp->modes.rigid_tap)
        fail_word(interp, FAULT_RIGID_IN_CYCLE, 'M');
    interp->modes.rigid_tap = on;
}

static bool ends_read_ahead(const struct interp *interp, uint32_t number)
{
    return number && (number == setting(interp, SETTING_UNBUFFERED_M_1) ||
                      number == setting(interp, SETTING_UNBUFFERED_M_2));
}

static void emit_m_codes(struct interp *interp, enum m_timing timing)
{
    const struct block_tail *tail = &interp->tail;

    for (int i = 0; i < tail->m_count; i++) {
        if (tail->m[i].timing != timing)
            continue;
        interp->macro.last_m = tail->m[i].number;
        interp->must_idle |= ends_read_ahead(interp, tail->m[i].number);
        if (is_rigid_switch(tail->m[i].action))
            switch_rigid_tap(interp, tail->m[i].action == M_RIGID_TAP);
        emit_m(interp, tail->m[i].number,
               is_rigid_switch(tail->m[i].action) ? M_NOTHING : tail->m[i].action);
    }
}

static void take_codes(struct interp *interp)
{
    table_index_check(interp);
    feed_take(interp);
    if (has(interp, 'T'))
        interp->language->select_tool(interp);
    if (interp->language->take_offsets)
        interp->language->take_offsets(interp);
    spindle_take_speed(interp);
    emit_m_codes(interp, M_BEFORE_MOVE);
}

static bool can_restart_here(const struct interp *interp)
{
    return !interp->depth && !interp->macro.loops.depth && interp->contour.phase == CONTOUR_NONE &&
           interp->modes.mode[GROUP_CUTTER] == CUTTER_CANCEL && !interp->path.cutter.is_aside &&
           interp->path.cutter.phase == CUTTER_OFF && !interp->open_line.waiting;
}

static void run_block(struct interp *interp)
{
    interp->block_open = interp->tail_due = true;
    interp->restartable = can_restart_here(interp);
    interp->op_flags = interp->cutter_flags = interp->length_due = 0;
    interp->cutter_suspended = false;
    interp->cutter_side = 0;
    interp->corner.kind = CORNER_NONE;
    if (!enter_modes(interp))
        return;

    const struct gcode *acting = interp->acting = acting_code(interp);

    if (acting && !(compensation_begin_block(interp) && angle_line_allows(interp)))
        return;
    if (acting == interp->motion && interp->modes.rigid_tap && has_axis(interp) &&
        !flag(interp, SETTING_EXTENDED) && flag(interp, SETTING_RIGID_TAP_AVAILABLE)) {
        fail(interp, FAULT_MOVE_AFTER_RIGID);
        return;
    }
    if (interp->contour.phase != CONTOUR_READING && !(interp->stated_flags & CODE_OWNS_WORDS))
        take_codes(interp);
    if (acting && !failed(interp))
        run_code(interp, acting);
    if (interp->length_due && !interp->job && !interp->stated[GROUP_ONCE])
        length_move_if_due(interp);
}

static void finish_block(struct interp *interp)
{
    interp->tail_due = false;
    if (interp->contour.phase != CONTOUR_READING) {
        emit_m_codes(interp, M_AFTER_MOVE);
        table_index_run(interp);
        flow_finish_block(interp);
    }
    if (interp->contour.phase != CONTOUR_NONE)
        contour_block_done(interp);
}

static void enter_line(struct interp *interp, const struct line_head *head)
{
    interp->next = interp->reader.line.next;
    interp->after_slash = head->slashes > 0;
}

static void count_block(struct interp *interp, const struct line_head *head)
{
    enter_line(interp, head);
    interp->block_count++;
    if (head->has_label)
        interp->sequence = head->label;
}

/* An offset that is mended while the tool before it cuts must count at the next T, H or D. */
static bool waits_for_machine(const struct interp *interp)
{
    return interp->stated_flags & CODE_WAITS || flow_waits(interp) ||
           ((has(interp, 'T') || (interp->language->take_offsets && has_any(interp, "HD"))) &&
            !(interp->stated_flags & CODE_OWNS_WORDS));
}

static bool is_no_block(const struct interp *interp, const struct line_head *head)
{
    const struct block *block = &interp->block;

    if ((block->given | block->empty) & ~ADDRESS_BIT('O') || head->has_label)
        return false;
    return block->given || interp->reader.line.has_comment || !simple_cycle_repeats(interp);
}

static void take_block(struct interp *interp, const struct line_head *head)
{
    if (!decode_block(interp, head))
        return;
    if (!interp->idle && waits_for_machine(interp)) {
        interp->needs_idle = true;
    } else if (is_no_block(interp, head)) {
        enter_line(interp, head);
    } else if (modal_call_takes_block(interp)) {
        count_block(interp, head);
        modal_call_run_block(interp, head);
    } else if (interp->input_mode != INPUT_NONE && !input_ends(interp)) {
        count_block(interp, head);
        input_take_block(interp, head);
    } else if (interp->contour.phase == CONTOUR_NONE || contour_admits(interp)) {
        count_block(interp, head);
        interp->input_mode = interp->language->mill.m_ends_input ? INPUT_NONE : interp->input_mode;
        run_block(interp);
    }
}

static void take_statement(struct interp *interp, const struct line_head *head)
{
    interp->block.given = 0;
    if (interp->contour.phase != CONTOUR_NONE) {
        fail_text(interp, FAULT_PROFILE_CODE, head->rest);
        return;
    }
    count_block(interp, head);
    if (statement_run(interp, head->rest))
        flow_macro_done(interp);
}

static bool is_skipped(const struct interp *interp, const struct line_head *head)
{
    return head->slashes && (flag(interp, SETTING_BLOCK_SKIP) || interp->live.block_skip ||
                             (head->slashes > 1 && interp->language->mill.double_slash_skips));
}

static void take_line(struct interp *interp)
{
    const struct line *line = &interp->reader.line;
    struct line_head head = line_head(line);

    /* A `%` opens the tape as well as closing it. */
    if (line->code[0] == '%' && interp->block_count) {
        flow_text_ends(interp, FAULT_END_MARK_RUN);
    } else if (head.slashes && !interp->after_slash && !interp->idle) {
        /* The operator may work the skip key until the machine gets here. */
        interp->needs_idle = true;
    } else if (line->code[0] == '%' || is_skipped(interp, &head)) {
        enter_line(interp, &head);
        if (interp->contour.phase != CONTOUR_NONE)
            contour_block_done(interp);
    } else if (line->fault) {
        fail_about(interp, line->fault, "");
    } else if (line_is_name(line)) {
        if (need_extended_text(interp, FAULT_NO_VALUE, line->code))
            enter_line(interp, &head);
    } else if (statement_is(interp, head.rest)) {
        take_statement(interp, &head);
    } else {
        take_block(interp, &head);
    }
}

/* Returns whether the visit is to be taken back if the block must be read again. */
static bool visits_goal(struct interp *interp)
{
    struct goal *goal = &interp->goal;

    if (interp->place.line != goal->line || interp->place.program != goal->program)
        return false;
    goal->in_profile |= interp->contour.phase != CONTOUR_NONE;
    /* From here on, a block that needs the machine at rest must ask the real one. */
    if (++goal->visits == goal->pass)
        interp->idle = false;
    return !goal_is_met(goal);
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
        flow_text_ends(interp, FAULT_NO_END_CODE);
        return PROGRESS_DONE;
    case LINE_NO_PROGRAM:
        flow_program_missing(interp);
        return PROGRESS_DONE;
    case LINE_READY:
        break;
    }
    interp->place = interp->next;
    interp->needs_idle = false;

    uint32_t block_count = interp->block_count;
    bool visited = visits_goal(interp);

    take_line(interp);
    if (!interp->needs_idle)
        return PROGRESS_DONE;
    interp->next = interp->place;
    interp->block_count = block_count;
    interp->goal.visits -= visited;
    interp->tail_due = false;
    return PROGRESS_WAIT_IDLE;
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

    /* The last block of a contour hands back to its cycle's block, which may then be over too. */
    for (int turn = 0; turn < 2 && interp->tail_due && !interp->job && !failed(interp); turn++)
        finish_block(interp);
    return progress;
}
