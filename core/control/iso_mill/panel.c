/* The iso-mill's panel parameters. */
#include "core/control/iso_mill/parts.h"

static const struct binding bindings[] = {
    BIND_BIT(SETTING_AUTO_SEQUENCE, 10, 4),
    BIND(SETTING_SEQUENCE_STEP, 410),
};

const struct control_part iso_mill_panel_part = {bindings, COUNT_OF(bindings), NULL, 0};
