/* A smooth angle and speed from the steps of the spindle's encoder. */
#ifndef CORE_MOTION_SPINDLE_TRACKER_H
#define CORE_MOTION_SPINDLE_TRACKER_H

#include <stdint.h>

struct spindle_tracker {
    double measured_turns;
    float ahead_turns; /* the smooth angle less the measured one */
    float lag_s;       /* every prediction looks this much farther */
    float turns_per_s;
    uint8_t readings; /* counts to 2 */
};

void spindle_tracker_read(struct spindle_tracker *tracker, double turns);

/* The angle expected so long after the last reading. */
double spindle_tracker_predict(const struct spindle_tracker *tracker, float seconds);

#endif
