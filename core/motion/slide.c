#include "core/motion/slide.h"

#include "core/motion/ramp.h"

#define CREEP_MM_PER_S 1.0F /* to the next increment, from a jog that is slower still */

static struct zone slide_zone(const struct limits *limits, enum axis axis)
{
    return (struct zone){limits->accel[axis], 0, limits->speed[axis] * limits->speed[axis]};
}

static double stopping_length(const struct slide *slide, const struct limits *limits,
                              enum axis axis)
{
    struct zone zone = slide_zone(limits, axis);

    zone.top2 = INFINITY;
    return slide->speed * slide->speed / ramp_entry2(&zone, 1, 0);
}

/* The distance left, were the goal another. Negative for one that lies behind. */
static double left_to(const struct slide *slide, nm_t goal)
{
    return slide->left + mm_from_nm((goal - slide->goal) * slide->way);
}

void slide_release(struct slide *slide, const struct limits *limits, enum axis axis)
{
    slide->waiting = false;
    if (slide->left <= 0)
        return;

    nm_t increment = limits->increment[axis];
    nm_t spare = nm_from_mm(slide->left - stopping_length(slide, limits, axis));
    nm_t stop = slide->goal * slide->way - spare; /* with the way it goes as plus */
    nm_t goal = (stop / increment + (stop % increment > 0)) * increment * slide->way;
    double left = left_to(slide, goal);

    if (left < slide->left) {
        slide->goal = goal;
        slide->left = left > 1e-9 ? left : 1e-9;
    }
    slide->target = greater(slide->speed, CREEP_MM_PER_S);
}

void slide_aim(struct slide *slide, const struct limits *limits, enum axis axis, nm_t at, nm_t goal,
               float speed)
{
    double left = left_to(slide, goal);

    if (slide->speed == 0) {
        slide->way = (int8_t)(goal < at ? -1 : 1);
        left = mm_from_nm((goal - at) * slide->way);
    } else if (left < slide->left && left < stopping_length(slide, limits, axis)) {
        slide_release(slide, limits, axis);
        slide->waiting = true;
        slide->next_goal = goal;
        slide->next_target = speed;
        return;
    }
    slide->goal = goal;
    slide->left = left;
    slide->target = speed;
    slide->waiting = false;
}

void slide_tick(struct slide *slide, const struct limits *limits, enum axis axis, nm_t *at)
{
    if (slide->left <= 0 && slide->waiting)
        slide_aim(slide, limits, axis, *at, slide->next_goal, slide->next_target);
    if (slide->left <= 0)
        return;

    struct zone zone = slide_zone(limits, axis);
    struct ramp ramp = {slide->speed, MOTION_TICK_S};

    slide->speed = ramp_advance(&ramp, &zone, &slide->left, slide->target, 0) ? 0 : ramp.speed;
    *at = slide->goal - slide->way * nm_from_mm(slide->left);
}

uint32_t slide_steady_ticks(const struct slide *slide, const struct limits *limits, enum axis axis)
{
    struct zone zone = slide_zone(limits, axis);

    return ramp_steady_ticks(slide->speed, &zone, slide->left, slide->target, 0);
}
