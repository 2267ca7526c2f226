/* The c1000t's programming language. */
#include "core/control/c1000t/parts.h"

static const struct binding bindings[] = {
    BIND_BIT(SETTING_INCH_INPUT, 1, 0),           BIND_BIT(SETTING_FINE_INCREMENT, 1, 1),
    BIND_NOT_BIT(SETTING_DIAMETER_INPUT, 1, 2),   BIND_NOT_BIT(SETTING_OFFSET_X_IS_DIAMETER, 4, 4),
    BIND_NOT_BIT(SETTING_SOFT_LIMITS_ON, 172, 4), BIND(SETTING_RAPID_MM_PER_MIN + AXIS_X, 22),
    BIND(SETTING_RAPID_MM_PER_MIN + AXIS_Z, 23),  BIND(SETTING_FEED_MAX_MM_PER_MIN, 27),
    BIND(SETTING_LIMIT_PLUS_MM + AXIS_X, 45),     BIND(SETTING_LIMIT_PLUS_MM + AXIS_Z, 46),
    BIND(SETTING_LIMIT_MINUS_MM + AXIS_X, 47),    BIND(SETTING_LIMIT_MINUS_MM + AXIS_Z, 48),
    BIND(SETTING_REFERENCE_1_MM + AXIS_X, 120),   BIND(SETTING_REFERENCE_1_MM + AXIS_Z, 121),
};

static const struct alarm_number alarms[] = {
    ALARM(UNKNOWN_G, 10),
};

const struct control_part c1000t_language_part = {bindings, COUNT_OF(bindings), alarms,
                                                  COUNT_OF(alarms)};
