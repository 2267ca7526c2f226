/* The one block that an MDI page gathers word by word. */
#ifndef SCREENS_PROGRAM_SINGLE_BLOCK_H
#define SCREENS_PROGRAM_SINGLE_BLOCK_H

#include "screens/page.h"

/* Each typed word takes the place of the one with its address, or for a G code with its group.
 * If it cannot, it says why and the block is as it was. */
bool single_block_add(struct panel *panel, char block[ENTRY_SIZE], const char *typed);
void single_block_remove(struct panel *panel, char block[ENTRY_SIZE], char letter);

#endif
