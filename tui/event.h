/* What a terminal can tell of its keyboard and mouse. */
#ifndef TUI_EVENT_H
#define TUI_EVENT_H

#include "tui/chord.h"

#include <stddef.h>

enum event_kind {
    EVENT_NONE,
    EVENT_PRESS, /* also each repeat, unless the terminal tells them apart */
    EVENT_REPEAT,
    EVENT_RELEASE, /* of a key */
    EVENT_CLICK,   /* the mouse's first button went down */
    EVENT_LET_GO,  /* it came up, or the window lost the keyboard */
    EVENT_PASTE,
};

struct event {
    enum event_kind kind;
    struct chord chord;
    bool coded; /* the key came as a control sequence: only such keys have their release reported */
    int x, y;   /* of a click, from 0 */
};

/* Reads a whole ESC [ PARAMETERS FINAL. EVENT_PASTE is the bracket that opens one. */
struct event event_from_sequence(const unsigned char *bytes, size_t length);
/* `x` and `y` count from 1. */
struct event event_from_mouse(unsigned button, unsigned x, unsigned y);
/* The key whose code ends in this letter, as ESC O A does, or CHORD_NONE. */
uint32_t event_lettered_key(unsigned char letter);

#endif
