#include "io/check/timeline.h"

#include <stdlib.h>

enum { FIRST_ROOM = 256, MILESTONES_MAX = 1 << 21 };

void timeline_clear(struct timeline *timeline)
{
    free(timeline->milestones);
    *timeline = (struct timeline){0};
}

static bool make_room(struct timeline *timeline)
{
    if (timeline->count < timeline->room)
        return true;

    size_t room = timeline->room ? 2 * timeline->room : FIRST_ROOM;
    struct milestone *grown =
        room <= MILESTONES_MAX ? realloc(timeline->milestones, room * sizeof *grown) : NULL;

    if (!grown) {
        timeline_clear(timeline);
        timeline->overflowed = true;
        return false;
    }
    timeline->milestones = grown;
    timeline->room = room;
    return true;
}

static bool is_at(const struct milestone *milestone, struct place place)
{
    return milestone->program == place.program && milestone->offset == place.offset;
}

static struct milestone before(const struct timeline *timeline, size_t index)
{
    return index ? timeline->milestones[index - 1] : (struct milestone){.program = PROGRAM_NONE};
}

void timeline_extend(struct timeline *timeline, struct place place, uint32_t blocks_read,
                     uint32_t ms, bool feeding)
{
    struct milestone last = before(timeline, timeline->count);

    if (timeline->count == 0 || !is_at(&last, place)) {
        if (timeline->overflowed || !make_room(timeline))
            return;
        timeline->count++;
    }
    timeline->milestones[timeline->count - 1] = (struct milestone){
        place.program, place.offset, blocks_read, last.ms + ms, last.feed_ms + (feeding ? ms : 0)};
}

/* A block of a loop is there many times, and a status may miss a whole turn. No board reads farther
 * ahead than the timed run did, so the count of blocks read rules out the turns that are over. */
static void find_block(const struct timeline *timeline, struct timeline_cursor *cursor,
                       const struct status *status)
{
    const size_t reach = 4096;
    uint32_t blocks = status->blocks - cursor->blocks_before;

    for (size_t i = cursor->index; i < timeline->count; i++) {
        if (cursor->found && i > cursor->index + reach &&
            timeline->milestones[i - reach].blocks_read > blocks)
            return;
        if (is_at(&timeline->milestones[i], status->place) &&
            timeline->milestones[i].blocks_read >= blocks) {
            cursor->spent_ms = i == cursor->index ? cursor->spent_ms : 0;
            cursor->index = i;
            cursor->found = true;
            return;
        }
    }
}

void timeline_follow(const struct timeline *timeline, struct timeline_cursor *cursor,
                     const struct status *status)
{
    /* At 0% the time left is that at 100%. */
    double override = status->override[OVERRIDE_FEED] / 100.0;
    double passed_ms =
        status->cycle_ms > cursor->cycle_ms ? (double)(status->cycle_ms - cursor->cycle_ms) : 0;

    cursor->cycle_ms = status->cycle_ms;
    cursor->spent_ms +=
        passed_ms * (status->activity == ACTIVITY_CUT || status->activity == ACTIVITY_WAIT_OVERRIDE
                         ? override
                         : 1);
    if (!cursor->found)
        cursor->parts = status->parts;
    else if (cursor->parts != status->parts &&
             !is_at(&timeline->milestones[timeline->count - 1], status->place))
        *cursor = (struct timeline_cursor){
            .cycle_ms = status->cycle_ms, .parts = status->parts, .blocks_before = status->blocks};
    find_block(timeline, cursor, status);
    if (!cursor->found)
        return;

    struct milestone from = before(timeline, cursor->index);
    const struct milestone *to = &timeline->milestones[cursor->index];
    const struct milestone *end = &timeline->milestones[timeline->count - 1];
    double share = fmin(cursor->spent_ms / fmax(to->ms - from.ms, 1), 1);
    double left_ms = end->ms - from.ms - share * (to->ms - from.ms);
    double feed_left_ms = end->feed_ms - from.feed_ms - share * (to->feed_ms - from.feed_ms);

    cursor->share_done = 1 - left_ms / fmax(end->ms, 1);
    cursor->seconds_left =
        (left_ms + (override > 0 ? feed_left_ms * (1 / override - 1) : 0)) / 1000;
}
