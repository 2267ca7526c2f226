/* Type C compensation at one corner: where the tool's centre leaves one move and takes up the next.
 * `left` is how far the centre runs to the left of the programmed path. */
#ifndef CORE_PATH_JUNCTION_H
#define CORE_PATH_JUNCTION_H

#include "core/path/curve.h"

enum { JUNCTION_POINTS_MAX = 6 };

/* The first point ends the move before and the last starts the move after; lines link them. */
struct junction {
    struct vec point[JUNCTION_POINTS_MAX];
    int count;
};

/* The centre's place when it stands square to the curve at `at`. */
struct vec junction_square(const struct curve *curve, struct vec at, double left);

/* Whether the tool goes round the outside of the corner. */
bool junction_is_outer(const struct curve *in, const struct curve *out, double left);

/* Where the offset paths cross beside the corner, if they do. */
bool junction_crossing(const struct curve *in, double left_in, const struct curve *out,
                       double left_out, struct vec *at);

/* False if the offset paths of an inner corner never cross. */
bool junction_find(const struct curve *in, const struct curve *out, double left,
                   struct junction *junction);

/* The crossing, or failing that a step from square to square. */
void junction_change_side(const struct curve *in, double left_in, const struct curve *out,
                          double left_out, struct junction *junction);

/* As junction_find(), where `out` must start at its own radius. */
bool junction_change_radius(const struct curve *in, double left_in, const struct curve *out,
                            double left_out, struct junction *junction);

/* Where `in` ends if `wall` is to follow but will not be cut: at the crossing, or else square. */
struct vec junction_at_wall(const struct curve *in, const struct curve *wall, double left);

/* Puts a point before the others, unless it is there already. */
void junction_prepend(struct junction *junction, struct vec point);

#endif
