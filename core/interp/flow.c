#include "core/interp/flow.h"

#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/seek.h"
#include "core/interp/word.h"
#include "core/macro/macro.h"
#include "core/macro/variables.h"

/* In M98 P51002 the last four digits are the program and those before them the count. */
enum { PACKED_PROGRAMS = 10000, REPEATS_MAX = 9999 };

static bool is_input_jump(enum m_action action)
{
    return action >= M_JUMP_IF_1_OFF && action <= M_JUMP_IF_2_ON;
}

static void unpack(struct block_tail *tail, uint32_t packed)
{
    tail->program = packed % PACKED_PROGRAMS;
    tail->repeats = packed < PACKED_PROGRAMS ? 1 : packed / PACKED_PROGRAMS;
}

/* M97 P, and M98 Q or H, call the blocks from a number on. */
static bool decode_label_call(struct interp *interp, int address)
{
    struct block_tail *tail = &interp->tail;

    tail->has_label = true;
    tail->label = word_whole(interp, address);
    tail->program =
        address == 'Q' && has(interp, 'P') ? word_whole(interp, 'P') : interp->place.program;
    tail->repeats = has(interp, 'L') ? word_whole(interp, 'L') : 1;
    return has(interp, address) || fail_word(interp, FAULT_NO_JUMP_TARGET, 'M');
}

static bool decode_call(struct interp *interp)
{
    struct block_tail *tail = &interp->tail;
    bool plain = interp->language->mill.plain_call;

    if (has(interp, 'Q') && !has_axis(interp) && !interp->stated[GROUP_CYCLE] &&
        !interp->stated[GROUP_ONCE])
        return need_extended(interp, has(interp, 'P') ? FAULT_BAD_ADDRESS : FAULT_NO_PROGRAM_NUMBER,
                             'Q') &&
               decode_label_call(interp, 'Q');
    if (has(interp, 'H') && !(interp->block.given & ~block_address_bits("NMHL"))) {
        bool decoded =
            need_extended(interp, FAULT_NO_PROGRAM_NUMBER, 'H') && decode_label_call(interp, 'H');

        /* This H is no offset number. */
        interp->block.given &= ~ADDRESS_BIT('H');
        return decoded;
    }
    if (!has(interp, 'P'))
        return fail_word(interp, FAULT_NO_PROGRAM_NUMBER, 'M');
    if (plain &&
        (word_value(interp, 'P') < 0 || word_value(interp, 'P') != floor(word_value(interp, 'P'))))
        return fail_word(interp, FAULT_CALL_NUMBER, 'P');
    if (!plain && !has(interp, 'L')) {
        uint16_t most = interp->language->call_repeats_max;

        unpack(tail, word_whole(interp, 'P'));
        tail->may_be_packed = word_whole(interp, 'P') >= PACKED_PROGRAMS;
        return !most || tail->repeats <= most || fail_word(interp, FAULT_TOO_MANY_DIGITS, 'P');
    }
    tail->program = word_whole(interp, 'P');
    tail->repeats = has(interp, 'L') ? word_whole(interp, 'L') : 1;
    tail->may_be_packed = !has(interp, 'L') && tail->program >= PACKED_PROGRAMS;
    if (tail->repeats > REPEATS_MAX)
        return fail_word(interp, FAULT_REPEAT_COUNT, 'L');
    if (plain && !tail->repeats)
        return need_extended(interp, FAULT_REPEAT_COUNT, 'L');
    return plain || need_extended(interp, FAULT_BAD_ADDRESS, 'L');
}

static bool is_call(enum m_action action)
{
    return action == M_CALL || action == M_CALL_BY_NUMBER || action == M_CALL_LABEL;
}

bool flow_decode(struct interp *interp, enum m_action action)
{
    struct block_tail *tail = &interp->tail;

    if (action == M_OUTPUT_1_ON || action == M_OUTPUT_2_ON)
        tail->takes_p = true;
    if (!is_call(action) && action != M_RETURN && !is_input_jump(action))
        return true;
    if (interp->place.program == PROGRAM_MDI)
        return fail_word(interp, FAULT_NOT_IN_MDI, 'M');
    tail->takes_p = action != M_CALL_BY_NUMBER;
    tail->repeats = 1;
    if (action == M_CALL_BY_NUMBER)
        return true;
    if (is_call(action))
        return action == M_CALL ? decode_call(interp) : decode_label_call(interp, 'P');
    tail->has_label = has(interp, 'P');
    tail->label = word_whole(interp, 'P');
    if (action != M_RETURN)
        return tail->has_label || fail_word(interp, FAULT_NO_JUMP_TARGET, 'M');
    return !tail->has_label || !interp->language->mill.plain_call ||
           need_extended(interp, FAULT_BAD_ADDRESS, 'P');
}

