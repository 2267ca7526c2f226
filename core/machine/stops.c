/* Alarms, RESET and the emergency stop. Nothing starts again by itself after any of them. */
#include "core/machine/parts.h"

static void stop_everything(struct machine *machine, enum cycle_end end)
{
    hand_stop(machine);
    homing_cancel(machine);
    cycle_stop(machine, end);
    ladder_interrupt(&machine->ladder);
}

/* The spindle and the coolant stay on: a tool that stops in the cut with them off is lost. */
void machine_alarm(struct machine *machine, const struct alarm *alarm)
{
    alarms_raise(&machine->alarms, alarm);
    if (machine->cycle.run != RUN_IDLE && alarm->place.program != PROGRAM_NONE)
        machine->cycle.place = alarm->place;
    stop_everything(machine, END_ALARM);
}

void machine_fault(struct machine *machine, enum fault fault)
{
    if (!fault)
        return;

    struct alarm alarm = alarm_of(fault);

    if (cycle_in_motion(&machine->cycle))
        alarm.place = machine->cycle.place;
    machine_alarm(machine, &alarm);
}

struct alarm axis_alarm(const struct machine *machine, enum fault fault, enum axis axis)
{
    struct alarm alarm = alarm_of(fault);

    alarm.variant = (uint16_t)axis;
    alarm.subject[0] = data_axis_letter(machine->data, axis);
    if (cycle_in_motion(&machine->cycle))
        alarm.place = machine->cycle.place;
    return alarm;
}

void machine_reset(struct machine *machine)
{
    if (machine->cycle.run == RUN_IDLE)
        interp_reset(&machine->interp);
    else
        machine->cycle.reset_due = true;
    stop_everything(machine, END_RESET);
    relay_set(&machine->ladder.wiring, OUTPUT_PROGRAM_ENDED, false);
    if (!data_flag(machine->data, SETTING_RESET_KEEPS_OUTPUTS))
        ladder_switch_off(&machine->ladder);
    if (!machine->emergency)
        alarms_clear(&machine->alarms);
}

static bool emergency_input(const struct machine *machine)
{
    return signal_on(machine->ladder.wiring.inputs.switches, INPUT_EMERGENCY_STOP) &&
           !data_flag(machine->data, SETTING_IGNORE_EMERGENCY_INPUT) &&
           !data_flag(machine->data, SETTING_BENCH);
}

void emergency_update(struct machine *machine)
{
    bool before = machine->emergency;

    machine->emergency = machine->emergency_key || emergency_input(machine);
    if (machine->emergency && !before) {
        struct alarm alarm = alarm_of(FAULT_EMERGENCY_STOP);

        alarms_raise(&machine->alarms, &alarm);
        stop_everything(machine, END_RESET);
        motion_halt(&machine->motion);
        /* Drives without power may be pushed, or run on. */
        machine->axes.referenced = 0;
    }
    if (machine->emergency)
        ladder_switch_off(&machine->ladder);
    else if (before)
        machine_reset(machine);
}

enum refusal machine_barred(const struct machine *machine)
{
    if (machine->emergency)
        return REFUSAL_EMERGENCY_STOP;
    return machine->alarms.active_count ? REFUSAL_ALARM : REFUSAL_NONE;
}
