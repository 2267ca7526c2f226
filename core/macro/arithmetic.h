/* The operations that G65 H and expressions share. Angles are in degrees. */
#ifndef CORE_MACRO_ARITHMETIC_H
#define CORE_MACRO_ARITHMETIC_H

#include "core/interp/state.h"

enum operation {
    /* Of two values. */
    OPERATION_ADD,
    OPERATION_SUBTRACT,
    OPERATION_MULTIPLY,
    OPERATION_DIVIDE,
    OPERATION_REMAINDER,
    OPERATION_OR,
    OPERATION_AND,
    OPERATION_XOR,
    OPERATION_EQUAL,
    OPERATION_UNEQUAL,
    OPERATION_GREATER,
    OPERATION_LESS,
    OPERATION_AT_LEAST,
    OPERATION_AT_MOST,
    OPERATION_ATAN2,
    /* Of one. */
    OPERATION_NEGATE,
    OPERATION_SIN,
    OPERATION_COS,
    OPERATION_TAN,
    OPERATION_ASIN,
    OPERATION_ACOS,
    OPERATION_ATAN,
    OPERATION_SQRT,
    OPERATION_ABS,
    OPERATION_LN,
    OPERATION_EXP,
    OPERATION_ROUND,
    OPERATION_FIX,
    OPERATION_FUP,
    OPERATION_BIN,
    OPERATION_BCD,
};

static inline bool operation_takes_two(enum operation operation)
{
    return operation <= OPERATION_ATAN2;
}

/* An empty value counts as 0, except in a test of equality. A fault is raised, and gives 0. */
double arithmetic(struct interp *interp, enum operation operation, double a, double b);

#endif
