/* What a control stores: its parameters, and how many offsets and variables. */
#ifndef CORE_CONTROL_PARAMETER_H
#define CORE_CONTROL_PARAMETER_H

#include "core/base/units.h"

/* Each bank has its own range of numbers. The values are stored and sent: only add to them. */
enum bank {
    BANK_DATA,
    BANK_BITS,
    BANK_LADDER_BITS,
    BANK_LADDER_TIMES,
    BANK_LADDER_COUNTS,
    BANK_COUNT,
    BANK_NONE = BANK_COUNT,
};

struct data_shape;

#endif
