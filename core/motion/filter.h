/* A moving average of the position, which turns a limit on acceleration into one on jerk. It works
 * in whole numbers, so it ends exactly where its input does. */
#ifndef CORE_MOTION_FILTER_H
#define CORE_MOTION_FILTER_H

#include "core/motion/limits.h"

struct filter {
    struct point input, output;
    int32_t steps[FILTER_TICKS_MAX][AXIS_MAX];
    nm_t travel[AXIS_MAX]; /* the sum of `steps` */
    nm_t lag[AXIS_MAX];    /* input less output, times `ticks` */
    uint16_t ticks, oldest;
    uint16_t unsettled; /* ticks until the last movement has left `steps` */
};

void filter_reset(struct filter *filter, uint16_t ticks, struct point position);
void filter_add(struct filter *filter, const struct point *position);
float filter_speed(const struct filter *filter); /* of the output, along its path */

#endif
