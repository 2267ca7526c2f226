/* A code that is not done until an input answers. */
#ifndef CORE_MACHINE_LADDER_WAIT_H
#define CORE_MACHINE_LADDER_WAIT_H

#include "core/machine/ladder/wiring.h"

struct wait {
    bool active;
    bool for_off;
    uint8_t input;     /* enum input */
    uint16_t fault;    /* at `limit_ms`; with FAULT_NONE it waits for ever */
    uint32_t blind_ms; /* for which the input may still be the answer to an earlier code */
    uint32_t limit_ms, spent_ms;
};

enum fault wait_tick(struct wait *wait, const struct wiring *wiring);

#endif
