/* The cells of a table of lengths, and the panel beside it that helps to fill them in. */
#ifndef SCREENS_WIDGETS_TABLE_H
#define SCREENS_WIDGETS_TABLE_H

#include "screens/readout.h"

/* What to type, and what that does. NULL `keys` end a list. */
struct crib {
    const char *keys, *effect;
};

/* Takes the right side of `*area` for the position and the crib, if `table_width` leaves room;
 * or else its bottom, for the position alone. */
void table_draw_side(struct panel *panel, struct canvas *canvas, struct rect *area, int table_width,
                     const struct crib *cribs);
void table_draw_cell(struct canvas *canvas, struct rect cell, const char *text, bool is_zero,
                     bool at_cursor);
/* LEFT and RIGHT move `*column`; false for any other key. */
bool table_column_key(int *column, int count, enum panel_key key);

void table_variable_text(double value, char text[READOUT_SIZE]);

/* False, with a message, if the position cannot be trusted just now. */
bool table_position_is_true(struct panel *panel);
/* How far, in mm of slide travel, the origin must move for the tool to read `reading` where it
 * stands. False as above. */
bool table_measure(struct panel *panel, enum axis axis, double reading, double *shift_mm);
/* The number for +INPUT. False, with a message, if the entry is anything else. */
bool table_read_addend(struct panel *panel, const char *entry, double *number);

#endif
