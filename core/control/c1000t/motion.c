/* The c1000t's parameters of speed, acceleration and pulses. */
#include "core/control/c1000t/parts.h"

static const struct binding bindings[] = {
    BIND(SETTING_GEAR_NUMERATOR + AXIS_X, 15),
    BIND(SETTING_GEAR_NUMERATOR + AXIS_Z, 16),
    BIND(SETTING_GEAR_DENOMINATOR + AXIS_X, 17),
    BIND(SETTING_GEAR_DENOMINATOR + AXIS_Z, 18),
};

const struct control_part c1000t_motion_part = {bindings, COUNT_OF(bindings), NULL, 0};
