/* The gsk218mc's parameters and alarm numbers of the language. */
#include "core/control/gsk218mc/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_AXIS_COUNT, 5),
    BIND_AXES(SETTING_AXIS_LETTER, 175, 1),
    BIND_AXIS_BITS(SETTING_AXIS_ROTARY, 8),
    BIND_BIT(SETTING_INCH_INPUT, 0, 2),
    BIND_AXES(SETTING_RAPID_MM_PER_MIN, 88, 1),
    BIND(SETTING_FEED_MAX_MM_PER_MIN, 96),
    BIND_AXES(SETTING_LIMIT_MINUS_MM, 66, 2),
    BIND_AXES(SETTING_LIMIT_PLUS_MM, 67, 2),
    BIND_AXES(SETTING_REFERENCE_1_MM, 45, 1),
};

static const struct alarm_number alarms[] = {
    OTHER_PROGRAM_ALARMS(9),
};

const struct control_part gsk218mc_language_part = {bindings, COUNT_OF(bindings), alarms,
                                                    COUNT_OF(alarms)};
