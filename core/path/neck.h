/* Finds a neck: a place where the contour comes back to within the tool's width of itself, although
 * the tool can follow each move on the way. It remembers only the latest pieces. */
#ifndef CORE_PATH_NECK_H
#define CORE_PATH_NECK_H

#include "core/path/curve.h"

enum { NECK_PIECES = 32 };

enum piece_kind {
    PIECE_WALL,  /* a programmed move */
    PIECE_LEAD,  /* one that leads in or out, and may lie in air */
    PIECE_TRACK, /* a move of the tool's centre */
};

struct neck_piece {
    struct curve curve;
    float heading; /* at its start, in radians; it counts whole turns along the contour */
    float bend;    /* how much that grows up to its end */
    float reach;   /* no point of it is farther from the middle of its chord */
    uint8_t kind;
};

struct neck {
    struct neck_piece piece[NECK_PIECES]; /* a ring */
    uint8_t oldest, count;
    uint8_t last_move; /* the index of the latest programmed move */
    uint8_t moves;     /* since it last forgot; it stops counting at two */
};

void neck_forget(struct neck *neck);

/* A programmed move comes first, and then the centre's tracks that lead to it and along it.
 * Both return false if the tool cuts into a wall. */
bool neck_admits_move(struct neck *neck, const struct curve *move, double left, bool is_last);
bool neck_admits_track(struct neck *neck, const struct curve *track, double left);

#endif
