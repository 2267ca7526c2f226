/* The iso-mill's modes and machine logic. */
#include "core/control/iso_mill/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_JOG_MM_PER_MIN, 223),
    BIND_AXIS_BITS(SETTING_PULSES_REVERSED, 11),
};

static const struct alarm_number alarms[] = {
    ALARM(EMERGENCY_STOP, 251),
};

const struct control_part iso_mill_logic_part = {bindings, COUNT_OF(bindings), alarms,
                                                 COUNT_OF(alarms)};
