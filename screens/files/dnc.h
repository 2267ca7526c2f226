/* DNC: a file takes the selected program's place in AUTO, and is never stored. */
#ifndef SCREENS_FILES_DNC_H
#define SCREENS_FILES_DNC_H

#include "screens/page.h"
#include "screens/program/buffer.h"

/* Also while the file is being read. */
bool dnc_is_on(const struct panel *panel);
/* CYCLE START while it is on: gives the file's top, or says why not. */
bool dnc_start(struct panel *panel, struct place *start);
/* Gives the place back, unless a cycle is under way. */
void dnc_end(struct panel *panel);

/* The file's running block, or the one after it. Empty while a stored subprogram runs. */
struct buffer_line dnc_block(const struct panel *panel, bool next);
void dnc_draw(struct panel *panel, struct canvas *canvas, struct rect inside);

#endif
