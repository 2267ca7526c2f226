#include "core/motion/sequence.h"

#include <string.h>

static bool is_dogleg(const struct motion_block *block)
{
    return block->kind == OP_RAPID && (block->flags & OP_DOGLEG);
}

struct pace sequence_pace(const struct motion *motion)
{
    return (struct pace){&motion->limits, &motion->rates, fabsf(motion->spindle.turns_per_s)};
}

bool sequence_slides_busy(const struct motion *motion)
{
    for (int i = 0; i < AXIS_MAX; i++)
        if (slide_busy(&motion->slides[i]))
            return true;
    return false;
}

bool sequence_slides_alone(const struct motion *motion)
{
    return (!motion->cutting || motion->parked) && sequence_slides_busy(motion);
}

bool sequence_has_speed(const struct motion *motion)
{
    for (int i = 0; i < AXIS_MAX; i++)
        if (motion->slides[i].speed != 0)
            return true;
    return motion->feed.ramp.speed != 0 || motion->thread.started;
}

bool sequence_hold_acts(const struct motion *motion)
{
    return (motion->holding || motion->rates.waiting || motion->parked) && !motion->shielded &&
           !motion->thread.started;
}

/* Takes the slides, after a thread or a move of their own, to be at the start of the next move. */
static void place(struct motion *motion)
{
    feed_place(&motion->feed, &motion->raw);
    memset(&motion->thread, 0, sizeof motion->thread);
}

void sequence_clear(struct motion *motion)
{
    plan_clear(&motion->plan, &motion->raw);
    place(motion);
    memset(motion->slides, 0, sizeof motion->slides);
    motion->cutting = motion->holding = motion->shielded = false;
    motion->block_stop = motion->departed = motion->parked = false;
}

static void send_slides(struct motion *motion, const struct point *to)
{
    for (int i = 0; i < AXIS_MAX; i++)
        slide_aim(&motion->slides[i], &motion->limits, (enum axis)i, motion->raw.axis[i],
                  to->axis[i], motion->limits.speed[i]);
}

static void tick_slides(struct motion *motion)
{
    for (int i = 0; i < AXIS_MAX; i++)
        slide_tick(&motion->slides[i], &motion->limits, (enum axis)i, &motion->raw.axis[i]);
}

static void take_first(struct motion *motion)
{
    motion->current = *queue_at(&motion->plan.queue, 0);
    motion->has_current = motion->cutting = true;
    motion->begun++;
}

/* Starts on the next block, unless something stands in the way. */
static bool begin_block(struct motion *motion)
{
    const struct queue *queue = &motion->plan.queue;

    if (queue->planned == 0) {
        motion->feed.ramp.speed = 0;
        return false;
    }

    const struct motion_block *block = queue_at(queue, 0);
    bool at_rest = motion->feed.ramp.speed == 0;

    if (block_moves(block) && !(block->flags & OP_NO_HOLD))
        motion->shielded = false;
    if (at_rest && (motion->block_stop || motion->aborting || sequence_hold_acts(motion)))
        return false;
    if (motion->settling && (motion->filter.unsettled > 0 || motion->rates.taking_up))
        return false;
    if (motion->departed && block_moves(block)) {
        send_slides(motion, &motion->departure);
        motion->departed = false;
        return false;
    }
    motion->settling = false;
    take_first(motion);
    if (!block_moves(block))
        return true;
    /* A hold that is already slowing the slides is not taken back. */
    motion->shielded = (block->flags & OP_NO_HOLD) && (motion->shielded || !motion->holding);
    if (block->kind == OP_THREAD)
        thread_begin(&motion->thread, &motion->limits, queue, &motion->raw);
    else if (is_dogleg(block))
        send_slides(motion, &block->to);
    else
        feed_begin(&motion->feed, block);
    return true;
}

/* A corner that was rounded before single block came on ends beside its programmed point. The
 * slides then step over to that point, and back again before they go on. */
