/* A key of the terminal's keyboard with its modifiers, and its name in keymaps and the legend. */
#ifndef TUI_CHORD_H
#define TUI_CHORD_H

#include <stdbool.h>
#include <stdint.h>

/* Codes below CHORD_ESC are Unicode characters. */
enum chord_code {
    CHORD_NONE = 0,
    CHORD_ESC = 0x110000,
    CHORD_ENTER,
    CHORD_TAB,
    CHORD_BACKSPACE,
    CHORD_UP,
    CHORD_DOWN,
    CHORD_RIGHT,
    CHORD_LEFT,
    CHORD_HOME,
    CHORD_END,
    CHORD_PAGE_UP,
    CHORD_PAGE_DOWN,
    CHORD_INSERT,
    CHORD_DELETE,
    CHORD_WHEEL_UP, /* of the mouse */
    CHORD_WHEEL_DOWN,
    CHORD_F1,
    CHORD_F20 = CHORD_F1 + 19,
};

/* In the order of xterm's modifier parameter. ON_PAD marks a key of the numeric pad. */
enum { WITH_SHIFT = 1, WITH_ALT = 2, WITH_CTRL = 4, ON_PAD = 8 };

struct chord {
    uint32_t code;
    uint8_t modifiers;
};

enum { CHORD_NAME_SIZE = 32 };

/* Letters match in either case: machinists work with Caps Lock on. */
bool chord_equal(struct chord a, struct chord b);

/* Reads a name such as "F2", "Alt-E" or "Shift-Tab". Returns NULL, or what is wrong with it. */
const char *chord_parse(const char *name, struct chord *chord);
/* Names a chord that chord_parse() gave. */
void chord_name(struct chord chord, char name[CHORD_NAME_SIZE]);

#endif
