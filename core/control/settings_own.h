/* swarf's own settings, the same on every control. Their keys are in core/data/. */
#ifndef CORE_CONTROL_SETTINGS_OWN_H
#define CORE_CONTROL_SETTINGS_OWN_H

/* clang-format off */
#define OWN_SETTINGS(ONE, PER_AXIS) \
    PER_AXIS(OWN_SPEED_MM_PER_MIN, 0) /* 0: from the parameters, as for the next four */ \
    PER_AXIS(OWN_ACCEL_MM_PER_S2, 0) \
    PER_AXIS(OWN_JERK_MM_PER_S3, 0) \
    ONE(OWN_FEED_MAX_MM_PER_MIN, 0) \
    ONE(OWN_PATH_TOLERANCE_MM, 0) \
    ONE(EXTENDED, 0) \
    ONE(BLOCK_SKIP, 0) \
    ONE(OPTIONAL_STOP, 0) \
    ONE(STOP_PROGRAM, 0) \
    ONE(STOP_SEQUENCE, 0) /* 0: none */ \
    ONE(LINK_TIMEOUT_MS, 250) \
    ONE(BENCH, 0) \
    ONE(STEP_WIDTH_US, 2) \
    ONE(STEP_SETUP_US, 5) \
    ONE(PARAMETER_SWITCH, 0) \
    ONE(PROGRAM_SWITCH, 1)
/* clang-format on */

#endif
