#include "core/interp/word.h"

#define INCREMENTS_MAX 99999999.0
/* A decimal such as 1.0005 lies a hair off its half, or whole, increment in binary. */
#define BINARY_SLACK 1e-6

static const struct word *word_at(const struct interp *interp, int address)
{
    static const struct word missing = {.point = true};

    return has(interp, address) ? &interp->block.word[address - 'A'] : &missing;
}

double word_value(const struct interp *interp, int address)
{
    return word_at(interp, address)->value;
}

uint32_t word_whole(struct interp *interp, int address)
{
    const struct word *word = word_at(interp, address);
    double value = word->computed ? round(word->value) : word->value;

    if (value < 0)
        return fail_word(interp, FAULT_BAD_MINUS, address);
    if (value > INCREMENTS_MAX)
        return fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
    if (value != floor(value))
        return fail_word(interp, FAULT_POINT_NOT_ALLOWED, address);
    return (uint32_t)value;
}

static bool is_bare(const struct interp *interp, int address)
{
    const struct word *word = word_at(interp, address);

    return word->computed ? interp->macro.whole_numbers : !word->point;
}

static bool counts_increments(const struct interp *interp, int address)
{
    return is_bare(interp, address) &&
           (word_at(interp, address)->computed || flag(interp, SETTING_BARE_IS_INCREMENTS));
}

bool word_lacks_point(const struct interp *interp, int address)
{
    const struct word *word = word_at(interp, address);

    return !word->point && !word->computed && word->value != 0;
}

static void check_point(struct interp *interp, int address)
{
    if (word_lacks_point(interp, address) && flag(interp, SETTING_POINT_REQUIRED) &&
        flag(interp, SETTING_BARE_IS_INCREMENTS))
        fail_setting(interp, FAULT_POINT_MISSING, address, SETTING_POINT_REQUIRED);
}

static nm_t length_of_count(struct interp *interp, int address, double count, bool inch)
{
    nm_t increment = (inch ? 2540 : 1000) / (flag(interp, SETTING_FINE_INCREMENT) ? 10 : 1);

    if (fabs(count) >= INCREMENTS_MAX + 1)
        return fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
    return (nm_t)count * increment;
}

static nm_t read_units(struct interp *interp, int address, bool inch)
{
    double per_unit = (inch ? 1e4 : 1e3) * (flag(interp, SETTING_FINE_INCREMENT) ? 10 : 1);
    double value = word_value(interp, address);
    double rounding = (interp->language->truncates ? 0 : 0.5) + BINARY_SLACK;

    return length_of_count(interp, address, value * per_unit + copysign(rounding, value), inch);
}

static nm_t read_length(struct interp *interp, int address, bool inch)
{
    bool increments = counts_increments(interp, address);

    check_point(interp, address);
    if (interp->watcher && has(interp, address))
        interp->watcher->length(interp->watcher->context, interp, address, increments);
    if (increments)
        return length_of_count(interp, address, word_value(interp, address), inch);
    if (word_lacks_point(interp, address)) {
        if (interp->bare_lengths == BARE_IN_INCREMENTS)
            return fail_word(interp, FAULT_POINT_MISSING, address);
        interp->bare_lengths = BARE_IN_UNITS;
    }
    return read_units(interp, address, inch);
}

nm_t word_increments(struct interp *interp, int address)
{
    return length_of_count(interp, address, word_value(interp, address), interp->modes.modal.inch);
}

nm_t word_counted(struct interp *interp, int address)
{
    return is_bare(interp, address) ? word_increments(interp, address)
                                    : read_units(interp, address, interp->modes.modal.inch);
}

double word_units(struct interp *interp, int address)
{
    check_point(interp, address);
    return word_value(interp, address) / (counts_increments(interp, address) ? 1000 : 1);
}

nm_t word_length(struct interp *interp, int address)
{
    return read_length(interp, address, interp->modes.modal.inch);
}

nm_t word_travel(struct interp *interp, int address, enum axis axis)
{
    bool inch = interp->modes.modal.inch && !data_axis_is_rotary(interp->data, axis);

    return read_length(interp, address, inch) / data_axis_scale(interp->data, axis);
}

double word_rate(struct interp *interp, int address)
{
    double value = word_value(interp, address);

    check_point(interp, address);
    if (value < 0)
        return fail_word(interp, FAULT_BAD_MINUS, address);
    if (value > INCREMENTS_MAX)
        return fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
    return interp->modes.modal.inch ? value * MM_PER_INCH : value;
}

int word_axis_address(const struct interp *interp, enum axis axis)
{
    int absolute = (unsigned char)interp->axes.absolute[axis];
    int incremental = (unsigned char)interp->axes.incremental[axis];

    if (!incremental || !has(interp, incremental))
        return absolute && has(interp, absolute) ? absolute : 0;
    if (!has(interp, absolute))
        return incremental;
    return interp->language->later_axis_word_wins &&
                   word_at(interp, incremental)->position > word_at(interp, absolute)->position
               ? incremental
               : absolute;
}

axis_mask word_named_axes(const struct interp *interp)
{
    axis_mask named = 0;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (word_axis_address(interp, axis))
            named |= AXIS_BIT(axis);
    return named;
}

void word_learn_axes(struct interp *interp)
{
    struct axis_words *axes = &interp->axes;

    *axes = (struct axis_words){.in_use = data_axes(interp->data)};
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (!(axes->in_use & AXIS_BIT(axis)))
            continue;
        axes->absolute[axis] = data_axis_letter(interp->data, axis);
        axes->incremental[axis] = interp->language->incremental_letter[axis];
        axes->shared |= axes->bits & ADDRESS_BIT(axes->absolute[axis]);
        axes->bits |= ADDRESS_BIT(axes->absolute[axis]);
        if (axes->incremental[axis])
            axes->bits |= ADDRESS_BIT(axes->incremental[axis]);
    }
    axes->allowed = axes->bits | block_address_bits(interp->language->addresses);
    axes->repeatable = flag(interp, SETTING_LAST_WORD_WINS)
                           ? UINT32_MAX
                           : block_address_bits(interp->language->repeatable);
}
