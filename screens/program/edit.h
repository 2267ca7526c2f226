/* The editing operations on the program that holds the cursor. Each checks that it may be changed,
 * says why if it fails, and returns whether it was done. `typed` is the entry line. */
#ifndef SCREENS_PROGRAM_EDIT_H
#define SCREENS_PROGRAM_EDIT_H

#include "screens/program/desk.h"

/* Where the next block goes: above the cursor's block from its head, else below it. */
size_t edit_block_place(const struct document *document);
bool edit_add_block(struct panel *panel, struct desk *desk, const char *typed);
bool edit_insert(struct panel *panel, struct desk *desk, const char *typed);
/* A word replaces the cursor's word and a comment its comment; else one character is replaced. */
bool edit_alter(struct panel *panel, struct desk *desk, const char *typed);

/* `typed` says how much: nothing, the cursor's character (to copy: its block); `N`, its block; a
 * block number, from its block to that one; other text, from the cursor to the end of that. */
bool edit_delete(struct panel *panel, struct desk *desk, const char *typed);
bool edit_copy(struct panel *panel, struct desk *desk, const char *typed);
bool edit_paste(struct panel *panel, struct desk *desk);

/* Typing in place: a character, PK_EOB or PK_BACKSPACE. */
bool edit_in_place(struct panel *panel, struct desk *desk, struct keystroke stroke);

#endif
