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

extern const struct data_shape c1000t_shape;
extern const struct language c1000t_language;
extern const struct logic c1000t_logic;

extern const struct control_part c1000t_language_part;
extern const struct control_part c1000t_motion_part;
extern const struct control_part c1000t_logic_part;
extern const struct control_part c1000t_panel_part;

#endif
