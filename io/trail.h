/* A stored toolpath: lines and arcs in work coordinates, in bounded memory. */
#ifndef IO_TRAIL_H
#define IO_TRAIL_H

#include "core/base/units.h"

enum { SPOT_AXES = 3 };

/* X, Y and Z in mm of slide travel. */
struct spot {
    float mm[SPOT_AXES];
};

enum stroke_kind {
    STROKE_JUMP, /* no move: the path begins here, or the origin has changed */
    STROKE_RAPID,
    STROKE_CUT,
};

/* It starts where the stroke before it ends. */
struct stroke {
    struct spot to;
    float centre_mm[2];  /* of an arc, on its plane's first and second axis */
    float sweep_radians; /* 0 for a line; positive as G03 turns */
    uint32_t program, line;
    uint16_t tool;
    uint8_t kind;  /* enum stroke_kind */
    uint8_t plane; /* enum plane */
};

struct extent {
    struct spot low, high;
    bool known; /* false until it holds a spot */
};

/* Starts as {.limit = n}. */
struct trail {
    size_t limit;
    struct stroke *strokes; /* the first is a jump */
    size_t count, room;
    struct extent all, cuts;
    unsigned edition; /* changes whenever strokes are taken away */
};

struct spot spot_of_point(struct point point);
void extent_add(struct extent *extent, struct spot spot);

/* Puts a jump before the stroke unless the path ends at `from`. False, with nothing added, if the
 * path is at its limit or memory ran out. */
bool trail_add(struct trail *path, struct spot from, struct stroke stroke);
/* Where the tool is after this fraction of a stroke that is not the first. */
struct spot trail_spot(const struct trail *path, size_t index, double fraction);
/* So many chords stray from a stroke by no more than this, unless it takes many hundreds. */
int trail_chord_count(const struct stroke *stroke, double error_mm);

void trail_forget_older_half(struct trail *path); /* the extents stay */
void trail_clear(struct trail *path);             /* and frees its memory */

#endif
