/* The c1000t's panel parameters and the alarms of its panel. */
#include "core/control/c1000t/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_SEQUENCE_STEP, 42),
};

static const struct alarm_number alarms[] = {
    ALARM(PARAMETER_SWITCH_OFF, 68),
};

const struct control_part c1000t_panel_part = {bindings, COUNT_OF(bindings), alarms,
                                               COUNT_OF(alarms)};
