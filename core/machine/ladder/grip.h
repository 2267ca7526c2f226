/* What holds the part: the chuck and the tailstock, and their interlocks with the spindle.
 * Nothing but these functions changes their relays, so they keep their grip through any stop. */
#ifndef CORE_MACHINE_LADDER_GRIP_H
#define CORE_MACHINE_LADDER_GRIP_H

#include "core/machine/ladder/wiring.h"

/* Two coils, of which at most one is on. */
struct valve {
    int8_t way;        /* last told: +1 the first coil, -1 the second, 0 neither since power-on */
    uint32_t since_ms; /* it was told */
};

struct grip {
    struct valve chuck, tailstock;
    uint32_t confirm_left_ms; /* while the chuck's switch is waited for */
};

enum fault grip_tick(struct grip *grip, struct wiring *wiring);
enum fault grip_chuck(struct grip *grip, struct wiring *wiring, bool clamp, bool spindle_turning);
enum fault grip_tailstock(struct grip *grip, struct wiring *wiring, bool forward,
                          bool spindle_turning);
/* Whether it has been told to clamp. */
bool grip_is_clamped(const struct grip *grip, const struct wiring *wiring);
/* Why the spindle may not turn, if it may not. */
enum fault grip_spindle_fault(const struct grip *grip, const struct wiring *wiring);

#endif
