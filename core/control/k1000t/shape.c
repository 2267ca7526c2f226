/* What the k1000t stores. */
#include "core/control/k1000t/parts.h"

const struct data_shape k1000t_shape = {
    .banks[BANK_DATA] = &k1000t_data_parameters,
    .banks[BANK_BITS] = &k1000t_bit_parameters,
    .banks[BANK_DIAGNOSIS] = &k1000t_logic_values,
    .banks[BANK_DIAGNOSIS_BITS] = &k1000t_logic_bits,
    .banks[BANK_CHOICES] = &k1000t_choices,
    .axes = AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z),
    .offset_first = 0,
    .offset_last = 32,
    .offset_fields = LATHE_LENGTHS | OFFSET_BIT(OFFSET_TIP),
    .offset_max_mm = 999.999,
    .work_systems = WORK_EXTRA_1,
    .work_max_mm = 9999.999,
    .variables = {{200, 32, false}, {500, 16, true}},
    .integer_variables = true,
    .pitch_axes = AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z),
    .pitch_rows = 128,
    .pitch_max = 7,
};
