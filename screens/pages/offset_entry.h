/* The columns of the offset table, and what an entry does to a row of it. */
#ifndef SCREENS_PAGES_OFFSET_ENTRY_H
#define SCREENS_PAGES_OFFSET_ENTRY_H

#include "screens/readout.h"

enum { OFFSET_COLUMNS_MAX = OFFSET_TIP + 1 };

struct offset_cell {
    unsigned number;
    bool wear;
    enum offset_field field; /* without OFFSET_WEAR */
};

/* The fields that this control has, less those of axes out of use. Returns how many. */
int offset_columns(const struct panel *panel, enum offset_field fields[OFFSET_COLUMNS_MAX]);
/* Empty where the row has no such field. */
void offset_cell_text(const struct panel *panel, struct offset_cell cell, char text[READOUT_SIZE]);
double offset_cell_value(const struct panel *panel, struct offset_cell cell);

/* Stores what `entry` asks for in the cursor's row, and says what it did or why not. */
bool offset_enter(struct panel *panel, struct offset_cell cursor, const char *entry);
/* Adds a typed number to a cell. */
bool offset_add(struct panel *panel, struct offset_cell cursor, const char *entry);
bool offset_has_lengths(const struct panel *panel); /* it is a mill's table */
bool offset_in_force(const struct panel *panel, unsigned number);

#endif