static bool ends_run(const struct interp *interp, enum m_action action)
{
    return action == M_END || action == M_END_REWIND || (action == M_RETURN && !interp->depth);
}

bool flow_waits(const struct interp *interp)
{
    for (int i = 0; i < interp->tail.m_count; i++)
        if (is_input_jump(interp->tail.m[i].action) ||
            (flag(interp, SETTING_TOOL_LIFE) && ends_run(interp, interp->tail.m[i].action)))
            return true;
    return false;
}

static struct place top_of(uint32_t program)
{
    return (struct place){program, 0, 1};
}

bool flow_call(struct interp *interp, uint32_t program, uint32_t repeats, bool has_locals)
{
    int subprograms = interp->depth - (interp->macro.level - has_locals);

    if (!repeats)
        return true;
    if (interp->depth == CALL_DEPTH_MAX ||
        (!has_locals && subprograms == interp->language->call_depth))
        return fail_number(interp, FAULT_CALLS_TOO_DEEP, 'O', program);
    interp->frames[interp->depth++] = (struct frame){
        interp->next, top_of(program), repeats - 1, interp->macro.loops, has_locals, false};
    interp->next = top_of(program);
    interp->macro.loops.depth = 0;
    return true;
}

void flow_go_to(struct interp *interp, struct place place)
{
    struct macro_state *macro = &interp->macro;
    struct loops *loops = &macro->loops;

    while (loops->depth && (place.offset < loops->loop[loops->depth - 1].head.offset ||
                            place.offset > loops->loop[loops->depth - 1].end.offset))
        loops->depth--;
    if (place.program == interp->place.program && place.offset <= interp->place.offset) {
        macro->repeated_from = place;
        macro->repeated_to = interp->place;
    }
    interp->next = place;
}

static bool jump_found(struct interp *interp, const struct seek_result *result)
{
    flow_go_to(interp, result->at);
    return true;
}

bool flow_jump(struct interp *interp, double label)
{
    if (interp->place.program == PROGRAM_MDI)
        return fail_about(interp, FAULT_JUMP_IN_MDI, "");
    if (!(fabs(label) <=
          (flag(interp, SETTING_EXTENDED) ? LABEL_MAX : interp->language->label_max)))
        return fail_number(interp, FAULT_NO_JUMP_BLOCK, 'N', label);
    seek_start(interp,
               (struct seek_goal){interp->next, (uint32_t)lround(fabs(label)),
                                  label < 0 ? SEEK_BACKWARD : SEEK_FORWARD},
               FAULT_NO_JUMP_BLOCK, jump_found);
    return true;
}

static void return_from_call(struct interp *interp)
{
    struct frame *frame = interp->depth ? &interp->frames[interp->depth - 1] : NULL;

    interp->macro.loops.depth = 0;
    if (frame && frame->repeats) {
        frame->repeats--;
        interp->next = frame->start;
        return;
    }
    interp->next = frame ? frame->back : top_of(interp->place.program);
    if (frame) {
        interp->macro.loops = frame->loops;
        interp->macro.level -= frame->has_locals;
        interp->depth--;
    }
    if (interp->tail.has_label)
        seek_start(interp, (struct seek_goal){interp->next, interp->tail.label, SEEK_FORWARD},
                   FAULT_NO_SUCH_BLOCK, jump_found);
}

static void jump_on_input(struct interp *interp, enum m_action action)
{
    int code = (int)action - M_JUMP_IF_1_OFF;

    interp->read_inputs = true;
    if ((interp->live.jump_inputs >> (code / 2) & 1) == code % 2)
        flow_jump(interp, interp->tail.label);
}

static bool label_found(struct interp *interp, const struct seek_result *result)
{
    interp->next = interp->frames[interp->depth - 1].start = result->at;
    return true;
}

static void call_from_tail(struct interp *interp)
{
    const struct block_tail *tail = &interp->tail;
    struct place from =
        tail->program == interp->place.program ? interp->next : top_of(tail->program);

    if (flow_call(interp, tail->program, tail->repeats, false) && tail->has_label && tail->repeats)
        seek_start(interp, (struct seek_goal){from, tail->label, SEEK_FORWARD}, FAULT_NO_SUCH_BLOCK,
                   label_found);
}

/* A P of five digits or more is a long program number, or a count and a short one. The control's
 * own reading comes first, and the other is tried only if that finds no program. */
