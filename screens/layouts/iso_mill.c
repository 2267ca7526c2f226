/* The iso-mill's manual describes no panel, so it has the plain Fanuc-style set. */
#include "screens/layouts/common.h"

static const struct layout_page position[] = {
    {&position_large_page, "REL", "RELATIVE POS", .argument = READOUT_RELATIVE},
    {&position_large_page, "ABS", "ABSOLUTE POS", .argument = READOUT_ABSOLUTE,
     .starts_if = SETTING_OPEN_ON_ABSOLUTE},
    {.page = &position_all_page, .caption = "ALL", .title = "INTEGRATED POS"},
    {.page = &position_program_page, .caption = "MONI", .title = "POS & PRG"},
    {0},
};

static const struct layout_page offset[] = {
    {.page = &mill_offset_page, .caption = "OFFSET", .title = "TOOL OFFSET"},
    {.page = &work_page, .caption = "WORK", .title = "WORK COORDINATES"},
    {.page = &variable_page, .caption = "MACRO", .title = "MACRO VARIABLES"},
    {.page = &system_variable_page, .caption = "SYSTEM", .title = "LOCAL AND SYSTEM VARIABLES"},
    {0},
};

static const struct layout_page alarm_pages[] = {
    {.page = &alarm_page, .caption = "ALARM", .title = "ALARM"},
    {.page = &alarm_history_page, .caption = "HISTORY", .title = "ALARM HISTORY"},
    {.page = &change_record_page, .caption = "RECORD", .title = "CHANGE RECORD"},
    {0},
};

static const struct layout_page parameter[] = {
    {&bit_parameter_page, "BITPAR", "BIT PARAMETER", .argument = BANK_BITS},
    {&data_parameter_page, "NUMPAR", "DATA PARAMETER", .argument = BANK_DATA},
    {.page = &own_key_page, .caption = "SWARF", .title = "SWARF'S OWN KEYS"},
    {.page = &parameter_topic_page, .caption = "TOPICS", .title = "PARAMETERS BY TOPIC"},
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
    {&switch_page, "SWITCH", "SWITCH SETTING", .argument = SWITCH_UNIT},
    {.page = &backup_page, .caption = "BACKUP", .title = "BACKUP AND RESTORE"},
    {.page = &date_time_page, .caption = "TIME", .title = "DATE AND TIME"},
    {.page = &files_page, .caption = "FILES", .title = "FILES"},
    {0},
};

const struct layout layout_iso_mill = {
    .name = "iso-mill",
    LAYOUT_COMMON(program_pages_mill),
    LAYOUT_OF_MILL,
    .highest_number = 9999,
    .editor_habits = HABITS_ISO_MILL,
};
