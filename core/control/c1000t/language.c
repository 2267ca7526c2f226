/* The programming language of the c1000t and the ky980tc. */
#include "core/control/c1000t/parts.h"
#include "core/control/lathe_codes.h"
#include "core/cycle/cycles.h"
#include "core/interp/codes/codes.h"

static const struct gcode g_codes[] = {
    {0, GROUP_MOTION, MOTION_RAPID, CODE_INITIAL | CODE_IN_PROFILE, code_rapid},
    {10, GROUP_MOTION, MOTION_LINE, CODE_IN_PROFILE, code_line},
    {50, GROUP_MOTION, MOTION_OTHER, CODE_IN_PROFILE, code_arc_through},
    {51, GROUP_MOTION, MOTION_OTHER, CODE_IN_PROFILE, code_arc_through_absolute},
    {100, GROUP_ONCE, 0, CODE_WAITS, code_input_wear_or_shape},
    {110, GROUP_ONCE, 0, 0, code_input_end},
    {120, GROUP_ZONE, MODE_ON, CODE_WAITS | CODE_ALONE | CODE_TAKES_AXES, code_zone},
    {130, GROUP_ZONE, MODE_OFF, CODE_WAITS | CODE_INITIAL, code_zone},
    {170, GROUP_PLANE, PLANE_XY, 0, code_plane},
    {180, GROUP_PLANE, PLANE_ZX, CODE_INITIAL | CODE_IN_PROFILE, code_plane},
    {190, GROUP_PLANE, PLANE_YZ, 0, code_plane},
    {300, GROUP_ONCE, 0, CODE_SUSPENDS, code_other_reference},
    {330, GROUP_MOTION, MOTION_OTHER, CODE_LEAD | CODE_NO_CUTTER, cycle_tap_and_stop},
    {490, GROUP_LENGTH, MODE_OFF, CODE_EXTENDED, NULL},
    {690, GROUP_ONCE, 0, CODE_EXTENDED | CODE_PASSIVE, NULL},
    {800, GROUP_CYCLE, MODE_OFF, CODE_INITIAL, NULL},
    {840, GROUP_CYCLE, MODE_ON, CODE_LEAD | CODE_SUSPENDS, cycle_rigid_tap_face},
    {880, GROUP_CYCLE, MODE_ON, CODE_LEAD | CODE_SUSPENDS, cycle_rigid_tap_side},
};

static const struct mcode m_codes[] = {
    {10, M_TAILSTOCK_FORWARD, M_BEFORE_MOVE, false},
    {11, M_TAILSTOCK_BACK, M_AFTER_MOVE, false},
    {12, M_CHUCK_CLAMP, M_BEFORE_MOVE, false},
    {13, M_CHUCK_RELEASE, M_AFTER_MOVE, false},
    {14, M_SPINDLE_POSITION_MODE, M_BEFORE_MOVE, false},
    {15, M_SPINDLE_SPEED_MODE, M_BEFORE_MOVE, false},
    {20, M_SPINDLE_CLAMP, M_BEFORE_MOVE, false},
    {21, M_SPINDLE_RELEASE, M_BEFORE_MOVE, false},
    {24, M_SPINDLE2_POSITION_MODE, M_BEFORE_MOVE, false},
    {25, M_SPINDLE2_SPEED_MODE, M_BEFORE_MOVE, false},
    {29, M_RIGID_TAP, M_BEFORE_MOVE, false},
    {63, M_SPINDLE2_FORWARD, M_BEFORE_MOVE, false},
    {64, M_SPINDLE2_REVERSE, M_BEFORE_MOVE, false},
    {65, M_SPINDLE2_STOP, M_AFTER_MOVE, false},
};

static const struct code_list codes = {g_codes, COUNT_OF(g_codes), m_codes, COUNT_OF(m_codes)};
static const struct code_list *const lists[] = {&codes, &lathe_codes, NULL};

