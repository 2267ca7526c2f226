/* A block is pushed; fairing fixes its end; it is open until the next move gives its corner; then
 * it is ready; and it is planned once a backward pass has given it an exit speed. */
#include "core/motion/plan.h"

/* A pass may visit every block, so it waits until this share of them is new. That bounds the
 * visits for each block pushed, and costs a ninth of the look-ahead at most. */
enum { PLANNED_PER_NEW = 8 };

/* Speeds per revolution are planned anew when the spindle has strayed by this share. */
#define SPINDLE_DRIFT 0.02F

float pace_speed(const struct pace *pace, const struct motion_block *block)
{
    const struct rates *rates = pace->rates;
    float speed = block->feed;

    if (block->kind == OP_RAPID)
        return limits_rapid_speed(pace->limits, rates, speed);
    if (block->flags & OP_PER_REV)
        speed *= pace->turns_per_s;
    if (!(block->flags & OP_NO_OVERRIDE))
        speed *= rates->feed_override;
    /* An override of 0 still stops, and a tap keeps its pitch. */
    if (speed > 0 && speed < pace->limits->feed_min && !(block->flags & OP_NO_OVERRIDE))
        speed = pace->limits->feed_min;
    if (rates->dry_mm_per_min > 0)
        speed = rates->dry_mm_per_min / 60;
    return speed > 0 ? lesser(speed, pace->limits->feed_max) : 0;
}

void plan_clear(struct plan *plan, const struct point *position)
{
    struct queue empty = {.blocks = plan->queue.blocks, .capacity = plan->queue.capacity};

    *plan = (struct plan){.queue = empty, .end = *position, .shape.to = *position};
}

/* Makes the open move ready, with all up to `end`. It leads into `next`, or else stops. */
static void close_move(struct plan *plan, size_t end, const struct shape *next,
                       const struct limits *limits)
{
    struct queue *queue = &plan->queue;

    if (plan->open) {
        struct motion_block *block = queue_at(queue, queue->ready);

        plan->head = corner_make(block, &plan->shape, plan->head, next, limits);
        plan->ready_length += block->length;
    }
    plan->open = false;
    queue->ready = end;
}

/* Takes up a move whose end is fixed. */
static void open_move(struct plan *plan, size_t index, const struct limits *limits)
{
    struct motion_block *block = queue_at(&plan->queue, index);
    struct shape shape;

    shape_make(&shape, &plan->shape.to, block);
    block->length = shape.length;
    block->feed *= shape_helix_ratio(&shape);
    if (block->kind == OP_RAPID) {
        struct bounds bounds = shape_bounds(&shape);

        block->feed = corner_top_speed(&bounds, limits);
    }
    close_move(plan, index, &shape, limits);
    plan->shape = shape;
    plan->open = true;
}

/* Fixes the ends of the lines in fairing, which are the newest blocks, all but `keep`. */
static void fair_all_but(struct plan *plan, unsigned keep, const struct limits *limits)
{
    while (plan->fair.open > keep) {
        size_t index = plan->queue.count - plan->fair.open;

        fair_close(&plan->fair, limits->tolerance, queue_at(&plan->queue, index)->shift_nm);
        open_move(plan, index, limits);
    }
}

/* Makes every block ready, with a stop at the end of the last move. */
static void seal(struct plan *plan, const struct limits *limits)
{
    fair_all_but(plan, 0, limits);
    close_move(plan, plan->queue.count, NULL, limits);
}

static struct motion_block block_of(const struct op *op, const struct point *from, bool dry)
{
    struct motion_block block = {.to = *from, .mark = op->mark, .flags = op->flags};
    const struct move *move = &op->move;

    block.kind = op->kind;
    if (!op_is_move(op))
        return block;
    block.to = move->to;
    block.feed = (float)(op->flags & OP_PER_REV ? move->feed : move->feed / 60);
    if (op->kind == OP_ARC) {
        block.centre[0] = move->centre[0];
        block.centre[1] = move->centre[1];
        block.plane = move->plane;
    } else if (op->kind == OP_THREAD && dry) {
        block.kind = OP_LINE;
    } else if (op->kind == OP_THREAD) {
        block.lead_mm = move->feed;
        block.lead_change_mm = (float)move->lead_change_mm;
        block.start_turns = move->start_degrees / 360;
        block.lead_axis = move->lead_axis;
    }
    return block;
}

