/* The gsk218mc's panel parameters and the alarms of its panel. */
#include "core/control/gsk218mc/parts.h"

static const struct binding bindings[] = {
    BIND_BIT(SETTING_AUTO_SEQUENCE, 0, 5),
    BIND(SETTING_SEQUENCE_STEP, 210),
};

static const struct alarm_number alarms[] = {
    ALARM(PARAMETER_SWITCH_ON, 100),
};

const struct control_part gsk218mc_panel_part = {bindings, COUNT_OF(bindings), alarms,
                                                 COUNT_OF(alarms)};
