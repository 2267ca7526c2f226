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
    bool loose = is_fitted(wiring) && !data_flag(wiring->data, SETTING_TOOL_CHANGER) &&
                 tool_was_left_loose(wiring);

    *turret = (struct turret){
        .wanted = (uint16_t)fmax(kept, 1), .unfinished = loose, .before_power_on = loose};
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
    relay_set(wiring, OUTPUT_TURRET_LOCK, step >= TURRET_LOCKING);
}

enum fault turret_select(struct turret *turret, struct wiring *wiring, uint16_t station)
{
    if (station == 0)
        return FAULT_NONE;
    turret->wanted = station;
    if (!is_fitted(wiring) || (station == wiring->inputs.station && !turret->unfinished &&
                               !turret_is_loose(turret, wiring)))
        return FAULT_NONE;
    if (data_flag(wiring->data, SETTING_TURRET_UNKNOWN_TYPE))
        return FAULT_TURRET_UNKNOWN_TYPE;
    turret->before_power_on = false;
    tool_mark_loose(wiring, true);
    enter(turret, wiring, TURRET_INDEXING);
    return FAULT_NONE;
}

enum fault turret_select_next(struct turret *turret, struct wiring *wiring)
{
    int count = station_count(wiring) > 1 ? station_count(wiring) : 1;

    return turret_select(turret, wiring, (uint16_t)(turret_station(turret, wiring) % count + 1));
}

void turret_interrupt(struct turret *turret, struct wiring *wiring)
{
    if (turret->step != TURRET_AT_REST)
        turret->unfinished = true;
    enter(turret, wiring, TURRET_AT_REST);
}

static bool lock_confirmed(const struct wiring *wiring)
{
    return !data_flag(wiring->data, SETTING_TURRET_LOCK_CHECKED) ||
           switch_confirms(wiring, INPUT_TURRET_LOCKED);
}

bool turret_is_loose(const struct turret *turret, const struct wiring *wiring)
{
    return turret->step == TURRET_AT_REST && is_fitted(wiring) &&
           data_flag(wiring->data, SETTING_TURRET_LOCK_WATCHED) && !lock_confirmed(wiring);
}

static bool step_is_done(const struct turret *turret, const struct wiring *wiring)
{
    switch (turret->step) {
    case TURRET_INDEXING:
        return wiring->inputs.station == turret->wanted;
    case TURRET_PAUSING:
        return data_flag(wiring->data, SETTING_TURRET_OVERRUNS)
                   ? wiring->inputs.station != turret->wanted
                   : turret->step_ms >= wiring_ms(wiring, SETTING_TURRET_PAUSE_MS);
    case TURRET_LOCKING:
        return lock_confirmed(wiring);
    default:
        return turret->step_ms >= wiring_ms(wiring, SETTING_TURRET_LOCK_MS);
    }
}

static enum fault overdue(const struct turret *turret, const struct wiring *wiring)
{
    if (turret->step == TURRET_LOCKING)
        return turret->step_ms > wiring_ms(wiring, SETTING_TURRET_LOCK_LIMIT_MS)
                   ? FAULT_TURRET_NOT_LOCKED
                   : FAULT_NONE;
    return turret->step < TURRET_LOCKING &&
                   turret->step_ms > wiring_ms(wiring, SETTING_TURRET_INDEX_LIMIT_MS)
               ? FAULT_TURRET_TIMED_OUT
               : FAULT_NONE;
}

static enum fault finish(struct turret *turret, struct wiring *wiring)
{
    if (!lock_confirmed(wiring))
        return FAULT_TURRET_LOCK_LOST;
    if (data_flag(wiring->data, SETTING_TURRET_RECHECKED) &&
        wiring->inputs.station != turret->wanted)
        return FAULT_TURRET_WRONG_STATION;
    turret->unfinished = false;
    tool_mark_loose(wiring, false);
    enter(turret, wiring, TURRET_AT_REST);
    return FAULT_NONE;
}

enum fault turret_tick(struct turret *turret, struct wiring *wiring)
{
    enum fault fault = FAULT_NONE;

    if (turret->step == TURRET_AT_REST)
        return FAULT_NONE;
    turret->step_ms++;
    if (!step_is_done(turret, wiring))
        fault = overdue(turret, wiring);
    else if (turret->step == TURRET_CLAMPING)
        fault = finish(turret, wiring);
    else
        enter(turret, wiring, turret->step + 1);
    if (fault)
        turret_interrupt(turret, wiring);
    return fault;
}
