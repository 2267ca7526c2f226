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
    ONE(FEED_MIN_MM_PER_MIN, 0) \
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
    ONE(LATHE_MIRRORS_X, 0)            /* as under G68 */ \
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
    ONE(LAST_WORD_WINS, 0)             /* of a repeated address */ \
    ONE(ONE_CODE_A_GROUP, 0) \
    ONE(M_CODES_A_BLOCK, 1) \
    ONE(FINE_DWELL, 0)                 /* G04 P counts tenths of a millisecond */ \
    ONE(POWER_ON_LINE, 0) \
    ONE(POWER_ON_ZX, 0) \
    ONE(POWER_ON_YZ, 0) \
    ONE(POWER_ON_INCREMENTAL, 0) \
    ONE(POWER_ON_ZONE, 0) \
    ONE(RESET_GROUPS_0_TO_7, 0x80)     /* a bit for each, as the manual numbers them */ \
    ONE(RESET_GROUPS_8_TO_15, 0x02) \
    ONE(RESET_CLEARS_WORDS, 0)         /* F, H and D */ \
    ONE(RESET_CLEARS_LOCALS, 0) \
    ONE(RESET_CLEARS_COMMONS, 0) \
    ONE(ZONE_FORBIDS_OUTSIDE, 1) \
    PER_AXIS(ROTARY_WRAPS, 0) \
    ONE(ROTARY_SHORTER_WAY, 0) \
    ONE(D_IS_DIAMETER, 0) \
    ONE(LENGTH_FOLLOWS_PLANE, 0) \
    ONE(ROUND_CORNERS, 1) \
    ONE(SCALING_AVAILABLE, 1) \
    ONE(SCALE_PER_AXIS, 0) \
    ONE(SCALE_ALL_RATIO, 1) \
    PER_AXIS(SCALE_RATIO, 1) \
    PER_AXIS(AXIS_SCALES, 1) \
    ONE(ROTATION_DEGREES, 0) \
    ONE(ANGLE_FOLLOWS_G91, 0) \
    ONE(ONE_WAY_MODAL, 0) \
    ONE(ONE_WAY_DWELL_SECONDS, 0) \
    PER_AXIS(ONE_WAY_OVERRUN_MM, 0) \
    ONE(SURFACE_SPEED_AVAILABLE, 1) \
    ONE(HAS_ENCODER, 1) \
    ONE(HOLE_DWELL_LEAST_MS, 0) \
    ONE(HOLE_DWELL_MOST_MS, 99999999) \
    ONE(PECK_REQUIRED, 1) \
    ONE(CHIP_BREAK_MM, 1) \
    ONE(PECK_CLEARANCE_MM, 1) \
    ONE(BORE_SHIFT_ON_Y, 0) \
    ONE(BORE_SHIFT_MINUS, 0) \
    ONE(RIGID_TAP_AVAILABLE, 1) \
    ONE(WEAR_MAX_MM, 9999) \
    ONE(TAP_PECKS_FAST, 0) \
    ONE(TAP_BACK_OFF_MM, 0) \
    ONE(HELIX_RADII, 1.5)              /* a pocket's entry, in tool radii */ \
    ONE(G81_IS_EXTERNAL, 0) \
    ONE(UNBUFFERED_M_1, 0)             /* nothing is read ahead past it */ \
    ONE(UNBUFFERED_M_2, 0) \
    ONE(SUBPROGRAM_M, 0) \
    ONE(MACRO_M_1, 0) \
    ONE(MACRO_M_2, 0) \
    ONE(FIRST_MACRO_G, 0) \
    ONE(FIRST_MACRO_G_PROGRAM, 0) \
    ONE(MACRO_G_COUNT, 0) \
    ONE(MACRO_SINGLE_BLOCK, 0) \
    ONE(ANGLES_FROM_90, 0)             /* ASIN and ATAN give 90 to 270 degrees */
/* clang-format on */

#endif
