/* Jogs and steps. */
#include "core/motion/motion.h"

#include <string.h>

static bool is_free(const struct motion *motion)
{
    return (motion->plan.queue.count == 0 || motion->parked) && !motion->aborting;
}

bool motion_jog(struct motion *motion, enum axis axis, double mm_per_min, nm_t limit)
{
    struct slide *slide = &motion->slides[axis];
    nm_t at = motion->raw.axis[axis];

    if (!is_free(motion))
        return false;
    if (mm_per_min > 0 ? limit > at : mm_per_min < 0 && limit < at) {
        slide_aim(slide, &motion->limits, axis, at, limit, fabsf((float)mm_per_min) / 60);
        slide->jogging = true;
    } else if (slide->jogging) {
        slide_release(slide, &motion->limits, axis);
    }
    return true;
}

bool motion_step(struct motion *motion, enum axis axis, nm_t length, double mm_per_min, nm_t limit)
{
    struct slide *slide = &motion->slides[axis];
    nm_t at = motion->raw.axis[axis];

    if (!is_free(motion) || (slide->jogging && slide_busy(slide)) || !(mm_per_min > 0))
        return false;

    nm_t from = slide->waiting ? slide->next_goal : slide_busy(slide) ? slide->goal : at;
    nm_t room = length > 0 ? limit - from : from - limit;

    if (room > 0 && length != 0) {
        nm_t goal = room < (length > 0 ? length : -length) ? limit : from + length;

        slide_aim(slide, &motion->limits, axis, at, goal, (float)mm_per_min / 60);
        slide->jogging = false;
    }
    return true;
}

bool motion_go_to(struct motion *motion, enum axis axis, nm_t goal, double mm_per_min)
{
    struct slide *slide = &motion->slides[axis];

    if (!is_free(motion) || !(mm_per_min > 0))
        return false;
    slide_aim(slide, &motion->limits, axis, motion->raw.axis[axis], goal, (float)mm_per_min / 60);
    slide->jogging = false;
    return true;
}

double motion_axis_mm_per_min(const struct motion *motion, enum axis axis)
{
    return motion->slides[axis].speed * 60;
}

void motion_release(struct motion *motion)
{
    for (enum axis axis = 0; axis < AXIS_MAX && is_free(motion); axis++)
        slide_release(&motion->slides[axis], &motion->limits, axis);
}

bool motion_axis_busy(const struct motion *motion, enum axis axis)
{
    return slide_busy(&motion->slides[axis]);
}

bool motion_within_move(const struct motion *motion)
{
    return motion->cutting && block_moves(&motion->current);
}

/* A dog-leg rapid that is held has its goals in the slides. */
void motion_park(struct motion *motion)
{
    motion->parked = true;
    motion->park_point = motion->raw;
    memcpy(motion->parked_slides, motion->slides, sizeof motion->slides);
    memset(motion->slides, 0, sizeof motion->slides);
}

bool motion_unpark(struct motion *motion)
{
    if (motion_state(motion) == MOTION_RUNNING || !point_equal(&motion->raw, &motion->park_point))
        return false;
    memcpy(motion->slides, motion->parked_slides, sizeof motion->slides);
    motion->parked = motion->settling = false;
    return true;
}

double motion_jog_speed_to_stop_in(const struct motion *motion, enum axis axis, unsigned stop_ms)
{
    /* The filter runs out after the ramp, and the last increment takes a few ticks. */
    float ticks = (float)stop_ms - (float)motion->limits.filter_ticks - 3;
    float speed = 0.98F * motion->limits.accel[axis] * greater(ticks, 1) * MOTION_TICK_S;

    return lesser(speed, motion->limits.speed[axis]) * 60;
}
