/* The point that the spindle names starts at the thread's start, at the start angle, already at
 * full speed. The axes set off early enough to meet it, so the groove's place does not depend on
 * the spindle's speed. */
#include "core/motion/thread.h"

#define CHASE_SHARE 0.8F  /* of the acceleration; the rest is for the spindle's own changes */
#define CHASE_PER_S 200.F /* the rate at which a small error dies away */
#define TURNING_TURNS_PER_S 0.02F
#define CREEP_MM_PER_S 1.0F
#define SMALLEST_LEAD_MM 1e-6
#define HAIR_MM 1e-7F

enum { CHAIN_LOOK_AHEAD = 8 };

/* Where the spindle wants the lead's axis at the start of this tick. */
struct demand {
    double at;
    float speed;
    bool finished; /* past the end, and nothing follows */
};

/* Does the block at `index` go on from the thread before it? */
static bool is_chained(const struct queue *queue, size_t index)
{
    if (index >= queue->ready)
        return false;

    const struct motion_block *block = queue_at(queue, index);
    unsigned flags = block->flags | queue_at(queue, index - 1)->flags;

    return block->kind == OP_THREAD && block_moves(block) && !(flags & (OP_TAP_IN | OP_TAP_OUT));
}

static bool is_way_back(const struct queue *queue, size_t index)
{
    if (index >= queue->ready)
        return false;

    const struct motion_block *block = queue_at(queue, index);
    unsigned back = queue_at(queue, index - 1)->flags & OP_TAP_IN ? OP_TAP_OUT : OP_TAP_IN;

    return block->kind == OP_THREAD && block_moves(block) && (block->flags & back);
}

/* A stroke that ends inside the hole: the axis stays tied to the spindle while that reverses. */
static bool ends_in_hole(const struct thread *thread, const struct motion_block *block)
{
    return (block->flags & OP_TAP_IN) || ((block->flags & OP_TAP_OUT) && thread->turned &&
                                          !point_equal(&block->to, &thread->mouth));
}

static int lead_axis(const struct motion_block *block, const double step[AXIS_MAX])
{
    int farthest = 0;

    if (block->lead_axis < AXIS_MAX && step[block->lead_axis] != 0)
        return block->lead_axis;
    for (int i = 1; i < AXIS_MAX; i++)
        if (fabs(step[i]) >= fabs(step[farthest]))
            farthest = i;
    return farthest;
}

static double lead_after(const struct motion_block *block, double turns)
{
    double lead = block->lead_mm + block->lead_change_mm * turns;

    return lead > SMALLEST_LEAD_MM ? lead : SMALLEST_LEAD_MM;
}

static void measure(struct thread *thread, const struct limits *limits,
                    const struct motion_block *block)
{
    double step[AXIS_MAX];

    for (int i = 0; i < AXIS_MAX; i++)
        step[i] = mm_from_nm(block->to.axis[i] - thread->from.axis[i]);

    int leader = lead_axis(block, step);
    double lead = lead_after(block, 0);
    double end_lead2 = lead * lead + 2 * block->lead_change_mm * fabs(step[leader]);

    thread->length = fabs(step[leader]);
    thread->turns = 2 * thread->length / (lead + sqrt(end_lead2 > 0 ? end_lead2 : 0));
    thread->turns_left = (float)thread->turns;
    thread->turns_in_hole = ends_in_hole(thread, block);
    thread->ramp_accel = INFINITY;
    thread->top_speed = limits->feed_max;
    for (int i = 0; i < AXIS_MAX; i++) {
        thread->axes[i].share = step[i] / thread->length;

        float share = fabsf((float)thread->axes[i].share);
        float accel = CHASE_SHARE * limits->accel[i];

        /* A tap must keep up with the spindle's own ramp. */
        if (!(block->flags & (OP_TAP_IN | OP_TAP_OUT)))
            accel = lesser(accel, limits->thread_accel[i]);
        if (share > 0)
            thread->ramp_accel = lesser(thread->ramp_accel, accel / share);
        /* In a run-out, the short axis may fall behind. */
        if (share > 0 && (i == leader || !thread->started))
            thread->top_speed = lesser(thread->top_speed, limits->speed[i] / share);
    }
}

void thread_begin(struct thread *thread, const struct limits *limits, const struct queue *queue,
                  const struct point *from)
{
    *thread = (struct thread){.from = *from, .mouth = *from};
    measure(thread, limits, queue_at(queue, 0));
}

