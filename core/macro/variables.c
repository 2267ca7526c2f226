#include "core/macro/variables.h"

#include "core/interp/word.h"
#include "core/macro/system.h"

#define VALUE_MAX 1e47
enum { NUMBER_MAX = 65000, INDIRECT_FIRST = 9000, INDIRECT_LAST = 9999 };

static bool fail_variable(struct interp *interp, enum fault fault, double number)
{
    if (failed(interp))
        return false;
    fail_number(interp, fault, '#', number);
    if (fault == FAULT_NO_SUCH_VARIABLE && number >= 0 && number < NUMBER_MAX &&
        system_variable_find_extended(interp, (unsigned)number))
        interp->alarm.setting = SETTING_EXTENDED;
    return false;
}

static struct datum common(unsigned number)
{
    return (struct datum){DATUM_VARIABLE, 0, (uint16_t)number};
}

static bool is_local(const struct interp *interp, unsigned number)
{
    return number >= 1 && number <= interp->language->macro->locals && !interp->macro.whole_numbers;
}

static bool get(struct interp *interp, double wanted, double *value)
{
    if (!(wanted >= 0 && wanted < NUMBER_MAX))
        return fail_variable(interp, FAULT_NO_SUCH_VARIABLE, wanted);

    unsigned number = (unsigned)(wanted + 1e-9);
    const struct system_variable *system =
        is_local(interp, number) ? NULL : system_variable_find(interp, number);

    if (system)
        return system_variable_get(interp, system, number, value);
    if (is_local(interp, number))
        *value = interp->macro.locals[interp->macro.level][number - 1];
    else if (data_exists(interp->data->control, common(number)))
        *value = data_get(interp->data, common(number));
    else if (number == 0 && !interp->macro.whole_numbers)
        *value = NAN;
    else
        return fail_variable(interp, FAULT_NO_SUCH_VARIABLE, number);
    return true;
}

bool variable_resolve(struct interp *interp, double *number)
{
    if (!interp->language->macro->nine_is_indirect || *number < INDIRECT_FIRST ||
        *number > INDIRECT_LAST)
        return true;
    return get(interp, *number - INDIRECT_FIRST, number);
}

bool variable_get(struct interp *interp, double number, double *value)
{
    return variable_resolve(interp, &number) && get(interp, number, value);
}

static bool in_loop(const struct interp *interp)
{
    const struct macro_state *macro = &interp->macro;

    return macro->loops.depth || (macro->repeated_from.program == interp->place.program &&
                                  interp->place.offset >= macro->repeated_from.offset &&
                                  interp->place.offset <= macro->repeated_to.offset);
}

/* A kept variable often counts parts, so it must not change while its block is only being read
 * ahead. Inside a loop it does, or a curve computed from it would stop at every step. */
static bool set_common(struct interp *interp, unsigned number, double value)
{
    if (!interp->idle && !in_loop(interp) && data_is_kept(interp->data->control, common(number))) {
        interp->needs_idle = true;
        return false;
    }
    if (isnan(value))
        value = data_factory(interp->data->control, common(number));
    return data_set(interp->data, common(number), value) == DATA_OK ||
           fail_variable(interp, FAULT_MACRO_OVERFLOW, number);
}

static double value_max(const struct interp *interp)
{
    double most = interp->language->macro->result_max;

    return most > 0 && !flag(interp, SETTING_EXTENDED) ? most : VALUE_MAX;
}

bool variable_set(struct interp *interp, double wanted, double value)
{
    if (!variable_resolve(interp, &wanted))
        return false;
    if (!(wanted >= 0 && wanted < NUMBER_MAX))
        return fail_variable(interp, FAULT_NO_SUCH_VARIABLE, wanted);

    unsigned number = (unsigned)(wanted + 1e-9);
    const struct system_variable *system =
        is_local(interp, number) ? NULL : system_variable_find(interp, number);

    if (fabs(value) > value_max(interp))
        return fail_variable(interp, FAULT_MACRO_OVERFLOW, number);
    interp->macro.used_whole_numbers |= interp->macro.whole_numbers;
    /* The nudge keeps a result such as 1000 sin 30 from falling just short of its whole number. */
    if (interp->macro.whole_numbers)
        value = isnan(value) ? 0 : trunc(value + copysign(1e-7, value));
    interp->wrote_ahead |= !interp->idle || interp->path.first != interp->path.count;
    if (system)
        return system_variable_set(interp, system, number, value);
    if (is_local(interp, number)) {
        interp->macro.locals[interp->macro.level][number - 1] = value;
        return true;
    }
    if (data_exists(interp->data->control, common(number)))
        return set_common(interp, number, value);
    return fail_variable(interp, number ? FAULT_NO_SUCH_VARIABLE : FAULT_READ_ONLY_VARIABLE,
                         number);
}

void variables_clear_locals(struct interp *interp)
{
    for (int i = 0; i < LOCALS; i++)
        interp->macro.locals[interp->macro.level][i] = NAN;
}
