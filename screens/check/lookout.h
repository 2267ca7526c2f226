/* Keeps the selected program checked whichever page shows, and says at the foot of the screen what
 * was found, or how far the cycle has come. */
#ifndef SCREENS_CHECK_LOOKOUT_H
#define SCREENS_CHECK_LOOKOUT_H

#include "io/check/check.h"
#include "screens/page.h"
#include "screens/widgets/grid.h"

struct lookout {
    struct timeline_cursor progress;
    uint32_t cycles_ended;
    uint8_t mode;
    struct grid grid; /* on the check page */
};

extern const struct page_memory lookout_memory;

/* Brought up to date with the selection and the data; it may not be done yet. */
const struct check *lookout_check(struct panel *panel);

#endif
