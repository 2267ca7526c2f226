/* Whether a DNC file stands in for the selected program, for pages that need no more of it. */
#ifndef SCREENS_FILES_DNC_STATE_H
#define SCREENS_FILES_DNC_STATE_H

#include "screens/page.h"

/* Also while the file is being read. */
bool dnc_is_on(const struct panel *panel);

#endif
