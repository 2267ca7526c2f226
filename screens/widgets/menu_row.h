/* A row of a short menu: a name, its value, and what it is for. */
#ifndef SCREENS_WIDGETS_MENU_ROW_H
#define SCREENS_WIDGETS_MENU_ROW_H

#include "screens/canvas.h"

enum { MENU_VALUE_X = 19, MENU_MEANING_X = 33 }; /* from the row's left */

struct menu_row {
    const char *name, *value, *meaning;
};

/* The meaning wraps within the height of `area`. */
void menu_row_draw(struct canvas *canvas, struct rect area, struct menu_row row, bool at_cursor);

#endif
