/* The entry line as the PRG pages use it: capitals outside comments, and `;` for EOB. */
#ifndef SCREENS_PROGRAM_TYPING_H
#define SCREENS_PROGRAM_TYPING_H

#include "screens/page.h"

/* The key that a stroke stands for when it follows `before`: Enter and `;` may be PK_EOB, and a
 * letter may become a capital. */
struct keystroke typing_key(struct keystroke stroke, const char *before, size_t length);
bool typing_add(struct panel *panel, uint32_t character); /* false if it was left out */
/* False, with a message, if the line is so full that its end may have been left out: a block
 * that lost its last digits would still run. */
bool typing_is_whole(struct panel *panel);
/* The entry line without the blanks around it. */
void typing_copy(const struct panel *panel, char text[ENTRY_SIZE]);

#endif
