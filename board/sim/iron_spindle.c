/* A spindle on an inverter that ramps at a fixed rate, with an encoder. */
#include "board/sim/iron_units.h"
#include "core/machine/encoder.h"

#define RAMP_RPM_PER_MS 4.0
#define AT_SPEED_RPM 20.0
#define STEP_RPM 400.0 /* a stepped spindle's S1; S2 is twice it, and so on */

static int gear_engaged(signal_mask relays)
{
    for (int i = 0; i < GEAR_COUNT; i++)
        if (signal_on(relays, OUTPUT_GEAR_1 + i))
            return i + 1;
    return 0;
}

static void gearbox_tick(struct iron *iron, int gear)
{
    enum { SHIFT_MS = 300 };
    struct iron_spindle *spindle = &iron->spindle;

    if (gear != spindle->gear)
        spindle->gear_ms = 0;
    else if (spindle->gear_ms < SHIFT_MS && !iron_thrown(iron, SIM_GEAR_STUCK))
        spindle->gear_ms++;
    spindle->gear = gear;
    for (int i = 0; i < GEAR_COUNT; i++)
        signal_set(&iron->inputs.switches, INPUT_GEAR_1 + i,
                   i + 1 == gear && spindle->gear_ms == SHIFT_MS);
}

static double driven_rpm(const struct data *data, const struct machine_outputs *outputs)
{
    int gear = gear_engaged(outputs->relays);
    int direction = signal_on(outputs->relays, OUTPUT_SPINDLE_FORWARD) -
                    signal_on(outputs->relays, OUTPUT_SPINDLE_REVERSE);

    if (!data_flag(data, SETTING_SPINDLE_ANALOG))
        return direction * gear * STEP_RPM;
    return direction * (double)outputs->spindle_level *
           data_setting(data, SETTING_GEAR_1_TOP_RPM + (gear ? gear - 1 : 0));
}

static uint32_t count_at(const struct data *data, double turns)
{
    return (uint32_t)(int64_t)floor(turns * encoder_counts_per_turn(data));
}

void iron_spindle_tick(struct iron *iron, const struct machine_outputs *outputs)
{
    struct iron_spindle *spindle = &iron->spindle;
    bool tripped = iron_thrown(iron, SIM_SPINDLE_FAULT);
    double short_rpm = (tripped ? 0 : driven_rpm(iron->data, outputs)) - spindle->rpm;
    double turn_before = floor(spindle->turns);

    spindle->rpm += fmax(-RAMP_RPM_PER_MS, fmin(RAMP_RPM_PER_MS, short_rpm));
    spindle->turns += spindle->rpm / MS_PER_MINUTE;
    signal_set(&iron->inputs.switches, INPUT_SPINDLE_AT_SPEED,
               !tripped && fabs(short_rpm) < AT_SPEED_RPM);
    signal_set(&iron->inputs.switches, INPUT_SPINDLE_POSITION_MODE,
               !tripped && spindle->rpm == 0 &&
                   signal_on(outputs->relays, OUTPUT_SPINDLE_POSITION_MODE));
    gearbox_tick(iron, gear_engaged(outputs->relays));
    if (iron_thrown(iron, SIM_ENCODER_DEAD))
        return;
    iron->inputs.spindle_count = count_at(iron->data, spindle->turns);
    if (floor(spindle->turns) != turn_before) {
        iron->inputs.index_count = count_at(iron->data, fmax(floor(spindle->turns), turn_before));
        iron->inputs.index_seen = true;
    }
}

int64_t iron_spindle_leap(struct iron *iron, uint64_t ms)
{
    struct iron_spindle *spindle = &iron->spindle;
    double per_turn = encoder_counts_per_turn(iron->data);
    double before = floor(spindle->turns * per_turn);

    spindle->turns += spindle->rpm * (double)ms / MS_PER_MINUTE;
    iron->inputs.spindle_count = count_at(iron->data, spindle->turns);
    return (int64_t)(floor(spindle->turns * per_turn) - before);
}
