/* A turret that turns one way past a sensor at each station, and backs up to lock. */
#include "board/sim/iron_units.h"

enum { STATION_TO_STATION_MS = 300, SENSOR_MS = 60, LOCKING_MS = 150 };

void iron_turret_init(struct iron *iron)
{
    double kept = data_get(iron->data, (struct datum){DATUM_STATE, STATE_TOOL, 0});
    bool fits = kept >= 1 && kept <= data_setting(iron->data, SETTING_TOOL_STATIONS);

    iron->turret = (struct iron_turret){.station = fits ? (int)kept : 1, .lock_ms = LOCKING_MS};
}

void iron_turret_tick(struct iron *iron, signal_mask relays)
{
    struct iron_turret *turret = &iron->turret;

    if (signal_on(relays, OUTPUT_TURRET_INDEX)) {
        turret->lock_ms = 0;
        if (!iron_thrown(iron, SIM_TURRET_STUCK) && ++turret->travel_ms == STATION_TO_STATION_MS) {
            bool last = turret->station >= data_setting(iron->data, SETTING_TOOL_STATIONS);

            turret->station = last ? 1 : turret->station + 1;
            turret->travel_ms = 0;
        }
    } else if (signal_on(relays, OUTPUT_TURRET_LOCK) && turret->lock_ms < LOCKING_MS) {
        turret->travel_ms = 0;
        turret->lock_ms++;
    } else if (turret->lock_ms == 0 && turret->travel_ms < SENSOR_MS &&
               data_flag(iron->data, SETTING_TURRET_OVERRUNS)) {
        turret->travel_ms++;
    }
    iron->inputs.station = (uint8_t)(turret->travel_ms < SENSOR_MS ? turret->station : 0);
    signal_set(&iron->inputs.switches, INPUT_TURRET_LOCKED,
               turret->lock_ms == LOCKING_MS && !iron_thrown(iron, SIM_TURRET_LOOSE));
}
