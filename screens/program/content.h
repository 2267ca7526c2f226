/* The editor page's keys and soft keys, apart from its drawing. */
#ifndef SCREENS_PROGRAM_CONTENT_H
#define SCREENS_PROGRAM_CONTENT_H

#include "screens/program/desk.h"

bool content_key(struct panel *panel, void *memory, struct keystroke stroke);
/* Says why not. */
bool content_may_move(struct panel *panel, struct desk *desk);
void content_find(struct panel *panel, struct desk *desk, const char *wanted, int step);

extern const struct soft_key content_soft_keys[];

#endif
