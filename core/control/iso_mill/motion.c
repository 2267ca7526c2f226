/* The iso-mill's parameters of speed, acceleration and pulses. */
#include "core/control/iso_mill/parts.h"

static const struct binding bindings[] = {
    BIND_AXES(SETTING_GEAR_NUMERATOR, 111, 1), BIND_AXES(SETTING_GEAR_DENOMINATOR, 121, 1),
    BIND_AXES(SETTING_RAPID_RAMP_MS, 211, 1),  BIND(SETTING_CUT_RAMP_MS, 221),
    BIND(SETTING_RAPID_F0_MM_PER_MIN, 222),    BIND_AXES(SETTING_BACKLASH_MM, 241, 1),
};

const struct control_part iso_mill_motion_part = {bindings, COUNT_OF(bindings), NULL, 0};
