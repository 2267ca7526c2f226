#include "core/link/status_fields.h"

#include "core/link/protocol.h"

#include <string.h>

enum form { FORM_COUNT, FORM_SIGNED, FORM_FLAG, FORM_FLOAT, FORM_REAL, FORM_ALARM };

struct field {
    uint8_t form;
    uint8_t size; /* of one value */
    uint8_t count;
    uint16_t offset;
};

#define MEMBER(name) (((const struct status *)NULL)->name)
/* clang-format off */
#define ONE(form, name) {FORM_##form, sizeof MEMBER(name), 1, offsetof(struct status, name)}
#define EACH(form, name) \
    {FORM_##form, sizeof MEMBER(name)[0], COUNT_OF(MEMBER(name)), offsetof(struct status, name)}
/* clang-format on */

/* The numbers are sent: never change or reuse one. */
static const struct field fields[] = {
    [1] = ONE(COUNT, mode),
    [2] = ONE(COUNT, run),
    [3] = ONE(COUNT, activity),
    [4] = ONE(COUNT, latches),
    [5] = EACH(COUNT, override),
    [6] = ONE(COUNT, increment),
    [7] = ONE(FLAG, emergency_stop),
    [8] = ONE(FLAG, link_held),
    [9] = EACH(SIGNED, machine.axis),
    [10] = EACH(SIGNED, absolute.axis),
    [11] = EACH(SIGNED, relative.axis),
    [12] = EACH(SIGNED, to_go.axis),
    [13] = EACH(SIGNED, pulses),
    [14] = ONE(COUNT, referenced),
    [15] = ONE(COUNT, at_reference),
    [16] = ONE(COUNT, moving),
    [17] = ONE(COUNT, moving_minus),
    [18] = EACH(COUNT, modal.code),
    [19] = EACH(SIGNED, modal.origin.axis),
    [20] = EACH(SIGNED, modal.tool_shift.axis),
    [21] = ONE(REAL, modal.feed),
    [22] = ONE(REAL, modal.spindle_rpm),
    [23] = ONE(REAL, modal.surface_m_per_min),
    [24] = ONE(REAL, modal.spindle_limit_rpm),
    [25] = ONE(COUNT, modal.tool),
    [26] = ONE(COUNT, modal.offset_number),
    [27] = ONE(COUNT, modal.radius_number),
    [28] = ONE(FLAG, modal.inch),
    [29] = ONE(FLAG, modal.per_rev),
    [30] = ONE(FLAG, modal.constant_surface),
    [31] = ONE(COUNT, main_program),
    [32] = ONE(COUNT, place.program),
    [33] = ONE(COUNT, place.offset),
    [34] = ONE(COUNT, place.line),
    [35] = ONE(COUNT, sequence),
    [36] = ONE(COUNT, cycles_ended),
    [37] = ONE(COUNT, cycle_end),
    [38] = ONE(COUNT, blocks),
    [39] = ONE(FLOAT, feed_mm_per_min),
    [40] = ONE(FLOAT, jog_mm_per_min),
    [41] = ONE(SIGNED, spindle_direction),
    [42] = ONE(FLOAT, spindle_target_rpm),
    [43] = ONE(FLOAT, spindle_rpm),
    [44] = ONE(FLOAT, spindle_level),
    [45] = ONE(COUNT, spindle_count),
    [46] = ONE(COUNT, gear),
    [47] = ONE(COUNT, tool),
    [48] = ONE(FLAG, coolant),
    [49] = ONE(FLAG, lube),
    [50] = ONE(FLAG, chuck_clamped),
    [51] = ONE(FLAG, tailstock_forward),
    [52] = ONE(COUNT, m_code),
    [53] = ONE(COUNT, s_code),
    [54] = ONE(COUNT, t_code),
    [55] = ONE(COUNT, inputs),
    [56] = ONE(COUNT, outputs),
    [57] = ONE(COUNT, parts),
    [58] = ONE(COUNT, cut_seconds),
    [59] = ONE(COUNT, clock_ms),
    [60] = ONE(COUNT, cycle_ms),
    [61] = ONE(COUNT, refusals),
    [62] = ONE(COUNT, refusal),
    [63] = ONE(COUNT, alarm_changes),
    [64] = ONE(COUNT, alarm_count),
    [65] = ONE(ALARM, alarms[0]),
    [66] = ONE(ALARM, alarms[1]),
    [67] = ONE(ALARM, alarms[2]),
    [68] = ONE(ALARM, alarms[3]),
    [69] = ONE(COUNT, modal.outputs),
    [70] = ONE(COUNT, modal.output_word),
    [71] = ONE(COUNT, modal.life_tool),
    [72] = ONE(COUNT, modal.extra_work),
    [73] = ONE(COUNT, modal.surface_axis),
    [74] = ONE(COUNT, thrown),
    [90] = ONE(COUNT, hand_axis),
    [91] = ONE(FLAG, off_path),
    [92] = ONE(COUNT, wheel_count),
    [105] = ONE(COUNT, ops),
    [110] = ONE(COUNT, watch),
    [111] = EACH(REAL, watched),
};

_Static_assert(COUNT_OF(fields) <= STATUS_FIELDS_MAX, "raise STATUS_FIELDS_MAX");
_Static_assert(ALARMS_MAX == 4, "each alarm needs a field");

static uint64_t load(const void *value, size_t size)
{
    switch (size) {
    case sizeof(uint8_t):
        return *(const uint8_t *)value;
    case sizeof(uint16_t):
        return *(const uint16_t *)value;
    case sizeof(uint32_t):
        return *(const uint32_t *)value;
    default:
        return *(const uint64_t *)value;
    }
}

static int64_t load_signed(const void *value, size_t size)
{
    uint64_t sign = (uint64_t)1 << (8 * size - 1);

    return (int64_t)((load(value, size) ^ sign) - sign);
}

static void store(void *value, size_t size, uint64_t number)
{
    switch (size) {
    case sizeof(uint8_t):
        *(uint8_t *)value = (uint8_t)number;
        break;
    case sizeof(uint16_t):
        *(uint16_t *)value = (uint16_t)number;
        break;
    case sizeof(uint32_t):
        *(uint32_t *)value = (uint32_t)number;
        break;
    default:
        *(uint64_t *)value = number;
    }
}

static void put_value(struct wire_writer *writer, const struct field *field, const void *value)
{
    uint32_t bits;

    switch ((enum form)field->form) {
    case FORM_COUNT:
    case FORM_FLAG:
        wire_put_count(writer, load(value, field->size));
        break;
    case FORM_SIGNED:
        wire_put_signed(writer, load_signed(value, field->size));
        break;
    case FORM_FLOAT:
        memcpy(&bits, value, sizeof bits);
        wire_put_word(writer, bits);
        break;
    case FORM_REAL:
        wire_put_real(writer, *(const double *)value);
        break;
    case FORM_ALARM:
        alarm_report_put(writer, value);
        break;
    }
}

static void read_value(struct wire_reader *reader, const struct field *field, void *value)
{
    uint32_t bits;

    switch ((enum form)field->form) {
    case FORM_COUNT:
        store(value, field->size, wire_count(reader));
        break;
    case FORM_FLAG:
        *(bool *)value = wire_count(reader) != 0;
        break;
    case FORM_SIGNED:
        store(value, field->size, (uint64_t)wire_signed(reader));
        break;
    case FORM_FLOAT:
        bits = wire_word(reader);
        memcpy(value, &bits, sizeof bits);
        break;
    case FORM_REAL:
        *(double *)value = wire_real(reader);
        break;
    case FORM_ALARM:
        alarm_report_read(reader, value);
        break;
    }
}

void status_sender_update(struct status_sender *sender, const struct status *status)
{
    for (size_t number = 0; number < COUNT_OF(fields); number++) {
        const struct field *field = &fields[number];
        char *before = (char *)&sender->latest + field->offset;
        const char *now = (const char *)status + field->offset;
        size_t size = (size_t)field->size * field->count;

        if (memcmp(before, now, size) != 0) {
            memcpy(before, now, size);
            sender->unsent[number / 8] |= (uint8_t)(1U << number % 8);
        }
    }
}

bool status_sender_drain(struct status_sender *sender, struct channel *channel)
{
    for (size_t number = 0; number < COUNT_OF(fields); number++) {
        const struct field *field = &fields[number];
        const char *values = (const char *)&sender->latest + field->offset;
        uint8_t bytes[RECORD_BODY_MAX], bit = (uint8_t)(1U << number % 8);
        struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};

        if (!(sender->unsent[number / 8] & bit))
            continue;
        for (size_t i = 0; i < field->count; i++)
            put_value(&body, field, values + i * field->size);
        if (!channel_add(channel, (uint8_t)number, &body))
            return false;
        sender->unsent[number / 8] ^= bit;
    }
    return true;
}

void status_field_read(struct record record, struct status *status)
{
    if (record.kind >= COUNT_OF(fields))
        return;

    const struct field *field = &fields[record.kind];

    for (size_t i = 0; i < field->count; i++)
        read_value(&record.body, field, (char *)status + field->offset + i * field->size);
    if (status->alarm_count > ALARMS_MAX)
        status->alarm_count = ALARMS_MAX;
}
