/* Fills in the status. */
#include "core/machine/parts.h"
#include "core/macro/watch.h"

#include <string.h>

static void add_keys(const struct machine *machine, struct status *status)
{
    status->mode = (uint8_t)machine->mode;
    for (enum latch latch = 0; latch < LATCH_COUNT; latch++)
        if (machine_latched(machine, latch))
            status->latches |= (uint16_t)(1U << latch);
    memcpy(status->override, machine->override, sizeof status->override);
    status->increment = machine->hand.increment;
    status->hand_axis = (uint8_t)machine->hand.axis;
    status->wheel_count = machine->wheel.count;
    status->off_path = machine->aside.phase == ASIDE_PARKED &&
                       !point_equal(&machine->aside.point, &machine->axes.position);
    status->emergency_stop = machine->emergency;
    status->jog_mm_per_min = (float)hand_jog_mm_per_min(machine, machine->hand.axis);
    status->refusals = machine->refusals;
    status->refusal = (uint8_t)machine->refusal;
}

static void add_axes(const struct machine *machine, struct status *status)
{
    const struct axes *axes = &machine->axes;
    struct point unshifted = point_subtract(axes->position, aside_shift(machine));

    status->machine = axes->slides;
    status->absolute = point_subtract(unshifted, interp_modal(&machine->interp)->origin);
    status->relative =
        point_subtract(axes->position, kept_point(machine->data, STATE_RELATIVE_ZERO));
    if (machine->cycle.run != RUN_IDLE)
        status->to_go = motion_to_go(&machine->motion);
    memcpy(status->pulses, axes->pulses, sizeof status->pulses);
    status->referenced = axes_referenced(machine);
    status->at_reference = status->referenced & axes_at_reference(machine);
    status->moving = axes_moving(machine);
    status->moving_minus = axes->moving_minus;
    status->feed_mm_per_min = (float)motion_feed_mm_per_min(&machine->motion);
}

static void add_cycle(const struct machine *machine, struct status *status)
{
    const struct cycle *cycle = &machine->cycle;

    status->run = (uint8_t)cycle->run;
    status->activity = (uint8_t)activity_now(machine);
    status->link_held = cycle->link_held;
    status->modal = *interp_modal(&machine->interp);
    status->main_program = cycle->main_program;
    status->place = cycle->place;
    status->sequence = cycle->sequence;
    status->cycles_ended = cycle->ended;
    status->cycle_end = (uint8_t)cycle->end;
    status->ops = cycle->ops;
    status->blocks = cycle->blocks;
    status->cycle_ms = cycle->ms;
    status->m_code = machine->m_code;
    status->s_code = machine->s_code;
    status->t_code = machine->t_code;
    status->parts = kept_count(machine->data, STATE_PARTS);
    status->cut_seconds = kept_count(machine->data, STATE_CUT_SECONDS);
}

static void add_ladder(const struct machine *machine, struct status *status)
{
    const struct spindle *spindle = &machine->ladder.spindle;
    const struct wiring *wiring = &machine->ladder.wiring;

    status->spindle_direction = spindle->direction;
    status->spindle_target_rpm = (float)spindle_target_rpm(spindle, wiring);
    status->spindle_rpm = (float)fabs(machine->encoder.rpm);
    status->spindle_level = spindle_level(spindle, wiring);
    status->spindle_count = wiring->inputs.spindle_count;
    status->gear = spindle->gear;
    status->tool = machine_station(machine);
    status->coolant = relay_on(wiring, OUTPUT_COOLANT);
    status->lube = relay_on(wiring, OUTPUT_LUBE);
    status->chuck_clamped = grip_is_clamped(&machine->ladder.grip, wiring);
    status->tailstock_forward = machine->ladder.grip.tailstock.way > 0;
    status->inputs = wiring->inputs.switches;
    status->outputs = wiring->relays;
}

static void add_watched(const struct machine *machine, struct status *status)
{
    struct live live = axes_live(machine);

    status->watch = machine->watch;
    for (unsigned i = 0; i < WATCHED_COUNT; i++)
        status->watched[i] = watch_value(&machine->interp, &live, machine->watch - 1U + i);
}

void machine_status(const struct machine *machine, struct status *status)
{
    memset(status, 0, sizeof *status);
    add_keys(machine, status);
    add_axes(machine, status);
    add_cycle(machine, status);
    add_ladder(machine, status);
    if (machine->watch)
        add_watched(machine, status);
    status->clock_ms = machine->clock_ms;
    status->alarm_changes = machine->alarms.changes;
    status->alarm_count = machine->alarms.active_count;
    for (int i = 0; i < status->alarm_count; i++)
        alarm_report(machine->data->control, &machine->alarms.active[i], &status->alarms[i]);
}
