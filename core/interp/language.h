/* A control's programming language: its codes, mapped to shared handlers, and its fixed quirks.
 * What a parameter can change is a setting instead (core/control/settings_language.h). */
#ifndef CORE_INTERP_LANGUAGE_H
#define CORE_INTERP_LANGUAGE_H

#include "core/interp/modal.h"
#include "core/path/op.h"

struct interp;

/* A modal code's meaning within its group. GROUP_PLANE has enum plane, GROUP_WORK has enum
 * work_system, and the groups that are only on or off have these two. */
enum { MODE_OFF, MODE_ON };

enum cutter_mode { CUTTER_CANCEL, CUTTER_LEFT, CUTTER_RIGHT };

enum length_mode { LENGTH_CANCEL, LENGTH_PLUS, LENGTH_MINUS };
enum path_mode { PATH_CONTINUOUS, PATH_EXACT_STOP, PATH_CORNERS, PATH_TAPPING };
/* In GROUP_CYCLE, the second of a pair of milling cycles. */
enum { CYCLE_CLOCKWISE = 2 };

/* The meanings of GROUP_MOTION. */
enum motion_mode { MOTION_RAPID, MOTION_LINE, MOTION_CW, MOTION_CCW, MOTION_OTHER };

enum code_flag {
    CODE_INITIAL = 1 << 0,       /* in force at power-on */
    CODE_EXTENDED = 1 << 1,      /* needs switch.extended */
    CODE_KEEPS_CYCLE = 1 << 2,   /* a one-shot code that leaves a simple cycle's X, Z and R alone */
    CODE_WAITS = 1 << 3,         /* runs only once the machine has reached it */
    CODE_OWNS_WORDS = 1 << 4,    /* every other word is its argument, even F, M, S and T */
    CODE_LEAD = 1 << 5,          /* F is a thread's lead */
    CODE_SUSPENDS = 1 << 6,      /* radius compensation rests for its moves */
    CODE_NO_CUTTER = 1 << 7,     /* refused under radius compensation */
    CODE_IN_PROFILE = 1 << 8,    /* may stand between P and Q of a cycle */
    CODE_ALONE = 1 << 9,         /* no other G code may share its block */
    CODE_TAKES_AXES = 1 << 10,   /* a modal code whose axis words are no move */
    CODE_NO_TRANSFORM = 1 << 11, /* refused under scaling, rotation and polar input */
    CODE_NO_CYCLE = 1 << 12,     /* and, where cycles are strict, inside one */
    CODE_PASSIVE = 1 << 13,      /* a one-shot code that leaves the block to the others */
    CODE_EXACT_STOP = 1 << 14,   /* the block's moves end at rest */
};

struct gcode {
    uint16_t number; /* in tenths */
    uint8_t group;   /* enum group */
    uint8_t mode;
    uint16_t flags;
    /* One-shot and motion codes: runs the block. Other codes: runs when the code is stated, once
     * its mode is in force; may be NULL. False after raising an alarm. */
    bool (*run)(struct interp *interp);
};

enum m_timing { M_BEFORE_MOVE, M_AFTER_MOVE, M_LAST };

struct mcode {
    uint16_t number;
    uint8_t action; /* enum m_action */
    uint8_t timing;
    bool extended;
};

/* Codes are looked up in each list in turn, so related controls share the later lists. */
struct code_list {
    const struct gcode *g;
    size_t g_count;
    const struct mcode *m;
    size_t m_count;
};

enum variable_kind {
    VARIABLE_INPUT,
    VARIABLE_INPUTS,
    VARIABLE_OUTPUT,
    VARIABLE_OUTPUTS,
    VARIABLE_OUTPUT_WORD,
    VARIABLE_OFFSET, /* which: enum offset_field; first_row */
    VARIABLE_WORK,   /* which: the first enum work_system; five axes to each */
    VARIABLE_MODAL,  /* which: enum group */
    VARIABLE_WORD,   /* which: the letter */
    VARIABLE_ALARM,
    VARIABLE_ZERO,
    VARIABLE_TOOL_RADIUS,
    VARIABLE_ARGUMENT, /* of a block that G66 hands over */
    VARIABLE_ARGUMENT_GIVEN,
    /* One for each axis, in the language's order. */
    VARIABLE_BLOCK_END,
    VARIABLE_MACHINE,
    VARIABLE_PRESENT,
    VARIABLE_SKIP,
    VARIABLE_TOOL_SHIFT,
};

struct system_variable {
    uint16_t first, count;
    uint8_t kind, which;
    uint8_t first_row;
};

struct macro_language {
    const struct system_variable *variables;
    size_t variable_count;
    const struct system_variable *extended_variables; /* those that switch.extended adds */
    size_t extended_variable_count;
    double result_max; /* without switch.extended; 0: whatever a variable can hold */
    uint8_t axis_order[AXIS_MAX];
    uint8_t locals;        /* from #1 */
    uint8_t call_depth;    /* of G65 calls; 0: G65 only does operations */
    uint16_t user_alarm;   /* the most that G65 H99 may add */
    bool statements;       /* expressions, IF, GOTO and WHILE */
    bool nine_is_indirect; /* #9200 is the variable whose number is in #200 */
    bool g_takes_variable;
    bool extended_statements;  /* switch.extended brings statements, calls and real numbers */
    bool starred_statements;   /* (* #100 = #101 + 1) */
    bool blocks_are_arguments; /* under G66 */
    bool h_is_no_argument;
    bool remainder_of_wholes; /* G65 H23 */
    bool locals_end_with_program;
    bool has_leg_operation; /* G65 H28 */
    uint8_t bracket_depth;  /* without switch.extended; 0: as deep as swarf can go */
    bool full_circle_atan;  /* G65 H34 gives 0 to 360 degrees */
};

