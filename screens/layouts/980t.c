/* The panel of the 980T family: c1000t and ky980tc. */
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
    {.page = &offset_page, .caption = "OFFSET", .title = "TOOL OFFSET"},
    {.page = &work_page, .caption = "WORK", .title = "WORK COORDINATES"},
    {.page = &variable_page, .caption = "MACRO", .title = "MACRO VARIABLES"},
    {.page = &system_variable_page, .caption = "SYSTEM", .title = "LOCAL AND SYSTEM VARIABLES"},
    {.page = &tool_life_page, .caption = "LIFE", .title = "TOOL LIFE"},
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
    {.page = &parameter_topic_page, .caption = "USER", .title = "PARAMETERS BY TOPIC"},
    {&bit_parameter_page, "PLC K", "LADDER BITS", .argument = BANK_LADDER_BITS},
    {&data_parameter_page, "PLC DT", "LADDER TIMES", .argument = BANK_LADDER_TIMES},
    {&data_parameter_page, "PLC DC", "LADDER COUNTS", .argument = BANK_LADDER_COUNTS},
    {0},
};

static const struct layout_page diagnosis[] = {
    {&diagnosis_page, "CNC DGN", "CNC DIAGNOSIS", .argument = DIAGNOSIS_OF_CNC},
    {&diagnosis_page, "SIGNALS", "PLC SIGNALS", .argument = DIAGNOSIS_OF_LADDER},
    {.page = &version_page, .caption = "VERSION", .title = "VERSION"},
    {.page = &simulator_page, .caption = "SIM", .title = "SIMULATED MACHINE"},
    {.page = &machine_panel_page, .caption = "PANEL", .title = "MACHINE PANEL"},
    {0},
};

static const struct layout_page setting[] = {
    {&switch_page, "SWITCH", "SWITCH SETTING", .argument = SWITCH_SEQUENCE},
    {.page = &backup_page, .caption = "BACKUP", .title = "BACKUP AND RESTORE"},
    {.page = &password_page, .caption = "PASSWORD", .title = "PASSWORD"},
    {.page = &date_time_page, .caption = "TIME", .title = "DATE AND TIME"},
    {0},
};

static const struct access_rules levels = {
    .needs = {[RIGHT_SELECT] = LEVEL_TECHNICIAN,
              [RIGHT_PROGRAMS] = LEVEL_TECHNICIAN,
              [RIGHT_OFFSETS] = LEVEL_TECHNICIAN,
              [RIGHT_PARAMETERS] = LEVEL_MANAGER,
              [RIGHT_PROTECTED_PROGRAMS] = LEVEL_BUILDER,
              [RIGHT_PITCH] = LEVEL_BUILDER,
              [RIGHT_RESTORE] = LEVEL_BUILDER,
              [RIGHT_HISTORY] = LEVEL_BUILDER},
    .holders = {[LEVEL_BUILDER] = "machine builder", "equipment manager", "technician", "operator"},
};

const struct layout layout_980t = {
    .name = "980t",
    LAYOUT_COMMON(program_pages_980t),
    LAYOUT_OF_LATHE,
    .access = &levels,
    .highest_number = 9999,
};
