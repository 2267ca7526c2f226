/* Settings that decide how a program is read, and where it may go. */
#ifndef CORE_CONTROL_SETTINGS_LANGUAGE_H
#define CORE_CONTROL_SETTINGS_LANGUAGE_H

/* clang-format off */
#define LANGUAGE_SETTINGS(ONE, PER_AXIS) \
    ONE(INCH_INPUT, 0) \
    ONE(FINE_INCREMENT, 0)         /* 0.0001 mm in place of 0.001 mm */ \
    ONE(DIAMETER_INPUT, 0)         /* X is programmed and shown as a diameter */ \
    ONE(OFFSET_X_IS_DIAMETER, 0) \
    ONE(SOFT_LIMITS_ON, 1) \
    PER_AXIS(LIMIT_PLUS_MM, 9999.999)  /* X as DIAMETER_INPUT says: see data_axis_nm() */ \
    PER_AXIS(LIMIT_MINUS_MM, -9999.999) \
    PER_AXIS(REFERENCE_1_MM, 0) \
    PER_AXIS(RAPID_MM_PER_MIN, 5000)   /* slide travel */ \
    ONE(CHECK_TRAVEL_FIRST, 0)         /* a move that would pass a limit does not start */ \
    ONE(STRAIGHT_RAPIDS, 0) \
    ONE(EXACT_STOP_ALWAYS, 0) \
    ONE(OFFSET_MOVES_TOOL, 0)          /* a lone T moves the slide, not the coordinates */ \
    ONE(DWELL_COUNTS_TURNS, 0) \
    ONE(ARC_TOLERANCE_MM, 0.01) \
    ONE(S_MAX, 9999) \
    ONE(POWER_ON_FEED_MM_PER_MIN, 0) \
    ONE(FEED_MAX_MM_PER_MIN, 8000)
/* clang-format on */

#endif
