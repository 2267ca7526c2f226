/* The gsk218mc's panel parameters. */
#include "core/control/gsk218mc/parts.h"

static const struct binding bindings[] = {
    BIND_BIT(SETTING_MONITOR_SHOWS_MODAL, 23, 6),
    BIND_BIT(SETTING_ALARM_SHOWS_SCREEN, 24, 6),
    BIND_BIT(SETTING_PARAMETERS_NEED_LEVEL, 54, 5),
    BIND_BIT(SETTING_AUTO_SEQUENCE, 0, 5),
    BIND(SETTING_SEQUENCE_STEP, 210),
    BIND_BIT(SETTING_MDI_ERASE_AFTER_RUN, 28, 4),
    BIND_BIT(SETTING_MDI_ERASE_ON_RESET, 28, 7),
    BIND_BIT(SETTING_MDI_FROM_CURSOR, 10, 6),
    BIND_BIT(SETTING_RESET_ALWAYS_REWINDS, 10, 7),
    BIND_BIT(SETTING_EDIT_SHOWS_PROGRAM, 26, 0),
    BIND_BIT(SETTING_PROTECT_EIGHTS, 27, 0),
    BIND_BIT(SETTING_PROTECT_NINES, 27, 4),
    BIND_FIXED(SETTING_OPEN_ON_ABSOLUTE, 0),
    BIND_EITHER(SETTING_WORK_ENTRY_SIGN, BANK_BITS, 10, 5, -1, 1),
};

static const struct alarm_number alarms[] = {
    ALARM(PANEL_LEVEL_TOO_LOW, 17),
};

const struct control_part gsk218mc_panel_part = {bindings, COUNT_OF(bindings), alarms,
                                                 COUNT_OF(alarms)};
