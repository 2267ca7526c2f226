/* The keys of the operator's panel. A keymap turns terminal keys into these. */
#ifndef SCREENS_KEYS_H
#define SCREENS_KEYS_H

#include <stdint.h>

/* X(NAME, "heading in the legend") */
/* clang-format off */
#define PANEL_KEY_GROUPS(X) \
    X(RUN, "Run and stop") \
    X(MODE, "Modes") \
    X(SCREEN, "Screens") \
    X(EDIT, "Entry and editing") \
    X(JOG, "Jogging") \
    X(OVERRIDE, "Overrides") \
    X(LATCH, "Latched keys") \
    X(MACHINE, "Machine") \
    X(SOFT, "Soft keys")

/* X(NAME, "name in keymap files", "legend", GROUP). Users' files hold the names: never change one. */
#define PANEL_KEYS(X) \
    X(CYCLE_START,    "cycle-start",    "CYCLE START",            RUN) \
    X(FEED_HOLD,      "feed-hold",      "FEED HOLD",              RUN) \
    X(RESET,          "reset",          "RESET",                  RUN) \
    X(EMERGENCY_STOP, "emergency-stop", "Emergency stop",         RUN) \
    X(RELEASE,        "release",        "Release emergency stop", RUN) \
    X(QUIT,           "quit",           "Quit",                   RUN) \
    X(MODE_EDIT,      "mode-edit",      "EDIT",                   MODE) \
    X(MODE_AUTO,      "mode-auto",      "AUTO",                   MODE) \
    X(MODE_MDI,       "mode-mdi",       "MDI",                    MODE) \
    X(MODE_JOG,       "mode-jog",       "JOG",                    MODE) \
    X(MODE_STEP,      "mode-step",      "STEP",                   MODE) \
    X(MODE_HOME,      "mode-home",      "ZERO return",            MODE) \
    X(MODE_WHEEL,     "mode-wheel",     "MPG (handwheel)",        MODE) \
    X(MODE_PROGRAM_ZERO, "mode-program-zero", "Program zero return", MODE) \
    X(HELP,           "help",           "HELP",                   SCREEN) \
    X(POSITION,       "position",       "POS",                    SCREEN) \
    X(PROGRAM,        "program",        "PRG",                    SCREEN) \
    X(OFFSET,         "offset",         "OFFSET",                 SCREEN) \
    X(ALARM,          "alarm",          "ALARM",                  SCREEN) \
    X(PARAMETER,      "parameter",      "PARAM",                  SCREEN) \
    X(DIAGNOSIS,      "diagnosis",      "DIAG",                   SCREEN) \
    X(SETTING,        "setting",        "SETTING",                SCREEN) \
    X(GRAPH,          "graph",          "GRAPH",                  SCREEN) \
    X(RESTART,        "restart",        "RESTART at any block",   SCREEN) \
    X(ENTER,          "enter",          "INPUT, or EOB in text",  EDIT) \
    X(INPUT,          "input",          "INPUT",                  EDIT) \
    X(EOB,            "eob",            "EOB: end of block",      EDIT) \
    X(BACKSPACE,      "backspace",      "Rub out",                EDIT) \
    X(CANCEL,         "cancel",         "CANCEL",                 EDIT) \
    X(INSERT,         "insert",         "INSERT",                 EDIT) \
    X(ALTER,          "alter",          "ALTER",                  EDIT) \
    X(DELETE,         "delete",         "DELETE",                 EDIT) \
    X(CHANGE,         "change",         "CHANGE",                 EDIT) \
    X(OUTPUT,         "output",         "OUTPUT",                 EDIT) \
    X(UP,             "up",             "Cursor up, or jog",      EDIT) \
    X(DOWN,           "down",           "Cursor down, or jog",    EDIT) \
    X(LEFT,           "left",           "Cursor left, or jog",    EDIT) \
    X(RIGHT,          "right",          "Cursor right, or jog",   EDIT) \
    X(PAGE_UP,        "page-up",        "Page up",                EDIT) \
    X(PAGE_DOWN,      "page-down",      "Page down",              EDIT) \
    X(HOME,           "home",           "To the start",           EDIT) \
    X(END,            "end",            "To the end",             EDIT) \
    X(JOG_X_MINUS,    "jog-x-minus",    "Jog X-",                 JOG) \
    X(JOG_X_PLUS,     "jog-x-plus",     "Jog X+",                 JOG) \
    X(JOG_Y_MINUS,    "jog-y-minus",    "Jog Y-",                 JOG) \
    X(JOG_Y_PLUS,     "jog-y-plus",     "Jog Y+",                 JOG) \
    X(JOG_Z_MINUS,    "jog-z-minus",    "Jog Z-",                 JOG) \
    X(JOG_Z_PLUS,     "jog-z-plus",     "Jog Z+",                 JOG) \
    X(JOG_4_MINUS,    "jog-4-minus",    "Jog 4th axis -",         JOG) \
    X(JOG_4_PLUS,     "jog-4-plus",     "Jog 4th axis +",         JOG) \
    X(JOG_5_MINUS,    "jog-5-minus",    "Jog 5th axis -",         JOG) \
    X(JOG_5_PLUS,     "jog-5-plus",     "Jog 5th axis +",         JOG) \
    X(WHEEL_MINUS,    "wheel-minus",    "Handwheel -",            JOG) \
    X(WHEEL_PLUS,     "wheel-plus",     "Handwheel +",            JOG) \
    X(RAPID,          "rapid",          "RAPID jog",              JOG) \
    X(INCREMENT,      "increment",      "Next step size",         JOG) \
    X(FEED_UP,        "feed-up",        "Feed +",                 OVERRIDE) \
    X(FEED_DOWN,      "feed-down",      "Feed -",                 OVERRIDE) \
    X(FEED_100,       "feed-100",       "Feed 100%",              OVERRIDE) \
    X(RAPID_UP,       "rapid-up",       "Rapid +",                OVERRIDE) \
    X(RAPID_DOWN,     "rapid-down",     "Rapid -",                OVERRIDE) \
    X(SPINDLE_UP,     "spindle-up",     "Spindle +",              OVERRIDE) \
    X(SPINDLE_DOWN,   "spindle-down",   "Spindle -",              OVERRIDE) \
    X(SINGLE_BLOCK,   "single-block",   "SINGLE block",           LATCH) \
    X(BLOCK_SKIP,     "block-skip",     "SKIP blocks with /",     LATCH) \
    X(OPTIONAL_STOP,  "optional-stop",  "Optional stop at M01",   LATCH) \
    X(DRY_RUN,        "dry-run",        "DRY run",                LATCH) \
    X(MACHINE_LOCK,   "machine-lock",   "Machine LOCK",           LATCH) \
    X(MST_LOCK,       "mst-lock",       "MST lock",               LATCH) \
    X(WHEEL_PACED,    "wheel-paced",    "Handwheel PACEs a run",  LATCH) \
    X(INTERRUPT,      "interrupt",      "Handwheel INTerrupt",    LATCH) \
    X(SPINDLE_CW,     "spindle-cw",     "Spindle forward (M03)",  MACHINE) \
    X(SPINDLE_CCW,    "spindle-ccw",    "Spindle reverse (M04)",  MACHINE) \
    X(SPINDLE_STOP,   "spindle-stop",   "Spindle stop",           MACHINE) \
    X(SPINDLE_JOG,    "spindle-jog",    "Spindle jog",            MACHINE) \
    X(COOLANT,        "coolant",        "Coolant",                MACHINE) \
    X(TOOL_CHANGE,    "tool-change",    "Next tool",              MACHINE) \
    X(CHUCK,          "chuck",          "Chuck: clamp or open",   MACHINE) \
    X(TAILSTOCK,      "tailstock",      "Tailstock: in or out",   MACHINE) \
    X(LUBE,           "lube",           "Lubrication",            MACHINE) \
    X(SOFT_1,         "soft-1",         "Soft key 1",             SOFT) \
    X(SOFT_2,         "soft-2",         "Soft key 2",             SOFT) \
    X(SOFT_3,         "soft-3",         "Soft key 3",             SOFT) \
    X(SOFT_4,         "soft-4",         "Soft key 4",             SOFT) \
    X(SOFT_5,         "soft-5",         "Soft key 5",             SOFT) \
    X(SOFT_6,         "soft-6",         "Soft key 6",             SOFT) \
    X(SOFT_7,         "soft-7",         "Soft key 7",             SOFT) \
    X(SOFT_8,         "soft-8",         "Soft key 8",             SOFT)
/* clang-format on */

#define PANEL_KEY_GROUP_AS_ENUM(name, heading) KEYS_##name,
enum panel_key_group { PANEL_KEY_GROUPS(PANEL_KEY_GROUP_AS_ENUM) KEYS_GROUP_COUNT };

#define PANEL_KEY_AS_ENUM(name, file_name, legend, group) PK_##name,
/* PK_NONE is no key; PK_CHARACTER is a typed character. Neither has a name. */
enum panel_key { PK_NONE, PK_CHARACTER, PANEL_KEYS(PANEL_KEY_AS_ENUM) PK_COUNT };

enum { PK_FIRST_NAMED = PK_CHARACTER + 1, SOFT_KEY_COUNT = PK_SOFT_8 - PK_SOFT_1 + 1 };

struct keystroke {
    enum panel_key key;
    uint32_t character; /* for PK_CHARACTER: a Unicode code point, in the case that was typed */
};

struct panel_key_info {
    const char *name, *legend;
    enum panel_key_group group;
};

extern const struct panel_key_info panel_keys[PK_COUNT];
extern const char *const panel_key_headings[KEYS_GROUP_COUNT];

enum panel_key panel_key_find(const char *name); /* PK_NONE if there is none */

#endif
