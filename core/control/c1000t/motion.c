/* The c1000t's parameters of speed, acceleration and pulses. */
#include "core/control/c1000t/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_GEAR_NUMERATOR + AXIS_X, 15),
    BIND(SETTING_GEAR_NUMERATOR + AXIS_Z, 16),
    BIND(SETTING_GEAR_DENOMINATOR + AXIS_X, 17),
    BIND(SETTING_GEAR_DENOMINATOR + AXIS_Z, 18),
    BIND_FIXED(SETTING_COMMAND_UNIT_MM + AXIS_X, 0.0005),
    BIND(SETTING_RAPID_RAMP_MS + AXIS_X, 24),
    BIND(SETTING_RAPID_RAMP_MS + AXIS_Z, 25),
    BIND(SETTING_CUT_RAMP_MS, 29),
    BIND(SETTING_RAPID_F0_MM_PER_MIN, 32),
};

const struct control_part c1000t_motion_part = {bindings, COUNT_OF(bindings), NULL, 0};
