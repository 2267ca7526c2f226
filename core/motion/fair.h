/* Fairing takes the rounding noise out of a curve that was written as short lines. Points rounded
 * to 0.001 mm and 0.1 mm apart zigzag more sharply than a 20 mm radius bends, and would halve the
 * feed. Each is moved, by a tenth of the tolerance at most, onto a parabola through its fellows. */
#ifndef CORE_MOTION_FAIR_H
#define CORE_MOTION_FAIR_H

#include "core/base/units.h"

#define FAIR_SHARE 0.1F /* of the path tolerance */

enum { FAIR_REACH = 14, FAIR_RING = 32 };

struct fair_line {
    float step[AXIS_MAX];
    float length;
};

/* The latest lines of a run of short ones that meet at shallow angles. */
struct fair {
    struct fair_line lines[FAIR_RING];
    unsigned newest;
    unsigned known;
    unsigned open; /* so many of the newest still wait for the shift of their end */
};

bool fair_is_short(const struct fair_line *line);
/* False if the line turns too sharply to belong to the run. */
bool fair_continues(const struct fair *fair, const struct fair_line *line);
void fair_add(struct fair *fair, const struct fair_line *line);

/* Gives the shift of the oldest open line's end. Closing the newest ends the run, unshifted. */
void fair_close(struct fair *fair, float tolerance, int16_t shift_nm[AXIS_MAX]);

#endif
