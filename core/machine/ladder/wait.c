#include "core/machine/ladder/wait.h"

enum fault wait_tick(struct wait *wait, const struct wiring *wiring)
{
    if (!wait->active || wait->spent_ms++ < wait->blind_ms)
        return FAULT_NONE;
    if (wait->for_off ? !switch_trips(wiring, wait->input) : switch_confirms(wiring, wait->input)) {
        wait->active = false;
        return FAULT_NONE;
    }
    return wait->spent_ms > wait->limit_ms ? (enum fault)wait->fault : FAULT_NONE;
}
