#include "core/interp/flow.h"

#include "core/interp/emit.h"
#include "core/interp/seek.h"
#include "core/interp/word.h"

/* In M98 P51002 the last four digits are the program and those before them the count. */
enum { PACKED_PROGRAMS = 10000 };

static bool decode_call(struct interp *interp)
{
    uint32_t packed = word_whole(interp, 'P');

    if (!has(interp, 'P'))
        return fail_word(interp, FAULT_NO_PROGRAM_NUMBER, 'M');
    interp->tail.program = packed % PACKED_PROGRAMS;
    interp->tail.repeats = packed < PACKED_PROGRAMS ? 1 : packed / PACKED_PROGRAMS;
    if (has(interp, 'L')) {
        interp->tail.program = packed;
        interp->tail.repeats = word_whole(interp, 'L');
        return need_extended(interp, FAULT_BAD_ADDRESS, 'L');
    }
    return true;
}

bool flow_decode(struct interp *interp, enum m_action action)
{
    if ((action == M_CALL || action == M_RETURN) && interp->place.program == PROGRAM_MDI)
        return fail_word(interp, FAULT_NOT_IN_MDI, 'M');
    if (action == M_RETURN) {
        interp->tail.has_label = has(interp, 'P');
        interp->tail.label = word_whole(interp, 'P');
    }
    return action != M_CALL || decode_call(interp);
}

static struct place top_of(uint32_t program)
{
    return (struct place){program, 0, 1};
}

static void call(struct interp *interp)
{
    if (!interp->tail.repeats)
        return;
    if (interp->depth == interp->language->call_depth) {
        fail_number(interp, FAULT_CALLS_TOO_DEEP, 'O', interp->tail.program);
        return;
    }
    struct place start = top_of(interp->tail.program);

    interp->frames[interp->depth++] = (struct frame){interp->next, start, interp->tail.repeats - 1};
    interp->next = start;
}

static bool go_to(struct interp *interp, struct place place)
{
    interp->next = place;
    return true;
}

static void return_from_call(struct interp *interp)
{
    struct frame *frame = interp->depth ? &interp->frames[interp->depth - 1] : NULL;

    if (frame && frame->repeats) {
        frame->repeats--;
        interp->next = frame->start;
        return;
    }
    interp->next = frame ? frame->back : top_of(interp->place.program);
    if (frame)
        interp->depth--;
    if (interp->tail.has_label)
        seek_start(interp, interp->next, interp->tail.label, FAULT_NO_SUCH_BLOCK, go_to);
}

static void do_last_code(struct interp *interp, uint32_t number, enum m_action action)
{
    bool silent = action == M_CALL || (action == M_RETURN && interp->depth);

    if (!silent) {
        emit_m(interp, number, action);
        interp->must_idle = true;
    }
    /* Single block does not stop on a call or return that does nothing else. */
    if (!silent || interp->block.given & ~block_address_bits("MPL"))
        emit_block_end(interp);
    if (action == M_CALL)
        call(interp);
    else if (action == M_RETURN)
        return_from_call(interp);
    else if (action == M_END || action == M_END_REWIND)
        interp->ended = true;
}

void flow_finish_block(struct interp *interp)
{
    const struct block_tail *tail = &interp->tail;

    for (int i = 0; i < tail->m_count; i++) {
        if (tail->m[i].timing == M_LAST) {
            do_last_code(interp, tail->m[i].number, tail->m[i].action);
            return;
        }
    }
    emit_block_end(interp);
}

void flow_text_ends(struct interp *interp)
{
    if (interp->depth)
        fail_number(interp, FAULT_NO_RETURN, 'O', interp->next.program);
    interp->ended = true;
}
