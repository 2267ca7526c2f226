/* What the interpreter asks of a machine: plain moves in machine coordinates, dwells and codes.
 * Cycles, macros, offsets and compensation are all worked out by then. */
#ifndef CORE_PATH_OP_H
#define CORE_PATH_OP_H

#include "core/base/place.h"
#include "core/base/units.h"

enum op_kind {
    OP_RAPID,
    OP_LINE,
    OP_ARC,
    OP_THREAD, /* a line tied to the spindle's angle */
    OP_DWELL,
    OP_M,
    OP_S,
    OP_T,
    OP_NOTHING, /* a block that only changed modes; the moves around it may still blend */
};

enum op_flag {
    OP_BLOCK_END = 1 << 0,    /* single block stops after this op */
    OP_EXACT_STOP = 1 << 1,   /* the move ends at rest */
    OP_DOGLEG = 1 << 2,       /* a rapid whose axes each run at their own rate */
    OP_CLOCKWISE = 1 << 3,    /* an arc as G02 cuts it */
    OP_PER_REV = 1 << 4,      /* the feed, or a dwell, counts spindle turns */
    OP_NO_OVERRIDE = 1 << 5,  /* feed override counts as 100% */
    OP_NO_HOLD = 1 << 6,      /* feed hold waits for the first move without this flag */
    OP_SKIPPABLE = 1 << 7,    /* the skip input ends the move */
    OP_HOMING = 1 << 8,       /* a rapid that ends on the reference point of `home_axes` */
    OP_TAP_IN = 1 << 9,       /* a thread at whose end the spindle stops and reverses */
    OP_TAP_OUT = 1 << 10,     /* the way back, at whose end it stops and takes its first sense */
    OP_IMPLIED = 1 << 11,     /* a code that a cycle gives by itself; it has no number */
    OP_RESTARTABLE = 1 << 12, /* first of a block at which a new start gives the same run */
    OP_TO_MIDDLE = 1 << 15,   /* the first leg of a reference return, which needs no homing */
};

/* What an M code does. A control's table gives the numbers. */
enum m_action {
    M_NOTHING,
    M_STOP,
    M_OPTIONAL_STOP,
    M_END,        /* M02 */
    M_END_REWIND, /* M30 */
    M_CALL,       /* never reaches the machine */
    M_RETURN,     /* reaches it only from a main program, which starts again */
    M_SPINDLE_FORWARD,
    M_SPINDLE_REVERSE,
    M_SPINDLE_STOP,
    M_SPINDLE_CLAMP,
    M_SPINDLE_RELEASE,
    M_SPINDLE_POSITION_MODE,
    M_SPINDLE_SPEED_MODE,
    M_SPINDLE2_FORWARD,
    M_SPINDLE2_REVERSE,
    M_SPINDLE2_STOP,
    M_SPINDLE2_POSITION_MODE,
    M_SPINDLE2_SPEED_MODE,
    M_COOLANT_ON,
    M_COOLANT_OFF,
    M_LUBE_ON,
    M_LUBE_OFF,
    M_CHUCK_CLAMP,
    M_CHUCK_RELEASE,
    M_TAILSTOCK_FORWARD,
    M_TAILSTOCK_BACK,
    M_GEAR_1,
    M_GEAR_2,
    M_GEAR_3,
    M_GEAR_4,
    M_OUTPUT_1_ON, /* the builder's own outputs */
    M_OUTPUT_1_OFF,
    M_OUTPUT_2_ON,
    M_OUTPUT_2_OFF,
    M_TOOL_CHANGE,
    M_AIR_ON,
    M_SPINDLE_ORIENT,
    M_SPINDLE_UNORIENT,
    M_SPINDLE_RESUME, /* as it ran before a cycle stopped or oriented it */
    M_SPINDLE_NEUTRAL,
    M_AXIS_FREE,
    M_AXIS_CLAMP,
    M_TOOL_RELEASE,
    M_TOOL_CLAMP,
    M_FLUSH_ON,
    M_FLUSH_OFF,
    M_CONVEYOR_ON,
    M_CONVEYOR_OFF,
    M_CHANGER_STEP,
    /* These are the interpreter's. The first two reach the machine as M_NOTHING. */
    M_RIGID_TAP,
    M_RIGID_TAP_OFF,
    M_CALL_LABEL,     /* P is a block of the same program */
    M_CALL_BY_NUMBER, /* the code is the program's number */
    M_JUMP_IF_1_OFF,
    M_JUMP_IF_1_ON,
    M_JUMP_IF_2_OFF,
    M_JUMP_IF_2_ON,
};

/* Ties an op to its block, and to the modal state in which that block ran. */
struct mark {
    struct place place;
    uint32_t sequence;    /* the last N word */
    float feed;           /* the modal F: mm/min, or mm/rev under feed per revolution */
    uint16_t motion_code; /* the modal code of group 01, in tenths: G02 is 20 */
    uint8_t state;        /* names the rest of the modal state to interp_reached() */
    uint8_t visit; /* how often a search's goal has been read, modulo VISIT_PAST_GOAL; or that */
};

enum { VISIT_PAST_GOAL = UINT8_MAX };

struct move {
    struct point to; /* machine coordinates; it starts where the move before it ended */
    /* mm/min along the path (for a helix, along its arc); with OP_PER_REV, mm/rev. For a thread,
     * the lead in mm on the axis that travels farthest, or on `lead_axis`. */
    double feed;
    union {
        /* An arc whose ends coincide in its plane is a full circle. Both ends lie on the circle
         * to within the control's tolerance; any difference of radius is spread along the arc. */
        struct {
            nm_t centre[2]; /* on the plane's first and second axis */
            uint8_t plane;
        };
        /* A thread that follows another at once goes on from it without waiting for the index. */
        struct {
            double lead_change_mm; /* added to the lead at each turn */
            float start_degrees;   /* after the index pulse */
            uint8_t lead_axis;     /* AXIS_MAX: the one that travels farthest */
        };
        axis_mask home_axes;
    };
};

struct op {
    uint8_t kind; /* enum op_kind */
    uint16_t flags;
    struct mark mark;
    union {
        struct move move;
        double dwell; /* seconds; with OP_PER_REV, turns. Zero is an exact stop */
        struct {
            uint32_t code;            /* the number after M, S or T */
            uint8_t action;           /* OP_M: enum m_action */
            bool timed, awaits_input; /* a builder's output: it goes off after `on_ms` */
            uint16_t tool;            /* OP_T: the station or pocket */
            uint32_t on_ms;
        };
    };
};

static inline bool op_is_move(const struct op *op)
{
    return op->kind <= OP_THREAD;
}

#endif