/* Where the lathes' cycles differ. */
struct lathe_rules {
    uint8_t profile_blocks;  /* the most between P and Q, without switch.extended; 0: any */
    uint8_t value_limit_mm;  /* a cycle's depth, lift and allowance lie below this; 0: any */
    bool stop_each_leg;      /* single block, in place of once a pass */
    bool any_block_repeats;  /* a simple cycle runs again for an empty or an M, S or T block */
    bool cycle_sets_side;    /* G90 and G94 compensate toward their start point */
    bool groove_x_is_radius; /* P of G74 and G75, and the relief of G74 */
    bool groove_needs_peck_axis;
    bool pattern_at_least_twice;
    bool run_out_is_ratio;   /* J and K of G92 give an angle, not lengths */
    bool angle_in_degrees;   /* Q of a thread, in place of thousandths */
    bool least_cut_adds_up;  /* G76 takes its least cut from the last depth, not the root law's */
    bool short_p_keeps_rest; /* G76: a P of two or four digits leaves the leading pairs alone */
    bool thread_checks_speed;
    bool feed_above_max_alarms; /* otherwise it is cut at the ceiling */
    bool six_tool_angles;       /* G76 takes only the usual ones */
    bool g50_s_always_caps;     /* otherwise only in a block with no axis */
    bool short_t_is_offset;     /* T2 is tool 00 with offset 02 */
    bool offset_joins_move;     /* on every axis, if a lone T moves the tool */
};

/* Where the mills differ. */
struct mill_rules {
    bool strict_cycles; /* they need G17, a speed and an R, and bar reference returns */
    bool r_drills; /* a block with R and no axis drills; Q counts only in a block that drills */
    bool taps_peck;
    bool tap_dwells_at_top;
    bool h_picks_radius;
    bool h0_waits_for_move;
    bool g92_floats;     /* a system of its own, in place of a shift of them all */
    bool g40_takes_wall; /* I and J */
    bool g27_in_machine;
    bool bare_reference_alarms;
    bool work_system_kept; /* over power-off */
    bool cutter_bars_work_change;
    bool helix;
    bool g54_takes_p;
    bool b_indexes_table;
    bool plain_call;  /* M98 P is the program, and L the count */
    bool end_returns; /* M02 and M30 in a subprogram */
    bool end_required;
    bool m_ends_input; /* as G11 does, if it stops, calls or changes the tool */
    bool double_slash_skips;
    bool dwell_x_wins;
    bool unit_any_time;
};

struct language {
    const struct code_list *const *lists; /* ended by NULL */
    const char *addresses;                /* besides the axes' letters */
    const char *extended_addresses;
    const char *cycle_addresses;       /* only in a canned cycle */
    const char *repeatable;            /* addresses of which the last in a block counts */
    char incremental_letter[AXIS_MAX]; /* a lathe's U, V and W */
    bool (*select_tool)(struct interp *interp);
    bool (*take_offsets)(struct interp *interp); /* a mill's H and D; NULL on a lathe */
    /* Reads a G01, G02 or G03 block's chamfer or corner words into interp->corner. */
    bool (*read_corner)(struct interp *interp);
    const struct macro_language *macro;
    struct lathe_rules lathe;
    struct mill_rules mill;
    uint8_t group_numbers[GROUP_COUNT]; /* as its manual counts them; 0 where it has none */
    struct {
        uint16_t number;
        uint8_t bits;
    } locked; /* bits of a parameter that G10 may not write, though no setting is bound to them */
    uint32_t label_max;
    uint16_t call_repeats_max; /* in the P of M98; 0: as many as it can hold */
    uint8_t digits_max;        /* in a word as typed, without switch.extended; 0: any */
    bool p_takes_no_point;
    bool g65_comes_first;
    uint16_t first_calling_m; /* from here up, an M code calls the program of its number; or 0 */
    uint8_t call_depth;
    uint8_t idle_bridged, idle_limit; /* see struct cutter_rules */
    bool zero_move_squares, start_spans_radius;
    bool restating_squares;    /* G41 under G41 ends the move before it square */
    bool cutter_bars_calls;    /* M98 and M99 */
    bool cutter_bars_tool;     /* otherwise a T block suspends compensation */
    bool cutter_skips_mdi;     /* otherwise G41 and G42 are refused there */
    bool once_excludes_motion; /* groups 00 and 01 may not share a block */
    bool later_axis_word_wins; /* of X and U; otherwise X */
    bool truncates;            /* surplus decimals are cut off, not rounded */
    bool dwell_read_in_order;  /* in inches, X1.0 G04 is ten seconds */
    bool positive_radius_only;
    bool end_in_call_alarms;
};

const struct gcode *language_find_g(const struct language *language, uint32_t number);
const struct mcode *language_find_m(const struct language *language, uint32_t number);
const struct mcode *language_find_action(const struct language *language, enum m_action action);
/* The first code of a group that has this meaning, or NULL. */
const struct gcode *language_find_mode(const struct language *language, enum group group, int mode);
/* Each G code in turn, then NULL. */
const struct gcode *language_nth_g(const struct language *language, size_t index);

#endif
