/* Settings of speed, acceleration and pulses. */
#ifndef CORE_CONTROL_SETTINGS_MOTION_H
#define CORE_CONTROL_SETTINGS_MOTION_H

/* clang-format off */
#define MOTION_SETTINGS(ONE, PER_AXIS) \
    PER_AXIS(GEAR_NUMERATOR, 1) \
    PER_AXIS(GEAR_DENOMINATOR, 1) \
    PER_AXIS(COMMAND_UNIT_MM, 0.001) /* of slide travel; a tenth of it under FINE_INCREMENT */ \
    PER_AXIS(RAPID_RAMP_MS, 100)     /* from rest to the rapid rate */ \
    ONE(CUT_RAMP_MS, 60)             /* from rest to the highest cutting feed */ \
    ONE(RAPID_F0_MM_PER_MIN, 400)
/* clang-format on */

#endif
