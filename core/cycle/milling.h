/* What the pocket and finishing cycles share. Their shapes are the paths of the tool's centre. */
#ifndef CORE_CYCLE_MILLING_H
#define CORE_CYCLE_MILLING_H

#include "core/cycle/mill_hole.h"

/* A rectangle with round corners. A circle is one whose corners meet. */
struct lap {
    struct vec centre, half;
    double corner;
};

/* Takes the block's words and checks that those in `needed` have been given.
 * True if the block is to machine; false also after an alarm. */
bool milling_take_words(struct interp *interp, const char *needed);

/* The tool's radius, in the programmed scale. */
double milling_radius(const struct interp *interp);
/* 1 for the counter-clockwise code of a pair, -1 for the clockwise one. */
int milling_turn(const struct interp *interp);
struct vec milling_place(const struct interp *interp);

/* Checks U against the rectangle I by J and the tool. */
bool milling_check_corner(struct interp *interp);

void milling_line(struct interp *interp, struct vec to);
/* Once round, from and to the middle of the +X side. */
void milling_lap(struct interp *interp, const struct lap *lap);

#endif
