/* Whole programs: select, create, copy, rename and delete. `name` is as typed: O and a number.
 * Each says why if it fails, and returns whether it was done, or the question asked. */
#ifndef SCREENS_PROGRAM_MANAGE_H
#define SCREENS_PROGRAM_MANAGE_H

#include "screens/program/desk.h"

/* In EDIT mode, manage_open() creates a program that is missing; a comment may follow its name. */
bool manage_open(struct panel *panel, struct desk *desk, const char *name);
bool manage_select(struct panel *panel, struct desk *desk, uint32_t number);
/* Stores a new program and opens it. */
bool manage_add(struct panel *panel, struct desk *desk, uint32_t number, const char *text,
                size_t length);
/* Puts that program's blocks into the open one. */
bool manage_merge(struct panel *panel, struct desk *desk, const char *name);
bool manage_copy(struct panel *panel, struct desk *desk, uint32_t from, const char *name);
bool manage_rename(struct panel *panel, struct desk *desk, uint32_t from, const char *name);
bool manage_delete(struct panel *panel, struct desk *desk, uint32_t number);
void manage_rewind(struct panel *panel, struct desk *desk);

/* Takes a key that follows a typed name, as every PRG page does: `current` is the program to copy
 * or rename. Returns whether the key was one of those. */
bool manage_key(struct panel *panel, struct desk *desk, uint32_t current, enum panel_key key);

/* Brings desk->programs up to date. */
void manage_list(struct panel *panel, struct desk *desk);

#endif
