/* From moves to pulses. Push ops while there is room, tick once a millisecond, and send the drives
 * the pulses of each tick. Whatever is asked and whenever, every axis keeps within its speed,
 * acceleration and jerk; only motion_halt() does not. docs/motion.md explains how. */
#ifndef CORE_MOTION_MOTION_H
#define CORE_MOTION_MOTION_H

#include "core/motion/feed.h"
#include "core/motion/filter.h"
#include "core/motion/plan.h"
#include "core/motion/slide.h"
#include "core/motion/thread.h"
#include "core/pulse/gear.h"

enum motion_state {
    MOTION_IDLE,       /* nothing is queued, and the slides stand on their last target */
    MOTION_RUNNING,    /* moving, slowing down, or waiting for the spindle or an override above 0 */
    MOTION_HELD,       /* at rest after motion_hold(), with ops left */
    MOTION_BLOCK_STOP, /* at rest on the end of a block under single block; ops may be left */
};

/* The members are private. */
struct motion {
    struct limits limits;
    struct rates rates;
    struct spindle_tracker spindle;
    struct plan plan;
    struct motion_block current; /* being cut, or the last that was */
    struct feed feed;
    struct thread thread;
    struct slide slides[AXIS_MAX];
    struct point raw;       /* the position before the filter */
    struct point departure; /* where a block stop left the blended path */
    struct filter filter;
    struct gear gears[AXIS_MAX];
    int32_t pulses[AXIS_MAX];
    uint32_t begun;
    bool has_current, cutting, holding, block_stop, aborting, departed;
    bool settling; /* the next block waits for the filter to come to rest */
    bool shielded; /* a run of OP_NO_HOLD moves has begun */
    bool parked;   /* the queue waits while the axes are moved by hand */
    struct point park_point;
    struct slide parked_slides[AXIS_MAX];
};

/* `blocks` is the look-ahead: at least MOTION_BLOCKS_MIN, and it must outlive `motion`.
 * Starts at machine zero with both overrides at 100%. */
void motion_init(struct motion *motion, struct motion_block *blocks, size_t count,
                 const struct data *data);

/* These two change nothing and return false unless the state is MOTION_IDLE. Neither pulses. */
bool motion_configure(struct motion *motion, const struct data *data);
bool motion_set_position(struct motion *motion, const struct point *position);

/* Acts at once, on queued moves too. Cheap when nothing has changed. */
void motion_set_rates(struct motion *motion, const struct rates *rates);

/* False while the look-ahead is full, an abort is under way, or an axis moves by hand. */
bool motion_has_room(const struct motion *motion);

/* Queues a move, which starts where the last one ended. Any other op only carries its mark and its
 * OP_BLOCK_END and OP_EXACT_STOP through the queue, so moves blend across it: push OP_NOTHING, but
 * for a dwell or a code wait for MOTION_IDLE. The last move queued always ends at rest, so push
 * all that is at hand before each tick. Returns false if there is no room. */
bool motion_push(struct motion *motion, const struct op *op);

/* One period of MOTION_TICK_S. `spindle_turns` is the spindle's angle at its start: it never wraps,
 * falls in reverse, and is a whole number at the index pulse. Call it when idle too, since the
 * spindle's speed is taken from it. */
void motion_tick(struct motion *motion, double spindle_turns);

/* Feed hold. A thread that has begun, or a run of OP_NO_HOLD moves, is finished first.
 * It lasts until a resume or an abort, even if nothing is queued. Hand motion ignores it. */
void motion_hold(struct motion *motion);
/* A run of OP_NO_HOLD moves has begun, and another such move would go on with it. */
bool motion_defers_hold(const struct motion *motion);
/* Ends a hold or a block stop. */
void motion_resume(struct motion *motion);
/* Ramps down, along the path or from a jog; drops the queue and any hold; ends in MOTION_IDLE. */
void motion_abort(struct motion *motion);
/* As motion_abort(), but with no ramp: not one more pulse. */
void motion_halt(struct motion *motion);
/* The skip input: aborts, and returns true, if the move being cut is OP_SKIPPABLE. */
bool motion_skip(struct motion *motion);

/* Hand motion is refused (false) while ops are queued and not parked, or an abort is under way.
 * Axes are independent. `limit` is the coordinate not to pass in the direction asked for; an axis
 * that is already beyond it stays still. */

/* Runs until told otherwise. The speed is signed; 0 ramps down to the next least increment. */
bool motion_jog(struct motion *motion, enum axis axis, double mm_per_min, nm_t limit);
/* Adds a signed length to the steps still to go. Also refused while the axis jogs. */
bool motion_step(struct motion *motion, enum axis axis, nm_t length, double mm_per_min, nm_t limit);
/* Takes the place of any jog or step. It looks at no limit. */
bool motion_go_to(struct motion *motion, enum axis axis, nm_t goal, double mm_per_min);
/* Ramps down every jog and step. */
void motion_release(struct motion *motion);
bool motion_axis_busy(const struct motion *motion, enum axis axis);
double motion_axis_mm_per_min(const struct motion *motion, enum axis axis);
/* motion_current() is a move that has begun and is not finished. */
bool motion_within_move(const struct motion *motion);
/* At rest: sets the queued ops aside, and frees the axes for hand motion. An abort ends it too. */
void motion_park(struct motion *motion);
/* Takes the ops up again. False unless the axes are at rest where they were parked. */
bool motion_unpark(struct motion *motion);
/* The highest mm/min from which a jog of this axis is at rest `stop_ms` after being told to. */
double motion_jog_speed_to_stop_in(const struct motion *motion, enum axis axis, unsigned stop_ms);

enum motion_state motion_state(const struct motion *motion);
size_t motion_queued(const struct motion *motion); /* ops not yet finished */

/* Commanded for the end of the last tick, before rounding to pulses. */
struct point motion_position(const struct motion *motion);
/* What the last tick sends to a drive. */
int32_t motion_pulses(const struct motion *motion, enum axis axis);

/* The op being cut, or else the last one finished; NULL before the first. Its `kind`, `flags`,
 * `mark` and `to` are for the caller to read. */
const struct motion_block *motion_current(const struct motion *motion);
/* The first op that is queued and not begun, or NULL. Valid until the next push or tick. */
const struct motion_block *motion_upcoming(const struct motion *motion);
uint32_t motion_begun(const struct motion *motion); /* ops begun so far; it wraps */
struct point motion_to_go(const struct motion *motion);
double motion_feed_mm_per_min(const struct motion *motion); /* actual, along the path */

/* The spindle turns faster than the slides can follow. Such a thread does not start; one that has
 * started is being spoilt. */
bool motion_thread_too_fast(const struct motion *motion);
/* True from the depth of an OP_TAP_IN to the end of its OP_TAP_OUT: the caller must stop and
 * reverse the spindle. The axis follows it throughout, as far as a soft limit. Push both ops
 * without waiting for MOTION_IDLE. */
bool motion_tap_wants_reverse(const struct motion *motion);
/* Until the spindle must turn round in the hole, so that the caller can slow it in time. Infinite
 * when no such stroke is being cut. */
float motion_tap_turns_left(const struct motion *motion);
bool motion_tap_engaged(const struct motion *motion); /* a tap's stroke has begun to move */

#endif