static const struct system_variable variables[] = {
    {1000, 16, VARIABLE_INPUT, 0, 0},
    {1032, 1, VARIABLE_INPUTS, 0, 0},
    {1100, 16, VARIABLE_OUTPUT, 0, 0},
    {1132, 1, VARIABLE_OUTPUTS, 0, 0},
    {1133, 1, VARIABLE_OUTPUT_WORD, 0, 0},
    {1500, 32, VARIABLE_OFFSET, OFFSET_X, 1},
    {1600, 32, VARIABLE_OFFSET, OFFSET_Z, 1},
    {1700, 32, VARIABLE_OFFSET, OFFSET_Y, 1},
    {1800, 32, VARIABLE_OFFSET, OFFSET_RADIUS, 1},
    {1900, 32, VARIABLE_OFFSET, OFFSET_WEAR + OFFSET_X, 1},
    {2000, 32, VARIABLE_OFFSET, OFFSET_WEAR + OFFSET_Z, 1},
    {2100, 32, VARIABLE_OFFSET, OFFSET_WEAR + OFFSET_Y, 1},
    {2200, 32, VARIABLE_OFFSET, OFFSET_WEAR + OFFSET_RADIUS, 1},
    {3000, 1, VARIABLE_ALARM, 0, 0},
    {4001, 1, VARIABLE_MODAL, GROUP_MOTION, 0},
    {4002, 1, VARIABLE_MODAL, GROUP_SPEED_MODE, 0},
    {4003, 1, VARIABLE_MODAL, GROUP_FEED_MODE, 0},
    {4005, 1, VARIABLE_MODAL, GROUP_WORK, 0},
    {4006, 1, VARIABLE_MODAL, GROUP_UNIT, 0},
    {4007, 1, VARIABLE_MODAL, GROUP_CUTTER, 0},
    {4016, 1, VARIABLE_MODAL, GROUP_PLANE, 0},
    {4109, 1, VARIABLE_WORD, 'F', 0},
    {4119, 1, VARIABLE_WORD, 'S', 0},
    {4120, 1, VARIABLE_WORD, 'T', 0},
    {4121, 1, VARIABLE_WORD, 'M', 0},
    {4122, 1, VARIABLE_WORD, 'N', 0},
    {4123, 1, VARIABLE_WORD, 'O', 0},
    {5001, 5, VARIABLE_BLOCK_END, 0, 0},
    {5006, 5, VARIABLE_MACHINE, 0, 0},
    {5011, 5, VARIABLE_PRESENT, 0, 0},
    {5201, 35, VARIABLE_WORK, WORK_EXTERNAL, 0},
};

static const struct macro_language macro = {
    .variables = variables,
    .variable_count = COUNT_OF(variables),
    .axis_order = {AXIS_X, AXIS_Z, AXIS_Y, AXIS_4, AXIS_5},
    .locals = 50,
    .call_depth = 4,
    .user_alarm = 499,
    .statements = true,
};

const struct language c1000t_language = {
    .lists = lists,
    .addresses = "DFGHIJKLMNOPQRST",
    .extended_addresses = "ACacr",
    .repeatable = "NHL",
    .incremental_letter = {'U', 'V', 'W'},
    .select_tool = lathe_select_tool,
    .read_corner = corner_by_length,
    .macro = &macro,
    .lathe =
        {
            .profile_blocks = 31,
            .value_limit_mm = 100,
            .stop_each_leg = true,
            .groove_needs_peck_axis = true,
            .pattern_at_least_twice = true,
            .short_p_keeps_rest = true,
            .thread_checks_speed = true,
            .feed_above_max_alarms = true,
        },
    .group_numbers = {[GROUP_CUTTER] = 7, [GROUP_CYCLE] = 9},
    .g65_comes_first = true,
    .label_max = 999999,
    .first_calling_m = 9000,
    .call_depth = 4,
    .idle_bridged = 1,
    .idle_limit = 10,
    .cutter_bars_calls = true,
    .cutter_bars_tool = true,
    .once_excludes_motion = true,
};
