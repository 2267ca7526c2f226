/* What holds the part: the chuck and the tailstock, and their interlocks with the spindle.
 * Nothing but these functions changes their relays, so they keep their grip through any stop. */
#ifndef CORE_MACHINE_LADDER_GRIP_H
#define CORE_MACHINE_LADDER_GRIP_H

#include "core/machine/ladder/wiring.h"

struct grip {
    uint32_t confirm_left_ms; /* while the chuck's switch is waited for */
};

enum fault grip_tick(struct grip *grip, const struct wiring *wiring);
enum fault grip_chuck(struct grip *grip, struct wiring *wiring, bool clamp, bool spindle_turning);
enum fault grip_tailstock(struct wiring *wiring, bool forward, bool spindle_turning);
/* Why the spindle may not start, if it may not. */
enum fault grip_spindle_fault(const struct wiring *wiring);

#endif