static void chain(struct thread *thread, const struct limits *limits, const struct queue *queue)
{
    const struct motion_block *block = queue_at(queue, 0);

    for (int i = 0; i < AXIS_MAX; i++)
        thread->axes[i].at -= mm_from_nm(block->to.axis[i] - thread->from.axis[i]);
    thread->from = block->to;
    thread->origin_turns += thread->sense * thread->turns;
    thread->started = true;
    if (ends_in_hole(thread, block)) {
        thread->sense = (int8_t)-thread->sense;
        thread->wants_reverse = (block->flags & OP_TAP_IN) != 0;
        thread->turned = true;
    }
    measure(thread, limits, queue_at(queue, 1));
}

/* Chooses the first passing of the start angle that leaves time to get up to speed. */
static void synchronise(struct thread *thread, const struct motion_block *block, double angle,
                        float turns_per_s)
{
    float rate = fabsf(turns_per_s);
    float run_up_s = (float)block->lead_mm * rate / (2 * thread->ramp_accel) + 2 / CHASE_PER_S;

    thread->sense = (int8_t)(turns_per_s < 0 ? -1 : 1);

    double earliest = thread->sense * angle + run_up_s * rate;

    thread->origin_turns =
        thread->sense * (ceil(earliest - block->start_turns) + block->start_turns);
}

static struct demand demand_at(const struct thread *thread, const struct motion_block *block,
                               double turns, float turns_per_s)
{
    double within = turns < 0 ? 0 : turns > thread->turns ? thread->turns : turns;
    double lead = lead_after(block, within);
    double at = (block->lead_mm + lead) / 2 * within + lead * (turns - within);

    return (struct demand){at, (float)lead * turns_per_s * (float)thread->sense, false};
}

/* How far an axis goes, through the chain, before it must stop or turn back. */
static double run_end(const struct thread *thread, const struct queue *queue, int axis)
{
    nm_t end = queue_at(queue, 0)->to.axis[axis];

    for (size_t i = 1; i < CHAIN_LOOK_AHEAD && is_chained(queue, i); i++) {
        nm_t next = queue_at(queue, i)->to.axis[axis];

        if ((double)(next - end) * thread->axes[axis].share <= 0)
            break;
        end = next;
    }
    return mm_from_nm(end - thread->from.axis[axis]);
}

/* The soft limit on one side, unless `at` lies beyond it. Both count from the move's start. */
static double out_to_limit(const struct thread *thread, const struct limits *limits, int axis,
                           double at, bool plus)
{
    const struct point *side = plus ? &limits->travel.high : &limits->travel.low;
    double limit = mm_from_nm(side->axis[axis]) - mm_from_nm(thread->from.axis[axis]);

    return (limit > at) == plus ? limit : at;
}

/* One tick of the hardest braking. */
static void brake_axis(struct thread_axis *axis, float accel)
{
    float speed = fabsf(axis->speed);
    float slower = greater(speed - accel * MOTION_TICK_S, 0);

    axis->at += copysignf((speed + slower) * (speed - slower) / (2 * accel), axis->speed);
    axis->speed = copysignf(slower, axis->speed);
}

/* One tick towards the speed `wanted`, but so that it can always stop between `low` and `high`. */
static void move_axis(struct thread_axis *axis, float wanted, double low, double high,
                      float braking, float accel)
{
    float gain = accel * MOTION_TICK_S;
    float above = greater((float)(high - axis->at), 0);
    float below = greater((float)(axis->at - low), 0);
    bool rising = axis->speed != 0 ? axis->speed > 0 : wanted > 0;
    float room = rising ? above : below;
    float speed = fabsf(axis->speed);

    if (speed <= gain && room <= speed * MOTION_TICK_S / 2 + HAIR_MM) {
        if (speed * speed > 2 * accel * (room + HAIR_MM)) {
            brake_axis(axis, accel);
            return;
        }
        if (room > 0)
            axis->at = rising ? high : low;
        axis->speed = 0;
        return;
    }
    wanted = lesser(wanted, ramp_braking_speed(axis->speed, MOTION_TICK_S, above, 0, braking));
    wanted = greater(wanted, -ramp_braking_speed(-axis->speed, MOTION_TICK_S, below, 0, braking));
    wanted = greater(lesser(wanted, axis->speed + gain), axis->speed - gain);
    axis->at += (axis->speed + wanted) * MOTION_TICK_S / 2;
    axis->speed = wanted;
}

/* The speed at which to close a gap: what `accel` can just take off again, but in proportion to
 * the gap when that is small, so that the encoder's steps do not shake the axis. */
