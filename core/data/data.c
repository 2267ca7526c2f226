/* The values, their change marks, and the settings that follow from them. */
#include "core/data/data.h"

#include <string.h>

#include "core/data/own.h"
#include "core/data/slot.h"

static struct datum bound_parameter(const struct binding *binding)
{
    return (struct datum){DATUM_PARAMETER, binding->bank, binding->number};
}

static void apply_binding(struct data *data, const struct binding *binding)
{
    double value = binding->bank == BANK_NONE ? 0 : data_get(data, bound_parameter(binding));

    if (isnan(value) || control_binding(data->control, binding->setting) != binding)
        return;
    if (binding->bit != WHOLE_PARAMETER)
        value = (unsigned)value >> binding->bit & 1U;
    data->setting[binding->setting] = value * binding->scale + binding->base;
}

static void update_settings(struct data *data, struct datum datum, double value)
{
    const struct binding *binding;

    if (datum.kind == DATUM_OWN)
        data->setting[own_key_nth(datum.number)->setting] = value;
    if (datum.kind != DATUM_PARAMETER)
        return;
    for (size_t i = 0; (binding = control_nth_binding(data->control, i)); i++)
        if (binding->bank == datum.field && binding->number == datum.number)
            apply_binding(data, binding);
}

void data_init(struct data *data, const struct control *control)
{
    const struct binding *binding;
    struct datum datum;

    memset(data, 0, sizeof *data);
    data->control = control;
    slot_find_starts(control, data->first_slot);
    for (size_t slot = 0; slot < DATA_SLOTS && slot_datum(control, slot, &datum); slot++)
        data->value[slot] = data_factory(control, datum);
    for (int setting = 0; setting < SETTING_COUNT; setting++)
        data->setting[setting] = data_unbound_setting(setting);
    for (size_t i = 0; (binding = control_nth_binding(control, i)); i++)
        apply_binding(data, binding);
}

static double value_in(const struct data *data, struct datum datum, int slot)
{
    return datum.kind == DATUM_PITCH ? data->pitch[datum.field][datum.number] : data->value[slot];
}

double data_get(const struct data *data, struct datum datum)
{
    int slot = slot_from(data->control, data->first_slot, data_resolve(data->control, datum));

    return slot < 0 ? NAN : value_in(data, datum, slot);
}

static enum data_verdict store(struct data *data, struct datum datum, double value, bool mark)
{
    datum = data_resolve(data->control, datum);
    enum data_verdict verdict = data_check(data->control, datum, value);

    if (verdict != DATA_OK)
        return verdict;
    int slot = slot_from(data->control, data->first_slot, datum);
    double old = value_in(data, datum, slot);

    if (value == old || (isnan(value) && isnan(old)))
        return DATA_OK;
    if (datum.kind == DATUM_PITCH)
        data->pitch[datum.field][datum.number] = (int16_t)value;
    else
        data->value[slot] = value + 0.0; /* never -0 */
    if (mark)
        data->changed[slot / 32] |= UINT32_C(1) << slot % 32;
    update_settings(data, datum, value);
    return DATA_OK;
}

enum data_verdict data_set(struct data *data, struct datum datum, double value)
{
    return store(data, datum, value, true);
}

enum data_verdict data_load(struct data *data, struct datum datum, double value)
{
    return store(data, datum, value, false);
}

bool data_take_change(struct data *data, struct datum *datum)
{
    for (size_t word = 0; word < COUNT_OF(data->changed); word++) {
        for (size_t bit = 0; bit < 32 && data->changed[word]; bit++) {
            if (data->changed[word] >> bit & 1U) {
                data->changed[word] ^= UINT32_C(1) << bit;
                return slot_datum(data->control, word * 32 + bit, datum);
            }
        }
    }
    return false;
}

enum data_verdict data_set_bit(struct data *data, struct datum datum, int bit, double value)
{
    if (datum.kind != DATUM_PARAMETER || !bank_holds_bits(datum.field) || bit < 0 ||
        bit >= PARAMETER_BITS || !data_exists(data->control, datum))
        return DATA_NO_SUCH;
    if (value != 0 && value != 1)
        return DATA_OUT_OF_RANGE;
    unsigned others = (unsigned)data_get(data, datum) & ~(1U << bit);

    return data_set(data, datum, others | (unsigned)value << bit);
}

enum data_verdict data_set_setting(struct data *data, int setting, double value)
{
    const struct binding *binding = control_binding(data->control, setting);
    int own = own_key_of_setting(setting);

    if (own >= 0)
        return data_set(data, (struct datum){DATUM_OWN, 0, (uint16_t)own}, value);
    if (!binding || binding->bank == BANK_NONE)
        return DATA_NO_SUCH;
    struct datum parameter = bound_parameter(binding);
    double stored = (value - binding->base) / binding->scale;
    double steps = 1;

    if (binding->bit != WHOLE_PARAMETER)
        return data_set_bit(data, parameter, binding->bit, stored);
    for (int i = data_range(data->control, parameter).decimals; i > 0; i--)
        steps *= 10;
    return data_set(data, parameter, round(stored * steps) / steps);
}

axis_mask data_axes(const struct data *data)
{
    axis_mask axes = data->control->shape->axes;
    int count = (int)data_setting(data, SETTING_AXIS_COUNT);

    for (int axis = 0; axis < AXIS_MAX && axis < count; axis++)
        axes |= AXIS_BIT(axis);
    return axes;
}

char data_axis_letter(const struct data *data, enum axis axis)
{
    const char *letters = data->control->shape->axis_letters;
    double choice = data_setting(data, SETTING_AXIS_LETTER + (int)axis);

    if (letters && choice >= 0 && choice < (double)strlen(letters))
        return letters[(size_t)choice];
    return "XYZAB"[axis];
}

bool data_axis_is_rotary(const struct data *data, enum axis axis)
{
    return data_flag(data, SETTING_AXIS_ROTARY + (int)axis);
}

bool data_ignores_m(const struct data *data, uint32_t code)
{
    uint32_t bit = code <= M_IGNORE_MAX ? code : 32 * M_IGNORE_WORDS - 1;
    struct datum word = {DATUM_M_IGNORE, 0, (uint16_t)(bit / 32)};

    return (uint32_t)data_get(data, word) >> bit % 32 & 1U;
}
