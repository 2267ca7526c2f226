/* The c1000t's machine logic. */
#include "core/control/c1000t/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_TOOL_STATIONS, 84),
};

static const struct alarm_number alarms[] = {
    ALARM(EMERGENCY_STOP, 251),
};

const struct control_part c1000t_logic_part = {bindings, COUNT_OF(bindings), alarms,
                                               COUNT_OF(alarms)};
