/* The interpreter's memory, public so that its owner can hold it without a heap. */
#ifndef CORE_INTERP_STATE_H
#define CORE_INTERP_STATE_H

#include "core/control/alarm.h"
#include "core/cycle/state.h"
#include "core/interp/language.h"
#include "core/interp/modal.h"
#include "core/macro/state.h"
#include "core/path/path.h"
#include "core/path/travel.h"
#include "core/text/block.h"

enum { HISTORY_STATES = 10, CALL_DEPTH_MAX = 12, SEEKS_REMEMBERED = 16 };

/* What the interpreter may learn of a machine at rest. */
struct live {
    struct point position; /* machine coordinates */
    uint32_t inputs;       /* macro inputs: bit n is #1000+n */
    uint8_t jump_inputs;   /* the inputs that M codes jump on, from bit 0 */
    axis_mask referenced;
    bool block_skip;      /* the machine's own switch, beside the key */
    struct point overrun; /* of the last skip move, from where its input came to where it stopped */
};

struct polar {
    struct vec pole;
    /* Kept only while the radius is zero or negative, when the position cannot tell them. */
    float radians;
    bool negative;
};

/* What lies between programmed and work coordinates. */
struct transform {
    struct point scale_at, rotate_at, mirror_at;
    double ratio[AXIS_Z + 1];
    double degrees;
    struct polar polar;
    uint8_t rotate_plane;
    bool scaled;
    axis_mask mirrored;
};

/* The whole modal state, but for the motion code and F. Those change too often to be kept for
 * each change, so they travel in every op's mark. */
struct modes {
    struct modal modal;
    uint8_t mode[GROUP_COUNT];
    struct point shift;             /* what G50 or G92 added to the origin */
    struct point local;             /* what G52 added */
    int32_t interrupt_nm[AXIS_MAX]; /* what handwheel interrupts added */
    struct point middle;            /* of the last reference return */
    axis_mask has_middle;
    double other_feed;   /* the F of the feed mode that is not in force */
    struct point length; /* a mill's length offsets, as the program has asked for them */
    double tool_radius_mm;
    bool radius_by_h;
    uint8_t tool_tip;
    bool rigid_tap; /* M29 has been given */
    struct transform transform;
    struct simple_words simple;
    struct thread_words thread;
    struct hole_words hole;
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
    uint32_t label;            /* of a return or a jump */
    bool has_label;
    bool takes_p;       /* the P of the block belongs to its M code */
    bool may_be_packed; /* if there is no such program, P holds a count as well */
    bool bare;          /* the block does nothing else */
};

struct frame {
    struct place back;  /* the block after the call */
    struct place start; /* of the called text */
    uint32_t repeats;   /* runs still to start */
    struct loops loops; /* the caller's */
    bool has_locals;
    bool modal; /* called by G66 */
};

enum seek_kind {
    SEEK_FORWARD,  /* a block number: to the program's end, then from its top */
    SEEK_BACKWARD, /* the nearest before, or else the first after */
    SEEK_LOOP_END, /* END and this number, forward only */
};

struct seek_goal {
    struct place from;
    uint32_t number;
    enum seek_kind kind;
};

struct seek_result {
    struct seek_goal goal;
    struct place at, after;
};

struct seek {
    struct seek_result result;
    struct place cursor;
    bool has_result, wrapped;
    enum fault missing;
    bool (*found)(struct interp *interp, const struct seek_result *result);
    struct seek_result remembered[SEEKS_REMEMBERED];
    uint8_t remembered_count, remember_next;
};

/* The blocks from P to Q of a cycle. They are first read without motion, which checks them. */
struct contour {
    enum contour_phase { CONTOUR_NONE, CONTOUR_READING, CONTOUR_CUTTING } phase;
    uint32_t last_label, blocks;
    struct place first, last, after;
    bool keep_elements;
    bool (*then)(struct interp *interp);
    struct step held; /* a move that waits for the next, to cut their corner */
    struct step new_step;
    bool holds_step, has_new;
    /* The cycle's own block, to go on with afterward. */
    struct place place, next;
    struct block_tail tail;
    struct modes modes;
    const struct gcode *cycle, *motion;
    double feed;
    uint32_t sequence, block_count;
    bool restartable;
    struct point here, machine;
};

