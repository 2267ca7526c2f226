/* A lathe's servo spindles: the clamp, position control, and the second spindle's relays. */
#ifndef CORE_MACHINE_LADDER_SERVO_H
#define CORE_MACHINE_LADDER_SERVO_H

#include "core/machine/ladder/wait.h"

struct servo {
    uint32_t clamped_ms;
};

void servo_tick(struct servo *servo, struct wiring *wiring);
enum fault servo_clamp(struct wiring *wiring, bool on, bool spindle_turning);
/* Returns the wait for the drive's answer. */
struct wait servo_position_mode(struct wiring *wiring, bool on);
/* Why the first spindle may not start, if it may not. */
enum fault servo_start_fault(const struct wiring *wiring);
/* +1 forward, -1 reverse, 0 stop. */
enum fault servo_turn_second(struct wiring *wiring, int direction);

#endif
