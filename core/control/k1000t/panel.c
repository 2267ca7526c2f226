/* The k1000t's panel parameters and the alarms of its panel. */
#include "core/control/k1000t/parts.h"

static const struct binding bindings[] = {
    BIND_FIXED(SETTING_ALARM_SHOWS_SCREEN, 1),
    BIND_IN(SETTING_AUTO_SEQUENCE, BANK_CHOICES, 5, WHOLE_PARAMETER),
    BIND(SETTING_SEQUENCE_STEP, 66),
    BIND(SETTING_SERIAL_BAUD, 68),
    BIND(SETTING_SERIAL_FRAME, 69),
    BIND_BIT(SETTING_EOB_WAITS_FOR_INSERT, 5, 3),
    BIND_BIT(SETTING_PROTECT_NINES, 12, 4),
    BIND_BIT(SETTING_TRIAL_CUT, 12, 5),
    BIND_NOT_BIT(SETTING_COUNTER_INPUT, 10, 7),
    BIND_BIT(SETTING_OFFSETS_ONLY_ADD, 8, 5),
    BIND_FIXED(SETTING_AXIS_LETTER_COUNTS, 1),
    BIND_FIXED(SETTING_MEASURED_APART, 1),
};

static const struct alarm_number alarms[] = {
    SW_ALARM(PANEL_PROTECTED, 40),     ALARM(PANEL_NOT_FOUND, 71),
    ALARM(PANEL_NO_SEQUENCE, 60),      ALARM(PANEL_NO_PROGRAM, 71),
    ALARM(PANEL_NUMBER_TAKEN, 73),     ALARM(PANEL_BAD_PROGRAM_NUMBER, 74),
    ALARM(PARAMETER_SWITCH_ON, 100),   ALARM(PROGRAM_SWITCH_OFF, 166),
    SW_ALARM(PARAMETER_SWITCH_OFF, 5),
};

const struct control_part k1000t_panel_part = {bindings, COUNT_OF(bindings), alarms,
                                               COUNT_OF(alarms)};
