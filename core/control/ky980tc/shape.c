/* What the ky980tc stores: the c1000t's data, but for these rows. */
#include "core/control/ky980tc/parts.h"

/* clang-format off */
static const struct parameter rows[] = {
    {66, 0, 0, "SFT2TME", "Gear change: wait before restoring speed", "ms", 0, 60000, 1000},
    {87, 0, 0, "SPDDLT", "Delay from M05 to the brake output", "ms", 0, 10000, 0},
    {89, 0, 0, "SPZDTIME", "Spindle brake on-time", "ms", 0, 60000, 50},
};

static const struct parameter_bit bits[] = {
    {6, 4, "", "Reserved"},
    {6, 3, "", "Reserved"},
    {9, 7, "", "Reserved"},
    {9, 4, "", "Reserved"},
    {9, 3, "", "Reserved"},
    {183, 4, "", "Reserved"},
    {183, 3, "", "Reserved"},
};

static const struct parameter_bit ladder[] = {
    {22, 7, "", "Reserved"},
};
/* clang-format on */

static const struct parameter_bank data_parameters = {
    "DATA PARAMETER", "", rows, COUNT_OF(rows), NULL, 0, &c1000t_data_parameters,
};

static const struct parameter_bank bit_parameters = {
    "BIT PARAMETER", "B", NULL, 0, bits, COUNT_OF(bits), &c1000t_bit_parameters,
};

static const struct parameter_bank ladder_bits = {
    "LADDER BITS", "K", NULL, 0, ladder, COUNT_OF(ladder), &c1000t_ladder_bits,
};

const struct data_shape ky980tc_shape = {
    .banks[BANK_DATA] = &data_parameters,
    .banks[BANK_BITS] = &bit_parameters,
    .banks[BANK_LADDER_BITS] = &ladder_bits,
    C1000T_STORAGE,
};
