/* Private to this folder: takes blocks from the queue and gives each to what moves it. */
#ifndef CORE_MOTION_SEQUENCE_H
#define CORE_MOTION_SEQUENCE_H

#include "core/motion/motion.h"

/* Advances `raw` by one tick. */
void sequence_tick(struct motion *motion);
/* Forgets the queue, any hold and all speed, and stands at `raw`. */
void sequence_clear(struct motion *motion);

struct pace sequence_pace(const struct motion *motion);
bool sequence_slides_busy(const struct motion *motion);
/* They move by hand, or step over to a block's end, with no op to drive them. */
bool sequence_slides_alone(const struct motion *motion);
bool sequence_has_speed(const struct motion *motion);
/* A hold has been asked for, and nothing makes it wait. */
bool sequence_hold_acts(const struct motion *motion);

#endif
