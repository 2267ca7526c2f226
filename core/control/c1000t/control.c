#include "core/control/c1000t/parts.h"

static const struct control_part *const parts[] = {
    &c1000t_language_part, &c1000t_motion_part, &c1000t_logic_part, &c1000t_panel_part, NULL,
};

const struct control c1000t_control = {
    .id = "c1000t",
    .title = "C1000T-compatible lathe",
    .kind = MACHINE_LATHE,
    .panel = "980t",
    .alarm_digits = 4,
    .shape = &c1000t_shape,
    .language = &c1000t_language,
    .logic = &c1000t_logic,
    .parts = parts,
};
