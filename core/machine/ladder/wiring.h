/* What the units of the machine logic share: the parameters and the wires. */
#ifndef CORE_MACHINE_LADDER_WIRING_H
#define CORE_MACHINE_LADDER_WIRING_H

#include "core/data/data.h"
#include "core/machine/signals.h"

struct wiring {
    struct data *data;
    struct machine_inputs inputs;
    signal_mask relays;
};

static inline bool relay_on(const struct wiring *wiring, enum output output)
{
    return signal_on(wiring->relays, (int)output);
}

static inline void relay_set(struct wiring *wiring, enum output output, bool on)
{
    signal_set(&wiring->relays, (int)output, on);
}

/* A board on the bench has nothing wired, so every switch that is waited for counts as made. */
static inline bool switch_confirms(const struct wiring *wiring, enum input input)
{
    return data_flag(wiring->data, SETTING_BENCH) || signal_on(wiring->inputs.switches, (int)input);
}

/* And none that stops or starts something is ever on. */
static inline bool switch_trips(const struct wiring *wiring, enum input input)
{
    return !data_flag(wiring->data, SETTING_BENCH) &&
           signal_on(wiring->inputs.switches, (int)input);
}

/* A tool change is marked while it lasts, so that a power cut in the middle is not forgotten. */
static inline void tool_mark_loose(struct wiring *wiring, bool loose)
{
    data_set(wiring->data, (struct datum){DATUM_STATE, STATE_TOOL_LOOSE, 0}, loose);
}

static inline bool tool_was_left_loose(const struct wiring *wiring)
{
    return data_get(wiring->data, (struct datum){DATUM_STATE, STATE_TOOL_LOOSE, 0}) > 0;
}

static inline uint32_t wiring_ms(const struct wiring *wiring, enum setting setting)
{
    return (uint32_t)data_setting(wiring->data, (int)setting);
}

#endif
