/* From work coordinates to the flat picture. */
#ifndef SCREENS_GRAPH_VIEW_H
#define SCREENS_GRAPH_VIEW_H

#include "core/control/control.h"
#include "core/path/curve.h"
#include "io/trail.h"

struct view {
    const char *name;
    float right[SPOT_AXES], up[SPOT_AXES]; /* unit vectors at right angles */
};

int view_count(enum machine_kind kind);
const struct view *view_nth(enum machine_kind kind, int index);

/* In mm: u runs to the right and v up. */
struct vec view_project(const struct view *view, struct spot spot);
/* The width and height that a box takes in the view. */
struct vec view_size(const struct view *view, const struct extent *box);

#endif
