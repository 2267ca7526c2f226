#include "core/macro/arithmetic.h"

#include "core/interp/word.h"

#define RESULT_MAX 1e47
#define BITS_MAX 9e15
#define DEGREES (180 / PI)
/* 0.1 added ten times must equal 1, or a loop that counts in tenths misses its last turn. */
#define COMPARE_SLACK 1e-9

static double refuse(struct interp *interp, enum fault fault)
{
    return fail_about(interp, fault, "");
}

static double whole_part(double value)
{
    return trunc(value + copysign(COMPARE_SLACK, value));
}

static double bitwise(struct interp *interp, enum operation operation, double a, double b)
{
    if (fabs(a) > BITS_MAX || fabs(b) > BITS_MAX)
        return refuse(interp, FAULT_MACRO_OVERFLOW);

    int64_t left = (int64_t)whole_part(a);
    int64_t right = (int64_t)whole_part(b);

    return (double)(operation == OPERATION_OR    ? left | right
                    : operation == OPERATION_AND ? left & right
                                                 : left ^ right);
}

/* Rewrites the digits of one base as the digits of another. */
static double recode(struct interp *interp, double value, unsigned from, unsigned to)
{
    uint64_t result = 0;
    uint64_t weight = 1;

    if (value < 0 || value > UINT32_MAX)
        return refuse(interp, FAULT_BAD_BCD);
    for (uint32_t rest = (uint32_t)value; rest; rest /= from, weight *= to) {
        if (rest % from > 9)
            return refuse(interp, FAULT_BAD_BCD);
        result += rest % from * weight;
    }
    return (double)result;
}

/* Exact at the multiples of 30 and 90 degrees, where programs compare and truncate. */
static double sine(double degrees)
{
    double value = sin(fmod(degrees, 360) / DEGREES);
    double nearest = round(2 * value) / 2;

    return fabs(value - nearest) < 1e-15 ? nearest : value;
}

static double in_chosen_half(const struct interp *interp, double degrees, double turned)
{
    return flag(interp, SETTING_ANGLES_FROM_90) ? turned : degrees;
}

static double trigonometry(struct interp *interp, enum operation operation, double a)
{
    if ((operation == OPERATION_ASIN || operation == OPERATION_ACOS) && fabs(a) > 1)
        return refuse(interp, FAULT_ARC_SINE_RANGE);
    switch (operation) {
    case OPERATION_SIN:
        return sine(a);
    case OPERATION_COS:
        return sine(a + 90);
    case OPERATION_TAN:
        return sine(a + 90) == 0 ? refuse(interp, FAULT_TANGENT_INFINITE) : sine(a) / sine(a + 90);
    case OPERATION_ASIN:
        return in_chosen_half(interp, asin(a) * DEGREES, 180 - asin(a) * DEGREES);
    case OPERATION_ACOS:
        return acos(a) * DEGREES;
    default:
        return in_chosen_half(interp, atan(a) * DEGREES, 180 + atan(a) * DEGREES);
    }
}

static double of_one(struct interp *interp, enum operation operation, double a)
{
    switch (operation) {
    case OPERATION_NEGATE:
        return -a;
    case OPERATION_SQRT:
        /* A difference of squares that should be zero may come out a hair below it. */
        return a < -COMPARE_SLACK ? refuse(interp, FAULT_ROOT_OF_NEGATIVE) : sqrt(fmax(a, 0));
    case OPERATION_ABS:
        return fabs(a);
    case OPERATION_LN:
        return a <= 0 ? refuse(interp, FAULT_LOGARITHM_RANGE) : log(a);
    case OPERATION_EXP:
        return exp(a);
    case OPERATION_ROUND:
        return round(a);
    case OPERATION_FIX:
        return whole_part(a);
    case OPERATION_FUP:
        return copysign(ceil(fabs(a) - COMPARE_SLACK), a);
    case OPERATION_BIN:
        return recode(interp, a, 16, 10);
    case OPERATION_BCD:
        return recode(interp, a, 10, 16);
    default:
        return trigonometry(interp, operation, a);
    }
}

static double bearing(struct interp *interp, double y, double x)
{
    double degrees = atan2(y, x) * DEGREES;

    return degrees < 0 && !flag(interp, SETTING_ANGLES_FROM_90) ? degrees + 360 : degrees;
}

static double of_two(struct interp *interp, enum operation operation, double a, double b)
{
    switch (operation) {
    case OPERATION_ADD:
        return a + b;
    case OPERATION_SUBTRACT:
        return a - b;
    case OPERATION_MULTIPLY:
        return a * b;
    case OPERATION_DIVIDE:
        return b == 0 ? refuse(interp, FAULT_DIVISION_BY_ZERO) : a / b;
    case OPERATION_REMAINDER:
        return b == 0 ? refuse(interp, FAULT_DIVISION_BY_ZERO) : fmod(a, b);
    case OPERATION_GREATER:
        return a > b + COMPARE_SLACK;
    case OPERATION_LESS:
        return a < b - COMPARE_SLACK;
    case OPERATION_AT_LEAST:
        return a >= b - COMPARE_SLACK;
    case OPERATION_AT_MOST:
        return a <= b + COMPARE_SLACK;
    case OPERATION_ATAN2:
        return bearing(interp, a, b);
    default:
        return bitwise(interp, operation, a, b);
    }
}

double arithmetic(struct interp *interp, enum operation operation, double a, double b)
{
    if (operation == OPERATION_EQUAL || operation == OPERATION_UNEQUAL)
        return ((isnan(a) && isnan(b)) || fabs(a - b) <= COMPARE_SLACK) ==
               (operation == OPERATION_EQUAL);
    a = isnan(a) ? 0 : a;
    b = isnan(b) ? 0 : b;

    double result = operation_takes_two(operation) ? of_two(interp, operation, a, b)
                                                   : of_one(interp, operation, a);

    return fabs(result) <= RESULT_MAX ? result : refuse(interp, FAULT_MACRO_OVERFLOW);
}
