/* The columns of the offset table, and what an entry does to a row of it. */
#ifndef SCREENS_OFFSET_OFFSET_ENTRY_H
#define SCREENS_OFFSET_OFFSET_ENTRY_H

#include "screens/offset/record.h"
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

/* Stores what the words of `entry` ask for in the cursor's row, all or none, and says what it did
 * or why not. A trial cut uses up its axis's record. */
void offset_enter(struct panel *panel, struct offset_cell cursor, struct record_keys *record,
                  const char *entry);
/* Adds `sign` times a typed number to a cell. */
void offset_add(struct panel *panel, struct offset_cell cursor, int sign, const char *entry);
/* Every row's geometry, or its wear. */
void offset_clear_all(struct panel *panel, bool wear);
/* Whether X and a number, on this row of the page that is showing, is a trial cut. */
bool offset_measures(const struct panel *panel, struct offset_cell row);
bool offset_has_lengths(const struct panel *panel); /* it is a mill's table */
bool offset_in_force(const struct panel *panel, unsigned number);

#endif
