/* What the c1000t stores. */
#include "core/control/c1000t/parts.h"

enum { LENGTHS = OFFSET_BIT(OFFSET_X) | OFFSET_BIT(OFFSET_Z) | OFFSET_BIT(OFFSET_RADIUS) };

const struct data_shape c1000t_shape = {
    .banks[BANK_DATA] = &c1000t_data_parameters,
    .banks[BANK_BITS] = &c1000t_bit_parameters,
    .banks[BANK_LADDER_BITS] = &c1000t_ladder_bits,
    .banks[BANK_LADDER_TIMES] = &c1000t_ladder_times,
    .banks[BANK_LADDER_COUNTS] = &c1000t_ladder_counts,
    .axes = AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z),
    .offset_first = 0,
    .offset_last = 32,
    .offset_fields = LENGTHS | LENGTHS << OFFSET_WEAR | OFFSET_BIT(OFFSET_TIP),
    .offset_max_mm = 9999.9999,
    .work_systems = WORK_EXTRA_1,
    .work_max_mm = 9999.9999,
    .variables = {{100, 100, false}, {500, 500, true}},
};
