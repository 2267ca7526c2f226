#include "core/machine/ladder/lube.h"

/* 0 if there are no automatic shots. */
static uint32_t automatic_shot_ms(const struct wiring *wiring)
{
    return data_flag(wiring->data, SETTING_LUBE_AUTOMATIC) ? wiring_ms(wiring, SETTING_LUBE_SHOT_MS)
                                                           : 0;
}

void lube_init(struct lube *lube, struct wiring *wiring)
{
    lube_switch(lube, wiring,
                automatic_shot_ms(wiring) > 0 && data_flag(wiring->data, SETTING_LUBE_AT_POWER_ON));
}

void lube_switch(struct lube *lube, struct wiring *wiring, bool on)
{
    lube->since_ms = 0;
    relay_set(wiring, OUTPUT_LUBE, on);
}

void lube_tick(struct lube *lube, struct wiring *wiring)
{
    uint32_t shot_ms = automatic_shot_ms(wiring);
    uint32_t timed_ms = wiring_ms(wiring, SETTING_LUBE_TIMED_MS);
    bool on = relay_on(wiring, OUTPUT_LUBE);

    lube->since_ms++;
    if (shot_ms > 0) {
        if (lube->since_ms >= (on ? shot_ms : wiring_ms(wiring, SETTING_LUBE_INTERVAL_MS)))
            lube_switch(lube, wiring, !on);
    } else if (on && timed_ms > 1 && lube->since_ms >= timed_ms) {
        lube_switch(lube, wiring, false);
    }
}
