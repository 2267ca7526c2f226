/* What a machine wired as docs/firmware.md says would have seen, from QEMU's log. */
#ifndef TESTS_FIRMWARE_WIRES_H
#define TESTS_FIRMWARE_WIRES_H

#include "core/base/units.h"

enum { TURNS_MAX = 256, TURN_PULSES = 60 };

/* An axis's path, as the places where it turned round and went back by more than TURN_PULSES. */
struct course {
    long at, farthest;
    int way, turn_count;
    long turns[TURNS_MAX];
};

void course_go(struct course *course, long to);

struct wires {
    struct course axes[AXIS_MAX];
    int faults; /* a pulse with the drives off, or a direction that changed with or during one */
    unsigned a, b, c;        /* the ports' levels at the end */
    unsigned ever_a, ever_b; /* the pins that were ever high */
    unsigned top_pwm, last_pwm;
};

enum { PA_DRIVES_ON = 1 << 5, PA_SPINDLE_FORWARD = 1 << 6, PB_COOLANT = 1 << 0, PWM_FULL = 16800 };

void wires_read(struct wires *wires, const char *log);

#endif
