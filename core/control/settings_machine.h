/* Settings of the modes, the spindle and the machine logic. */
#ifndef CORE_CONTROL_SETTINGS_MACHINE_H
#define CORE_CONTROL_SETTINGS_MACHINE_H

/* clang-format off */
#define MACHINE_SETTINGS(ONE, PER_AXIS) \
    ONE(JOG_MM_PER_MIN, 1000) \
    ONE(JOG_GEOMETRIC, 0)          /* each 50% of override is ten times the jog feed */ \
    ONE(STEP_MM_PER_MIN, 1000) \
    PER_AXIS(HOMING_MM_PER_MIN, 4000) \
    PER_AXIS(HOME_DOG_MM_PER_MIN, 200) \
    PER_AXIS(HOME_INDEX_MM_PER_MIN, 0) /* 0: as on the dog */ \
    PER_AXIS(HOME_MINUS, 0) \
    PER_AXIS(HOME_HAS_DOG, 1) \
    PER_AXIS(HOME_USES_INDEX, 1) \
    PER_AXIS(HOME_BEFORE_DOG, 0)   /* the axis turns back at the dog, and does not cross it */ \
    ONE(HOME_ALL_BEFORE_DOG, 0) \
    PER_AXIS(HOME_SHIFT_MM, 0)     /* from the signal on to the reference point, as it homes */ \
    ONE(HOME_ONE_AXIS, 0) \
    PER_AXIS(HAND_RAPID_MM_PER_MIN, 0) /* 0: the rapid rate */ \
    ONE(HOME_REMEMBERED, 0)        /* an axis that has been homed does not seek its dog again */ \
    ONE(HOME_BEFORE_G28, 0) \
    ONE(HOME_BEFORE_RUNNING, 0) \
    ONE(PROGRAM_ZERO_DROPS_OFFSET, 0) \
    ONE(MANUAL_ABSOLUTE, 0)        /* after a hand move a program goes on from where the axes are */ \
    PER_AXIS(WHEEL_REVERSED, 0) \
    ONE(WHEEL_KEEPS_DETENTS, 0)    /* however far the axis falls behind */ \
    ONE(HAND_LIMITS_NEED_HOMING, 0) \
    ONE(IGNORE_HARD_LIMITS, 0) \
    ONE(IGNORE_DRIVE_ALARMS, 0) \
    PER_AXIS(PULSES_REVERSED, 0) \
    ONE(RAPID_BEFORE_HOMING, 1) \
    ONE(HOMING_BARRED, 0) \
    ONE(LARGEST_STEP, 1000)        /* in least increments */ \
    ONE(DRY_RUN_KEEPS_RAPID, 1) \
    ONE(DRY_RUN_MM_PER_MIN, 0)     /* 0: the jog feed */ \
    ONE(FEED_OVERRIDE_MAX, 150) \
    ONE(M02_REWINDS, 0) \
    ONE(M30_REWINDS, 1) \
    ONE(RESET_KEEPS_OUTPUTS, 0) \
    ONE(IGNORE_EMERGENCY_INPUT, 0) \
    ONE(IGNORE_EXTERNAL_START, 0) \
    ONE(IGNORE_EXTERNAL_HOLD, 0) \
    ONE(SPINDLE_HOLD_ON, 0) \
    ONE(DOOR_CHECKED, 0) \
    ONE(DOOR_STOPS_SPINDLE, 0)     /* and the axes, in every mode */ \
    ONE(BATCH_ON, 0) \
    ONE(BATCH_PARTS, 0) \
    ONE(USER_OUTPUT_1_ON, 0)       /* the two stay in order */ \
    ONE(USER_OUTPUT_2_ON, 0) \
    ONE(M_CODE_MS, 0) \
    ONE(S_CODE_MS, 0)              /* on a stepped spindle */ \
    ONE(SPINDLE_ANALOG, 1) \
    ONE(SPINDLE_MAY_REVERSE, 0)    /* by a code, with no stop between */ \
    ONE(SPINDLE_TOP_RPM, 99999) \
    ONE(SURFACE_SPEED_FLOOR_RPM, 0) \
    ONE(HAND_SPINDLE_RPM, 0)       /* 0: the keys use the S word */ \
    ONE(HAND_SPINDLE_BY_S, 0) \
    ONE(SPINDLE_JOG_RPM, 0)        /* 0: there is no spindle jog */ \
    ONE(SPINDLE_JOG_MS, 0) \
    ONE(SPINDLE_STILL_RPM, 0) \
    ONE(AT_SPEED_CHECKED, 0) \
    ONE(AT_SPEED_DELAY_MS, 0) \
    ONE(SERVO_OFF_DELAY_MS, 0) \
    ONE(BRAKE_DELAY_MS, 0) \
    ONE(BRAKE_MS, 0) \
    ONE(ENCODER_LINES, 1024) \
    ONE(ENCODER_SPINDLE_TEETH, 1) \
    ONE(ENCODER_OWN_TEETH, 1) \
    ONE(GEAR_1_TOP_RPM, 6000)      /* the four gears stay in order */ \
    ONE(GEAR_2_TOP_RPM, 6000) \
    ONE(GEAR_3_TOP_RPM, 6000) \
    ONE(GEAR_4_TOP_RPM, 6000) \
    ONE(GEAR_CHANGE_ON, 0) \
    ONE(GEAR_KEPT, 0) \
    ONE(GEAR_SLOW_MS, 1000) \
    ONE(GEAR_MESH_MS, 100) \
    ONE(GEAR_CREEP_MV, 100) \
    ONE(GEAR_CREEP_RPM, 0)         /* 0: GEAR_CREEP_MV */ \
    ONE(GEARS_CHECKED, 0)          /* how many, from the first, have a switch */ \
    ONE(GEAR_CHANGE_PAUSES, 0) \
    ONE(TOOL_CHANGER, 0)           /* in place of a turret: T only preselects */ \
    ONE(TOOL_STATIONS, 4)          /* 1: gang tools */ \
    ONE(TURRET_INDEX_LIMIT_MS, 15000) \
    ONE(TURRET_PAUSE_MS, 0) \
    ONE(TURRET_LOCK_MS, 1000) \
    ONE(TURRET_LOCK_CHECKED, 0) \
    ONE(TURRET_LOCK_LIMIT_MS, 500) \
    ONE(TURRET_OVERRUNS, 0)        /* it locks once it has coasted off the sensor */ \
    ONE(TURRET_UNKNOWN_TYPE, 0) \
    ONE(TURRET_RECHECKED, 0) \
    ONE(TURRET_LOCK_WATCHED, 0)    /* during cuts */ \
    ONE(PRESSURE_LOW_MS, 0)        /* 0: not watched */ \
    ONE(PRESSURE_BUILD_UP_MS, 0) \
    ONE(CHUCK_OUTER, 0) \
    ONE(CHUCK_PULSED, 0) \
    ONE(CHUCK_PULSE_MS, 0) \
    ONE(TAILSTOCK_PULSED, 0) \
    ONE(TAILSTOCK_PULSE_MS, 0) \
    ONE(CHUCK_ON, 0) \
    ONE(CHUCK_CHECKED, 0) \
    ONE(CHUCK_INTERLOCK, 0) \
    ONE(TAILSTOCK_ON, 0) \
    ONE(TAILSTOCK_INTERLOCK, 0) \
    ONE(LUBE_TIMED_MS, 0)          /* 0 or 1: on until switched off */ \
    ONE(LUBE_AUTOMATIC, 1) \
    ONE(LUBE_SHOT_MS, 0)           /* 0: no automatic shots */ \
    ONE(LUBE_INTERVAL_MS, 0) \
    ONE(LUBE_AT_POWER_ON, 0)
/* clang-format on */

#endif
