/* A cursor in a long list that is shown a page at a time, in as many columns as fit. */
#ifndef SCREENS_WIDGETS_GRID_H
#define SCREENS_WIDGETS_GRID_H

#include "screens/canvas.h"
#include "screens/keys.h"

/* Starts as {0}. All but the cursor is from the last grid_arrange(). */
struct grid {
    int cursor;
    int rows, columns;
    int first, end; /* the items that are showing */
    struct rect area;
};

/* Moves the cursor among `count` items; false for a key that is not for it. */
bool grid_key(struct grid *grid, int count, enum panel_key key);
/* `area` lies just above the bottom of a frame, where this writes the page's number. An
 * `item_width` of 0 gives one column. */
void grid_arrange(struct grid *grid, struct canvas *canvas, struct rect area, int count,
                  int item_width);
struct rect grid_cell(const struct grid *grid, int index);

/* Whether an entry is the manuals' search: P and then a number, which `*wanted` is left at. */
bool grid_is_search(const char *entry, const char **wanted);
/* The number in a search, past the list's own `prefix` ("DT") if that was typed. -1 if none. */
int grid_search_number(const char *wanted, const char *prefix);
void grid_draw_search_tip(struct canvas *canvas, struct rect frame);

#endif
