/* The operations of G65 H. `target` is a variable's number, or for a jump the block's. */
#include "core/interp/flow.h"
#include "core/interp/word.h"
#include "core/macro/arithmetic.h"
#include "core/macro/macro.h"
#include "core/macro/system.h"
#include "core/macro/variables.h"

enum {
    H_ASSIGN = 1,
    H_REMAINDER = 23,
    H_SCALE = 26,
    H_HYPOTENUSE = 27,
    H_LEG = 28,
    H_SINE = 31,
    H_TANGENT = 33,
    H_ARC_TANGENT = 34,
    H_JUMP = 80,
    H_LAST_JUMP = 86,
    H_ALARM = 99,
};

static const struct {
    uint8_t code, operation;
} plain_operations[] = {
    {2, OPERATION_ADD},      {3, OPERATION_SUBTRACT},
    {4, OPERATION_MULTIPLY}, {5, OPERATION_DIVIDE},
    {11, OPERATION_OR},      {12, OPERATION_AND},
    {13, OPERATION_XOR},     {21, OPERATION_SQRT},
    {22, OPERATION_ABS},     {H_REMAINDER, OPERATION_REMAINDER},
    {24, OPERATION_BIN},     {25, OPERATION_BCD},
};

/* Whole-number variables count angles in thousandths of a degree. */
static double per_degree(const struct interp *interp)
{
    return interp->macro.whole_numbers ? 1000 : 1;
}

static double arc_tangent(struct interp *interp, double j, double k)
{
    if (interp->language->macro->full_circle_atan)
        return arithmetic(interp, OPERATION_ATAN2, j, k);
    return arithmetic(interp, OPERATION_ATAN, arithmetic(interp, OPERATION_DIVIDE, j, k), 0);
}

static bool compute(struct interp *interp, unsigned code, double target, double j, double k,
                    double *result)
{
    if (code == H_REMAINDER && interp->language->macro->remainder_of_wholes) {
        j = arithmetic(interp, OPERATION_FIX, j, 0);
        k = arithmetic(interp, OPERATION_FIX, k, 0);
    }
    for (size_t i = 0; i < COUNT_OF(plain_operations); i++) {
        if (plain_operations[i].code == code) {
            *result = arithmetic(interp, plain_operations[i].operation, j, k);
            return true;
        }
    }
    if (code == H_SCALE) {
        if (!variable_get(interp, target, result))
            return false;
        *result = arithmetic(interp, OPERATION_DIVIDE, *result * j, k);
    } else if (code == H_HYPOTENUSE) {
        *result = sqrt(j * j + k * k);
    } else if (code == H_LEG && interp->language->macro->has_leg_operation) {
        *result = arithmetic(interp, OPERATION_SQRT, j * j - k * k, 0);
    } else if (code >= H_SINE && code <= H_TANGENT) {
        *result =
            j * arithmetic(interp, OPERATION_SIN + (code - H_SINE), k / per_degree(interp), 0);
    } else if (code == H_ARC_TANGENT) {
        *result = arc_tangent(interp, j, k) * per_degree(interp);
    } else {
        return fail_number(interp, FAULT_UNKNOWN_OPERATION, 'H', code);
    }
    return true;
}

bool macro_operate(struct interp *interp, unsigned code, double target, double j, double k)
{
    double result = j;

    if (interp->data->control->shape->integer_variables && !interp->macro.whole_numbers)
        return fail_number(interp, FAULT_MACRO_KINDS_MIXED, 'H', code);
    if (code == H_ALARM)
        return target >= 0 && target <= interp->language->macro->user_alarm
                   ? system_raise(interp, FAULT_MACRO_ALARM, target)
                   : fail_number(interp, FAULT_TOO_MANY_DIGITS, 'P', target);
    if (code == H_JUMP)
        return flow_jump(interp, target);
    if (code > H_JUMP && code <= H_LAST_JUMP)
        return arithmetic(interp, OPERATION_EQUAL + (code - H_JUMP - 1), j, k) == 0 ||
               flow_jump(interp, target);
    if (code != H_ASSIGN &&
        !compute(interp, code, target, isnan(j) ? 0 : j, isnan(k) ? 0 : k, &result))
        return false;
    return !failed(interp) && variable_set(interp, target, result);
}
