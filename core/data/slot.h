/* Where each datum lies in struct data. Only for core/data/. */
#ifndef CORE_DATA_SLOT_H
#define CORE_DATA_SLOT_H

#include "core/data/data.h"

/* -1 if the control has no such datum. Aliases are not followed: see data_resolve(). */
int slot_of(const struct control *control, struct datum datum);
/* False past the control's last slot. */
/* The same, and quicker, for a caller that keeps the first slot of each kind. */
void slot_find_starts(const struct control *control, uint16_t starts[DATUM_KIND_COUNT]);
int slot_from(const struct control *control, const uint16_t starts[DATUM_KIND_COUNT],
              struct datum datum);
bool slot_datum(const struct control *control, size_t slot, struct datum *datum);

#endif
