/* The gsk218mc's parameters of speed, acceleration and pulses. */
#include "core/control/gsk218mc/parts.h"

static const struct binding bindings[] = {
    BIND_AXES(SETTING_GEAR_NUMERATOR, 160, 1), BIND_AXES(SETTING_GEAR_DENOMINATOR, 165, 1),
    BIND_AXES(SETTING_RAPID_RAMP_MS, 115, 1),  BIND(SETTING_CUT_RAMP_MS, 127),
    BIND(SETTING_RAPID_F0_MM_PER_MIN, 93),
};

const struct control_part gsk218mc_motion_part = {bindings, COUNT_OF(bindings), NULL, 0};
