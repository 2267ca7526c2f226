/* What the c1000t stores. */
#include "core/control/c1000t/parts.h"

const struct data_shape c1000t_shape = {
    .banks[BANK_DATA] = &c1000t_data_parameters,
    .banks[BANK_BITS] = &c1000t_bit_parameters,
    .banks[BANK_LADDER_BITS] = &c1000t_ladder_bits,
    C1000T_STORAGE,
};
