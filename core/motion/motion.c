#include "core/motion/motion.h"

#include <string.h>

#include "core/motion/sequence.h"

static void stand_at(struct motion *motion, struct point position)
{
    motion->raw = position;
    filter_reset(&motion->filter, motion->limits.filter_ticks, position);
    for (int i = 0; i < AXIS_MAX; i++)
        gear_place(&motion->gears[i], position.axis[i]);
}

void motion_init(struct motion *motion, struct motion_block *blocks, size_t count,
                 const struct data *data)
{
    memset(motion, 0, sizeof *motion);
    motion->plan.queue = (struct queue){.blocks = blocks, .capacity = count};
    motion->rates = (struct rates){.feed_override = 1, .rapid_override = 1};
    sequence_clear(motion);
    motion_configure(motion, data);
}

bool motion_configure(struct motion *motion, const struct data *data)
{
    if (motion_state(motion) != MOTION_IDLE)
        return false;
    limits_read(&motion->limits, data);
    for (int i = 0; i < AXIS_MAX; i++)
        gear_configure(&motion->gears[i], data, (enum axis)i);
    stand_at(motion, motion->raw);
    return true;
}

bool motion_set_position(struct motion *motion, const struct point *position)
{
    if (motion_state(motion) != MOTION_IDLE)
        return false;
    stand_at(motion, *position);
    return true;
}

void motion_set_rates(struct motion *motion, const struct rates *rates)
{
    const struct rates *old = &motion->rates;

    /* Rapids start and end at rest, so their rates do not touch the plan. */
    motion->plan.stale |= rates->feed_override != old->feed_override ||
                          rates->dry_mm_per_min != old->dry_mm_per_min ||
                          rates->single_block != old->single_block;
    motion->spindle.lag_s = rates->lag_s;
    motion->rates = *rates;
}

bool motion_has_room(const struct motion *motion)
{
    const struct queue *queue = &motion->plan.queue;

    return queue->count < queue->capacity && !motion->aborting && !motion->parked &&
           (queue->count > 0 || !sequence_slides_busy(motion));
}

bool motion_push(struct motion *motion, const struct op *op)
{
    struct pace pace = sequence_pace(motion);

    if (!motion_has_room(motion))
        return false;
    /* The slides may have been moved by hand since the last op. */
    if (motion->plan.queue.count == 0) {
        plan_clear(&motion->plan, &motion->raw);
        feed_place(&motion->feed, &motion->raw);
    }
    plan_push(&motion->plan, op, &pace);
    return true;
}

void motion_tick(struct motion *motion, double spindle_turns)
{
    struct point before = motion->filter.output;

    spindle_tracker_read(&motion->spindle, spindle_turns);
    sequence_tick(motion);
    filter_add(&motion->filter, &motion->raw);
    for (int i = 0; i < AXIS_MAX; i++) {
        nm_t position = motion->filter.output.axis[i];

        motion->pulses[i] = position == before.axis[i] ? 0 : gear_move(&motion->gears[i], position);
    }
    if (motion->aborting && !sequence_has_speed(motion) && motion->filter.unsettled == 0) {
        sequence_clear(motion);
        motion->aborting = false;
    }
}

void motion_hold(struct motion *motion)
{
    motion->holding = true;
}

void motion_resume(struct motion *motion)
{
    motion->holding = motion->block_stop = false;
}

void motion_abort(struct motion *motion)
{
    for (int i = 0; i < AXIS_MAX && (!motion->cutting || motion->parked); i++)
        slide_release(&motion->slides[i], &motion->limits, (enum axis)i);
    motion->aborting = sequence_has_speed(motion) || motion->filter.unsettled > 0;
    if (!motion->aborting)
        sequence_clear(motion);
}

void motion_halt(struct motion *motion)
{
    stand_at(motion, motion->filter.output);
    motion->rates.taking_up = false;
    sequence_clear(motion);
    motion->aborting = false;
}

bool motion_skip(struct motion *motion)
{
    if (!motion->cutting || !(motion->current.flags & OP_SKIPPABLE))
        return false;
    motion_abort(motion);
    return true;
}

enum motion_state motion_state(const struct motion *motion)
{
    if (motion->aborting || motion->filter.unsettled > 0 || motion->rates.taking_up ||
        sequence_has_speed(motion) || sequence_slides_alone(motion))
        return MOTION_RUNNING;
    if (motion->block_stop)
        return MOTION_BLOCK_STOP;
    if (motion->plan.queue.count == 0)
        return MOTION_IDLE;
    return sequence_hold_acts(motion) ? MOTION_HELD : MOTION_RUNNING;
}

size_t motion_queued(const struct motion *motion)
{
    return motion->plan.queue.count;
}

struct point motion_position(const struct motion *motion)
{
    return motion->filter.output;
}

int32_t motion_pulses(const struct motion *motion, enum axis axis)
{
    return motion->pulses[axis];
}

const struct motion_block *motion_current(const struct motion *motion)
{
    return motion->has_current ? &motion->current : NULL;
}

const struct motion_block *motion_upcoming(const struct motion *motion)
{
    size_t index = motion->cutting ? 1 : 0;

    return index < motion->plan.queue.count ? queue_at(&motion->plan.queue, index) : NULL;
}

uint32_t motion_begun(const struct motion *motion)
{
    return motion->begun;
}

struct point motion_to_go(const struct motion *motion)
{
    if (!motion->cutting)
        return (struct point){0};
    return point_subtract(motion->current.to, motion->filter.output);
}

double motion_feed_mm_per_min(const struct motion *motion)
{
    return filter_speed(&motion->filter) * 60;
}

bool motion_thread_too_fast(const struct motion *motion)
{
    return motion->thread.too_fast;
}

bool motion_tap_wants_reverse(const struct motion *motion)
{
    return motion->thread.wants_reverse;
}

float motion_tap_turns_left(const struct motion *motion)
{
    return motion->thread.turns_in_hole ? motion->thread.turns_left : INFINITY;
}

bool motion_tap_engaged(const struct motion *motion)
{
    return motion->thread.started && (motion->current.flags & (OP_TAP_IN | OP_TAP_OUT));
}

bool motion_defers_hold(const struct motion *motion)
{
    return motion->shielded;
}
