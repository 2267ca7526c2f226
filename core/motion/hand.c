/* Jogs and steps. */
#include "core/motion/motion.h"

static bool is_free(const struct motion *motion)
{
    return motion->plan.queue.count == 0 && !motion->aborting;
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

double motion_jog_speed_to_stop_in(const struct motion *motion, enum axis axis, unsigned stop_ms)
{
    /* The filter runs out after the ramp, and the last increment takes a few ticks. */
    float ticks = (float)stop_ms - (float)motion->limits.filter_ticks - 3;
    float speed = 0.98F * motion->limits.accel[axis] * greater(ticks, 1) * MOTION_TICK_S;

    return lesser(speed, motion->limits.speed[axis]) * 60;
}
