/* The k1000t's panel. */
#include "screens/layouts/common.h"

static const struct layout_page position[] = {
    {&position_large_page, "REL", "RELATIVE POS", .argument = READOUT_RELATIVE},
    {&position_large_page, "ABS", "ABSOLUTE POS", .argument = READOUT_ABSOLUTE,
     .starts_if = SETTING_OPEN_ON_ABSOLUTE},
    {&position_all_page, "ALL", "INTEGRATED POS", .argument = ALL_WITH_FLOATING_HOME},
    {.page = &position_program_page, .caption = "MONI", .title = "POS & PRG"},
    {0},
};

static const struct layout_page offset[] = {
    {.page = &offset_page, .caption = "OFFSET", .title = "TOOL OFFSET"},
    {&measured_offset_page, "MEASURE", "MEASURED VALUE", .argument = MEASURED_ROWS},
    {.page = &work_page, .caption = "WORK", .title = "WORK COORDINATES"},
    {.page = &variable_page, .caption = "MACRO", .title = "MACRO VARIABLES"},
    {.page = &system_variable_page, .caption = "SYSTEM", .title = "LOCAL AND SYSTEM VARIABLES"},
    {0},
};

static const struct layout_page alarm_pages[] = {
    {.page = &alarm_page, .caption = "ALARM", .title = "ALARM"},
    {.page = &alarm_history_page, .caption = "HISTORY", .title = "ALARM HISTORY"},
    {&alarm_page, "EXT", "EXTERNAL MESSAGES", .argument = ALARMS_OF_MACHINE},
    {.page = &change_record_page, .caption = "RECORD", .title = "CHANGE RECORD"},
    {0},
};

static const struct layout_page parameter[] = {
    {&bit_parameter_page, "BITPAR", "BIT PARAMETER", .argument = BANK_BITS},
    {&data_parameter_page, "NUMPAR", "DATA PARAMETER", .argument = BANK_DATA},
    {.page = &own_key_page, .caption = "SWARF", .title = "SWARF'S OWN KEYS"},
    {.page = &pitch_page, .caption = "PITCH", .title = "PITCH COMPENSATION"},
    {.page = &parameter_topic_page, .caption = "TOPICS", .title = "PARAMETERS BY TOPIC"},
    {&bit_parameter_page, "D BITS", "LOGIC BITS", .argument = BANK_DIAGNOSIS_BITS},
    {&data_parameter_page, "D VALUES", "LOGIC VALUES", .argument = BANK_DIAGNOSIS},
    {0},
};

static const struct layout_page diagnosis[] = {
    {&diagnosis_page, "DGNOS", "DIAGNOSIS", .argument = DIAGNOSIS_OF_CNC},
    {.page = &version_page, .caption = "VERSION", .title = "VERSION"},
    {.page = &simulator_page, .caption = "SIM", .title = "SIMULATED MACHINE"},
    {.page = &machine_panel_page, .caption = "PANEL", .title = "MACHINE PANEL"},
    {0},
};

static const struct layout_page setting[] = {
    {&switch_page, "SWITCH", "SWITCH SETTING", .argument = SWITCH_SEQUENCE},
    {.page = &backup_page, .caption = "BACKUP", .title = "BACKUP AND RESTORE"},
    {&data_parameter_page, "SET1", "SETTINGS", .argument = BANK_CHOICES},
    {.page = &date_time_page, .caption = "TIME", .title = "DATE AND TIME"},
    {0},
};

const struct layout layout_k1000t = {
    .name = "k1000t",
    LAYOUT_COMMON(program_pages_k1000t),
    LAYOUT_OF_LATHE,
    .writes_when_stopped = true,
    .program_switch_banks = 1U << BANK_DIAGNOSIS | 1U << BANK_DIAGNOSIS_BITS,
    .free_banks = 1U << BANK_CHOICES,
    .highest_number = 9999,
    .editor_habits = HABITS_K1000T,
};
