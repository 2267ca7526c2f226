#include "core/interp/seek.h"

#include "core/interp/fail.h"

enum { LINES_PER_PIECE = 16 };

static enum progress give_up(struct interp *interp)
{
    fail_number(interp, interp->seek.missing, 'N', interp->seek.label);
    return PROGRESS_DONE;
}

static enum progress seek_line(struct interp *interp)
{
    struct seek *seek = &interp->seek;
    const struct line *line = &interp->reader.line;

    if (seek->wrapped && seek->at.offset >= seek->from.offset)
        return give_up(interp);
    switch (line_read(&interp->reader, seek->at)) {
    case LINE_BUSY:
        return PROGRESS_MORE;
    case LINE_WAIT:
        return PROGRESS_WAIT_TEXT;
    case LINE_NO_PROGRAM:
        return give_up(interp);
    case LINE_END:
        if (seek->wrapped)
            return give_up(interp);
        seek->wrapped = true;
        seek->at = (struct place){seek->from.program, 0, 1};
        return PROGRESS_MORE;
    case LINE_READY:
        break;
    }
    struct line_head head = line_head(line);

    if (head.has_label && head.label == seek->label) {
        seek->found(interp, seek->at);
        return PROGRESS_DONE;
    }
    seek->at = line->next;
    return PROGRESS_MORE;
}

static enum progress seek_job(struct interp *interp)
{
    enum progress progress = PROGRESS_MORE;

    for (int i = 0; i < LINES_PER_PIECE && progress == PROGRESS_MORE; i++)
        progress = seek_line(interp);
    return progress;
}

void seek_start(struct interp *interp, struct place from, uint32_t label, enum fault missing,
                bool (*found)(struct interp *interp, struct place place))
{
    interp->seek = (struct seek){label, from, from, false, missing, found};
    interp->job = seek_job;
}