/* A line that is given by its angle alone, and ends where it meets the next. */
struct open_line {
    bool waiting;
    double radians;
    double feed;
    struct corner_request corner;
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
    uint32_t shared; /* letters that the parameters give to two axes */
};

struct tool_life {
    uint8_t filling;  /* the group that G10 L3 has open */
    uint32_t opened;  /* every group that it has opened, a bit for each */
    uint8_t used[32]; /* for each group, a bit for each tool that this run has used */
};

/* What the blocks between G10 and G11 hold. */
enum input_mode { INPUT_NONE, INPUT_BITS, INPUT_PARAMETERS, INPUT_TOOL_LIFE };

/* For a check of a program, which wants to know more than its ops. */
struct interp_watcher {
    /* A length word of the present block is being read, as mm or inches, or as increments. */
    void (*length)(void *context, const struct interp *interp, int address, bool increments);
    /* Is told in place of the alarm, and the whole move is made. */
    void (*overtravel)(void *context, const struct alarm *alarm);
    void *context;
};

/* What this run has shown of its lengths without a point, where no parameter makes them counts. */
enum bare_lengths { BARE_UNSEEN, BARE_IN_UNITS, BARE_IN_INCREMENTS };

/* The block that a search runs up to. */
struct goal {
    uint32_t program, line; /* line 0: there is no search */
    uint32_t pass, visits;
    bool in_profile;     /* a cycle has read it as part of its profile */
    uint32_t input_line; /* of the first block on the way that read an input, or 0 */
    uint32_t input_program;
};

static inline bool goal_is_met(const struct goal *goal)
{
    return goal->line && goal->visits >= goal->pass;
}

struct interp {
    /* Machine coordinates, with no tool offset, at the first G50 or G92 of the last run with one.
     */
    struct point program_zero;
    struct data *data;
    const struct language *language;
    const struct interp_watcher *watcher; /* NULL on a machine */
    struct box limits;
    struct box forbidden;
    struct axis_words axes;
    bool has_program_zero, program_zero_due;
    bool wrote_ahead; /* a variable was set ahead of the machine, since that was last at rest */
    bool has_forbidden;

    struct modes modes;
    const struct gcode *motion;
    double feed; /* mm/min, or mm/rev */
    struct history history;

    struct line_reader reader;
    struct place place, next; /* of this block and the next */
    uint32_t sequence, block_count;
    struct frame frames[CALL_DEPTH_MAX];
    struct seek seek;
    struct goal goal;
    struct macro_state macro;
    uint8_t depth;    /* of `frames` */
    bool input_given; /* a G10, since the last G11 */
    enum input_mode input_mode;
    struct tool_life life;

    struct block block;
    const struct gcode *stated[GROUP_COUNT + 1]; /* this block's G codes, by group */
    const struct gcode *acting;                  /* the code whose handler runs */
    unsigned stated_flags;                       /* the flags of all `stated` */
    struct block_tail tail;
    bool tail_due;
    bool block_open;  /* no op has yet marked its end */
    bool restartable; /* the next op is to be flagged so */
    bool needs_idle;  /* the block cannot be read until the machine is at rest */
    interp_job job;

    /* For the ops that come next. */
    struct corner_request corner;
    unsigned op_flags;
    axis_mask length_due; /* the axes that must take up a length offset in this block */
    uint8_t cutter_flags;
    bool cutter_suspended;
    int8_t cutter_side; /* unless 0, in place of what G41 or G42 says */
    struct open_line open_line;

    struct contour contour;
    struct profile profile;
    union cycle_work work;

    struct point here;     /* the programmed position */
    struct point machine;  /* the same in machine coordinates, before compensation */
    struct point released; /* where the last op given out ends */
    struct path path;

    struct live live;
    bool idle;            /* the machine has done every op given out */
    bool read_inputs;     /* this block has looked at them, so the next look must ask anew */
    bool must_idle;       /* read no further until it has */
    bool after_slash;     /* the block before was one that the skip switch governs */
    uint8_t bare_lengths; /* enum bare_lengths */
    bool moved;           /* in this run */
    bool ended;
    struct alarm alarm;
};

#endif