void flow_program_missing(struct interp *interp)
{
    struct block_tail *tail = &interp->tail;
    bool retry = tail->may_be_packed && interp->depth && flag(interp, SETTING_EXTENDED);
    bool plain = interp->language->mill.plain_call;
    bool tried_long = !plain && tail->takes_p && !has(interp, 'L') && !tail->has_label;

    if (!retry) {
        fail_number(interp, FAULT_NO_SUCH_PROGRAM, 'O',
                    tried_long ? interp->next.program % PACKED_PROGRAMS : interp->next.program);
        interp->alarm.setting = tail->may_be_packed ? SETTING_EXTENDED : SETTING_NONE;
        return;
    }
    tail->may_be_packed = false;
    if (plain) {
        unpack(tail, tail->program);
    } else {
        tail->program = word_whole(interp, 'P');
        tail->repeats = 1;
    }
    interp->next = interp->frames[--interp->depth].back;
    interp->macro.loops = interp->frames[interp->depth].loops;
    call_from_tail(interp);
}

static bool may_leave(struct interp *interp, uint32_t number, enum m_action action)
{
    bool ends = action == M_END || action == M_END_REWIND;
    bool changes_program = is_call(action) || (action == M_RETURN && interp->depth);

    if (interp->input_mode != INPUT_NONE)
        return fail_number(interp, FAULT_INPUT_LEFT_OPEN, 'M', number);
    if (ends && interp->depth && interp->language->end_in_call_alarms)
        return fail_number(interp, FAULT_END_IN_SUBPROGRAM, 'M', number);
    if (changes_program && interp->language->cutter_bars_calls && !flag(interp, SETTING_EXTENDED) &&
        interp->modes.mode[GROUP_CUTTER] != CUTTER_CANCEL)
        return fail_setting(
            interp, action == M_RETURN ? FAULT_RETURN_UNDER_CUTTER : FAULT_CALL_UNDER_CUTTER, 'M',
            SETTING_EXTENDED);
    return true;
}

static void do_last_code(struct interp *interp, uint32_t number, enum m_action action)
{
    bool ends = action == M_END || action == M_END_REWIND;
    bool calls = is_call(action);
    bool silent = calls || is_input_jump(action) || (action == M_RETURN && interp->depth);

    if (!may_leave(interp, number, action))
        return;
    interp->macro.last_m = number;
    if (ends_run(interp, action))
        tool_life_end_run(interp);
    if (ends) {
        modes_end_program(interp);
        interp->macro.level = 0;
        if (interp->language->macro->locals_end_with_program)
            variables_clear_locals(interp);
    }
    if (!silent) {
        emit_m(interp, number, action);
        interp->must_idle = true;
    }
    /* Single block does not stop on a call or return that does nothing else. */
    if (!silent || !interp->tail.bare)
        emit_block_end(interp);
    if (calls)
        call_from_tail(interp);
    else if (action == M_RETURN)
        return_from_call(interp);
    else if (is_input_jump(action))
        jump_on_input(interp, action);
    interp->ended = ends;
}

void flow_finish_block(struct interp *interp)
{
    const struct block_tail *tail = &interp->tail;

    for (int i = 0; i < tail->m_count; i++) {
        if (tail->m[i].timing == M_LAST) {
            enum m_action action = tail->m[i].action;
            bool returns = (action == M_END || action == M_END_REWIND) && interp->depth &&
                           interp->language->mill.end_returns;

            do_last_code(interp, tail->m[i].number, returns ? M_RETURN : action);
            return;
        }
    }
    emit_block_end(interp);
    if (interp->modes.mode[GROUP_MODAL_CALL] != MODE_OFF)
        modal_call_after_move(interp);
}

void flow_macro_done(struct interp *interp)
{
    /* An output changes with the op that carries the new state. */
    interp->block_open = flag(interp, SETTING_MACRO_SINGLE_BLOCK) ||
                         interp->modes.modal.outputs !=
                             interp->history.state[interp->history.newest].modal.outputs ||
                         interp->modes.modal.output_word !=
                             interp->history.state[interp->history.newest].modal.output_word;
    interp->tail_due = false;
    if (interp->block_open)
        emit_block_end(interp);
}

void flow_text_ends(struct interp *interp, enum fault fault)
{
    if (interp->depth)
        fail_number(interp, FAULT_NO_RETURN, 'O', interp->next.program);
    else if (interp->input_mode != INPUT_NONE)
        fail_about(interp, FAULT_INPUT_LEFT_OPEN, "");
    else if (interp->open_line.waiting)
        fail_about(interp, FAULT_ANGLE_NEXT_BLOCK, "");
    else if (interp->language->mill.end_required && interp->next.program != PROGRAM_MDI)
        need_extended(interp, fault, 0);
    interp->ended = true;
}
