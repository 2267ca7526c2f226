#include "core/motion/filter.h"

#include <string.h>

void filter_reset(struct filter *filter, uint16_t ticks, struct point position)
{
    memset(filter, 0, sizeof *filter);
    filter->ticks = ticks;
    filter->input = filter->output = position;
}

/* The input moves by its step, and the output by the mean of the last steps. */
void filter_add(struct filter *filter, const struct point *position)
{
    int32_t *steps = filter->steps[filter->oldest];

    if (!point_equal(position, &filter->input))
        filter->unsettled = (uint16_t)(filter->ticks + 1);
    if (filter->unsettled == 0)
        return;
    for (int i = 0; i < AXIS_MAX; i++) {
        int32_t step = (int32_t)(position->axis[i] - filter->input.axis[i]);

        filter->travel[i] += step - steps[i];
        steps[i] = step;
        filter->lag[i] += (nm_t)step * filter->ticks - filter->travel[i];
        filter->output.axis[i] =
            position->axis[i] - (filter->lag[i] ? filter->lag[i] / filter->ticks : 0);
    }
    filter->input = *position;
    filter->oldest = (uint16_t)((filter->oldest + 1) % filter->ticks);
    filter->unsettled--;
}

float filter_speed(const struct filter *filter)
{
    float sum = 0;

    for (int i = 0; i < AXIS_MAX; i++)
        sum += (float)filter->travel[i] * (float)filter->travel[i];
    return sqrtf(sum) / ((float)NM_PER_MM * (float)filter->ticks * MOTION_TICK_S);
}
