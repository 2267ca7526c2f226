/* Text from the terminal's clipboard. These are the pages' `paste` functions. */
#ifndef SCREENS_PROGRAM_PASTE_H
#define SCREENS_PROGRAM_PASTE_H

#include "screens/page.h"

bool paste_into_program(struct panel *panel, void *memory, const char *text);
bool paste_into_mdi(struct panel *panel, void *memory, const char *text);

#endif
