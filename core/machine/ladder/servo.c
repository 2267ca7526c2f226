#include "core/machine/ladder/servo.h"

/* The manuals name the alarm but give it no time. The spindle has to run down first. */
enum { MODE_LIMIT_MS = 15000 };

/* A servo that held its position against the clamp would overheat. */
void servo_tick(struct servo *servo, struct wiring *wiring)
{
    bool clamped = relay_on(wiring, OUTPUT_SPINDLE_CLAMP);
    bool due = servo->clamped_ms >= wiring_ms(wiring, SETTING_SERVO_OFF_DELAY_MS);

    servo->clamped_ms = clamped ? servo->clamped_ms + !due : 0;
    relay_set(wiring, OUTPUT_SPINDLE_SERVO_OFF, clamped && due);
}

enum fault servo_clamp(struct wiring *wiring, bool on, bool spindle_turning)
{
    if (on && spindle_turning)
        return FAULT_CLAMP_WHILE_TURNING;
    relay_set(wiring, OUTPUT_SPINDLE_CLAMP, on);
    return FAULT_NONE;
}

struct wait servo_position_mode(struct wiring *wiring, bool on)
{
    relay_set(wiring, OUTPUT_SPINDLE_POSITION_MODE, on);
    return (struct wait){.active = true,
                         .for_off = !on,
                         .input = INPUT_SPINDLE_POSITION_MODE,
                         .fault = FAULT_SPINDLE_MODE_TIMED_OUT,
                         .limit_ms = MODE_LIMIT_MS};
}

enum fault servo_start_fault(const struct wiring *wiring)
{
    if (relay_on(wiring, OUTPUT_SPINDLE_CLAMP))
        return FAULT_START_CLAMPED;
    return relay_on(wiring, OUTPUT_SPINDLE_POSITION_MODE) ? FAULT_START_IN_POSITION_MODE
                                                          : FAULT_NONE;
}

enum fault servo_turn_second(struct wiring *wiring, int direction)
{
    if (direction && relay_on(wiring, OUTPUT_SPINDLE2_POSITION_MODE))
        return FAULT_START_IN_POSITION_MODE;
    if (direction &&
        relay_on(wiring, direction > 0 ? OUTPUT_SPINDLE2_REVERSE : OUTPUT_SPINDLE2_FORWARD))
        return FAULT_SPINDLE_REVERSED;
    relay_set(wiring, OUTPUT_SPINDLE2_FORWARD, direction > 0);
    relay_set(wiring, OUTPUT_SPINDLE2_REVERSE, direction < 0);
    return FAULT_NONE;
}
