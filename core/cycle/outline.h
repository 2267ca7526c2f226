/* The shifted profile as G71 and G72 see it: turned so that cuts run toward +u and the stock lies
 * toward +v, and divided into pieces that each only rise or only fall.
 *
 * Element i gives the pieces 2i and 2i + 1; the second has no length unless an arc passes its
 * highest or lowest point. A place on the outline is a piece's number plus a fraction of it. */
#ifndef CORE_CYCLE_OUTLINE_H
#define CORE_CYCLE_OUTLINE_H

#include "core/cycle/contour.h"

/* Heights this close are one height. */
#define OUTLINE_SLACK_MM 1e-6

struct vec outline_turned(const struct rough_frame *frame, struct vec work);
struct point outline_to_point(const struct interp *interp, struct vec turned);

struct curve outline_element(const struct interp *interp, int index);
/* Once for each element, before any of the functions below. */
void outline_divide(struct interp *interp, int index);
double outline_end(const struct interp *interp);
struct vec outline_point(const struct interp *interp, double place);

/* The first place from `from` on where the outline is at least as high as `level`; or its end. */
double outline_rise(const struct interp *interp, double from, double level);
/* The first place from `from` on where it passes below `level`; or a negative number. */
double outline_fall(const struct interp *interp, double from, double level);
/* How far it can be followed from `from`, forward or back, up to `level` and never downward. */
double outline_climb(const struct interp *interp, double from, double level, int direction);

/* Feeds from `from` toward `to`, as far as one element goes. Returns the place reached. */
double outline_emit(struct interp *interp, double from, double to);

#endif
