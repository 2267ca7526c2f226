/* The gsk218mc's panel. */
#include "screens/layouts/common.h"

static const struct layout_page position[] = {
    {&position_large_page, "REL", "RELATIVE POS", .argument = READOUT_RELATIVE},
    {&position_large_page, "ABS", "ABSOLUTE POS", .argument = READOUT_ABSOLUTE,
     .starts_if = SETTING_OPEN_ON_ABSOLUTE},
    {&position_all_page, "ALL", "INTEGRATED POS", .argument = ALL_WITH_SPEEDS},
    {&position_program_page, "MONI", "POS & PRG", .argument = MONITOR_BY_MODE},
    {0},
};

static const struct layout_page offset[] = {
    {.page = &mill_offset_page, .caption = "OFFSET", .title = "TOOL OFFSET"},
    {.page = &work_page, .caption = "WORK", .title = "WORK COORDINATES"},
    {.page = &variable_page, .caption = "MACRO", .title = "MACRO VARIABLES"},
    {.page = &system_variable_page, .caption = "SYSTEM", .title = "LOCAL AND SYSTEM VARIABLES"},
    {.page = &centring_page, .caption = "CENTRE", .title = "CENTRING"},
    {.page = &tool_setter_page, .caption = "SETTER", .title = "TOOL MEASUREMENT"},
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
    {.page = &pitch_page, .caption = "PITCH", .title = "PITCH COMPENSATION"},
    {.page = &parameter_topic_page, .caption = "TOPICS", .title = "PARAMETERS BY TOPIC"},
    {.page = &gear_page, .caption = "GEAR", .title = "GEAR RATIO CALCULATOR"},
    {0},
};

static const struct layout_page diagnosis[] = {
    {&diagnosis_page, "DGNOS", "DIAGNOSIS", .argument = DIAGNOSIS_OF_CNC},
    {.page = &version_page, .caption = "VERSION", .title = "VERSION"},
    {.page = &simulator_page, .caption = "SIM", .title = "SIMULATED MACHINE"},
    {.page = &waveform_page, .caption = "WAVE", .title = "WAVEFORM"},
    {.page = &machine_panel_page, .caption = "PANEL", .title = "MACHINE PANEL"},
    {0},
};

static const struct layout_page setting[] = {
    {&switch_page, "SWITCH", "SWITCH SETTING", .argument = SWITCH_UNIT},
    {.page = &backup_page, .caption = "BACKUP", .title = "BACKUP AND RESTORE"},
    {.page = &password_page, .caption = "PASSWORD", .title = "PASSWORD"},
    {.page = &date_time_page, .caption = "TIME", .title = "DATE AND TIME"},
    {.page = &files_page, .caption = "FILES", .title = "FILES"},
    {0},
};

static const struct access_rules levels = {
    .needs = {[RIGHT_PARAMETERS] = LEVEL_TECHNICIAN,
              [RIGHT_PITCH] = LEVEL_MANAGER,
              [RIGHT_RESTORE] = LEVEL_MANAGER,
              [RIGHT_HISTORY] = LEVEL_MANAGER},
    .holders = {[LEVEL_BUILDER] = "machine builder", "commissioning", "end user", "operator"},
    .logs_out = true,
};

const struct layout layout_gsk218mc = {
    .name = "gsk218mc",
    LAYOUT_COMMON(program_pages_mill),
    LAYOUT_OF_MILL,
    .access = &levels,
    .highest_number = 99999,
    .takes_speed = true,
    .editor_habits = HABITS_GSK218MC,
};