static bool stands_alone(const struct motion_block *block)
{
    return block->kind == OP_RAPID || block->kind == OP_THREAD || (block->flags & OP_SKIPPABLE);
}

static void append(struct plan *plan, const struct motion_block *block)
{
    *queue_at(&plan->queue, plan->queue.count++) = *block;
    plan->end = block->to;
    plan->pushed = true;
    plan->per_rev |= (block->flags & OP_PER_REV) != 0;
}

void plan_push(struct plan *plan, const struct op *op, const struct pace *pace)
{
    const struct limits *limits = pace->limits;
    struct motion_block block = block_of(op, &plan->end, pace->rates->dry_mm_per_min > 0);
    struct fair_line line;
    struct shape shape;

    shape_make(&shape, &plan->end, &block);
    line.length = shape.length;
    for (int i = 0; i < AXIS_MAX; i++)
        line.step[i] = shape.direction[i] * shape.length;

    bool faired = block.kind == OP_LINE && line.length > 0 && fair_is_short(&line);

    if (stands_alone(&block))
        seal(plan, limits);
    else if (!faired || !fair_continues(&plan->fair, &line))
        fair_all_but(plan, 0, limits);
    append(plan, &block);
    if (faired) {
        fair_add(&plan->fair, &line);
        fair_all_but(plan, FAIR_REACH, limits);
    } else if (line.length > 0) {
        open_move(plan, plan->queue.count - 1, limits);
    }
    if (stands_alone(&block) || (block.flags & OP_EXACT_STOP) || (!faired && !plan->open) ||
        (pace->rates->single_block && (block.flags & OP_BLOCK_END)))
        seal(plan, limits);
}

void plan_pop(struct plan *plan)
{
    struct queue *queue = &plan->queue;

    plan->ready_length -= queue_at(queue, 0)->length;
    queue->first = queue->first + 1 < queue->capacity ? queue->first + 1 : 0;
    queue->count--;
    queue->ready--;
    queue->planned--;
    if (queue->ready == 0)
        plan->ready_length = 0;
}

/* The highest speed, squared, at which a move may leave the corner that leads into it. */
static float body_entry2(const struct motion_block *block, float head_length)
{
    return ramp_entry2(&block->body, greater(block->length - head_length - block->tail_length, 0),
                       ramp_entry2(&block->corner, block->tail_length, block->exit2));
}

/* From the last ready block, which ends at rest, back to where nothing changes any more. */
static void find_exit_speeds(struct plan *plan, const struct pace *pace)
{
    struct queue *queue = &plan->queue;
    const struct motion_block *next = NULL; /* the move after this one, */
    float next_feed2 = 0;                   /* and its feed. 0 if there is a stop between the two */

    for (size_t i = queue->ready; i-- > 0;) {
        struct motion_block *block = queue_at(queue, i);

        if ((block->flags & OP_EXACT_STOP) ||
            (pace->rates->single_block && (block->flags & OP_BLOCK_END)))
            next_feed2 = 0;
        if (!block_moves(block))
            continue;

        float feed = pace_speed(pace, block);
        float next_body2 = next ? body_entry2(next, block->tail_length) : 0;
        float exit2 =
            lesser(next_feed2, ramp_entry2(&block->corner, block->tail_length, next_body2));

        if (i < queue->planned && !plan->stale && exit2 == block->exit2)
            break;
        block->exit2 = exit2;
        next = block;
        next_feed2 = feed * feed;
    }
    queue->planned = queue->ready;
    plan->stale = false;
}

void plan_update(struct plan *plan, const struct pace *pace, double needed_length)
{
    struct queue *queue = &plan->queue;
    bool full = queue->count == queue->capacity;
    bool quiet = !plan->pushed && !full;
    struct pace planned = *pace;

    plan->pushed = false;
    if (queue->ready < queue->count &&
        (full ? queue->ready == 0 : quiet && plan->ready_length <= needed_length))
        seal(plan, pace->limits);
    if (fabsf(pace->turns_per_s - plan->planned_turns_per_s) >
        SPINDLE_DRIFT * plan->planned_turns_per_s) {
        plan->planned_turns_per_s = pace->turns_per_s;
        plan->stale |= plan->per_rev;
    }
    planned.turns_per_s = plan->planned_turns_per_s * (1 + SPINDLE_DRIFT);

    size_t fresh = queue->ready - queue->planned;

    if (plan->stale || (fresh > 0 && (quiet || fresh * PLANNED_PER_NEW >= queue->planned)))
        find_exit_speeds(plan, &planned);
}
