#include "core/motion/spindle_tracker.h"

#include "core/motion/limits.h"

/* A critically damped tracker that forgets with a time constant of about 7 ms. It has no lag at a
 * steady speed. */
#define MEMORY 0.86F
#define STILL_TURNS_PER_S 1e-3F

void spindle_tracker_read(struct spindle_tracker *tracker, double turns)
{
    float step = (float)(turns - tracker->measured_turns);

    tracker->measured_turns = turns;
    if (tracker->readings < 2) {
        tracker->turns_per_s = tracker->readings++ ? step / MOTION_TICK_S : 0;
        return;
    }

    float surprise = step - tracker->ahead_turns - tracker->turns_per_s * MOTION_TICK_S;

    tracker->ahead_turns = -MEMORY * MEMORY * surprise;
    tracker->turns_per_s += (1 - MEMORY) * (1 - MEMORY) / MOTION_TICK_S * surprise;
    if (step == 0 && fabsf(tracker->turns_per_s) < STILL_TURNS_PER_S &&
        fabsf(surprise) < STILL_TURNS_PER_S * MOTION_TICK_S * 10)
        tracker->turns_per_s = tracker->ahead_turns = 0;
}

double spindle_tracker_predict(const struct spindle_tracker *tracker, float seconds)
{
    return tracker->measured_turns +
           (tracker->ahead_turns + tracker->turns_per_s * (seconds + tracker->lag_s));
}
