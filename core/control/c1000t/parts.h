/* The pieces of the c1000t's table. */
#ifndef CORE_CONTROL_C1000T_PARTS_H
#define CORE_CONTROL_C1000T_PARTS_H

#include "core/control/control.h"

extern const struct control c1000t_control;

extern const struct parameter_bank c1000t_data_parameters;
extern const struct parameter_bank c1000t_bit_parameters;
extern const struct parameter_bank c1000t_ladder_bits;
extern const struct parameter_bank c1000t_ladder_times;
extern const struct parameter_bank c1000t_ladder_counts;

/* All of the shape that its relatives share. */
/* clang-format off */
#define C1000T_STORAGE \
    .banks[BANK_LADDER_TIMES] = &c1000t_ladder_times, \
    .banks[BANK_LADDER_COUNTS] = &c1000t_ladder_counts, \
    .axes = AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z), \
    .offset_first = 0, \
    .offset_last = 32, \
    .offset_fields = LATHE_LENGTHS | LATHE_LENGTHS << OFFSET_WEAR | OFFSET_BIT(OFFSET_TIP), \
    .offset_max_mm = 9999.9999, \
    .work_systems = WORK_EXTRA_1, \
    .work_max_mm = 9999.9999, \
    .variables = {{100, 100, false}, {500, 500, true}}, \
    .pitch_axes = AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z), \
    .pitch_rows = 256, \
    .pitch_max = 127, \
    .life_groups = 32
/* clang-format on */

extern const struct data_shape c1000t_shape;
extern const struct language c1000t_language;
extern const struct logic c1000t_logic;
extern const struct logic c1000t_inner_logic;

extern const struct control_part c1000t_language_part;
extern const struct control_part c1000t_motion_part;
extern const struct control_part c1000t_logic_part;
extern const struct control_part c1000t_panel_part;

#endif
