/* Shows canvases through ncurses. Use it between terminal_open() and terminal_close(). */
#ifndef TUI_DISPLAY_H
#define TUI_DISPLAY_H

#include "tui/terminal.h"
#include "tui/theme.h"

struct display {
    struct theme theme;
    enum repertoire repertoire;
    struct canvas canvas; /* to draw on */
    struct canvas shown;
};

void display_open(struct display *display);
void display_close(struct display *display);

/* Gives the canvas the terminal's size. False if memory ran out. */
bool display_fit(struct display *display);
/* Sends what has changed since the last time. False if nothing has. */
bool display_show(struct display *display);
/* Makes the next display_show() send everything, for a screen that something else wrote on. */
void display_forget(struct display *display);

#endif
