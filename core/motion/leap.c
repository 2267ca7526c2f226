#include "core/motion/leap.h"

#include "core/motion/sequence.h"

static uint32_t leap_slides(struct motion *motion)
{
    uint32_t ticks = UINT32_MAX;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        uint32_t steady = slide_steady_ticks(&motion->slides[axis], &motion->limits, axis);

        if (slide_busy(&motion->slides[axis]) && steady < ticks)
            ticks = steady;
    }
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        struct slide *slide = &motion->slides[axis];

        if (slide_busy(slide)) {
            slide->left -= (double)slide->speed * MOTION_TICK_S * ticks;
            motion->raw.axis[axis] = slide->goal - slide->way * nm_from_mm(slide->left);
        }
    }
    return ticks;
}

static uint32_t leap_path(struct motion *motion)
{
    struct pace pace = sequence_pace(motion);
    struct feed *feed = &motion->feed;
    uint32_t ticks = feed_steady_ticks(feed, pace_speed(&pace, &motion->current),
                                       queue_at(&motion->plan.queue, 0)->exit2);

    if (ticks > 0) {
        feed->left -= (double)feed->ramp.speed * MOTION_TICK_S * ticks;
        motion->raw = feed_position(feed);
    }
    return ticks;
}

uint32_t motion_leap(struct motion *motion)
{
    struct filter *filter = &motion->filter;
    uint32_t ticks = sequence_slides_busy(motion) ? leap_slides(motion) : leap_path(motion);

    if (ticks == 0)
        return 0;
    /* The filter keeps its lag, as it would at a steady speed. */
    filter->output = point_add(filter->output, point_subtract(motion->raw, filter->input));
    filter->input = motion->raw;
    return ticks;
}
