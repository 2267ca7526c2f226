/* Hand moves in a cycle that is held or paused, and the two ways to go on after them: back to where
 * the cycle stopped, or onward from where the axes now stand. */
#include "core/machine/parts.h"
#include "core/path/zone.h"

/* With less than this left of an arc, a blended path may be just past its end, or a full circle may
 * just have begun. */
#define ARC_DOUBT_MM 0.1

void aside_park(struct machine *machine)
{
    if (machine->cycle.run == RUN_IDLE || machine->aside.phase == ASIDE_PARKED)
        return;
    machine->aside.onward = machine->aside.phase == ASIDE_FINISHING;
    machine->aside.phase = ASIDE_PARKED;
    machine->aside.point = machine->axes.position;
    motion_park(&machine->motion);
}

static struct point distance_aside(const struct machine *machine)
{
    return point_subtract(machine->axes.position, machine->aside.point);
}

struct point aside_shift(const struct machine *machine)
{
    if (machine->aside.phase == ASIDE_PARKED && machine_latched(machine, LATCH_INTERRUPT))
        return point_add(machine->aside.shift, distance_aside(machine));
    return machine->aside.shift;
}

/* The interpreter has read far ahead, so it must start again, which it can only do at some blocks.
 */
static bool find_next_block(const struct machine *machine, struct place *place)
{
    const struct motion_block *queued = motion_upcoming(&machine->motion);
    const struct op *next = &machine->reader.next;

    *place = machine->aside.next;
    if (machine->aside.onward)
        return true;
    *place = queued ? queued->mark.place : next->mark.place;
    return !machine->solo.active && (queued || machine->reader.gate == GATE_OP) &&
           (queued ? queued->flags : next->flags) & OP_RESTARTABLE;
}

static bool shift_arc(const struct machine *machine, const struct motion_block *block,
                      struct op *op)
{
    struct point by = distance_aside(machine);
    struct point left = point_subtract(block->to, machine->aside.point);
    enum axis first = plane_first((enum plane)block->plane);
    enum axis second = plane_second((enum plane)block->plane);

    op->move.plane = block->plane;
    op->move.centre[0] = block->centre[0] + by.axis[first];
    op->move.centre[1] = block->centre[1] + by.axis[second];
    return hypot(mm_from_nm(left.axis[first]), mm_from_nm(left.axis[second])) >
           ARC_DOUBT_MM + 10 * machine->motion.limits.tolerance;
}

/* What is left of the move being cut, from where the axes now are. */
static bool shift_move(const struct machine *machine, struct op *op)
{
    const struct motion_block *block = motion_current(&machine->motion);
    struct box limits = travel_limits(machine->data);
    struct overtravel over;

    *op = (struct op){.kind = block->kind, .flags = block->flags, .mark = block->mark};
    op->move.to = point_add(block->to, distance_aside(machine));
    op->move.feed =
        fminf(block->mark.feed, block->feed * (block->flags & OP_PER_REV ? 1.0F : 60.0F));
    if (op->kind == OP_THREAD || (op->kind == OP_ARC && !shift_arc(machine, block, op)))
        return false;

    const struct interp *interp = &machine->interp;
    const struct point *from = &machine->axes.position;

    return !travel_leaves(machine->data, &limits, from, op, &over) &&
           !travel_leaves(machine->data, &interp->limits, from, op, &over) &&
           !(interp->has_forbidden &&
             zone_entered(machine->data, &interp->forbidden, from, op, &over));
}

static enum refusal go_onward(struct machine *machine)
{
    struct aside *aside = &machine->aside;
    bool within_move = motion_within_move(&machine->motion);
    struct point shift = aside_shift(machine);
    struct place next;
    struct op rest;

    if (!find_next_block(machine, &next) || !interp_can_go_on(&machine->interp, &shift) ||
        (within_move && !shift_move(machine, &rest)))
        return REFUSAL_MOVED_IN_HOLD;
    /* A move that was shifted before, and has not begun, would be lost. */
    if (aside->onward && !within_move && motion_queued(&machine->motion))
        return REFUSAL_MOVED_IN_HOLD;
    motion_halt(&machine->motion);
    if (within_move)
        motion_push(&machine->motion, &rest);
    *aside = (struct aside){.phase = ASIDE_FINISHING, .shift = shift, .next = next};
    return REFUSAL_NONE;
}

static void take_up(struct machine *machine)
{
    motion_unpark(&machine->motion);
    machine->aside.phase = machine->aside.onward ? ASIDE_FINISHING : ASIDE_NONE;
}

enum refusal aside_resume(struct machine *machine)
{
    if (machine->aside.phase != ASIDE_PARKED)
        return REFUSAL_NONE;
    if (!axes_at_rest(machine))
        return REFUSAL_MOVING;
    if (point_equal(&machine->axes.position, &machine->aside.point)) {
        take_up(machine);
        return REFUSAL_NONE;
    }
    if (machine_latched(machine, LATCH_INTERRUPT) ||
        data_flag(machine->data, SETTING_MANUAL_ABSOLUTE))
        return go_onward(machine);
    if (guards_box_lies_before(machine, &machine->aside.point))
        return REFUSAL_MOVED_IN_HOLD;
    machine->aside.phase = ASIDE_RETURNING;
    return REFUSAL_NONE;
}

static void return_tick(struct machine *machine)
{
    struct aside *aside = &machine->aside;
    bool holding = machine->cycle.run == RUN_HOLDING;

    if (axes_at_rest(machine) && holding) {
        aside->phase = ASIDE_PARKED;
        cycle_rest(machine, RUN_HELD);
    } else if (axes_at_rest(machine) && point_equal(&machine->axes.position, &aside->point)) {
        take_up(machine);
        if (cycle_stops_at_block_end(machine))
            cycle_hold(machine);
    } else if (holding || machine->motion.rates.waiting) {
        motion_release(&machine->motion);
    } else {
        for (enum axis axis = 0; axis < AXIS_MAX; axis++)
            motion_go_to(&machine->motion, axis, aside->point.axis[axis],
                         hand_rapid_mm_per_min(machine, axis));
    }
}

static void finish_tick(struct machine *machine)
{
    struct aside *aside = &machine->aside;
    enum motion_state state = motion_state(&machine->motion);

    if (state == MOTION_BLOCK_STOP) {
        cycle_rest(machine, RUN_PAUSED);
    } else if (state != MOTION_RUNNING && machine->cycle.run == RUN_HOLDING) {
        cycle_rest(machine, RUN_HELD);
    } else if (state == MOTION_IDLE) {
        struct live live = axes_live(machine);

        interp_go_on(&machine->interp, aside->next, &live, &aside->shift);
        machine->reader = (struct reader){.gate = GATE_OPEN};
        *aside = (struct aside){.phase = ASIDE_NONE};
    }
}

void aside_tick(struct machine *machine)
{
    if (machine->aside.phase == ASIDE_RETURNING)
        return_tick(machine);
    else
        finish_tick(machine);
}
