/* Each control's panel. All follow that of the 980T family of lathes. */
#include "screens/layout.h"
#include "screens/pages/pages.h"
#include "screens/program/pages.h"

static const struct layout_page help[] = {
    {.page = &legend_page, .caption = "KEYS", .title = "KEY LEGEND"},
    {0},
};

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
    {0},
};

static const struct layout_page alarm[] = {
    {.page = &alarm_page, .caption = "ALARM", .title = "ALARM"},
    {.page = &alarm_history_page, .caption = "HISTORY", .title = "ALARM HISTORY"},
    {0},
};

static const struct layout_page parameter[] = {
    {&bit_parameter_page, "BITPAR", "BIT PARAMETER", .argument = BANK_BITS},
    {&data_parameter_page, "NUMPAR", "DATA PARAMETER", .argument = BANK_DATA},
    {.page = &own_key_page, .caption = "SWARF", .title = "SWARF'S OWN KEYS"},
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
    {0},
};

static const struct layout_page setting[] = {
    {.page = &switch_page, .caption = "SWITCH", .title = "SWITCH SETTING"},
    {.page = &backup_page, .caption = "BACKUP", .title = "BACKUP AND RESTORE"},
    {0},
};

static const struct layout_page k1000t_parameter[] = {
    {&bit_parameter_page, "BITPAR", "BIT PARAMETER", .argument = BANK_BITS},
    {&data_parameter_page, "NUMPAR", "DATA PARAMETER", .argument = BANK_DATA},
    {.page = &own_key_page, .caption = "SWARF", .title = "SWARF'S OWN KEYS"},
    {&bit_parameter_page, "D BITS", "LOGIC BITS", .argument = BANK_DIAGNOSIS_BITS},
    {&data_parameter_page, "D VALUES", "LOGIC VALUES", .argument = BANK_DIAGNOSIS},
    {&data_parameter_page, "SET", "SETTINGS", .argument = BANK_CHOICES},
    {0},
};

static const struct layout_page plain_diagnosis[] = {
    {&diagnosis_page, "DGNOS", "DIAGNOSIS", .argument = DIAGNOSIS_OF_CNC},
    {.page = &version_page, .caption = "VERSION", .title = "VERSION"},
    {.page = &simulator_page, .caption = "SIM", .title = "SIMULATED MACHINE"},
    {0},
};

static const struct layout_page mill_offset[] = {
    {.page = &mill_offset_page, .caption = "OFFSET", .title = "TOOL OFFSET"},
    {.page = &work_page, .caption = "WORK", .title = "WORK COORDINATES"},
    {.page = &variable_page, .caption = "MACRO", .title = "MACRO VARIABLES"},
    {0},
};

static const struct layout_page mill_parameter[] = {
    {&bit_parameter_page, "BITPAR", "BIT PARAMETER", .argument = BANK_BITS},
    {&data_parameter_page, "NUMPAR", "DATA PARAMETER", .argument = BANK_DATA},
    {.page = &own_key_page, .caption = "SWARF", .title = "SWARF'S OWN KEYS"},
    {0},
};

/* clang-format off */
#define SCREENS(program_pages, offset_pages, parameter_pages, diagnosis_pages) \
    .screens = { \
        {PK_HELP, "HELP", help}, \
        {PK_POSITION, "POS", position}, \
        {PK_PROGRAM, "PRG", program_pages}, \
        {PK_OFFSET, "OFFSET", offset_pages}, \
        {PK_ALARM, "ALARM", alarm}, \
        {PK_PARAMETER, "PARAM", parameter_pages}, \
        {PK_DIAGNOSIS, "DIAG", diagnosis_pages}, \
        {PK_SETTING, "SETTING", setting}, \
    }, \
    .mode_names = {"EDIT", "AUTO", "MDI", "JOG", "STEP", "ZERO"}, \
    .parameter_modes = MODE_BIT(MODE_MDI)

#define LATHE_LAYOUT(program_pages, parameter_pages, diagnosis_pages) \
    SCREENS(program_pages, offset, parameter_pages, diagnosis_pages), \
    /* As the operator sees a front tool post: up is towards the spindle's axis. */ \
    .jog_up = PK_JOG_X_MINUS, \
    .jog_down = PK_JOG_X_PLUS, \
    .jog_left = PK_JOG_Z_MINUS, \
    .jog_right = PK_JOG_Z_PLUS, \
    .increment_letters = "UVW", \
    .offset_letters = "XYZRHT", \
    .highest_number = 9999

#define MILL_LAYOUT(highest) \
    SCREENS(program_pages_mill, mill_offset, mill_parameter, plain_diagnosis), \
    /* The way the tool goes over the work, seen from above. */ \
    .jog_up = PK_JOG_Y_PLUS, \
    .jog_down = PK_JOG_Y_MINUS, \
    .jog_left = PK_JOG_X_MINUS, \
    .jog_right = PK_JOG_X_PLUS, \
    .increment_letters = "", \
    .offset_letters = "XYZDHT", \
    .highest_number = (highest)
/* clang-format on */

const struct layout layout_980t = {.name = "980t",
                                   LATHE_LAYOUT(program_pages_980t, parameter, diagnosis)};
const struct layout layout_k1000t = {
    .name = "k1000t",
    .editor_habits = HABITS_K1000T,
    LATHE_LAYOUT(program_pages_k1000t, k1000t_parameter, plain_diagnosis)};
const struct layout layout_gsk218mc = {
    .name = "gsk218mc", .editor_habits = HABITS_GSK218MC, MILL_LAYOUT(99999)};
const struct layout layout_iso_mill = {
    .name = "iso-mill", .editor_habits = HABITS_ISO_MILL, MILL_LAYOUT(9999)};
