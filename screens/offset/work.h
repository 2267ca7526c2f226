/* Work systems, for the pages that name them and set their origins. */
#ifndef SCREENS_OFFSET_WORK_H
#define SCREENS_OFFSET_WORK_H

#include "screens/readout.h"

void work_system_name(int system, char name[READOUT_SIZE]);
/* "G56", or "P6" for an extra system. -1 if it names none. */
int work_system_named(const struct panel *panel, const char *entry);
/* The origin to store, in mm, for a machine position to read 0: it allows for EXT. */
double work_origin_at(const struct panel *panel, enum axis axis, double machine_mm);

static inline struct datum work_datum(int system, enum axis axis)
{
    return (struct datum){DATUM_WORK, (uint8_t)axis, (uint16_t)system};
}

#endif
