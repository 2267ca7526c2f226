#include "core/control/gsk218mc/parts.h"
#include "core/control/mill_logic.h"

static const struct control_part *const parts[] = {
    &gsk218mc_language_part, &gsk218mc_motion_part, &gsk218mc_logic_part,
    &gsk218mc_panel_part,    &mill_logic_part,      NULL,
};

const struct control gsk218mc_control = {
    .id = "gsk218mc",
    .title = "GSK218MC-compatible mill",
    .kind = MACHINE_MILL,
    .panel = "gsk218mc",
    .five_digit_programs = true,
    .alarm_digits = 4,
    .shape = &gsk218mc_shape,
    .language = &gsk218mc_language,

    .logic = &mill_logic,
    .parts = parts,
};
