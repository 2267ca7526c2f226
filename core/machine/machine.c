/* Power-on, and the order of work within a tick. */
#include "core/machine/parts.h"

#include <string.h>

void machine_init(struct machine *machine, struct data *data, struct source source,
                  struct motion_block *look_ahead, size_t blocks)
{
    struct point position = kept_point(data, STATE_POSITION);

    memset(machine, 0, sizeof *machine);
    machine->data = data;
    machine->mode = MODE_EDIT;
    memset(machine->override, 100, sizeof machine->override);
    machine->hand.increment = 1;
    machine->cycle.main_program = PROGRAM_NONE;
    machine->cycle.place.program = PROGRAM_NONE;
    interp_init(&machine->interp, data, source);
    motion_init(&machine->motion, look_ahead, blocks, data);
    axes_configure(machine);
    ladder_init(&machine->ladder, data);
    machine->ladder.wiring.inputs.station = (uint8_t)machine->ladder.turret.wanted;
    axes_place(machine, &position);
}

void machine_assume_referenced(struct machine *machine)
{
    machine->axes.referenced = machine->homing.known = data_axes(machine->data);
}

enum refusal machine_change(struct machine *machine, struct datum datum, double value)
{
    enum refusal refusal = change_refusal(machine->cycle.run, !axes_at_rest(machine), datum);

    if (refusal)
        return refusal;
    if (data_load(machine->data, datum, value) != DATA_OK)
        return REFUSAL_BAD_VALUE;
    if (datum.kind == DATUM_STATE && datum.field == STATE_POSITION) {
        struct point position = kept_point(machine->data, STATE_POSITION);

        axes_place(machine, &position);
    }
    machine->data_changed = true;
    machine_settle(machine);
    return REFUSAL_NONE;
}

void machine_settle(struct machine *machine)
{
    if (machine->cycle.run != RUN_IDLE)
        return;
    if (machine->data_changed && motion_configure(&machine->motion, machine->data)) {
        axes_configure(machine);
        interp_data_changed(&machine->interp);
        machine->data_changed = false;
    }

    /* The key, MST lock and a change cut short all leave the turret elsewhere than the last T. */
    uint16_t station = machine_station(machine);

    if (station && !data_flag(machine->data, SETTING_TOOL_CHANGER) &&
        !ladder_busy(&machine->ladder) && station != interp_modal(&machine->interp)->tool)
        interp_tool_changed(&machine->interp, station);
}

void machine_link_lost(struct machine *machine)
{
    hand_stop(machine);
    if (machine->cycle.run == RUN_RUNNING) {
        cycle_hold(machine);
        machine->cycle.link_held = true;
    }
}

static void read_inputs(struct machine *machine, const struct machine_inputs *inputs)
{
    struct ladder *ladder = &machine->ladder;

    ladder->wiring.inputs = *inputs;
    if (data_flag(machine->data, SETTING_BENCH))
        encoder_pretend(&machine->encoder,
                        ladder->spindle.direction *
                            spindle_target_rpm(&ladder->spindle, &ladder->wiring));
    else
        encoder_tick(&machine->encoder, machine->data, inputs);
    ladder->coasting =
        encoder_turning(&machine->encoder) &&
        fabs(machine->encoder.rpm) > data_setting(machine->data, SETTING_SPINDLE_STILL_RPM);
}

static struct rates rates_now(const struct machine *machine)
{
    struct rates rates = {
        .feed_override = (float)machine->override[OVERRIDE_FEED] / 100,
        .rapid_override = (float)machine->override[OVERRIDE_RAPID] / 100,
        .lag_s = (float)machine->ladder.wiring.inputs.lag_ms * MOTION_TICK_S,
        .single_block = cycle_stops_at_block_end(machine),
        .taking_up = machine->axes.taking_up && !machine->emergency,
        .spindle_astray = speed_is_astray(machine),
    };

    if (machine_latched(machine, LATCH_DRY_RUN)) {
        bool fast = machine_latched(machine, LATCH_RAPID);
        double own_rate = data_setting(machine->data, SETTING_DRY_RUN_MM_PER_MIN);
        double percent = fast ? data_setting(machine->data, SETTING_FEED_OVERRIDE_MAX)
                              : machine->override[OVERRIDE_FEED];
        double rate = own_rate > 0 ? own_rate * percent / 100 : hand_feed_at(machine, percent);

        /* A rate of 0 would mean no dry run. This one is less than a pulse a minute. */
        rates.dry_mm_per_min = (float)fmax(rate, 1e-6);
        rates.dry_rapids = !fast && !data_flag(machine->data, SETTING_DRY_RUN_KEEPS_RAPID);
    }
    wheel_pace(machine, &rates);
    return rates;
}

void machine_pass_rates(struct machine *machine)
{
    struct rates rates = rates_now(machine);

    motion_set_rates(&machine->motion, &rates);
}

static void write_outputs(struct machine *machine, struct machine_outputs *outputs)
{
    struct wiring *wiring = &machine->ladder.wiring;
    bool alarm = machine->alarms.active_count > 0;
    bool running = cycle_in_motion(&machine->cycle);

    relay_set(wiring, OUTPUT_DRIVES_ON, !machine->emergency);
    relay_set(wiring, OUTPUT_LAMP_ALARM, alarm);
    relay_set(wiring, OUTPUT_LAMP_RUNNING, !alarm && running);
    relay_set(wiring, OUTPUT_LAMP_IDLE, !alarm && !running);
    outputs->relays = wiring->relays;
    outputs->macro = machine_is_searching(machine)
                         ? machine->restart.outputs
                         : (uint16_t)interp_modal(&machine->interp)->outputs;
    outputs->spindle_level = spindle_level(&machine->ladder.spindle, wiring);
}

void machine_tick(struct machine *machine, const struct machine_inputs *inputs,
                  struct machine_outputs *outputs)
{
    machine->clock_ms++;
    read_inputs(machine, inputs);
    machine_fault(machine, ladder_tick(&machine->ladder));
    emergency_update(machine);
    external_tick(machine);
    guards_tick(machine);

    machine_pass_rates(machine);
    motion_tick(&machine->motion, machine->encoder.turns);
    axes_tick(machine, outputs->pulses);

    hand_tick(machine);
    cycle_tick(machine);
    speed_tick(machine);
    machine_settle(machine);
    keeper_tick(machine);
    write_outputs(machine, outputs);
}

bool machine_take_alarm(struct machine *machine, struct alarm_report *report)
{
    struct alarm alarm;

    if (!alarms_take(&machine->alarms, &alarm))
        return false;
    alarm_report(machine->data->control, &alarm, report);
    return true;
}
