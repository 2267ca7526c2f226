/* The iso-mill's panel parameters and the alarms of its panel. */
#include "core/control/iso_mill/parts.h"

static const struct binding bindings[] = {
    BIND_BIT(SETTING_AUTO_SEQUENCE, 10, 4),
    BIND(SETTING_SEQUENCE_STEP, 410),
};

static const struct alarm_number alarms[] = {
    ALARM(PARAMETER_SWITCH_ON, 100),
};

const struct control_part iso_mill_panel_part = {bindings, COUNT_OF(bindings), alarms,
                                                 COUNT_OF(alarms)};