static void stop_at_block_end(struct motion *motion)
{
    motion->block_stop = true;
    if (point_equal(&motion->raw, &motion->current.to))
        return;
    motion->departure = motion->raw;
    motion->departed = true;
    send_slides(motion, &motion->current.to);
}

/* False if the tick ends here. */
static bool end_block(struct motion *motion)
{
    const struct motion_block *block = &motion->current;
    bool stops = block_moves(block) && (block->flags & OP_EXACT_STOP);

    plan_pop(&motion->plan);
    motion->cutting = false;
    if (stops) {
        motion->feed.ramp.speed = 0;
        motion->settling = true;
    }
    if (motion->rates.single_block && (block->flags & OP_BLOCK_END) &&
        motion->feed.ramp.speed == 0 && !motion->aborting)
        stop_at_block_end(motion);
    return !stops && !motion->block_stop;
}

/* Each cut_ function is true when its block is finished. */

static bool cut_thread(struct motion *motion)
{
    struct thread *thread = &motion->thread;
    const struct queue *queue = &motion->plan.queue;
    enum thread_progress progress = THREAD_CUTTING;

    if (motion->aborting) {
        thread->started = !thread_brake(thread, &motion->limits);
    } else {
        while ((progress = thread_advance(thread, &motion->limits, queue, &motion->spindle,
                                          motion->holding || motion->rates.spindle_astray)) ==
               THREAD_CHAINED) {
            plan_pop(&motion->plan);
            take_first(motion);
        }
    }
    motion->raw = thread_position(thread);
    if (!thread->started)
        motion->shielded = false;
    if (progress != THREAD_ENDED)
        return false;
    place(motion);
    motion->shielded = (motion->current.flags & OP_NO_HOLD) != 0;
    return true;
}

static bool cut_dogleg(struct motion *motion)
{
    const struct limits *limits = &motion->limits;
    bool stop = motion->aborting || sequence_hold_acts(motion);

    for (int i = 0; i < AXIS_MAX; i++)
        motion->slides[i].target =
            stop ? 0 : limits_rapid_speed(limits, &motion->rates, limits->speed[i]);
    tick_slides(motion);
    if (sequence_slides_busy(motion))
        return false;
    place(motion);
    return true;
}

static bool cut_path(struct motion *motion, const struct pace *pace)
{
    bool stop = motion->aborting || sequence_hold_acts(motion);
    bool done = feed_advance(&motion->feed, stop ? 0 : pace_speed(pace, &motion->current),
                             queue_at(&motion->plan.queue, 0)->exit2);

    /* Many short moves may pass in a tick, and only the last one's position is needed. */
    if (!done || motion->feed.ramp.speed == 0 || (motion->current.flags & OP_EXACT_STOP))
        motion->raw = feed_position(&motion->feed);
    return done;
}

static bool cut(struct motion *motion, const struct pace *pace)
{
    if (!block_moves(&motion->current))
        return true;
    if (motion->current.kind == OP_THREAD)
        return cut_thread(motion);
    return is_dogleg(&motion->current) ? cut_dogleg(motion) : cut_path(motion, pace);
}

/* With less path than this ready, the slides would soon have to slow down. */
static double needed_length(const struct motion *motion)
{
    const struct feed *feed = &motion->feed;
    float speed = feed->ramp.speed;

    if (feed->part == FEED_DONE)
        return 0;
    return feed_distance(feed) + speed * (speed / feed->zones[feed->part].accel + MOTION_TICK_S);
}

void sequence_tick(struct motion *motion)
{
    struct pace pace = sequence_pace(motion);

    plan_update(&motion->plan, &pace, needed_length(motion));
    if (motion->parked || sequence_slides_alone(motion)) {
        tick_slides(motion);
        motion->settling = true;
        if (motion->plan.queue.count == 0)
            motion->shielded = false;
        return;
    }
    motion->feed.ramp.seconds = MOTION_TICK_S;
    /* Each round takes a block off the queue. */
    while ((motion->cutting || begin_block(motion)) && cut(motion, &pace) && end_block(motion))
        continue;
}
