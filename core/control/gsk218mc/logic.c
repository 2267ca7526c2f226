/* The gsk218mc's modes and machine logic. */
#include "core/control/gsk218mc/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_JOG_MM_PER_MIN, 98),
    BIND_AXIS_BITS(SETTING_PULSES_REVERSED, 3),
};

static const struct alarm_number alarms[] = {
    ALARM(EMERGENCY_STOP, 251),
};

const struct control_part gsk218mc_logic_part = {bindings, COUNT_OF(bindings), alarms,
                                                 COUNT_OF(alarms)};
