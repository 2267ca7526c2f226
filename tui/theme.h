/* How each style of the canvas looks on this terminal: 256 colours, 8, or none. */
#ifndef TUI_THEME_H
#define TUI_THEME_H

#include "screens/canvas.h"

#include <curses.h>

struct theme {
    struct look {
        attr_t attributes;
        short pair;
    } looks[STYLE_COUNT];
};

/* Also sets up ncurses's colour pairs. Honours NO_COLOR. */
void theme_choose(struct theme *theme);

#endif
