/* The interpreter's memory, public so that its owner can hold it without a heap. */
#ifndef CORE_INTERP_STATE_H
#define CORE_INTERP_STATE_H

#include "core/control/alarm.h"
#include "core/interp/language.h"
#include "core/interp/modal.h"
#include "core/path/path.h"
#include "core/path/travel.h"
#include "core/text/block.h"

enum { HISTORY_STATES = 12, CALL_DEPTH_MAX = 12 };

/* What the interpreter may learn of a machine at rest. */
struct live {
    struct point position; /* machine coordinates */
    uint32_t inputs;       /* macro inputs: bit n is #1000+n */
    uint8_t jump_inputs;   /* the inputs that M codes jump on, from bit 0 */
    axis_mask referenced;
};

/* The words that a lathe's simple cycles carry from block to block. */
struct simple_cycle {
    nm_t end_x, end_z, taper;
    axis_mask given;
};

/* The whole modal state, but for the motion code and F. Those change too often to be kept for
 * each change, so they travel in every op's mark. */
struct modes {
    struct modal modal;
    uint8_t mode[GROUP_COUNT];
    struct point shift; /* what G50 or G92 added to the origin */
    double other_feed;  /* the F of the feed mode that is not in force */
    struct simple_cycle simple;
};

/* The modal states of the ops that the machine has yet to reach: a ring. */
struct history {
    struct modes state[HISTORY_STATES];
    uint8_t oldest, newest;
    struct mark reached;
    struct modal shown;
};

/* What a block does after its moves. */
struct block_tail {
    struct {
        uint32_t number;
        uint8_t action, timing;
    } m[BLOCK_M_MAX];
    uint8_t m_count;
    uint32_t program, repeats; /* of a call */
    uint32_t label;            /* of a return */
    bool has_label;
};

struct frame {
    struct place back;  /* the block after the call */
    struct place start; /* of the called text */
    uint32_t repeats;   /* runs still to start */
};

/* A search for a block number: from `from` to the program's end, then from its top. */
struct seek {
    uint32_t label;
    struct place from, at;
    bool wrapped;
    enum fault missing;
    bool (*found)(struct interp *interp, struct place place);
};

enum progress { PROGRESS_MORE, PROGRESS_DONE, PROGRESS_WAIT_TEXT, PROGRESS_WAIT_IDLE };

/* The rest of a block that is too long to work out at once. Each call adds a few ops. */
typedef enum progress (*interp_job)(struct interp *interp);

/* What the parameters say of the axes, gathered once for each run. */
struct axis_words {
    axis_mask in_use;
    char absolute[AXIS_MAX], incremental[AXIS_MAX]; /* 0: none */
    uint32_t bits;                                  /* all those, as ADDRESS_BITs */
    uint32_t allowed;                               /* every address of the language */
    uint32_t repeatable;
};

struct interp {
    struct data *data;
    const struct language *language;
    struct axis_words axes;
    struct box limits;

    struct modes modes;
    const struct gcode *motion;
    double feed; /* mm/min, or mm/rev */
    struct history history;

    struct line_reader reader;
    struct place place, next; /* of this block and the next */
    uint32_t sequence, block_count;
    struct frame frames[CALL_DEPTH_MAX];
    uint8_t depth;

    struct block block;
    const struct gcode *stated[GROUP_COUNT + 1]; /* this block's G codes, by group */
    const struct gcode *acting;                  /* the code whose handler runs */
    struct block_tail tail;
    bool tail_due;
    bool block_open;  /* no op has yet marked its end */
    bool restartable; /* the next op is to be flagged so */
    interp_job job;
    struct seek seek;

    struct point here;     /* the programmed position, in work coordinates */
    struct point machine;  /* the same in machine coordinates, before compensation */
    struct point released; /* where the last op given out ends */
    struct path path;

    struct live live;
    bool idle;        /* the machine has done every op given out */
    bool must_idle;   /* read no further until it has */
    bool after_slash; /* the block before was one that the skip switch governs */
    bool moved;       /* in this run */
    bool ended;
    struct alarm alarm;
};

#endif
