#include "core/interp/seek.h"

#include "core/interp/fail.h"

#include <string.h>

enum { LINES_PER_PIECE = 16 };

static bool matches(const struct seek_goal *goal, const struct line *line)
{
    struct line_head head = line_head(line);

    if (goal->kind != SEEK_LOOP_END)
        return head.has_label && head.label == goal->number;
    if (strncmp(head.rest, "END", 3) != 0)
        return false;

    const char *digits = head.rest + 3 + strspn(head.rest + 3, "0");

    return digits[0] == (char)('0' + goal->number) && !is_digit(digits[1]);
}

static enum progress finish(struct interp *interp)
{
    struct seek *seek = &interp->seek;
    struct seek_result result = seek->result;

    if (!seek->has_result) {
        if (result.goal.kind == SEEK_LOOP_END)
            fail_about(interp, seek->missing, "DO");
        fail_number(interp, seek->missing, 'N', result.goal.number);
        return PROGRESS_DONE;
    }
    seek->remembered[seek->remember_next] = result;
    seek->remember_next = (uint8_t)((seek->remember_next + 1) % SEEKS_REMEMBERED);
    if (seek->remembered_count < SEEKS_REMEMBERED)
        seek->remembered_count++;
    seek->found(interp, &result);
    return PROGRESS_DONE;
}

static enum progress at_end_of_text(struct interp *interp)
{
    struct seek *seek = &interp->seek;

    if (seek->wrapped || seek->result.goal.kind != SEEK_FORWARD)
        return finish(interp);
    seek->wrapped = true;
    seek->cursor = (struct place){seek->cursor.program, 0, 1};
    return PROGRESS_MORE;
}

static enum progress seek_line(struct interp *interp)
{
    struct seek *seek = &interp->seek;
    const struct seek_goal *goal = &seek->result.goal;
    const struct line *line = &interp->reader.line;
    bool before = seek->cursor.offset < goal->from.offset;

    if (!before && (seek->wrapped || seek->has_result))
        return finish(interp);
    switch (line_read(&interp->reader, seek->cursor)) {
    case LINE_BUSY:
        return PROGRESS_MORE;
    case LINE_WAIT:
        return PROGRESS_WAIT_TEXT;
    case LINE_NO_PROGRAM:
        return finish(interp);
    case LINE_END:
        return at_end_of_text(interp);
    case LINE_READY:
        break;
    }
    if (matches(goal, line)) {
        seek->has_result = true;
        seek->result.at = seek->cursor;
        seek->result.after = line->next;
        /* Going backward, a nearer one may still come. */
        if (goal->kind != SEEK_BACKWARD || !before)
            return finish(interp);
    }
    seek->cursor = line->next;
    return PROGRESS_MORE;
}

static enum progress seek_job(struct interp *interp)
{
    enum progress progress = PROGRESS_MORE;

    for (int i = 0; i < LINES_PER_PIECE && progress == PROGRESS_MORE; i++)
        progress = seek_line(interp);
    return progress;
}

static enum progress recall_job(struct interp *interp)
{
    struct seek_result result = interp->seek.result;

    interp->seek.found(interp, &result);
    return PROGRESS_DONE;
}

static bool same_goal(const struct seek_goal *a, const struct seek_goal *b)
{
    return a->from.program == b->from.program && a->from.offset == b->from.offset &&
           a->number == b->number && a->kind == b->kind;
}

void seek_start(struct interp *interp, struct seek_goal goal, enum fault missing,
                bool (*found)(struct interp *interp, const struct seek_result *result))
{
    struct seek *seek = &interp->seek;

    seek->result.goal = goal;
    seek->cursor = goal.kind == SEEK_BACKWARD ? (struct place){goal.from.program, 0, 1} : goal.from;
    seek->has_result = seek->wrapped = false;
    seek->missing = missing;
    seek->found = found;
    interp->job = seek_job;
    for (int i = 0; i < seek->remembered_count; i++) {
        if (same_goal(&seek->remembered[i].goal, &goal)) {
            seek->result = seek->remembered[i];
            interp->job = recall_job;
        }
    }
}
