/* What the machine is doing or waiting for, and the alarms for waits that would never end. */
#include "core/machine/parts.h"

/* Long enough for a spindle that has just been started, or slowed, to answer. */
enum { STALL_LIMIT_MS = 5000 };

static bool counts_turns(const struct motion_block *block)
{
    return block && block->kind <= OP_THREAD && block->kind != OP_RAPID &&
           (block->kind == OP_THREAD || block->flags & OP_PER_REV);
}

static bool spindle_is_missing(const struct machine *machine)
{
    return !encoder_turning(&machine->encoder) && !machine_latched(machine, LATCH_DRY_RUN);
}

static enum activity motion_activity(const struct machine *machine)
{
    const struct motion_block *block = motion_current(&machine->motion);
    bool still = motion_feed_mm_per_min(&machine->motion) == 0;

    if (!block)
        return ACTIVITY_NONE;
    if (block->kind == OP_RAPID)
        return ACTIVITY_RAPID;
    if (machine->cycle.tap.phase == TAP_DWELLING)
        return ACTIVITY_DWELL;
    if (still && counts_turns(block) && spindle_is_missing(machine))
        return ACTIVITY_WAIT_SPINDLE;
    if (block->kind == OP_THREAD)
        return still && speed_is_astray(machine) ? ACTIVITY_WAIT_SPINDLE : ACTIVITY_THREAD;
    return still && machine->override[OVERRIDE_FEED] == 0 ? ACTIVITY_WAIT_OVERRIDE : ACTIVITY_CUT;
}

enum activity activity_now(const struct machine *machine)
{
    const struct solo *solo = &machine->solo;

    if (machine->homing.active)
        return ACTIVITY_HOMING;
    if (!cycle_in_motion(&machine->cycle)) {
        if (axes_at_rest(machine))
            return ladder_busy(&machine->ladder) ? ACTIVITY_CODE : ACTIVITY_NONE;
        return machine->hand.sent ? ACTIVITY_HOMING : ACTIVITY_JOG;
    }
    if (machine_is_searching(machine))
        return ACTIVITY_SEARCHING;
    if (machine->motion.rates.waiting && axes_at_rest(machine) &&
        (motion_queued(&machine->motion) || machine->aside.phase))
        return ACTIVITY_WAIT_WHEEL;
    if (machine->aside.phase == ASIDE_RETURNING)
        return ACTIVITY_RETURNING;
    if (!axes_at_rest(machine))
        return motion_activity(machine);
    if (!solo->active)
        return machine->reader.waiting_for_text ? ACTIVITY_WAIT_TEXT : ACTIVITY_NONE;
    if (solo->op.kind != OP_DWELL)
        return ACTIVITY_CODE;
    return solo->op.flags & OP_PER_REV && spindle_is_missing(machine) ? ACTIVITY_WAIT_SPINDLE
                                                                      : ACTIVITY_DWELL;
}

static enum fault stall_fault(const struct machine *machine)
{
    const struct ladder *ladder = &machine->ladder;
    bool has_speed = data_flag(machine->data, SETTING_SPINDLE_ANALOG)
                         ? spindle_target_rpm(&ladder->spindle, &ladder->wiring) > 0
                         : ladder->spindle.gear > 0;

    if (motion_thread_too_fast(&machine->motion))
        return FAULT_THREAD_OUTRUNS_AXIS;
    return ladder->spindle.direction && has_speed ? FAULT_ENCODER_SILENT
                                                  : FAULT_SPINDLE_NOT_TURNING;
}

static bool follows_spindle(const struct machine *machine)
{
    return !axes_at_rest(machine) && counts_turns(motion_current(&machine->motion)) &&
           !machine_latched(machine, LATCH_DRY_RUN);
}

void activity_watch(struct machine *machine)
{
    struct cycle *cycle = &machine->cycle;
    bool too_fast = motion_thread_too_fast(&machine->motion);

    if (cycle->run != RUN_RUNNING && cycle->run != RUN_HOLDING)
        return;
    if (machine->encoder.cut_off && follows_spindle(machine))
        machine_fault(machine, FAULT_ENCODER_SILENT);
    else if (!too_fast && activity_now(machine) != ACTIVITY_WAIT_SPINDLE)
        cycle->stalled_ms = 0;
    else if (++cycle->stalled_ms >= STALL_LIMIT_MS ||
             (too_fast && machine->axes.moving && motion_feed_mm_per_min(&machine->motion) > 0))
        machine_fault(machine, stall_fault(machine));
}
