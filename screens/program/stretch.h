/* Deleting, copying and replacing stretches of the open program. Like those of edit.h, each checks
 * that it may, says why if it fails, and returns whether it was done. */
#ifndef SCREENS_PROGRAM_STRETCH_H
#define SCREENS_PROGRAM_STRETCH_H

#include "screens/program/desk.h"

/* `typed` says how much: nothing, the cursor's character or word (to copy or cut: its block); `N`,
 * its block; `N` and a number, the blocks up to that one, or so many; other text, from the cursor
 * to the end of that. */
bool stretch_delete(struct panel *panel, struct desk *desk, const char *typed);
bool stretch_copy(struct panel *panel, struct desk *desk, const char *typed);
bool stretch_cut(struct panel *panel, struct desk *desk, const char *typed);
bool stretch_paste(struct panel *panel, struct desk *desk);

/* Asks, then puts `typed` for the cursor's word and for every equal word after it. */
bool stretch_replace(struct panel *panel, struct desk *desk, const char *typed);

#endif
