/* Settings of speed, acceleration and pulses. */
#ifndef CORE_CONTROL_SETTINGS_MOTION_H
#define CORE_CONTROL_SETTINGS_MOTION_H

/* clang-format off */
#define MOTION_SETTINGS(ONE, PER_AXIS) \
    PER_AXIS(GEAR_NUMERATOR, 1) \
    PER_AXIS(GEAR_DENOMINATOR, 1)
/* clang-format on */

#endif
