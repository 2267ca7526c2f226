/* Draws program text: numbered lines, coloured words, and the cursor. */
#ifndef SCREENS_PROGRAM_LISTING_H
#define SCREENS_PROGRAM_LISTING_H

#include "screens/program/document.h"

enum listing_cursor {
    LISTING_NO_CURSOR,
    LISTING_CHARACTER, /* as the editor has it */
    LISTING_CARET,     /* the same, with the terminal's own cursor on it */
    LISTING_WORD,
    LISTING_BLOCK,
    LISTING_RUNNING,
    LISTING_FAULT,
};

/* How the machine's state marks the cursor's block outside the editor. */
enum listing_cursor listing_block_cursor(struct panel *panel, const struct document *document);

/* `top` is in the first line on show. It is moved as little as keeps the cursor in view. A faulty
 * block is marked. */
void listing_draw(struct panel *panel, struct canvas *canvas, struct rect area,
                  struct document *document, size_t *top, enum listing_cursor cursor);
/* One line from its start, with no cursor. */
void listing_draw_line(struct canvas *canvas, struct rect row, struct buffer_line line);
/* The same without the mark of a block's end. */
void listing_draw_text(struct canvas *canvas, struct rect row, struct buffer_line line);

/* Says in `row` what is wrong with a block of that program, and returns whether anything is. */
bool listing_draw_fault(struct panel *panel, struct canvas *canvas, struct rect row,
                        uint32_t program, struct buffer_line line);
/* The same for the block that is being typed, or else for the cursor's. */
bool listing_draw_present_fault(struct panel *panel, struct canvas *canvas, struct rect row,
                                const struct document *document);

#endif
