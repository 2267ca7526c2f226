/* Whether the tool can follow a move once both its ends are compensated. */
#ifndef CORE_PATH_INTERFERENCE_H
#define CORE_PATH_INTERFERENCE_H

#include "core/path/curve.h"

/* A way this short, forward or back, is rounding. */
#define NO_WAY_MM 0.002

/* How far the centre goes along the offset curve from `entry` to `exit`. Negative if it would run
 * against the programmed direction, or if an inner arc is smaller than the tool. */
double interference_way_mm(const struct curve *curve, double left, struct vec entry,
                           struct vec exit);

enum { APPROACHES_MAX = 8 };

/* The points of `track` at which it may cross `wall` or come nearest to it. Returns how many. */
int interference_approaches(const struct curve *track, const struct curve *wall,
                            struct vec at[APPROACHES_MAX]);

/* Whether a centre that follows `track` stays `radius` clear of `wall`. */
bool interference_clears(const struct curve *track, const struct curve *wall, double radius);

#endif
