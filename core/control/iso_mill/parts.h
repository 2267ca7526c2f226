/* The pieces of the iso-mill's table. */
#ifndef CORE_CONTROL_ISO_MILL_PARTS_H
#define CORE_CONTROL_ISO_MILL_PARTS_H

#include "core/control/control.h"

extern const struct control iso_mill_control;

extern const struct parameter_bank iso_mill_data_parameters;
extern const struct parameter_bank iso_mill_bit_parameters;

extern const struct data_shape iso_mill_shape;
extern const struct language iso_mill_language;

extern const struct control_part iso_mill_language_part;
extern const struct control_part iso_mill_motion_part;
extern const struct control_part iso_mill_logic_part;
extern const struct control_part iso_mill_panel_part;

#endif
