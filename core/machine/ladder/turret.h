/* The turret: it turns one way until the station answers, then backs up to lock. */
#ifndef CORE_MACHINE_LADDER_TURRET_H
#define CORE_MACHINE_LADDER_TURRET_H

#include "core/machine/ladder/wiring.h"

enum turret_step {
    TURRET_AT_REST,
    TURRET_INDEXING,
    TURRET_PAUSING,
    TURRET_LOCKING,
    TURRET_CLAMPING
};

struct turret {
    uint8_t step;         /* enum turret_step */
    bool unfinished;      /* a change was cut short, so the turret may be loose */
    bool before_power_on; /* and that was the last time the machine was on */
    uint16_t wanted;
    uint32_t step_ms;
};

void turret_init(struct turret *turret, const struct wiring *wiring);
enum fault turret_tick(struct turret *turret, struct wiring *wiring);

enum fault turret_select(struct turret *turret, struct wiring *wiring, uint16_t station);
enum fault turret_select_next(struct turret *turret, struct wiring *wiring);
void turret_interrupt(struct turret *turret, struct wiring *wiring);

/* Its switch says so, between changes. */
bool turret_is_loose(const struct turret *turret, const struct wiring *wiring);
/* The tool in the cutting position; 0 between stations. */
uint16_t turret_station(const struct turret *turret, const struct wiring *wiring);

#endif
