#include "core/control/ky980tc/parts.h"

/* It has no fourth reference point. */
static const struct binding bindings[] = {
    BIND_FIXED(SETTING_LAST_REFERENCE, 3),
    BIND_FIXED(SETTING_REFERENCE_4_MM + AXIS_X, 0),
    BIND_FIXED(SETTING_REFERENCE_4_MM + AXIS_Z, 0),
};

static const struct control_part own_part = {bindings, COUNT_OF(bindings), NULL, 0};

static const struct control_part *const parts[] = {
    &own_part,          &c1000t_language_part, &c1000t_motion_part,
    &c1000t_logic_part, &c1000t_panel_part,    NULL,
};

const struct control ky980tc_control = {
    .id = "ky980tc",
    .title = "KY-980TC-compatible lathe",
    .kind = MACHINE_LATHE,
    .panel = "980t",
    .alarm_digits = 4,
    .shape = &ky980tc_shape,
    .language = &c1000t_language,
    .logic = &ky980tc_logic,
    .parts = parts,
};
