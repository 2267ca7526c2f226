#include "core/control/lathe_codes.h"

#include "core/cycle/cycles.h"
#include "core/interp/codes/codes.h"
#include "core/macro/macro.h"

#define CYCLE (CODE_SUSPENDS | CODE_WAITS)

static const struct gcode g_codes[] = {
    {20, GROUP_MOTION, MOTION_CW, CODE_IN_PROFILE, code_arc},
    {30, GROUP_MOTION, MOTION_CCW, CODE_IN_PROFILE, code_arc},
    {40, GROUP_ONCE, 0, CODE_KEEPS_CYCLE | CODE_IN_PROFILE, code_dwell},
    {90, GROUP_ONCE, 0, CODE_EXTENDED | CODE_PASSIVE | CODE_EXACT_STOP, NULL},
    {131, GROUP_ONCE, 0, CODE_EXTENDED | CODE_PASSIVE, NULL},
    {150, GROUP_ONCE, 0, CODE_EXTENDED | CODE_PASSIVE, NULL},
    {200, GROUP_UNIT, MODE_ON, 0, code_unit},
    {210, GROUP_UNIT, MODE_OFF, CODE_INITIAL, code_unit},
    {270, GROUP_ONCE, 0, CODE_SUSPENDS, code_reference_check},
    {280, GROUP_ONCE, 0, CODE_SUSPENDS, code_reference_return},
    {290, GROUP_ONCE, 0, CODE_SUSPENDS, code_from_reference},
    {310, GROUP_ONCE, 0, CODE_NO_CUTTER, code_skip},
    {320, GROUP_MOTION, MOTION_OTHER, CODE_LEAD | CODE_NO_CUTTER, code_thread},
    {340, GROUP_MOTION, MOTION_OTHER, CODE_LEAD | CODE_NO_CUTTER, code_varying_thread},
    {400, GROUP_CUTTER, CUTTER_CANCEL, CODE_INITIAL | CODE_IN_PROFILE, NULL},
    {410, GROUP_CUTTER, CUTTER_LEFT, CODE_IN_PROFILE, NULL},
    {420, GROUP_CUTTER, CUTTER_RIGHT, CODE_IN_PROFILE, NULL},
    {500, GROUP_ONCE, 0, CODE_SUSPENDS, code_set_position},
    {520, GROUP_ONCE, 0, CODE_EXTENDED | CODE_SUSPENDS, code_local_origin},
    {530, GROUP_ONCE, 0, CODE_EXTENDED | CODE_SUSPENDS, code_machine_rapid},
    {540, GROUP_WORK, WORK_G54, CODE_INITIAL, code_work_system},
    {550, GROUP_WORK, WORK_G54 + 1, 0, code_work_system},
    {560, GROUP_WORK, WORK_G54 + 2, 0, code_work_system},
    {570, GROUP_WORK, WORK_G54 + 3, 0, code_work_system},
    {580, GROUP_WORK, WORK_G54 + 4, 0, code_work_system},
    {590, GROUP_WORK, WORK_G54 + 5, 0, code_work_system},
    {640, GROUP_ONCE, 0, CODE_EXTENDED | CODE_PASSIVE, NULL},
    {650, GROUP_ONCE, 0, CODE_OWNS_WORDS | CODE_KEEPS_CYCLE, code_macro},
    {700, GROUP_ONCE, 0, 0, cycle_finish},
    {710, GROUP_ONCE, 0, CYCLE, cycle_rough_turn},
    {720, GROUP_ONCE, 0, CYCLE, cycle_rough_face},
    {730, GROUP_ONCE, 0, CYCLE, cycle_pattern},
    {740, GROUP_ONCE, 0, CYCLE, cycle_groove_face},
    {750, GROUP_ONCE, 0, CYCLE, cycle_groove_side},
    {760, GROUP_ONCE, 0, CYCLE | CODE_LEAD, cycle_thread_passes},
    {830, GROUP_CYCLE, MODE_ON, CODE_EXTENDED | CODE_SUSPENDS, cycle_drill_face},
    {870, GROUP_CYCLE, MODE_ON, CODE_EXTENDED | CODE_SUSPENDS, cycle_drill_side},
    {900, GROUP_MOTION, MOTION_OTHER, 0, cycle_turn},
    {920, GROUP_MOTION, MOTION_OTHER, CODE_LEAD | CODE_SUSPENDS, cycle_thread},
    {940, GROUP_MOTION, MOTION_OTHER, 0, cycle_face},
    {960, GROUP_SPEED_MODE, MODE_ON, CODE_IN_PROFILE, NULL},
    {970, GROUP_SPEED_MODE, MODE_OFF, CODE_INITIAL | CODE_IN_PROFILE, NULL},
    {980, GROUP_FEED_MODE, MODE_OFF, CODE_INITIAL | CODE_IN_PROFILE, NULL},
    {990, GROUP_FEED_MODE, MODE_ON, CODE_IN_PROFILE, NULL},
};

static const struct mcode m_codes[] = {
    {0, M_STOP, M_LAST, false},
    {1, M_OPTIONAL_STOP, M_LAST, false},
    {2, M_END, M_LAST, false},
    {3, M_SPINDLE_FORWARD, M_BEFORE_MOVE, false},
    {4, M_SPINDLE_REVERSE, M_BEFORE_MOVE, false},
    {5, M_SPINDLE_STOP, M_AFTER_MOVE, false},
    {6, M_NOTHING, M_AFTER_MOVE, true},
    {8, M_COOLANT_ON, M_BEFORE_MOVE, false},
    {9, M_COOLANT_OFF, M_AFTER_MOVE, false},
    {30, M_END_REWIND, M_LAST, false},
    {32, M_LUBE_ON, M_BEFORE_MOVE, false},
    {33, M_LUBE_OFF, M_AFTER_MOVE, false},
    {41, M_GEAR_1, M_BEFORE_MOVE, false},
    {42, M_GEAR_2, M_BEFORE_MOVE, false},
    {43, M_GEAR_3, M_BEFORE_MOVE, false},
    {44, M_GEAR_4, M_BEFORE_MOVE, false},
    {97, M_CALL_LABEL, M_LAST, true},
    {98, M_CALL, M_LAST, false},
    {99, M_RETURN, M_LAST, false},
    {198, M_CALL, M_LAST, true},
};

const struct code_list lathe_codes = {g_codes, COUNT_OF(g_codes), m_codes, COUNT_OF(m_codes)};
