/* The spindle speed that the program and the override ask for. */
#include "core/machine/parts.h"

/* A spindle may run this much faster than it is told to. */
#define SPEED_MARGIN 1.2

/* A cut is followed; a rapid takes the speed of its end point, to be ready on arrival. */
static void follow_radius(struct machine *machine)
{
    enum axis axis = interp_modal(&machine->interp)->surface_axis;
    nm_t x = activity_now(machine) == ACTIVITY_RAPID
                 ? motion_current(&machine->motion)->to.axis[axis]
                 : machine->axes.position.axis[axis];

    machine->speed.radius_mm =
        fabs(mm_from_nm(x - interp_modal(&machine->interp)->origin.axis[axis]));
}

void speed_take_modal(struct machine *machine)
{
    const struct modal *modal = interp_modal(&machine->interp);
    struct speed *speed = &machine->speed;

    if (machine_latched(machine, LATCH_MST_LOCK))
        return;
    speed->rpm = modal->spindle_rpm;
    speed->surface_m_per_min = modal->surface_m_per_min;
    speed->limit_rpm = modal->spindle_limit_rpm;
    speed->constant_surface = modal->constant_surface;
    follow_radius(machine);
}

/* A floating tap is fed by the minute at 100%, so its spindle must turn at 100% too. */
static bool is_tapping(const struct machine *machine)
{
    const unsigned tapping = OP_NO_OVERRIDE | OP_NO_HOLD;
    const struct motion_block *block = motion_current(&machine->motion);

    return cycle_in_motion(&machine->cycle) && block && block->kind == OP_LINE &&
           (block->flags & tapping) == tapping;
}

static double wanted_rpm(const struct machine *machine)
{
    const struct speed *speed = &machine->speed;
    double override = is_tapping(machine) ? 1 : machine->override[OVERRIDE_SPINDLE] / 100.0;
    double hand_rpm = data_setting(machine->data, SETTING_HAND_SPINDLE_RPM);

    if (speed->by_key && hand_rpm > 0 && !data_flag(machine->data, SETTING_HAND_SPINDLE_BY_S))
        return hand_rpm * override;
    if (!speed->constant_surface)
        return speed->rpm * override;
    if (speed->surface_m_per_min <= 0)
        return 0;

    double circle_m = 2 * PI * fmax(speed->radius_mm, 1 / NM_PER_MM) / 1000;
    double rpm = speed->surface_m_per_min / circle_m * override;

    /* The program's ceiling is there for safety, so it wins over the floor. */
    return fmin(fmax(rpm, data_setting(machine->data, SETTING_SURFACE_SPEED_FLOOR_RPM)),
                speed->limit_rpm);
}

void speed_tick(struct machine *machine)
{
    enum run_state run = machine->cycle.run;

    if (machine->speed.constant_surface && (run == RUN_RUNNING || run == RUN_HOLDING))
        follow_radius(machine);
    machine->ladder.spindle.wanted_rpm = fmin(wanted_rpm(machine), tap_ceiling_rpm(machine));
}

bool speed_is_astray(const struct machine *machine)
{
    double rpm = machine->ladder.spindle.direction * machine->encoder.rpm;

    return rpm <= 0 || rpm > SPEED_MARGIN * tap_ceiling_rpm(machine);
}
