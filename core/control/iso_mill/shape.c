/* What the iso-mill stores. */
#include "core/control/iso_mill/parts.h"

const struct data_shape iso_mill_shape = {
    .banks[BANK_DATA] = &iso_mill_data_parameters,
    .banks[BANK_BITS] = &iso_mill_bit_parameters,
    .axes = AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Y) | AXIS_BIT(AXIS_Z),
    .axis_letters = "XYZABCUVW",
    .offset_first = 1, /* number 0 is always zero */
    .offset_last = 99,
    .offset_fields = OFFSET_BIT(OFFSET_LENGTH),
    .offset_radius_is_length = true,
    .offset_max_mm = 999.999,
    .work_systems = WORK_EXTRA_1 + 50, /* G54.1, under switch.extended */
    .work_max_mm = 9999.999,
    .variables = {{100, 32, false}, {500, 100, true}},
    .integer_variables = true,
    .variables_take_fractions = true,
};
