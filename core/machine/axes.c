/* Where the axes are, and the pulses that take them there. */
#include "core/machine/diagnosis.h"
#include "core/machine/parts.h"

void axes_place(struct machine *machine, const struct point *position)
{
    if (!motion_set_position(&machine->motion, position))
        return;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (machine->axes.slides.axis[axis] != position->axis[axis])
            screw_rename(&machine->axes.screws[axis]);
    machine->axes.position = *position;
    machine->axes.slides = *position;
}

void axes_configure(struct machine *machine)
{
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        screw_configure(&machine->axes.screws[axis], machine->data, axis);
}

/* The pulses that bring a slide to `to`, through its screw as that really is. */
static int32_t drive(struct machine *machine, enum axis axis, nm_t to)
{
    struct axes *axes = &machine->axes;
    struct screw *screw = &axes->screws[axis];
    int32_t pulses = motion_pulses(&machine->motion, axis);

    if (machine->emergency)
        screw_halt(screw);
    if (to == axes->slides.axis[axis] && !screw->taking_up)
        return pulses;
    pulses += screw_move(screw, pulses, axes->slides.axis[axis], to,
                         (axes_referenced(machine) & AXIS_BIT(axis)) != 0);
    axes->taking_up |= screw->taking_up;
    return pulses;
}

/* On a board that lags, the slides have yet to make the moves of the last few ticks. */
static void sense(struct machine *machine, const struct point *next)
{
    struct axes *axes = &machine->axes;
    unsigned lag_ms = machine->ladder.wiring.inputs.lag_ms;

    axes->sensed = axes->position;
    if (lag_ms == 0)
        return;

    int32_t *oldest = axes->unsent_nm[(uint32_t)machine->clock_ms % lag_ms];

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        int32_t behind = 0;

        for (unsigned ms = 0; ms < lag_ms; ms++)
            behind += axes->unsent_nm[ms][axis];
        axes->sensed.axis[axis] -= behind;
        oldest[axis] = (int32_t)(next->axis[axis] - axes->position.axis[axis]);
    }
}

void axes_tick(struct machine *machine, int32_t pulses[AXIS_MAX])
{
    struct axes *axes = &machine->axes;
    struct point now = motion_position(&machine->motion);
    bool locked = machine_latched(machine, LATCH_MACHINE_LOCK);

    axes->moving = 0;
    axes->moving_minus = 0;
    axes->taking_up = false;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        pulses[axis] = locked ? 0 : drive(machine, axis, now.axis[axis]);
        if (data_flag(machine->data, SETTING_PULSES_REVERSED + (int)axis))
            pulses[axis] = -pulses[axis];
        axes->pulses[axis] += pulses[axis];
        if (now.axis[axis] != axes->position.axis[axis])
            axes->moving |= AXIS_BIT(axis);
        if (now.axis[axis] < axes->position.axis[axis])
            axes->moving_minus |= AXIS_BIT(axis);
    }
    sense(machine, &now);
    axes->position = now;
    if (!locked)
        axes->slides = now;
}

axis_mask axes_moving(const struct machine *machine)
{
    bool by_hand = !cycle_in_motion(&machine->cycle) && !axes_at_rest(machine);

    /* A hand move counts from its key, before its first nanometre. */
    if (by_hand && !machine->axes.moving)
        return AXIS_BIT(machine->hand.axis);
    return machine->axes.moving;
}

axis_mask axes_at_reference(const struct machine *machine)
{
    axis_mask mask = 0;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (machine->axes.slides.axis[axis] ==
            data_axis_nm(machine->data, SETTING_REFERENCE_1_MM, axis))
            mask |= AXIS_BIT(axis);
    return mask;
}

axis_mask axes_referenced(const struct machine *machine)
{
    return data_flag(machine->data, SETTING_BENCH) ? data_axes(machine->data)
                                                   : machine->axes.referenced;
}

struct live axes_live(const struct machine *machine)
{
    const struct machine_inputs *inputs = &machine->ladder.wiring.inputs;

    return (struct live){.position = machine->axes.position,
                         .inputs = diagnosis_macro_inputs(machine->data->control->logic, inputs),
                         .jump_inputs = inputs->switches >> INPUT_USER_1 & 3,
                         .block_skip = switch_trips(&machine->ladder.wiring, INPUT_BLOCK_SKIP),
                         .overrun = machine->axes.overrun,
                         .referenced = axes_referenced(machine)};
}
