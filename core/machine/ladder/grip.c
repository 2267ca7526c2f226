#include "core/machine/ladder/grip.h"

/* The manuals name the alarm but give it no time. */
enum { CHUCK_CONFIRM_LIMIT_MS = 5000 };

static void drive(const struct valve *valve, struct wiring *wiring, enum output first_coil,
                  enum setting pulsed, enum setting pulse_ms)
{
    bool live =
        !data_flag(wiring->data, (int)pulsed) || valve->since_ms < wiring_ms(wiring, pulse_ms);

    relay_set(wiring, first_coil, live && valve->way > 0);
    relay_set(wiring, first_coil + 1, live && valve->way < 0);
}

static void drive_valves(const struct grip *grip, struct wiring *wiring)
{
    drive(&grip->chuck, wiring, OUTPUT_CHUCK_CLAMP, SETTING_CHUCK_PULSED, SETTING_CHUCK_PULSE_MS);
    drive(&grip->tailstock, wiring, OUTPUT_TAILSTOCK_FORWARD, SETTING_TAILSTOCK_PULSED,
          SETTING_TAILSTOCK_PULSE_MS);
}

static int8_t clamping_way(const struct wiring *wiring)
{
    return data_flag(wiring->data, SETTING_CHUCK_OUTER) ? -1 : 1;
}

static bool chuck_has_arrived(const struct grip *grip, const struct wiring *wiring)
{
    return switch_confirms(wiring, grip->chuck.way > 0 ? INPUT_CHUCK_CLAMPED : INPUT_CHUCK_OPEN);
}

bool grip_is_clamped(const struct grip *grip, const struct wiring *wiring)
{
    return grip->chuck.way == clamping_way(wiring);
}

enum fault grip_tick(struct grip *grip, struct wiring *wiring)
{
    grip->chuck.since_ms += grip->chuck.since_ms < UINT32_MAX;
    grip->tailstock.since_ms += grip->tailstock.since_ms < UINT32_MAX;
    drive_valves(grip, wiring);
    if (!grip->confirm_left_ms)
        return FAULT_NONE;
    if (chuck_has_arrived(grip, wiring)) {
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
    grip->chuck =
        (struct valve){.way = (int8_t)(clamp ? clamping_way(wiring) : -clamping_way(wiring))};
    drive_valves(grip, wiring);
    if (data_flag(wiring->data, SETTING_CHUCK_CHECKED))
        grip->confirm_left_ms = CHUCK_CONFIRM_LIMIT_MS;
    return FAULT_NONE;
}

enum fault grip_tailstock(struct grip *grip, struct wiring *wiring, bool forward,
                          bool spindle_turning)
{
    if (!data_flag(wiring->data, SETTING_TAILSTOCK_ON))
        return FAULT_NO_TAILSTOCK;
    if (!forward && spindle_turning && data_flag(wiring->data, SETTING_TAILSTOCK_INTERLOCK))
        return FAULT_TAILSTOCK_WHILE_TURNING;
    grip->tailstock = (struct valve){.way = forward ? 1 : -1};
    drive_valves(grip, wiring);
    return FAULT_NONE;
}

enum fault grip_spindle_fault(const struct grip *grip, const struct wiring *wiring)
{
    const struct data *data = wiring->data;

    if (data_flag(data, SETTING_CHUCK_ON) && data_flag(data, SETTING_CHUCK_INTERLOCK)) {
        if (!grip_is_clamped(grip, wiring))
            return FAULT_START_CHUCK_OPEN;
        if (data_flag(data, SETTING_CHUCK_CHECKED) && !chuck_has_arrived(grip, wiring))
            return FAULT_START_CHUCK_UNCONFIRMED;
    }
    if (data_flag(data, SETTING_TAILSTOCK_ON) && data_flag(data, SETTING_TAILSTOCK_INTERLOCK) &&
        grip->tailstock.way <= 0)
        return FAULT_START_TAILSTOCK_BACK;
    return FAULT_NONE;
}
