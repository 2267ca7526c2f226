/* A lathe's bar, and what a toolpath leaves of it. A tool is only its tip, so where its shape would
 * decide, the model takes off too much: a rapid is reported only in material that must be there. */
#ifndef IO_STOCK_H
#define IO_STOCK_H

#include "io/trail.h"

enum { STOCK_SLICES = 1024, STOCK_TOOLS = 256 };

/* In work coordinates. It reaches from its face toward minus Z. */
struct bar {
    float radius_mm, bore_radius_mm, face_mm, length_mm;
};

/* A ring, which is gone unless outer_mm is above inner_mm. */
struct stock_slice {
    float inner_mm, outer_mm;
    bool drilled; /* its hole is a drill's, whose diameter no program tells */
};

struct stock {
    struct bar bar;
    struct stock_slice slices[STOCK_SLICES]; /* from the far end to the face */
    bool bores[STOCK_TOOLS];                 /* by tool number: it works in the hole */
    size_t done;                             /* strokes of the path */
    size_t crashes;                          /* rapids through material */
    size_t first_crash;                      /* its stroke */
};

/* `cuts`, widened to the half of the bar on whose side of the axis they lie. */
struct extent stock_frame(const struct bar *bar, struct extent cuts);
/* The given sizes, with a guess for a radius or length that is 0. The face goes with the radius.
 * The guess is the least bar that the path seems meant for, and none if nothing is cut. */
struct bar stock_choose(struct bar given, const struct trail *path);

void stock_start(struct stock *stock, struct bar bar);
/* Runs a bounded number of a whole program's strokes, finding which tools bore and which rapids
 * crash. Returns whether more are left. */
bool stock_foresee(struct stock *stock, const struct trail *path);
/* Only cuts, as stock->bores says, for a path that is still growing. Returns the same. */
bool stock_follow(struct stock *stock, const struct trail *path);

bool stock_holds(const struct stock *stock, struct spot spot);
double stock_slice_z_mm(const struct stock *stock, int slice); /* of its edge toward the far end */

#endif
