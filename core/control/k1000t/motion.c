/* The k1000t's parameters of speed, acceleration and pulses. */
#include "core/control/k1000t/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_GEAR_NUMERATOR + AXIS_X, 15),
    BIND(SETTING_GEAR_NUMERATOR + AXIS_Z, 16),
    BIND(SETTING_GEAR_DENOMINATOR + AXIS_X, 18),
    BIND(SETTING_GEAR_DENOMINATOR + AXIS_Z, 19),
    BIND_FIXED(SETTING_COMMAND_UNIT_MM + AXIS_X, 0.0005),
    BIND(SETTING_RAPID_RAMP_MS + AXIS_X, 41),
    BIND(SETTING_RAPID_RAMP_MS + AXIS_Z, 42),
    BIND(SETTING_CUT_RAMP_MS, 47),
    BIND(SETTING_RAPID_F0_MM_PER_MIN, 51),
};

const struct control_part k1000t_motion_part = {bindings, COUNT_OF(bindings), NULL, 0};
