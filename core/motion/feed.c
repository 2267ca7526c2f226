#include "core/motion/feed.h"

#include <string.h>

void feed_place(struct feed *feed, const struct point *position)
{
    *feed = (struct feed){.shape.to = *position, .part = FEED_DONE};
}

static double part_length(const struct feed *feed, int part)
{
    return feed->part_end[part] - feed->part_end[part - 1];
}

void feed_begin(struct feed *feed, const struct motion_block *block)
{
    struct point from = feed->shape.to;
    float head_length = (float)part_length(feed, FEED_TAIL); /* the last move's */

    shape_make(&feed->shape, &from, block);
    memcpy(feed->head_turn, feed->tail_turn, sizeof feed->head_turn);
    memcpy(feed->tail_turn, block->turn, sizeof feed->tail_turn);
    feed->zones[FEED_HEAD] = head_length > 0 ? feed->zones[FEED_TAIL] : block->body;
    feed->zones[FEED_BODY] = block->body;
    feed->zones[FEED_TAIL] = block->corner;
    feed->part_end[FEED_HEAD] = head_length;
    feed->part_end[FEED_BODY] = (double)block->length - block->tail_length;
    feed->part_end[FEED_TAIL] = block->length;
    feed->part = FEED_HEAD;
    feed->left = head_length;
}

bool feed_advance(struct feed *feed, float target, float exit2)
{
    float exits2[FEED_DONE] = {[FEED_TAIL] = exit2};

    for (int part = FEED_TAIL; part > (int)feed->part; part--)
        exits2[part - 1] =
            ramp_entry2(&feed->zones[part], (float)part_length(feed, part), exits2[part]);
    while (feed->part < FEED_DONE) {
        if (!ramp_advance(&feed->ramp, &feed->zones[feed->part], &feed->left, target,
                          exits2[feed->part]))
            return false;
        feed->part++;
        if (feed->part < FEED_DONE)
            feed->left = part_length(feed, (int)feed->part);
    }
    return true;
}

uint32_t feed_steady_ticks(const struct feed *feed, float target, float exit2)
{
    if (feed->part == FEED_DONE)
        return 0;
    for (int part = FEED_TAIL; part > (int)feed->part; part--)
        exit2 = ramp_entry2(&feed->zones[part], (float)part_length(feed, part), exit2);
    return ramp_steady_ticks(feed->ramp.speed, &feed->zones[feed->part], feed->left, target, exit2);
}

double feed_distance(const struct feed *feed)
{
    return feed->part == FEED_DONE ? feed->shape.length : feed->part_end[feed->part] - feed->left;
}

/* Adds the rounding of a corner that reaches `length` each way, `depth` into it. */
static void round_off(struct point *point, const float turn[AXIS_MAX], double depth, double length)
{
    if (depth <= 0)
        return;

    float nm = (float)NM_PER_MM * (float)depth * (float)depth / (4 * (float)length);

    for (int i = 0; i < AXIS_MAX; i++)
        point->axis[i] += (int32_t)(turn[i] * nm);
}

struct point feed_position(const struct feed *feed)
{
    double distance = feed_distance(feed);
    double head = feed->part_end[FEED_HEAD];
    struct point point = shape_point(&feed->shape, distance);

    round_off(&point, feed->head_turn, head - distance, head);
    round_off(&point, feed->tail_turn, distance - feed->part_end[FEED_BODY],
              part_length(feed, FEED_TAIL));
    return point;
}
