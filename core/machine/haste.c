#include "core/machine/haste.h"

#include "core/machine/parts.h"
#include "core/motion/leap.h"

/* All of a dwell but its last ticks. */
static uint32_t leap_dwell(struct solo *solo, double rpm)
{
    const double most_ms = 1e6;
    double turns_per_ms = fabs(rpm) / MS_PER_MINUTE;
    double left_ms = solo->op.dwell * MS_PER_SECOND - solo->ms;

    if (solo->op.flags & OP_PER_REV)
        left_ms = turns_per_ms > 0 ? (solo->op.dwell - solo->turns) / turns_per_ms : 0;

    uint32_t ms = (uint32_t)fmin(fmax(left_ms - 2, 0), most_ms);

    solo->ms += ms;
    solo->turns += turns_per_ms * ms;
    return ms;
}

static bool moves_freely(const struct machine *machine, double rpm)
{
    const struct motion_block *block = motion_current(&machine->motion);

    return motion_within_move(&machine->motion) && block->kind != OP_THREAD &&
           (rpm != 0 || !(block->flags & OP_PER_REV)) && !machine->axes.taking_up &&
           !machine->motion.rates.taking_up;
}

static bool changes_surface_speed(const struct machine *machine)
{
    enum axis axis = interp_modal(&machine->interp)->surface_axis;
    uint8_t kind = motion_current(&machine->motion)->kind;

    return machine->speed.constant_surface && kind != OP_RAPID &&
           (kind == OP_ARC || motion_to_go(&machine->motion).axis[axis] != 0);
}

static void pass(struct machine *machine, uint32_t ms, double rpm)
{
    double turns = rpm * ms / MS_PER_MINUTE;

    machine->cycle.ms += ms;
    machine->encoder.turns += turns;
    machine->motion.spindle.measured_turns += turns;
}

uint32_t machine_hasten(struct machine *machine, double rpm)
{
    int32_t pulses[AXIS_MAX];
    uint32_t ms = 0;

    if (machine->cycle.run != RUN_RUNNING || (rpm != 0 && !machine->encoder.indexed))
        return 0;
    if (machine->solo.active && machine->solo.op.kind == OP_DWELL) {
        ms = leap_dwell(&machine->solo, rpm);
        pass(machine, ms, rpm);
        return ms;
    }
    if (!moves_freely(machine, rpm))
        return 0;
    if (!changes_surface_speed(machine))
        ms = motion_leap(&machine->motion);
    pass(machine, ms, rpm);
    machine->encoder.turns += rpm / MS_PER_MINUTE;
    motion_tick(&machine->motion, machine->encoder.turns);
    axes_tick(machine, pulses);
    cycle_tick(machine);
    speed_tick(machine);
    return ms + 1;
}
