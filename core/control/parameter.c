#include "core/control/parameter.h"

#include "core/control/control.h"

static const struct parameter_bank *bank_of(const struct control *control, enum bank bank)
{
    static const struct parameter_bank absent = {.title = "", .prefix = ""};

    return bank < BANK_COUNT && control->shape->banks[bank] ? control->shape->banks[bank] : &absent;
}

/* The table that says which numbers a bank has. */
static const struct parameter_bank *numbers_of(const struct control *control, enum bank bank)
{
    const struct parameter_bank *table = bank_of(control, bank);

    return table->base ? table->base : table;
}

size_t parameter_count(const struct control *control, enum bank bank)
{
    return numbers_of(control, bank)->count;
}

const struct parameter *parameter_nth(const struct control *control, enum bank bank, size_t index)
{
    const struct parameter_bank *table = bank_of(control, bank);
    const struct parameter_bank *base = table->base;

    if (index >= parameter_count(control, bank))
        return NULL;
    if (!base)
        return &table->rows[index];
    for (size_t i = 0; i < table->count; i++)
        if (table->rows[i].number == base->rows[index].number)
            return &table->rows[i];
    return &base->rows[index];
}

int parameter_index(const struct control *control, enum bank bank, unsigned number)
{
    const struct parameter_bank *table = numbers_of(control, bank);
    size_t low = 0;
    size_t high = table->count;

    while (low < high) {
        size_t middle = (low + high) / 2;

        if (table->rows[middle].number == number)
            return (int)middle;
        if (table->rows[middle].number < number)
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}

const struct parameter *parameter_find(const struct control *control, enum bank bank,
                                       unsigned number)
{
    int index = parameter_index(control, bank, number);

    return index < 0 ? NULL : parameter_nth(control, bank, (size_t)index);
}

const struct parameter_bit *parameter_find_bit(const struct control *control, enum bank bank,
                                               unsigned number, int bit)
{
    for (const struct parameter_bank *table = bank_of(control, bank); table; table = table->base)
        for (size_t i = 0; i < table->bit_count; i++)
            if (table->bits[i].number == number && table->bits[i].bit == bit)
                return &table->bits[i];
    return NULL;
}

static bool axis_can_be_used(const struct control *control, int axis)
{
    return (control->shape->axes & AXIS_BIT(axis)) || control_binding(control, SETTING_AXIS_COUNT);
}

bool parameter_has_effect(const struct control *control, enum bank bank, unsigned number, int bit)
{
    const struct parameter *row = parameter_find(control, bank, number);
    const struct binding *binding;

    if (!row)
        return false;
    if (row->work)
        return axis_can_be_used(control, (row->work - 1) % AXIS_MAX);
    for (size_t i = 0; (binding = control_nth_binding(control, i)); i++) {
        bool reads_bit =
            bit == WHOLE_PARAMETER || binding->bit == WHOLE_PARAMETER || binding->bit == bit;

        if (binding->bank == bank && binding->number == number && reads_bit &&
            control_binding(control, binding->setting) == binding)
            return true;
    }
    return false;
}

void parameter_add_label(struct text *text, const struct control *control, enum bank bank,
                         unsigned number, int bit)
{
    text_add(text, bank_of(control, bank)->prefix);
    text_add_whole(text, number, 3);
    if (bit != WHOLE_PARAMETER) {
        text_add_char(text, '.');
        text_add_whole(text, (uint64_t)bit, 1);
    }
}

size_t parameter_skip_aliases(const struct control *control, size_t index)
{
    const struct parameter_bank *table = numbers_of(control, BANK_DATA);

    for (size_t i = 0; i <= index && i < table->count; i++)
        index += table->rows[i].work != 0;
    return index;
}
