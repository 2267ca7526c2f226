#include "core/machine/ladder/turret.h"

static int station_count(const struct wiring *wiring)
{
    return (int)data_setting(wiring->data, SETTING_TOOL_STATIONS);
}

/* Gang tools have no turret, and a board on the bench has none wired. */
static bool is_fitted(const struct wiring *wiring)
{
    return station_count(wiring) > 1 && !data_flag(wiring->data, SETTING_BENCH);
}

void turret_init(struct turret *turret, const struct wiring *wiring)
{
    double kept = data_get(wiring->data, (struct datum){DATUM_STATE, STATE_TOOL, 0});

    *turret = (struct turret){.wanted = (uint16_t)fmax(kept, 1)};
}

uint16_t turret_station(const struct turret *turret, const struct wiring *wiring)
{
    return is_fitted(wiring) ? wiring->inputs.station : turret->wanted;
}

static void enter(struct turret *turret, struct wiring *wiring, enum turret_step step)
{
    turret->step = (uint8_t)step;
    turret->step_ms = 0;
    relay_set(wiring, OUTPUT_TURRET_INDEX, step == TURRET_INDEXING);
    relay_set(wiring, OUTPUT_TURRET_LOCK, step == TURRET_LOCKING);
}

void turret_select(struct turret *turret, struct wiring *wiring, uint16_t station)
{
    if (station == 0)
        return;
    turret->wanted = station;
    if (is_fitted(wiring) && (station != wiring->inputs.station || turret->unfinished))
        enter(turret, wiring, TURRET_INDEXING);
}

void turret_select_next(struct turret *turret, struct wiring *wiring)
{
    int count = station_count(wiring) > 1 ? station_count(wiring) : 1;

    turret_select(turret, wiring, (uint16_t)(turret_station(turret, wiring) % count + 1));
}

void turret_interrupt(struct turret *turret, struct wiring *wiring)
{
    if (turret->step != TURRET_AT_REST)
        turret->unfinished = true;
    enter(turret, wiring, TURRET_AT_REST);
}

static enum fault lock_tick(struct turret *turret, struct wiring *wiring)
{
    if (data_flag(wiring->data, SETTING_TURRET_LOCK_CHECKED) &&
        !switch_confirms(wiring, INPUT_TURRET_LOCKED))
        return turret->step_ms > wiring_ms(wiring, SETTING_TURRET_LOCK_LIMIT_MS)
                   ? FAULT_TURRET_NOT_LOCKED
                   : FAULT_NONE;
    if (turret->step_ms >= wiring_ms(wiring, SETTING_TURRET_LOCK_MS)) {
        turret->unfinished = false;
        enter(turret, wiring, TURRET_AT_REST);
    }
    return FAULT_NONE;
}

enum fault turret_tick(struct turret *turret, struct wiring *wiring)
{
    enum fault fault = FAULT_NONE;

    turret->step_ms++;
    if (turret->step == TURRET_INDEXING) {
        if (wiring->inputs.station == turret->wanted)
            enter(turret, wiring, TURRET_PAUSING);
        else if (turret->step_ms > wiring_ms(wiring, SETTING_TURRET_INDEX_LIMIT_MS))
            fault = FAULT_TURRET_TIMED_OUT;
    } else if (turret->step == TURRET_PAUSING) {
        if (turret->step_ms >= wiring_ms(wiring, SETTING_TURRET_PAUSE_MS))
            enter(turret, wiring, TURRET_LOCKING);
    } else if (turret->step == TURRET_LOCKING) {
        fault = lock_tick(turret, wiring);
    }
    if (fault)
        turret_interrupt(turret, wiring);
    return fault;
}
