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

static nm_t read_length(struct interp *interp, int address, bool inch)
{
    bool fine = flag(interp, SETTING_FINE_INCREMENT);
    nm_t increment = (inch ? 2540 : 1000) / (fine ? 10 : 1);
    double value = word_value(interp, address);
    double count = fabs(value) * (inch ? 1e4 : 1e3) * (fine ? 10 : 1);

    if (count > INCREMENTS_MAX)
        return fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
    nm_t length = (nm_t)(count + 0.5 + BINARY_SLACK) * increment;

    return value < 0 ? -length : length;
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

    if (value < 0)
        return fail_word(interp, FAULT_BAD_MINUS, address);
    if (value > INCREMENTS_MAX)
        return fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
    return interp->modes.modal.inch ? value * MM_PER_INCH : value;
}

axis_mask word_target(struct interp *interp, struct point *point)
{
    axis_mask named = 0;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        char absolute = interp->axes.absolute[axis];
        char incremental = interp->axes.incremental[axis];

        if (absolute && has(interp, absolute))
            point->axis[axis] = word_travel(interp, absolute, axis);
        else if (incremental && has(interp, incremental))
            point->axis[axis] += word_travel(interp, incremental, axis);
        else
            continue;
        named |= AXIS_BIT(axis);
    }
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
        axes->bits |= ADDRESS_BIT(axes->absolute[axis]);
        if (axes->incremental[axis])
            axes->bits |= ADDRESS_BIT(axes->incremental[axis]);
    }
    axes->allowed = axes->bits | block_address_bits(interp->language->addresses);
    axes->repeatable = block_address_bits(interp->language->repeatable);
}
