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

/* The meanings of GROUP_MOTION. */
enum motion_mode { MOTION_RAPID, MOTION_LINE, MOTION_CW, MOTION_CCW, MOTION_OTHER };

enum code_flag {
    CODE_INITIAL = 1 << 0,     /* in force at power-on */
    CODE_EXTENDED = 1 << 1,    /* needs switch.extended */
    CODE_KEEPS_CYCLE = 1 << 2, /* a one-shot code that leaves a simple cycle's X, Z and R alone */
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

struct language {
    const struct code_list *const *lists; /* ended by NULL */
    const char *addresses;                /* besides the axes' letters */
    const char *repeatable;               /* addresses of which the last in a block counts */
    char incremental_letter[AXIS_MAX];    /* a lathe's U, V and W */
    bool (*select_tool)(struct interp *interp);
    uint32_t label_max;
    uint8_t call_depth;
    bool once_excludes_motion; /* groups 00 and 01 may not share a block */
};

const struct gcode *language_find_g(const struct language *language, uint32_t number);
const struct mcode *language_find_m(const struct language *language, uint32_t number);
/* The first code of a group that has this meaning, or NULL. */
const struct gcode *language_find_mode(const struct language *language, enum group group, int mode);
/* Each G code in turn, then NULL. */
const struct gcode *language_nth_g(const struct language *language, size_t index);

#endif
