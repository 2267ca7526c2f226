/* An op on its way through the path's stages, with what its block asks of them. */
#ifndef CORE_PATH_STEP_H
#define CORE_PATH_STEP_H

#include "core/path/curve.h"

enum corner_kind {
    CORNER_NONE,
    CORNER_CHAMFER_LENGTH, /* the size is the chamfer's own length */
    CORNER_CHAMFER_LEGS,   /* the size comes off each leg */
    CORNER_ROUND,
};

struct corner_request {
    double size_mm;
    uint8_t kind;
    int8_t next_u, next_v; /* unless both are 0, the next move must be a line in this direction */
};

enum cutter_flag {
    CUTTER_NAMES_PLANE = 1 << 0, /* a move that names an axis of the plane, even if that stays */
    CUTTER_RESTATED = 1 << 1,    /* the move before ends square to itself */
    CUTTER_FRESH = 1 << 2,       /* compensation starts anew with this move */
    CUTTER_IS_CORNER = 1 << 3,   /* a chamfer or corner arc that the control inserted */
    CUTTER_ROUNDS = 1 << 4,      /* no move: the next outer corner is taken on an arc */
    CUTTER_STEADY = 1 << 5, /* compensation may not start, end or change sides with this move */
};

struct cutter_request {
    double left_mm;  /* how far the tool's centre runs to the left of the path; 0: off */
    struct vec tip;  /* from the centre to the point that the offsets are measured to */
    struct vec wall; /* when it is cancelled: the direction of a next wall, or zero */
    uint8_t flags;
};

struct step {
    struct op op;
    struct point from; /* as programmed */
    struct corner_request corner;
    struct cutter_request cutter;
    uint8_t plane;
};

static inline struct curve step_curve(const struct step *step)
{
    return curve_of_move(&step->from, &step->op, step->plane);
}

static inline void step_set_centre(struct step *step, struct vec centre)
{
    step->op.move.centre[0] = nm_from_mm(centre.u);
    step->op.move.centre[1] = nm_from_mm(centre.v);
    step->op.move.plane = step->plane;
}

static inline void step_set_turn(struct step *step, int turn)
{
    step->op.kind = turn ? OP_ARC : OP_LINE;
    step->op.flags = (uint16_t)((step->op.flags & ~OP_CLOCKWISE) | (turn < 0 ? OP_CLOCKWISE : 0));
}

#endif
