/* What a control's table says of each datum: whether it exists, its range, its factory value. */
#include "core/data/own.h"
#include "core/data/slot.h"

/* Fanuc-style macros overflow beyond this. */
static const double variable_max = 1e47;
static const double position_max_mm = 1e9;

#define AS_FACTORY(name, value) [SETTING_##name] = (value),
#define AS_AXIS_FACTORY(name, value) [SETTING_##name] = (value), value, value, value, value,
static const double setting_factory[SETTING_COUNT] = {SETTINGS(AS_FACTORY, AS_AXIS_FACTORY)};
_Static_assert(AXIS_MAX == 5, "AS_AXIS_FACTORY gives one value for each axis");

double data_unbound_setting(int setting)
{
    return setting_factory[setting];
}

struct datum data_resolve(const struct control *control, struct datum datum)
{
    if (datum.kind == DATUM_PARAMETER) {
        const struct parameter *row = parameter_find(control, datum.field, datum.number);

        if (row && row->work)
            return (struct datum){DATUM_WORK, (uint8_t)((row->work - 1) % AXIS_MAX),
                                  (uint16_t)((row->work - 1) / AXIS_MAX)};
    }
    if (datum.kind == DATUM_OFFSET && datum.field % OFFSET_WEAR == OFFSET_RADIUS &&
        control->shape->offset_radius_is_length)
        datum.field += OFFSET_LENGTH - OFFSET_RADIUS;
    return datum;
}

bool data_exists(const struct control *control, struct datum datum)
{
    return slot_of(control, data_resolve(control, datum)) >= 0;
}

bool data_nth(const struct control *control, size_t index, struct datum *datum)
{
    /* Data parameters have the first slots, and only they can be aliases. */
    return slot_datum(control, parameter_skip_aliases(control, index), datum);
}

static struct data_range parameter_range(const struct parameter *row)
{
    return (struct data_range){row->min, row->max, row->decimals, false, row->unit};
}

static struct data_range length_range(double max_mm)
{
    return (struct data_range){-max_mm, max_mm, 4, false, "mm"};
}

static struct data_range whole_range(double min, double max)
{
    return (struct data_range){min, max, 0, false, ""};
}

static struct data_range work_range(const struct control *control, struct datum datum)
{
    const struct parameter *row;

    for (size_t i = 0; (row = parameter_nth(control, BANK_DATA, i)); i++)
        if (row->work == WORK_ALIAS(datum.number, datum.field))
            return parameter_range(row);
    return length_range(control->shape->work_max_mm);
}

static struct data_range state_range(const struct data_shape *shape, enum state_field field)
{
    switch (field) {
    case STATE_TOOL:
    case STATE_SPINDLE_TOOL:
    case STATE_TOOL_LOOSE:
    case STATE_GEAR:
        return whole_range(0, UINT16_MAX);
    case STATE_OFFSET_NUMBER:
        return whole_range(0, shape->offset_last);
    case STATE_WORK_SYSTEM:
        return whole_range(0, shape->work_systems - 1);
    case STATE_PARTS:
        return whole_range(0, UINT32_MAX);
    case STATE_CUT_SECONDS:
        return (struct data_range){0, UINT32_MAX, 3, false, "s"};
    default:
        return length_range(position_max_mm);
    }
}

static struct data_range life_range(enum life_field field)
{
    switch (field) {
    case LIFE_TOOL:
        return whole_range(0, 9999);
    case LIFE_LIMIT:
        return whole_range(0, 999999);
    case LIFE_IN_MINUTES:
        return whole_range(0, 1);
    default:
        return (struct data_range){0, UINT32_MAX, 3, false, ""};
    }
}

struct data_range data_range(const struct control *control, struct datum datum)
{
    const struct data_shape *shape = control->shape;

    if (!data_exists(control, datum))
        return whole_range(0, 0);
    switch (datum.kind) {
    case DATUM_PARAMETER:
        return parameter_range(parameter_find(control, datum.field, datum.number));
    case DATUM_OFFSET:
        return datum.field == OFFSET_TIP ? whole_range(0, 9) : length_range(shape->offset_max_mm);
    case DATUM_WORK:
        return work_range(control, datum);
    case DATUM_VARIABLE:
        if (shape->integer_variables && shape->variables_take_fractions)
            return (struct data_range){INT32_MIN, INT32_MAX, 4, false, ""};
        if (shape->integer_variables)
            return whole_range(INT32_MIN, INT32_MAX);
        return (struct data_range){-variable_max, variable_max, 4, true, ""};
    case DATUM_OWN: {
        const struct own_key *key = own_key_nth(datum.number);

        return (struct data_range){0, key->max, key->decimals, false, key->unit};
    }
    case DATUM_M_IGNORE:
        return whole_range(0, UINT32_MAX);
    case DATUM_PITCH:
        return whole_range(-shape->pitch_max, shape->pitch_max);
    case DATUM_TOOL_LIFE:
        return life_range(datum.field);
    default:
        return state_range(shape, datum.field);
    }
}

double data_factory(const struct control *control, struct datum datum)
{
    if (!data_exists(control, datum))
        return NAN;
    switch (datum.kind) {
    case DATUM_PARAMETER:
        return parameter_find(control, datum.field, datum.number)->factory;
    case DATUM_VARIABLE:
        return control->shape->integer_variables ? 0 : NAN;
    case DATUM_OWN:
        return setting_factory[own_key_nth(datum.number)->setting];
    case DATUM_STATE:
        return datum.field == STATE_WORK_SYSTEM ? WORK_G54 : 0;
    default:
        return 0;
    }
}

enum data_verdict data_check(const struct control *control, struct datum datum, double value)
{
    if (!data_exists(control, datum))
        return DATA_NO_SUCH;
    struct data_range range = data_range(control, datum);

    if (isnan(value))
        return range.may_be_empty ? DATA_OK : DATA_OUT_OF_RANGE;
    if (value == data_factory(control, datum))
        return DATA_OK;
    if (value < range.min || value > range.max)
        return DATA_OUT_OF_RANGE;
    return range.decimals == 0 && value != floor(value) ? DATA_NOT_WHOLE : DATA_OK;
}

bool data_is_kept(const struct control *control, struct datum datum)
{
    if (datum.kind != DATUM_VARIABLE)
        return true;
    for (int i = 0; i < VARIABLE_RANGES; i++) {
        const struct variable_range *range = &control->shape->variables[i];

        if (datum.number >= range->first && datum.number < range->first + range->count)
            return range->kept;
    }
    return false;
}
