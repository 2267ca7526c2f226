/* The memory of the canned cycles. */
#ifndef CORE_CYCLE_STATE_H
#define CORE_CYCLE_STATE_H

#include "core/path/step.h"

struct interp;

/* ---- Words that a cycle carries from block to block ---- */

struct simple_words {
    nm_t end_x, end_z, taper;
    axis_mask given;
};

struct thread_words {
    double lead_mm;
    nm_t run_out_across, run_out_along; /* J and K: lengths, or on some controls a ratio */
    bool across_given;
    uint8_t starts;
};

struct milling_words {
    nm_t width, height, step, corner; /* I, J, L and U */
    nm_t first_depth, clearance;      /* W and V */
};

struct hole_words {
    struct milling_words milling;
    nm_t initial, r_level, bottom; /* on the drilling axis */
    nm_t peck, back_off;
    double dwell_seconds;
    bool has_initial, has_r_level, has_bottom;
    bool to_top; /* each peck of a tap goes all the way back */
    bool left_hand;
    uint16_t code; /* on a lathe: the cycle whose words these are */
};

/* ---- The cycle at work ---- */

enum { PROFILE_MAX = 160 };

/* In the ZX plane, in work coordinates. It starts where the one before it ends. */
struct profile_element {
    struct vec to, centre;
};

/* The blocks from P to Q of G70 to G73. The first element is the move of the P block. */
struct profile {
    struct vec start;
    struct profile_element element[PROFILE_MAX];
    int8_t turn[PROFILE_MAX]; /* of each; within it, this would take eight bytes */
    int count;
    bool enters_rapid;
    axis_mask entry_axes; /* those that the P block names */
};

/* Turns work coordinates so that cuts run toward +u and the stock lies toward +v. */
struct rough_frame {
    bool facing; /* cuts run along X */
    int along, up;
};

struct roughing {
    struct rough_frame frame;
    struct vec allowance;
    double depth, lift;
    bool check_both_axes, pockets;
    uint32_t level;            /* how many depths below the start */
    double span_from, span_to; /* places on the profile: see core/cycle/outline.h */
    double at, goal;           /* of a feed along the profile */
    double cut_to;             /* how far the search for spans has come */
    void (*then)(struct interp *interp);
    int checked;               /* elements of the profile */
    int8_t split[PROFILE_MAX]; /* 1 where an arc passes its highest point, -1 its lowest */
    int32_t height[2 * PROFILE_MAX + 1]; /* of the ends of the pieces, above the start */
};

struct pattern {
    struct vec allowance, relief;
    uint32_t pass, passes;
    int element;
};

struct grooving {
    struct point start, end;
    enum axis peck_axis, step_axis;
    nm_t peck, step, relief, lift;
    nm_t column, depth; /* reached so far, as coordinates */
};

struct thread_pass {
    struct point from, to;
    double lead_change_mm;
    float start_degrees;
    nm_t run_out_across, run_out_along; /* across is signed */
};

struct threading {
    struct point start, root_end;
    nm_t taper;
    uint32_t pass, passes;
    float start_degrees;
    double wait_seconds;
    bool stop_spindle;
    /* G76, in mm */
    double height, first_cut, least_cut, allowance, flank, depth, shift;
    uint32_t finishing_left, run_out_tenths;
};

struct hole {
    const struct hole_recipe *recipe;
    enum axis axis;
    struct point at;
    uint32_t repeats;
    uint32_t laps; /* on the present floor of a pocket */
    nm_t reached, exit_level;
    bool exits_at_initial;
};

struct measuring {
    enum axis axis;
    nm_t expected, window, farthest;
};

union cycle_work {
    struct roughing roughing;
    struct pattern pattern;
    struct grooving grooving;
    struct threading threading;
    struct hole hole;
    struct measuring measuring;
};

#endif
