/* A control's panel as data: which of the shared pages it has, their names and their order. */
#ifndef SCREENS_LAYOUT_H
#define SCREENS_LAYOUT_H

#include "core/machine/command.h"
#include "screens/access.h"
#include "screens/page.h"

enum { LAYOUT_SCREENS_MAX = 12 };

#define MODE_BIT(mode) (1U << (mode))
#define HAND_MODES                                                                           \
    (MODE_BIT(MODE_JOG) | MODE_BIT(MODE_STEP) | MODE_BIT(MODE_HOME) | MODE_BIT(MODE_WHEEL) | \
     MODE_BIT(MODE_PROGRAM_ZERO))

struct layout_page {
    const struct page *page; /* NULL ends a list */
    const char *caption;     /* on its soft key. NULL, last in a list: it has a key of its own */
    const char *title;
    int argument;      /* for a page that serves several purposes: see screens/pages/pages.h */
    unsigned opens_in; /* MODE_BIT() of each mode in which the screen opens on this page */
    int starts_if;     /* the panel starts here if this enum setting is on */
};

struct layout_screen {
    enum panel_key key; /* PK_NONE ends the list */
    const char *name;
    const struct layout_page *pages;
};

struct layout {
    const char *name; /* as in control->panel */
    /* The panel starts on the screen of PK_POSITION. */
    struct layout_screen screens[LAYOUT_SCREENS_MAX + 1];
    const char *mode_names[MODE_COUNT];
    /* The jog keys that the arrows stand for. */
    enum panel_key jog_up, jog_down, jog_left, jog_right;
    /* From X on: the address of an increment, or of a relative position. Empty where the axis's
     * own letter serves. */
    const char *increment_letters;
    const char *offset_letters; /* by enum offset_field, up to OFFSET_TIP */
    uint32_t highest_number;    /* of a program or a block that the editor makes */
    unsigned editor_habits;     /* a set of enum editor_habit */
    unsigned parameter_modes;   /* MODE_BIT() of the modes in which parameters are written */
    bool takes_speed;           /* POS takes an S word */
    bool writes_when_stopped;   /* and in any mode under the emergency stop */
    /* Bit n is enum bank n: those that the program switch guards, and those that no switch does. */
    unsigned program_switch_banks, free_banks;
    const struct access_rules *access; /* NULL: no password levels */
};

extern const struct layout layout_980t, layout_k1000t, layout_gsk218mc, layout_iso_mill;

const struct layout *layout_find(const struct control *control); /* NULL if it has none */

bool panel_in_mode(const struct panel *panel, unsigned modes); /* a set of MODE_BIT() */
const struct layout *panel_layout(const struct panel *panel);
int panel_argument(const struct panel *panel); /* that of the page that is showing */

#endif
