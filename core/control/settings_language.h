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
    ONE(FEED_MAX_MM_PER_MIN, 8000) \
    ONE(ZERO_LIMITS_ARE_OFF, 0)        /* an axis whose two limits are 0 has none */ \
    PER_AXIS(ZONE_PLUS_MM, 9999.999) \
    PER_AXIS(ZONE_MINUS_MM, -9999.999) \
    PER_AXIS(REFERENCE_2_MM, 0) \
    PER_AXIS(REFERENCE_3_MM, 0) \
    PER_AXIS(REFERENCE_4_MM, 0) \
    ONE(LAST_REFERENCE, 4)             /* the highest P of G30 */ \
    ONE(ROW_0_SHIFTS, 0)               /* offset row 0 is added to the coordinates */ \
    ONE(HOMING_SETS_SHIFT, 1)          /* homing undoes G50 */ \
    PER_AXIS(HOMED_WORK_MM, 0)         /* and adds this to the work coordinates */ \
    ONE(RESET_DROPS_OFFSET, 0) \
    ONE(BARE_IS_INCREMENTS, 0)         /* X1000 is 1 mm */ \
    ONE(POINT_REQUIRED, 0) \
    ONE(ARC_MAY_SPIRAL, 0) \
    ONE(CUTTER_AVAILABLE, 1) \
    ONE(CUTTER_TYPE_B, 0) \
    ONE(INTERFERENCE_CHECK, 1) \
    ONE(SHORTEST_LINK_MM, 0) \
    ONE(ROUGH_DEPTH_MM, 0) \
    ONE(ROUGH_LIFT_MM, 0) \
    ONE(PATTERN_RELIEF_X_MM, 0) \
    ONE(PATTERN_RELIEF_Z_MM, 0) \
    ONE(PATTERN_PASSES, 0) \
    ONE(PECK_LIFT_MM, 0) \
    ONE(RUN_OUT_TENTHS, 0)             /* of the lead */ \
    ONE(RUN_OUT_WORDS, 1)              /* J and K count */ \
    ONE(THREAD_STARTS, 1)              /* Q and L count */ \
    ONE(THREAD_FINISH_PASSES, 1) \
    ONE(THREAD_TOOL_DEGREES, 0) \
    ONE(THREAD_LEAST_CUT_MM, 0) \
    ONE(THREAD_ALLOWANCE_MM, 0) \
    ONE(RIGID_TAP_MAX_RPM, 9999) \
    ONE(MEASURING_MM_PER_MIN, 100) \
    ONE(SKIP_AT_MEASURING_FEED, 0) \
    PER_AXIS(MEASURE_SLOW_MM, 0) \
    PER_AXIS(MEASURE_WINDOW_MM, 0) \
    ONE(TOOL_LIFE, 0) \
    ONE(LIFE_COUNTS_RUNS, 0)           /* in place of each call of the group */ \
    ONE(LIFE_COUNTS_MDI, 0) \
    ONE(MACRO_SINGLE_BLOCK, 0) \
    ONE(ANGLES_FROM_90, 0)             /* ASIN and ATAN give 90 to 270 degrees */
/* clang-format on */

#endif