static float closing_speed(float gap, float accel)
{
    float knee = accel / CHASE_PER_S;

    return copysignf(sqrtf(2 * accel * fabsf(gap) + knee * knee) - knee, gap);
}

/* True if the axis then stands at its end. */
static bool chase(struct thread *thread, const struct limits *limits, const struct queue *queue,
                  int index, const struct demand *demand)
{
    struct thread_axis *axis = &thread->axes[index];
    float share = (float)axis->share;

    if (share == 0 && axis->at == 0 && axis->speed == 0)
        return true;

    float accel =
        share != 0 ? fabsf(share) * thread->ramp_accel : CHASE_SHARE * limits->accel[index];
    float gap = (float)(demand->at * axis->share - axis->at);
    float wanted = demand->speed * share + closing_speed(gap, accel);
    double end = run_end(thread, queue, index);
    double start = 0;

    if (demand->finished) {
        start = axis->at;
        wanted = copysignf(greater(fabsf(wanted), CREEP_MM_PER_S), (float)(end - start));
    } else if (share == 0) {
        start = axis->at;
    } else {
        /* A tap in the hole follows the spindle past its ends. */
        if (thread->turns_in_hole)
            end = out_to_limit(thread, limits, index, end, share > 0);
        if (thread->turned)
            start = out_to_limit(thread, limits, index, 0, share < 0);
    }
    wanted = greater(lesser(wanted, limits->speed[index]), -limits->speed[index]);
    move_axis(axis, wanted, start < end ? start : end, start < end ? end : start, accel,
              limits->accel[index]);
    thread->started |= axis->speed != 0;
    return axis->speed == 0 && axis->at == end;
}

/* Until the axes have set off, the start angle may be given up and chosen again. */
static bool may_run(struct thread *thread, const struct motion_block *block, double angle,
                    float turns_per_s, bool hold)
{
    if (thread->started)
        return true;
    thread->too_fast = fabsf(turns_per_s) * (float)block->lead_mm > thread->top_speed;
    if (hold || thread->too_fast || fabsf(turns_per_s) < TURNING_TURNS_PER_S) {
        thread->sense = 0;
        return false;
    }
    if (turns_per_s * (float)thread->sense <= 0)
        synchronise(thread, block, angle, turns_per_s);
    return true;
}

enum thread_progress thread_advance(struct thread *thread, const struct limits *limits,
                                    const struct queue *queue,
                                    const struct spindle_tracker *spindle, bool hold)
{
    const struct motion_block *block = queue_at(queue, 0);
    /* What enters the filter now comes out half its length later. */
    double angle =
        spindle_tracker_predict(spindle, (float)(limits->filter_ticks - 1) * MOTION_TICK_S / 2);

    if (!may_run(thread, block, angle, spindle->turns_per_s, hold))
        return THREAD_CUTTING;

    double turns = thread->sense * (angle - thread->origin_turns);
    bool past_end = turns >= thread->turns;
    bool tapping_in = (block->flags & OP_TAP_IN) != 0;
    bool in_hole = thread->turns_in_hole;
    bool reversed = spindle->turns_per_s * (float)thread->sense < -TURNING_TURNS_PER_S;

    if (in_hole ? reversed && (tapping_in || !thread->wants_reverse) && is_way_back(queue, 1)
                : past_end && is_chained(queue, 1)) {
        chain(thread, limits, queue);
        return THREAD_CHAINED;
    }

    struct demand demand = demand_at(thread, block, turns, spindle->turns_per_s);
    bool arrived = true;

    thread->turns_left = lesser((float)(thread->turns - turns), (float)thread->turns);
    demand.finished = past_end && !in_hole;
    if (past_end && in_hole)
        thread->wants_reverse = tapping_in;
    thread->too_fast = fabsf(demand.speed) > thread->top_speed;
    for (int i = 0; i < AXIS_MAX; i++)
        arrived &= chase(thread, limits, queue, i, &demand);
    return arrived && !in_hole && !is_chained(queue, 1) ? THREAD_ENDED : THREAD_CUTTING;
}

bool thread_brake(struct thread *thread, const struct limits *limits)
{
    bool still = true;

    for (int i = 0; i < AXIS_MAX; i++) {
        brake_axis(&thread->axes[i], limits->accel[i]);
        still &= thread->axes[i].speed == 0;
    }
    return still;
}

struct point thread_position(const struct thread *thread)
{
    struct point point = thread->from;

    for (int i = 0; i < AXIS_MAX; i++)
        point.axis[i] += nm_from_mm(thread->axes[i].at);
    return point;
}
