/* The k1000t's programming language. */
#include "core/control/k1000t/parts.h"
#include "core/control/lathe_codes.h"
#include "core/cycle/cycles.h"
#include "core/interp/codes/codes.h"

static const struct gcode g_codes[] = {
    {0, GROUP_MOTION, MOTION_RAPID, CODE_IN_PROFILE, code_rapid},
    {10, GROUP_MOTION, MOTION_LINE, CODE_INITIAL | CODE_IN_PROFILE, code_line},
    {100, GROUP_ONCE, 0, CODE_WAITS, code_input_offsets},
    {180, GROUP_PLANE, PLANE_ZX, CODE_INITIAL | CODE_EXTENDED | CODE_IN_PROFILE, NULL},
    {360, GROUP_ONCE, 0, CODE_WAITS | CODE_NO_CUTTER, code_measure_x},
    {370, GROUP_ONCE, 0, CODE_WAITS | CODE_NO_CUTTER, code_measure_z},
    {490, GROUP_LENGTH, MODE_OFF, 0, NULL},
    {680, GROUP_MIRROR, MODE_ON, 0, code_mirror_x},
    {690, GROUP_MIRROR, MODE_OFF, CODE_INITIAL, code_mirror_x},
    {800, GROUP_CYCLE, MODE_OFF, CODE_EXTENDED, NULL},
    {930, GROUP_MOTION, MOTION_OTHER, CODE_LEAD | CODE_SUSPENDS, cycle_tap_and_resume},
};

static const struct mcode m_codes[] = {
    {10, M_CHUCK_CLAMP, M_BEFORE_MOVE, false},
    {11, M_CHUCK_RELEASE, M_AFTER_MOVE, false},
    {21, M_OUTPUT_1_ON, M_BEFORE_MOVE, false},
    {22, M_OUTPUT_1_OFF, M_BEFORE_MOVE, false},
    {23, M_OUTPUT_2_ON, M_BEFORE_MOVE, false},
    {24, M_OUTPUT_2_OFF, M_BEFORE_MOVE, false},
    {78, M_TAILSTOCK_FORWARD, M_BEFORE_MOVE, false},
    {79, M_TAILSTOCK_BACK, M_AFTER_MOVE, false},
    {91, M_JUMP_IF_1_OFF, M_LAST, false},
    {92, M_JUMP_IF_1_ON, M_LAST, false},
    {93, M_JUMP_IF_2_OFF, M_LAST, false},
    {94, M_JUMP_IF_2_ON, M_LAST, false},
};

static const struct code_list codes = {g_codes, COUNT_OF(g_codes), m_codes, COUNT_OF(m_codes)};
static const struct code_list *const lists[] = {&codes, &lathe_codes, NULL};

static const struct system_variable variables[] = {
    {1000, 16, VARIABLE_INPUT, 0, 0},    {1032, 1, VARIABLE_INPUTS, 0, 0},
    {1100, 16, VARIABLE_OUTPUT, 0, 0},   {1132, 1, VARIABLE_OUTPUTS, 0, 0},
    {5001, 2, VARIABLE_BLOCK_END, 0, 0}, {5041, 2, VARIABLE_PRESENT, 0, 0},
    {5061, 2, VARIABLE_SKIP, 0, 0},      {5081, 2, VARIABLE_TOOL_SHIFT, 0, 0},
};

static const struct macro_language macro = {
    .variables = variables,
    .variable_count = COUNT_OF(variables),
    .axis_order = {AXIS_X, AXIS_Z},
    .user_alarm = 499,
    .nine_is_indirect = true,
    .g_takes_variable = true,
    .full_circle_atan = true,
};

const struct language k1000t_language = {
    .lists = lists,
    .addresses = "FGIJKLMNOPQRST",
    .extended_addresses = "ACDacr",
    .repeatable = "FIJKLNPQRUWXZ",
    .incremental_letter = {'U', 'V', 'W'},
    .select_tool = lathe_select_tool,
    .read_corner = corner_at_right_angle,
    .macro = &macro,
    .lathe =
        {
            .any_block_repeats = true,
            .cycle_sets_side = true,
            .groove_x_is_radius = true,
            .run_out_is_ratio = true,
            .angle_in_degrees = true,
            .least_cut_adds_up = true,
            .short_t_is_offset = true,
            .offset_joins_move = true,
            .six_tool_angles = true,
            .g50_s_always_caps = true,
        },
    .group_numbers = {[GROUP_MIRROR] = 6, [GROUP_CUTTER] = 7, [GROUP_CYCLE] = 9},
    .p_takes_no_point = true,
    .g65_comes_first = true,
    .call_repeats_max = 999,
    .label_max = 9999,
    .call_depth = 4,
    .idle_bridged = 1,
    .zero_move_squares = true,
    .restating_squares = true,
    .cutter_bars_calls = true,
    .cutter_skips_mdi = true,
    .later_axis_word_wins = true,
    .truncates = true,
    .dwell_read_in_order = true,
    .positive_radius_only = true,
    .end_in_call_alarms = true,
};
