/* The pieces of the gsk218mc's table. */
#ifndef CORE_CONTROL_GSK218MC_PARTS_H
#define CORE_CONTROL_GSK218MC_PARTS_H

#include "core/control/control.h"

extern const struct control gsk218mc_control;

extern const struct parameter_bank gsk218mc_data_parameters;
extern const struct parameter_bank gsk218mc_bit_parameters;

extern const struct data_shape gsk218mc_shape;
extern const struct language gsk218mc_language;

extern const struct control_part gsk218mc_language_part;
extern const struct control_part gsk218mc_motion_part;
extern const struct control_part gsk218mc_logic_part;
extern const struct control_part gsk218mc_panel_part;

#endif
