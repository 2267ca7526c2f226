/* Finds a neck: two walls of one contour that face each other across less than the tool's width,
 * although the tool can follow each move between them. It remembers only the latest pieces. */
#ifndef CORE_PATH_NECK_H
#define CORE_PATH_NECK_H

#include "core/path/curve.h"

enum { NECK_PIECES = 32 };

enum piece_kind {
    PIECE_WALL,  /* a programmed move */
    PIECE_LEAD,  /* a contour's first or last move, which may lie in air */
    PIECE_TRACK, /* a move of the tool's centre */
};

struct neck_piece {
    struct curve curve;
    float heading, spread; /* radians: it heads within `spread` either way of `heading` */
    uint8_t kind;
};

struct neck {
    struct neck_piece piece[NECK_PIECES]; /* a ring */
    uint8_t oldest, count;
};

void neck_forget(struct neck *neck);

/* False if the tool cuts into a wall, one of the two being this piece. */
bool neck_admits(struct neck *neck, enum piece_kind kind, const struct curve *curve, double radius);

#endif
