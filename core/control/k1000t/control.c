#include "core/control/c1000t/parts.h"
#include "core/control/k1000t/parts.h"

static const struct binding bindings[] = {
    BIND_IN(SETTING_INCH_INPUT, BANK_CHOICES, 3, WHOLE_PARAMETER),
    BIND_FIXED(SETTING_DIAMETER_INPUT, 1),
    BIND_NOT_BIT(SETTING_OFFSET_X_IS_DIAMETER, 4, 4),
    BIND(SETTING_RAPID_MM_PER_MIN + AXIS_X, 38),
    BIND(SETTING_RAPID_MM_PER_MIN + AXIS_Z, 39),
    BIND(SETTING_FEED_MAX_MM_PER_MIN, 45),
    BIND_SCALED(SETTING_LIMIT_PLUS_MM + AXIS_X, 70, 0.001),
    BIND_SCALED(SETTING_LIMIT_PLUS_MM + AXIS_Z, 71, 0.001),
    BIND_SCALED(SETTING_LIMIT_MINUS_MM + AXIS_X, 72, 0.001),
    BIND_SCALED(SETTING_LIMIT_MINUS_MM + AXIS_Z, 73, 0.001),
    BIND_BIT(SETTING_OFFSET_MOVES_TOOL, 7, 7),
    BIND_BIT(SETTING_EXACT_STOP_ALWAYS, 7, 4),
    BIND(SETTING_POWER_ON_FEED_MM_PER_MIN, 65),
};

static const struct control_part language_part = {bindings, COUNT_OF(bindings), NULL, 0};

static const struct control_part *const parts[] = {
    &language_part,
    &k1000t_motion_part,
    NULL,
};

const struct control k1000t_control = {
    .id = "k1000t",
    .title = "K1000T-compatible lathe",
    .kind = MACHINE_LATHE,
    .panel = "980t",
    .alarm_digits = 3,
    .shape = &k1000t_shape,
    .language = &c1000t_language,
    .logic = &c1000t_logic,
    .parts = parts,
};
