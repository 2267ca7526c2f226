/* The panel's clock. It is the computer's, shifted by what the operator has set: the computer's own
 * is never changed, and stored times are always the computer's. */
#ifndef SCREENS_CLOCK_H
#define SCREENS_CLOCK_H

#include "screens/page.h"

#define CLOCK_FORMAT "%Y-%m-%d %H:%M:%S"

enum { CLOCK_TEXT_SIZE = 32 };

struct tm clock_now(const struct panel *panel); /* local time */
/* A stored time in CLOCK_FORMAT, as the panel's clock would show it. */
void clock_text(const struct panel *panel, int64_t time_s, char text[CLOCK_TEXT_SIZE]);
int64_t clock_shift_s(const struct panel *panel);
/* NULL goes back to the computer's time. Says why, if it cannot be stored. */
bool clock_set(struct panel *panel, const struct tm *local);

#endif
