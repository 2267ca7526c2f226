/* The editing operations on the program that holds the cursor. Each checks that it may be changed,
 * says why if it fails, and returns whether it was done. `typed` is the entry line. */
#ifndef SCREENS_PROGRAM_EDIT_H
#define SCREENS_PROGRAM_EDIT_H

#include "screens/program/desk.h"

/* EOB. What is typed is a new block, unless it ends one that INSERT began. With nothing typed and
 * `splitting`, an editor that goes by words ends the block at the cursor. */
bool edit_end_block(struct panel *panel, struct desk *desk, const char *typed, bool splitting);
/* Whole lines go above the cursor's block from its head, else below it; always below it where
 * the control inserts after the cursor. */
bool edit_put_blocks(struct panel *panel, struct desk *desk, const char *blocks, size_t length);
/* With blanks around them, and never inside another word. The caller checks that it may. */
bool edit_put_words(struct panel *panel, struct desk *desk, const char *words, size_t length);
bool edit_insert(struct panel *panel, struct desk *desk, const char *typed);
/* A word replaces the cursor's word and a comment its comment; else one character is replaced. */
bool edit_alter(struct panel *panel, struct desk *desk, const char *typed);

/* Typing in place: a character, PK_EOB or PK_BACKSPACE. */
bool edit_in_place(struct panel *panel, struct desk *desk, struct keystroke stroke);

#endif
