/* The pieces of the k1000t's table. */
#ifndef CORE_CONTROL_K1000T_PARTS_H
#define CORE_CONTROL_K1000T_PARTS_H

#include "core/control/control.h"

extern const struct control k1000t_control;

extern const struct parameter_bank k1000t_data_parameters;
extern const struct parameter_bank k1000t_bit_parameters;
extern const struct parameter_bank k1000t_choices;
extern const struct parameter_bank k1000t_logic_values;
extern const struct parameter_bank k1000t_logic_bits;

extern const struct data_shape k1000t_shape;
extern const struct language k1000t_language;
extern const struct logic k1000t_logic;

extern const struct control_part k1000t_language_part;
extern const struct control_part k1000t_motion_part;
extern const struct control_part k1000t_logic_part;
extern const struct control_part k1000t_panel_part;

/* The vendor numbers each class of alarm from 1. The prefixes are ours. */
#define DRV_ALARM(fault, axis, number) ALARM_IN(fault, axis, "DRV", 2, number)
#define EXT_ALARM(fault, number) ALARM_IN(fault, ANY_VARIANT, "EXT", 2, number)

#endif
