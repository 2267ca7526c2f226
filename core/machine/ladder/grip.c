#include "core/machine/ladder/grip.h"

/* The manuals name the alarm but give it no time. */
enum { CHUCK_CONFIRM_LIMIT_MS = 5000 };

enum fault grip_tick(struct grip *grip, const struct wiring *wiring)
{
    if (!grip->confirm_left_ms)
        return FAULT_NONE;
    if (switch_confirms(wiring, relay_on(wiring, OUTPUT_CHUCK_CLAMP) ? INPUT_CHUCK_CLAMPED
                                                                     : INPUT_CHUCK_OPEN)) {
        grip->confirm_left_ms = 0;
        return FAULT_NONE;
    }
    return --grip->confirm_left_ms ? FAULT_NONE : FAULT_CHUCK_NO_ANSWER;
}

enum fault grip_chuck(struct grip *grip, struct wiring *wiring, bool clamp, bool spindle_turning)
{
    if (!data_flag(wiring->data, SETTING_CHUCK_ON))
        return FAULT_NO_CHUCK;
    if (!clamp && spindle_turning)
        return FAULT_CHUCK_WHILE_TURNING;
    relay_set(wiring, OUTPUT_CHUCK_CLAMP, clamp);
    relay_set(wiring, OUTPUT_CHUCK_OPEN, !clamp);
    if (data_flag(wiring->data, SETTING_CHUCK_CHECKED))
        grip->confirm_left_ms = CHUCK_CONFIRM_LIMIT_MS;
    return FAULT_NONE;
}

enum fault grip_tailstock(struct wiring *wiring, bool forward, bool spindle_turning)
{
    if (!data_flag(wiring->data, SETTING_TAILSTOCK_ON))
        return FAULT_NO_TAILSTOCK;
    if (!forward && spindle_turning && data_flag(wiring->data, SETTING_TAILSTOCK_INTERLOCK))
        return FAULT_TAILSTOCK_WHILE_TURNING;
    relay_set(wiring, OUTPUT_TAILSTOCK_FORWARD, forward);
    relay_set(wiring, OUTPUT_TAILSTOCK_BACK, !forward);
    return FAULT_NONE;
}

enum fault grip_spindle_fault(const struct wiring *wiring)
{
    const struct data *data = wiring->data;

    if (data_flag(data, SETTING_CHUCK_ON) && data_flag(data, SETTING_CHUCK_INTERLOCK)) {
        if (!relay_on(wiring, OUTPUT_CHUCK_CLAMP))
            return FAULT_START_CHUCK_OPEN;
        if (data_flag(data, SETTING_CHUCK_CHECKED) && !switch_confirms(wiring, INPUT_CHUCK_CLAMPED))
            return FAULT_START_CHUCK_UNCONFIRMED;
    }
    if (data_flag(data, SETTING_TAILSTOCK_ON) && data_flag(data, SETTING_TAILSTOCK_INTERLOCK) &&
        !relay_on(wiring, OUTPUT_TAILSTOCK_FORWARD))
        return FAULT_START_TAILSTOCK_BACK;
    return FAULT_NONE;
}
