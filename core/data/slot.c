/* The data lie end to end in runs: a run is one field of one kind, over a row of numbers. */
#include "core/data/slot.h"

#include "core/data/own.h"

struct run {
    unsigned first, count;
};

enum { OFFSET_FIELDS = 2 * OFFSET_WEAR };

static const uint8_t fields_of_kind[DATUM_KIND_COUNT] = {
    [DATUM_PARAMETER] = BANK_COUNT,
    [DATUM_OFFSET] = OFFSET_FIELDS,
    [DATUM_WORK] = AXIS_MAX,
    [DATUM_VARIABLE] = 1,
    [DATUM_OWN] = 1,
    [DATUM_M_IGNORE] = 1,
    [DATUM_STATE] = STATE_FIELD_COUNT,
    [DATUM_TOOL_LIFE] = LIFE_FIELD_COUNT,
    [DATUM_PITCH] = AXIS_MAX,
};

static unsigned variable_count(const struct data_shape *shape)
{
    unsigned count = 0;

    for (int i = 0; i < VARIABLE_RANGES; i++)
        count += shape->variables[i].count;
    return count;
}

static struct run run_of(const struct control *control, unsigned kind, unsigned field)
{
    const struct data_shape *shape = control->shape;

    switch (kind) {
    case DATUM_PARAMETER:
        return (struct run){0, (unsigned)parameter_count(control, field)};
    case DATUM_OFFSET:
        if (!(shape->offset_fields & OFFSET_BIT(field)))
            return (struct run){0, 0};
        return (struct run){shape->offset_first, shape->offset_last + 1U - shape->offset_first};
    case DATUM_WORK:
        return (struct run){0, shape->work_systems};
    case DATUM_VARIABLE:
        return (struct run){0, variable_count(shape)};
    case DATUM_OWN:
        return (struct run){0, (unsigned)own_key_count()};
    case DATUM_M_IGNORE:
        return (struct run){0, M_IGNORE_WORDS};
    case DATUM_TOOL_LIFE:
        return (struct run){0, shape->life_groups * (unsigned)LIFE_GROUP_TOOLS};
    case DATUM_PITCH:
        return (struct run){0, shape->pitch_axes & AXIS_BIT(field) ? shape->pitch_rows : 0};
    default:
        return (struct run){0, field < STATE_TOOL ? AXIS_MAX : 1};
    }
}

/* Parameters and variables have gaps in their numbers, which take no room. */
static int place_in_run(const struct control *control, struct datum datum)
{
    if (datum.kind == DATUM_PARAMETER)
        return parameter_index(control, datum.field, datum.number);
    if (datum.kind == DATUM_VARIABLE) {
        const struct variable_range *range = control->shape->variables;

        for (int i = 0, before = 0; i < VARIABLE_RANGES; before += range[i++].count)
            if (datum.number >= range[i].first && datum.number < range[i].first + range[i].count)
                return before + datum.number - range[i].first;
        return -1;
    }
    struct run run = run_of(control, datum.kind, datum.field);

    return datum.number - run.first < run.count ? (int)(datum.number - run.first) : -1;
}

static size_t number_in_run(const struct control *control, struct datum run, size_t place)
{
    if (run.kind == DATUM_PARAMETER)
        return parameter_nth(control, run.field, place)->number;
    if (run.kind == DATUM_VARIABLE) {
        const struct variable_range *range = control->shape->variables;

        for (; place >= range->count; range++)
            place -= range->count;
        return range->first + place;
    }
    return run_of(control, run.kind, run.field).first + place;
}

static int slots_before(const struct control *control, unsigned kind, unsigned field)
{
    int count = 0;

    while (field-- > 0)
        count += (int)run_of(control, kind, field).count;
    return count;
}

void slot_find_starts(const struct control *control, uint16_t starts[DATUM_KIND_COUNT])
{
    starts[0] = 0;
    for (unsigned kind = 0; kind + 1 < DATUM_KIND_COUNT; kind++)
        starts[kind + 1] =
            (uint16_t)(starts[kind] + slots_before(control, kind, fields_of_kind[kind]));
}

int slot_from(const struct control *control, const uint16_t starts[DATUM_KIND_COUNT],
              struct datum datum)
{
    if (datum.kind >= DATUM_KIND_COUNT || datum.field >= fields_of_kind[datum.kind])
        return -1;
    int slot = place_in_run(control, datum);

    if (slot < 0)
        return -1;
    slot += starts[datum.kind] + slots_before(control, datum.kind, datum.field);
    return slot < DATA_SLOTS + (datum.kind == DATUM_PITCH ? PITCH_SLOTS : 0) ? slot : -1;
}

int slot_of(const struct control *control, struct datum datum)
{
    uint16_t starts[DATUM_KIND_COUNT];

    slot_find_starts(control, starts);
    return slot_from(control, starts, datum);
}

bool slot_datum(const struct control *control, size_t slot, struct datum *datum)
{
    for (size_t kind = 0; kind < COUNT_OF(fields_of_kind); kind++) {
        for (uint8_t field = 0; field < fields_of_kind[kind]; field++) {
            struct datum found = {(uint8_t)kind, field, 0};
            size_t count = run_of(control, found.kind, field).count;

            if (slot < count) {
                found.number = (uint16_t)number_in_run(control, found, slot);
                *datum = found;
                return true;
            }
            slot -= count;
        }
    }
    return false;
}
