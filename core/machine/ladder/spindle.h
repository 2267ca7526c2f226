/* The spindle: its direction, brake, gears and speed output. */
#ifndef CORE_MACHINE_LADDER_SPINDLE_H
#define CORE_MACHINE_LADDER_SPINDLE_H

#include "core/machine/ladder/wiring.h"

struct spindle {
    int8_t direction;
    uint8_t gear;      /* from 1; on a stepped spindle the speed in use, or 0 */
    uint8_t next_gear; /* 0 unless a change is under way */
    bool braking;
    bool unmeshed; /* the gear's switch has not answered its relay */
    uint32_t stopped_ms, change_ms;
    uint32_t jog_left_ms;
    double wanted_rpm; /* before the gear's ceiling */
};

void spindle_init(struct spindle *spindle, struct wiring *wiring);
enum fault spindle_tick(struct spindle *spindle, struct wiring *wiring);

/* +1 forward, -1 reverse, 0 stop. Interlocks are the caller's. */
void spindle_turn(struct spindle *spindle, struct wiring *wiring, int direction);
/* Makes a spindle that has just been started creep, and stop by itself with no brake. */
void spindle_jog(struct spindle *spindle, const struct wiring *wiring);
enum fault spindle_change_gear(struct spindle *spindle, struct wiring *wiring, int gear);
/* The S word of a stepped spindle. */
enum fault spindle_select_step(struct spindle *spindle, struct wiring *wiring, uint32_t step);
/* Gives up a gear change, leaving the gear's relays as they are, and a jog. */
void spindle_interrupt(struct spindle *spindle, struct wiring *wiring);

double spindle_target_rpm(const struct spindle *spindle, const struct wiring *wiring);
float spindle_level(const struct spindle *spindle, const struct wiring *wiring);

#endif
