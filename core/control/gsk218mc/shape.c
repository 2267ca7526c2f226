/* What the gsk218mc stores. */
#include "core/control/gsk218mc/parts.h"

#define H_AND_D (OFFSET_BIT(OFFSET_LENGTH) | OFFSET_BIT(OFFSET_RADIUS))

const struct data_shape gsk218mc_shape = {
    .banks[BANK_DATA] = &gsk218mc_data_parameters,
    .banks[BANK_BITS] = &gsk218mc_bit_parameters,
    .axes = AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Y) | AXIS_BIT(AXIS_Z),
    .axis_letters = "XYZABCUVW",
    .offset_first = 1, /* number 0 is always zero */
    .offset_last = 255,
    .offset_fields = H_AND_D | H_AND_D << OFFSET_WEAR,
    .offset_max_mm = 999.999,
    .work_systems = WORK_EXTRA_1 + 50,
    .work_max_mm = 9999.9999,
    .variables = {{100, 100, false}, {500, 500, true}},
    .pitch_axes = AXIS_BIT(AXIS_MAX) - 1,
    .pitch_rows = 256,
    .pitch_max = 999,
};
