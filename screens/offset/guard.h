/* The parameters that keep the keyboard from offsets, origins and variables. Programs are free. */
#ifndef SCREENS_OFFSET_GUARD_H
#define SCREENS_OFFSET_GUARD_H

#include "io/session.h"
#include "screens/page.h"

/* Each says why not, and returns false. */
bool guard_allows(struct panel *panel, struct datum datum);
bool guard_store(struct panel *panel, struct datum datum, double value);
bool guard_store_all(struct panel *panel, const struct session_value *values, size_t count);
/* Refuses in these words, and names the parameter behind the setting. Returns false. */
bool guard_refuse(struct panel *panel, int setting, const char *reason);

#endif
