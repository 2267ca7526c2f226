/* Moving the cursor and the view. */
#ifndef SCREENS_PROGRAM_CURSOR_H
#define SCREENS_PROGRAM_CURSOR_H

#include "screens/program/document.h"

/* Both take the arrows, the page keys, HOME and END, and return false for any other key. */
bool cursor_move(struct document *document, enum panel_key key);
bool cursor_scroll(struct document *document, enum panel_key key); /* leaves the cursor alone */

/* For a cursor that goes by words: puts it on the start of its word, or after a blank on the next.
 */
void cursor_settle_on_word(struct document *document);
bool cursor_move_by_word(struct document *document, enum panel_key key);

/* These say why when they fail. A search by words stops at the end; others go on from the other. */
bool cursor_find(struct panel *panel, struct document *document, const char *wanted, int step);
bool cursor_find_block(struct panel *panel, struct document *document, uint32_t number);
/* To the next faulty block. */
void cursor_find_fault(struct panel *panel, struct document *document);
bool cursor_go_to_line(struct panel *panel, struct document *document, const char *digits);

#endif
