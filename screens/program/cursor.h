/* Moving the cursor and the view. */
#ifndef SCREENS_PROGRAM_CURSOR_H
#define SCREENS_PROGRAM_CURSOR_H

#include "screens/program/document.h"

/* Both take the arrows, the page keys, HOME and END, and return false for any other key. */
bool cursor_move(struct document *document, enum panel_key key);
bool cursor_scroll(struct document *document, enum panel_key key); /* leaves the cursor alone */

/* These say why when they fail. A search goes on from the other end. */
bool cursor_find(struct panel *panel, struct document *document, const char *wanted, int step);
bool cursor_go_to_line(struct panel *panel, struct document *document, const char *digits);

#endif
