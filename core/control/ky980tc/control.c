#include "core/control/ky980tc/parts.h"

static const struct control_part *const parts[] = {
    &c1000t_language_part, &c1000t_motion_part, &c1000t_logic_part, &c1000t_panel_part, NULL,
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
