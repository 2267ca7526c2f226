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
    PER_AXIS(THREAD_RAMP_MS, 0)      /* likewise; 0: as in a rapid */ \
    ONE(RAPID_BY_ACCEL, 0)           /* the next one replaces the rapid's ramp time */ \
    PER_AXIS(RAPID_ACCEL_MM_PER_S2, 0) \
    ONE(CURVE_ACCEL_MM_PER_S2, 0)    /* across the path; 0: only the axes' own limits */ \
    ONE(PATH_TOLERANCE_MM, 0.01) \
    ONE(RAPID_F0_MM_PER_MIN, 400) \
    ONE(TAP_RAMP_MS, 200)            /* in which the spindle can lose 500 r/min */ \
    PER_AXIS(BACKLASH_MM, 0)         /* of slide travel, as are the lengths below */ \
    PER_AXIS(BACKLASH_STEP_MM, 0)    /* taken up each period; 0: as if BACKLASH_TIMED */ \
    ONE(BACKLASH_TIMED, 0) \
    ONE(BACKLASH_MS, 20) \
    ONE(PITCH_ON, 1) \
    PER_AXIS(PITCH_SPACING_MM, 0) \
    PER_AXIS(PITCH_REFERENCE_ROW, 0) \
    PER_AXIS(PITCH_UNIT_MM, 0)       /* 0: the command unit */ \
    ONE(PITCH_TIMES_1, 1)            /* the unit is multiplied by all three */ \
    ONE(PITCH_TIMES_2, 1) \
    ONE(PITCH_TIMES_3, 1)
/* clang-format on */

#endif
