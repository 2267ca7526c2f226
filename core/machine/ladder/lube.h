/* The lubrication pump: latched, timed, or giving shots by itself. */
#ifndef CORE_MACHINE_LADDER_LUBE_H
#define CORE_MACHINE_LADDER_LUBE_H

#include "core/machine/ladder/wiring.h"

struct lube {
    uint32_t since_ms; /* since the pump last started or stopped */
};

void lube_init(struct lube *lube, struct wiring *wiring);
void lube_tick(struct lube *lube, struct wiring *wiring);
void lube_switch(struct lube *lube, struct wiring *wiring, bool on);

#endif
