/* The iso-mill's programming language. */
#include "core/control/iso_mill/parts.h"
#include "core/control/mill_codes.h"
#include "core/interp/codes/codes.h"
#include "core/macro/macro.h"

static const struct gcode g_codes[] = {
    {100, GROUP_ONCE, 0, CODE_WAITS, code_input_single_table},
    {150, GROUP_ONCE, 0, CODE_EXTENDED | CODE_PASSIVE, NULL},
    {330, GROUP_MOTION, MOTION_OTHER, CODE_LEAD | CODE_NO_CUTTER, code_mill_thread},
    {640, GROUP_ONCE, 0, CODE_EXTENDED | CODE_PASSIVE, NULL},
    {660, GROUP_MODAL_CALL, MODE_ON, CODE_OWNS_WORDS | CODE_TAKES_AXES, code_modal_call},
    {670, GROUP_MODAL_CALL, MODE_OFF, CODE_INITIAL | CODE_OWNS_WORDS | CODE_TAKES_AXES, NULL},
    {690, GROUP_ONCE, 0, CODE_EXTENDED | CODE_PASSIVE, NULL},
    {810, GROUP_CYCLE, MODE_ON, CODE_SUSPENDS, code_drill_or_external},
};

static const struct code_list codes = {g_codes, COUNT_OF(g_codes), NULL, 0};
static const struct code_list *const lists[] = {&codes, &mill_codes, NULL};

static const struct system_variable variables[] = {
    {1, 99, VARIABLE_OFFSET, OFFSET_LENGTH, 1},
    {1000, 16, VARIABLE_INPUT, 0, 0},
    {1032, 1, VARIABLE_INPUTS, 0, 0},
    {1100, 16, VARIABLE_OUTPUT, 0, 0},
    {1132, 1, VARIABLE_OUTPUTS, 0, 0},
    {5001, 4, VARIABLE_BLOCK_END, 0, 0},
    {5041, 4, VARIABLE_PRESENT, 0, 0},
    {5061, 4, VARIABLE_SKIP, 0, 0},
    {5080, 1, VARIABLE_TOOL_RADIUS, 0, 0},
    {5081, 3, VARIABLE_TOOL_SHIFT, 0, 0},
    {6041, 4, VARIABLE_MACHINE, 0, 0},
    {8000, ARGUMENTS, VARIABLE_ARGUMENT, 0, 0},
    {8100, ARGUMENTS, VARIABLE_ARGUMENT_GIVEN, 0, 0},
};

static const struct system_variable extended_variables[] = {
    {2001, 99, VARIABLE_OFFSET, OFFSET_LENGTH, 1},
    {3000, 1, VARIABLE_ALARM, 0, 0},
    {4001, 1, VARIABLE_MODAL, GROUP_MOTION, 0},
    {4002, 1, VARIABLE_MODAL, GROUP_PLANE, 0},
    {4003, 1, VARIABLE_MODAL, GROUP_DISTANCE, 0},
    {4005, 1, VARIABLE_MODAL, GROUP_FEED_MODE, 0},
    {4006, 1, VARIABLE_MODAL, GROUP_UNIT, 0},
    {4007, 1, VARIABLE_MODAL, GROUP_CUTTER, 0},
    {4008, 1, VARIABLE_MODAL, GROUP_LENGTH, 0},
    {4009, 1, VARIABLE_MODAL, GROUP_CYCLE, 0},
    {4010, 1, VARIABLE_MODAL, GROUP_RETURN, 0},
    {4014, 1, VARIABLE_MODAL, GROUP_WORK, 0},
    {4107, 1, VARIABLE_WORD, 'D', 0},
    {4109, 1, VARIABLE_WORD, 'F', 0},
    {4111, 1, VARIABLE_WORD, 'H', 0},
    {4119, 1, VARIABLE_WORD, 'S', 0},
    {4120, 1, VARIABLE_WORD, 'T', 0},
    {5021, 5, VARIABLE_MACHINE, 0, 0},
    {5201, 5, VARIABLE_WORK, WORK_EXTERNAL, 0},
    {5221, 5, VARIABLE_WORK, WORK_G54, 0},
    {5241, 5, VARIABLE_WORK, WORK_G54 + 1, 0},
    {5261, 5, VARIABLE_WORK, WORK_G54 + 2, 0},
    {5281, 5, VARIABLE_WORK, WORK_G54 + 3, 0},
    {5301, 5, VARIABLE_WORK, WORK_G54 + 4, 0},
    {5321, 5, VARIABLE_WORK, WORK_G54 + 5, 0},
    {10001, 99, VARIABLE_OFFSET, OFFSET_LENGTH, 1},
    {11001, 99, VARIABLE_OFFSET, OFFSET_LENGTH, 1},
    {13001, 99, VARIABLE_OFFSET, OFFSET_LENGTH, 1},
};

/* The locals and the calls come with switch.extended. */
static const struct macro_language macro = {
    .variables = variables,
    .variable_count = COUNT_OF(variables),
    .extended_variables = extended_variables,
    .extended_variable_count = COUNT_OF(extended_variables),
    .axis_order = {AXIS_X, AXIS_Y, AXIS_Z, AXIS_4, AXIS_5},
    .locals = 33,
    .call_depth = 4,
    .user_alarm = 499,
    .nine_is_indirect = true,
    .g_takes_variable = true,
    .extended_statements = true,
    .starred_statements = true,
    .blocks_are_arguments = true,
    .has_leg_operation = true,
    .full_circle_atan = true,
};

const struct language iso_mill_language = {
    .lists = lists,
    .addresses = "BDFGHIJKLMNOPQRST",
    .extended_addresses = "cr",
    .select_tool = mill_select_tool,
    .take_offsets = mill_take_offsets,
    .read_corner = corner_by_comma,
    .macro = &macro,
    .mill = {.r_drills = true,
             .b_indexes_table = true,
             .h_picks_radius = true,
             .g40_takes_wall = true,
             .unit_any_time = true},
    .group_numbers =
        {
            [GROUP_MOTION] = 1,
            [GROUP_PLANE] = 2,
            [GROUP_DISTANCE] = 3,
            [GROUP_FEED_MODE] = 5,
            [GROUP_UNIT] = 6,
            [GROUP_CUTTER] = 7,
            [GROUP_LENGTH] = 8,
            [GROUP_CYCLE] = 9,
            [GROUP_RETURN] = 10,
            [GROUP_MODAL_CALL] = 11,
            [GROUP_WORK] = 14,
        },
    .label_max = 9999,
    .call_repeats_max = 999,
    .digits_max = 8,
    .p_takes_no_point = true,
    .g65_comes_first = true,
    .call_depth = 8,
    .idle_bridged = 1,
    .zero_move_squares = true,
    .restating_squares = true,
    .cutter_skips_mdi = true,
    .truncates = true,
    .dwell_read_in_order = true,
};
