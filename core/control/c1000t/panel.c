/* The c1000t's panel parameters and the alarms of its panel. */
#include "core/control/c1000t/parts.h"

static const struct binding bindings[] = {
    BIND_BIT(SETTING_AUTO_SEQUENCE, 205, 0),
    BIND(SETTING_SEQUENCE_STEP, 42),
    BIND(SETTING_SERIAL_BAUD, 44),
    BIND_BIT(SETTING_MDI_ERASE_AFTER_RUN, 205, 2),
    BIND_BIT(SETTING_MDI_ERASE_ON_RESET, 205, 3),
    BIND_BIT(SETTING_OPEN_ON_ABSOLUTE, 7, 7),
    BIND_BIT(SETTING_MONITOR_SHOWS_TO_GO, 180, 0),
    BIND_BIT(SETTING_TRIAL_CUT, 12, 5),
    BIND(SETTING_LOCK_FIRST_OFFSET, 93),
    BIND(SETTING_LOCK_OFFSET_COUNT, 94),
    BIND(SETTING_WEAR_STEP_MAX_MM, 140),
};

static const struct alarm_number alarms[] = {
    ALARM(PANEL_NOT_FOUND, 4),       ALARM(PANEL_NOT_BELOW, 4),
    ALARM(PANEL_NOT_ABOVE, 4),       ALARM(PANEL_NO_SEQUENCE, 4),
    ALARM(PANEL_PROTECTED, 17),      ALARM(PANEL_LEVEL_TOO_LOW, 17),
    ALARM(PARAMETER_SWITCH_OFF, 68), ALARM(PARAMETER_SWITCH_ON, 100),
    ALARM(PROGRAM_SWITCH_OFF, 18),   ALARM(PANEL_NO_PROGRAM, 59),
    ALARM(PANEL_NUMBER_TAKEN, 3),    ALARM(PANEL_BAD_PROGRAM_NUMBER, 74),
};

const struct control_part c1000t_panel_part = {bindings, COUNT_OF(bindings), alarms,
                                               COUNT_OF(alarms)};
