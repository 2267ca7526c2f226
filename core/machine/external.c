/* The machine's own switches: door, hold, pedals, and the faults that its units report.
 * The start button is the terminal's to act on, since nothing may start without one. */
#include "core/machine/parts.h"

static bool is_on(const struct machine *machine, enum input input)
{
    return switch_trips(&machine->ladder.wiring, input);
}

static bool door_is_open(const struct machine *machine)
{
    return data_flag(machine->data, SETTING_DOOR_CHECKED) && is_on(machine, INPUT_DOOR_OPEN);
}

bool external_holds_spindle(const struct machine *machine)
{
    return data_flag(machine->data, SETTING_SPINDLE_HOLD_ON) && is_on(machine, INPUT_SPINDLE_HOLD);
}

static bool holds_feed(const struct machine *machine)
{
    return external_holds_spindle(machine) ||
           (!data_flag(machine->data, SETTING_IGNORE_EXTERNAL_HOLD) && is_on(machine, INPUT_HOLD));
}

enum refusal external_start_refusal(struct machine *machine)
{
    if (machine->mode == MODE_AUTO && door_is_open(machine)) {
        machine_fault(machine, FAULT_DOOR_OPEN_AT_START);
        return REFUSAL_ALARM;
    }
    return holds_feed(machine) ? REFUSAL_EXTERNAL_HOLD : REFUSAL_NONE;
}

void external_cycle_started(struct machine *machine)
{
    struct ladder *ladder = &machine->ladder;

    relay_set(&ladder->wiring, OUTPUT_PROGRAM_ENDED, false);
    relay_set(&ladder->wiring, OUTPUT_BATCH_DONE, false);
    machine->latches &= (uint16_t) ~(1U << LATCH_SPINDLE_JOG);
    if (ladder->spindle.jog_left_ms)
        ladder_act(ladder, M_SPINDLE_STOP);
}

static void watch_door(struct machine *machine)
{
    struct ladder *ladder = &machine->ladder;
    struct cycle *cycle = &machine->cycle;
    bool open = door_is_open(machine);
    bool takes_speed = open && data_flag(machine->data, SETTING_DOOR_STOPS_SPINDLE);

    if (open && cycle->mode == MODE_AUTO &&
        (cycle->run == RUN_RUNNING || cycle->run == RUN_HOLDING))
        machine_fault(machine, FAULT_DOOR_OPENED);
    if (takes_speed == relay_on(&ladder->wiring, OUTPUT_DOOR_OPEN))
        return;
    /* Closing stops the spindle too: one that was started with no speed must not leap to it. */
    relay_set(&ladder->wiring, OUTPUT_DOOR_OPEN, takes_speed);
    if (open || ladder->spindle.direction) {
        hand_stop(machine);
        if (cycle_in_motion(cycle))
            cycle_stop(machine, END_RESET);
        ladder_interrupt(ladder);
    }
    ladder_stop_spindles(ladder);
}

/* The spindle stops only once the tool has, so that a thread is finished first. */
static void watch_hold(struct machine *machine)
{
    struct ladder *ladder = &machine->ladder;
    int8_t direction = ladder->spindle.direction;

    if (holds_feed(machine))
        cycle_hold(machine);
    if (!external_holds_spindle(machine)) {
        direction = ladder->held_direction;
        ladder->held_direction = 0;
        if (direction)
            machine_fault(
                machine, ladder_act(ladder, direction > 0 ? M_SPINDLE_FORWARD : M_SPINDLE_REVERSE));
    } else if (direction && !cycle_in_motion(&machine->cycle)) {
        ladder_act(ladder, M_SPINDLE_STOP);
        if (!machine_barred(machine))
            ladder->held_direction = direction;
    }
}

/* A pedal that is down at power-on must come up before it counts. */
static void watch_pedal(struct machine *machine, enum input pedal, enum command_kind kind)
{
    struct command press = command_make(kind, TURN_OVER, 0);
    bool down = is_on(machine, pedal);

    if (down && signal_on(machine->external.pedals_up, (int)pedal))
        machine_command(machine, &press);
    signal_set(&machine->external.pedals_up, (int)pedal, !down);
}

static bool pressure_has_failed(struct machine *machine)
{
    const struct wiring *wiring = &machine->ladder.wiring;
    uint32_t *low_ms = &machine->external.low_pressure_ms;
    uint32_t limit_ms = wiring_ms(wiring, SETTING_PRESSURE_LOW_MS);
    bool low = is_on(machine, INPUT_PRESSURE_LOW) &&
               machine->clock_ms > wiring_ms(wiring, SETTING_PRESSURE_BUILD_UP_MS);

    *low_ms = low ? *low_ms + (*low_ms < limit_ms) : 0;
    return limit_ms && *low_ms >= limit_ms;
}

/* After one of these the spindle must not go on, nor start again as the fault clears. */
static enum fault spindle_danger(struct machine *machine)
{
    const struct ladder *ladder = &machine->ladder;

    if (pressure_has_failed(machine))
        return FAULT_PRESSURE_LOW;
    if (is_on(machine, INPUT_SPINDLE_FAULT))
        return FAULT_SPINDLE_DRIVE;
    if (ladder->spindle.direction &&
        grip_spindle_fault(&ladder->grip, &ladder->wiring) == FAULT_START_CHUCK_UNCONFIRMED)
        return FAULT_CHUCK_GRIP_LOST;
    return FAULT_NONE;
}

static void watch_units(struct machine *machine)
{
    struct ladder *ladder = &machine->ladder;
    enum fault danger = spindle_danger(machine);

    if (danger) {
        machine_fault(machine, danger);
        ladder_stop_spindles(ladder);
    }
    if (turret_is_loose(&ladder->turret, &ladder->wiring) &&
        (activity_now(machine) == ACTIVITY_CUT || activity_now(machine) == ACTIVITY_THREAD))
        machine_fault(machine, FAULT_TURRET_LOOSE);
}

void external_tick(struct machine *machine)
{
    watch_units(machine);
    watch_door(machine);
    watch_hold(machine);
    watch_pedal(machine, INPUT_CHUCK_PEDAL, COMMAND_CHUCK);
    watch_pedal(machine, INPUT_TAILSTOCK_PEDAL, COMMAND_TAILSTOCK);
    relay_set(&machine->ladder.wiring, OUTPUT_BUZZER,
              machine->alarms.active_count && machine->clock_ms / MS_PER_SECOND % 2 == 0);
}
