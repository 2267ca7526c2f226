/* The iso-mill's parameters and alarm numbers of the language. */
#include "core/control/iso_mill/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_AXIS_COUNT, 100),
    BIND(SETTING_AXIS_LETTER + AXIS_4, 104),
    BIND(SETTING_AXIS_LETTER + AXIS_5, 105),
    BIND_BIT(SETTING_AXIS_ROTARY + AXIS_4, 12, 3),
    BIND_BIT(SETTING_AXIS_ROTARY + AXIS_5, 12, 4),
    BIND_BIT(SETTING_INCH_INPUT, 10, 0),
    BIND_AXES(SETTING_RAPID_MM_PER_MIN, 201, 1),
    BIND(SETTING_FEED_MAX_MM_PER_MIN, 220),
    BIND_AXES(SETTING_LIMIT_PLUS_MM, 131, 1),
    BIND_AXES(SETTING_LIMIT_MINUS_MM, 141, 1),
    BIND_AXES(SETTING_REFERENCE_1_MM, 151, 1),
};

static const struct alarm_number alarms[] = {
    OTHER_PROGRAM_ALARMS(9),
};

const struct control_part iso_mill_language_part = {bindings, COUNT_OF(bindings), alarms,
                                                    COUNT_OF(alarms)};
