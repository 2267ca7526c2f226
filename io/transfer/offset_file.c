/* Offsets as G10 blocks. The control's own interpreter reads them, on a copy of the data, so a
 * file means here just what it would mean as a program. */
#include "core/trace/tracer.h"
#include "io/program_file.h"
#include "io/transfer/data_forms.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OPS_MAX = 100000 };

static int last_row(const struct data *data, const struct g10_form *form)
{
    const struct data_shape *shape = data->control->shape;

    if (form->count > 0)
        return form->first + form->count - 1;
    return form->kind == DATUM_WORK ? shape->work_systems - 1 : shape->offset_last;
}

static char letter_of(const struct data *data, const struct g10_form *form, unsigned field)
{
    if (form->letters && field < strlen(form->letters))
        return form->letters[field];
    if (!form->letters && field < AXIS_MAX && data_axes(data) & AXIS_BIT(field))
        return data_axis_letter(data, field);
    return ' ';
}

/* A length always has its point, so that no parameter can make increments of it. */
static void write_fields(struct parcel *parcel, const struct data *data,
                         const struct g10_form *form, int row)
{
    int decimals = data_flag(data, SETTING_FINE_INCREMENT) ? 4 : 3;

    for (unsigned field = 0; field <= OFFSET_TIP; field++) {
        struct datum datum = {form->kind, (uint8_t)(field + form->field_shift), (uint16_t)row};
        char letter = letter_of(data, form, field);

        if (letter != ' ')
            parcel_print(parcel, " %c%.*f", letter, letter == 'Q' ? 0 : decimals,
                         data_get(data, datum));
    }
}

void offset_file_write(struct parcel *parcel, const struct data *data)
{
    const struct data_forms *forms = data_forms_of(data->control);

    parcel_print(parcel, "%s", forms->preamble);
    if (data->control->shape->offset_first == 0) {
        parcel_print(parcel, "(G10 CANNOT SET ROW 0, WHICH WAS");
        write_fields(parcel, data, forms->offsets, 0);
        parcel_print(parcel, ")\n");
    }
    for (const struct g10_form *form = forms->offsets; form->start; form++) {
        for (int row = form->first; row <= last_row(data, form); row++) {
            parcel_print(parcel, "%s P%d", form->start, form->p_of_first + row - form->first);
            write_fields(parcel, data, form, row);
            parcel_print(parcel, "\n");
        }
    }
}

struct offset_reading {
    struct data_reading *reading;
    struct program_set set;
    struct parcel program; /* the file's, with an M30 for the controls that demand one */
    struct tracer tracer;
    bool noted;
};

static void note(void *context, const char *message)
{
    struct offset_reading *offsets = context;

    snprintf(offsets->reading->error, DB_ERROR_SIZE, "%s", message);
    offsets->noted = true;
}

static enum source_status serve(void *context, uint32_t program, uint32_t offset,
                                struct source_span *span)
{
    const struct parcel *text = context;
    size_t start = offset < text->size ? offset : text->size;

    *span = (struct source_span){text->bytes + start, (uint32_t)(text->size - start)};
    return program == 0 ? SOURCE_READY : SOURCE_MISSING;
}

static bool refuse(struct offset_reading *offsets, struct place place, const char *why)
{
    return data_reading_fail(offsets->reading, offsets->set.programs[0].first_line - 1 + place.line,
                             "%s", why);
}

/* G20 and G21 write the unit's parameter, and the interpreter keeps some state among the data. */
static bool wrote_only_offsets(struct data *data)
{
    const struct binding *unit = control_binding(data->control, SETTING_INCH_INPUT);
    struct datum datum;

    while (data_take_change(data, &datum)) {
        bool is_unit = unit && datum.kind == DATUM_PARAMETER && datum.field == unit->bank &&
                       datum.number == unit->number;

        if (datum.kind != DATUM_OFFSET && datum.kind != DATUM_WORK && datum.kind != DATUM_STATE &&
            !is_unit)
            return false;
    }
    return true;
}

static bool check_op(struct offset_reading *offsets, const struct op *op)
{
    struct place place = op->mark.place;

    if (op->kind == OP_NOTHING)
        return true;
    if (op->kind != OP_M || (op->action != M_END && op->action != M_END_REWIND))
        return refuse(offsets, place, "a file of offsets holds only G10 blocks");
    return !strcasestr(strchrnul(offsets->program.bytes + place.offset, '\n'), "G10") ||
           refuse(offsets, place, "G10 blocks follow this end of the program");
}

static bool run(struct offset_reading *offsets)
{
    struct data *data = &offsets->reading->data;
    struct tracer *tracer = &offsets->tracer;
    enum tracer_news news = TRACER_BUSY;
    char why[ALARM_TEXT_SIZE];
    struct datum datum;
    struct op op;

    data_set_setting(data, SETTING_EXTENDED, 1);
    tracer_start(tracer, data, (struct source){serve, &offsets->program}, 0, OPS_MAX);
    while (data_take_change(data, &datum))
        continue;
    while (news != TRACER_END) {
        news = tracer_step(tracer, &op);
        if (news == TRACER_OP && !check_op(offsets, &op))
            return false;
        if (!wrote_only_offsets(data))
            return refuse(offsets, tracer->interp.place, "this sets something that is no offset");
    }
    if (tracer->alarm.fault == FAULT_NONE)
        return true;
    alarm_text(data->control, &tracer->alarm, why);
    return refuse(offsets, tracer->alarm.place, why);
}

static bool read_blocks(struct offset_reading *offsets)
{
    struct data_reading *reading = offsets->reading;
    struct program_set *set = &offsets->set;

    if (!program_set_add(set, reading->name, reading->text.bytes, reading->text.size))
        note(offsets, set->error);
    if (offsets->noted)
        return false;
    if (set->count > 1)
        return data_reading_fail(reading, set->programs[1].first_line,
                                 "a file of offsets holds one program at most");
    parcel_add(&offsets->program, set->programs[0].text, set->programs[0].size);
    parcel_add(&offsets->program, "M30\n", sizeof "M30\n"); /* with its NUL, for searches */
    if (offsets->program.overflowed)
        return data_reading_fail(reading, 1, "out of memory");
    offsets->program.size--;
    reading->values = strcasestr(offsets->program.bytes, "G10") != NULL;
    return run(offsets);
}

bool offset_file_read(struct data_reading *reading)
{
    struct offset_reading *offsets = calloc(1, sizeof *offsets);

    if (!offsets)
        return data_reading_fail(reading, 1, "out of memory");
    offsets->reading = reading;
    offsets->set = (struct program_set){.note = note, .note_context = offsets};

    bool good = read_blocks(offsets);

    program_set_free(&offsets->set);
    parcel_free(&offsets->program);
    free(offsets);
    return good;
}
