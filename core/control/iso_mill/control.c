#include "core/control/iso_mill/parts.h"
#include "core/control/mill_logic.h"

static const struct control_part *const parts[] = {
    &iso_mill_language_part, &iso_mill_motion_part, &iso_mill_logic_part,
    &iso_mill_panel_part,    &mill_logic_part,      NULL,
};

const struct control iso_mill_control = {
    .id = "iso-mill",
    .title = "ISO mill in the style of the 0M",
    .kind = MACHINE_MILL,
    .panel = "iso-mill",
    .alarm_digits = 3,
    .shape = &iso_mill_shape,
    .language = &iso_mill_language,

    .logic = &mill_logic,
    .parts = parts,
};
