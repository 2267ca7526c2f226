#include "core/control/k1000t/parts.h"

static const struct control_part *const parts[] = {
    &k1000t_language_part, &k1000t_motion_part, &k1000t_logic_part, &k1000t_panel_part, NULL,
};

const struct control k1000t_control = {
    .id = "k1000t",
    .title = "K1000T-compatible lathe",
    .kind = MACHINE_LATHE,
    .panel = "k1000t",
    .alarm_digits = 3,
    .shape = &k1000t_shape,
    .language = &k1000t_language,
    .logic = &k1000t_logic,
    .parts = parts,
};
