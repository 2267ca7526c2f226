#include "screens/offset/form.h"

#include "core/machine/status.h"
#include "screens/offset/work.h"
#include "screens/widgets/table.h"
#include "screens/widgets/word.h"

#include <stdio.h>

enum { LABEL_WIDTH = 16, VALUE_WIDTH = 11, FORM_WIDTH = 46 };

void form_open(struct form *form, const struct field *fields, int count)
{
    *form = (struct form){.fields = fields, .count = count};
    for (int i = 0; i < count; i++)
        form->value[i] = fields[i].initial;
}

static bool is_length(const struct field *field)
{
    return field->kind == FIELD_LENGTH || field->kind == FIELD_COORDINATE;
}

static void value_text(const struct panel *panel, const struct field *field, double value,
                       char text[READOUT_SIZE])
{
    if (isnan(value))
        snprintf(text, READOUT_SIZE, "%s", field->kind == FIELD_COORDINATE ? "here" : "-");
    else if (field->kind == FIELD_SYSTEM)
        work_system_name((int)value, text);
    else if (is_length(field) || field->kind == FIELD_POINT)
        readout_length(panel, AXIS_X, value, text);
    else
        snprintf(text, READOUT_SIZE, "%g", value);
}

void form_draw(struct panel *panel, const struct form *form, struct canvas *canvas,
               struct rect area)
{
    enum axis axes[AXIS_MAX];
    int height = readout_axes(panel, axes) + 2;
    int x = area.x + FORM_WIDTH;
    int width = area.width - FORM_WIDTH;
    struct rect row = canvas_box(canvas, (struct rect){area.x, area.y, FORM_WIDTH, area.height},
                                 panel_title(panel));

    readout_box(panel, canvas, (struct rect){x, area.y, width / 2, height}, READOUT_ABSOLUTE);
    readout_box(panel, canvas, (struct rect){x + width / 2, area.y, width - width / 2, height},
                READOUT_MACHINE);
    canvas_wrap(canvas,
                canvas_box(canvas, (struct rect){x, area.y + height, width, area.height - height},
                           form->failure ? "NOT MEASURED" : "WHAT TO TYPE"),
                form->failure ? STYLE_FAULT : STYLE_TEXT,
                form->failure ? form->failure : form->fields[form->cursor].help);
    for (int i = 0; i < form->count; i++) {
        char text[READOUT_SIZE];

        if (!(form->fields[i].uses & form->use))
            continue;
        value_text(panel, &form->fields[i], form->value[i], text);
        canvas_text(canvas, row.x, row.y, LABEL_WIDTH, STYLE_LABEL, form->fields[i].label);
        table_draw_cell(canvas, (struct rect){row.x + LABEL_WIDTH, row.y, VALUE_WIDTH, 1}, text,
                        isnan(form->value[i]), i == form->cursor);
        canvas_text(canvas, row.x + LABEL_WIDTH + VALUE_WIDTH + 1, row.y++,
                    row.width - LABEL_WIDTH - VALUE_WIDTH - 1, STYLE_TEXT, form->note[i]);
    }
}

bool form_move(struct form *form, enum panel_key key)
{
    int way = key == PK_UP ? -1 : 1;

    if (key != PK_UP && key != PK_DOWN)
        return false;
    form->failure = NULL;
    for (int i = form->cursor + way; i >= 0 && i < form->count; i += way) {
        if (form->fields[i].uses & form->use) {
            form->cursor = i;
            break;
        }
    }
    return true;
}

static double read_system(const struct panel *panel, const char *entry)
{
    char coded[ENTRY_SIZE + 1];

    snprintf(coded, sizeof coded, "%s%s", *entry == 'G' || *entry == 'P' ? "" : "G", entry);
    int system = work_system_named(panel, coded);
    return system < 0 ? NAN : (double)system;
}

/* NAN if the entry is not for such a field. */
static double read_value(const struct panel *panel, const struct field *field, const char *entry)
{
    struct typed_word word;

    if (field->kind == FIELD_SYSTEM)
        return read_system(panel, entry);
    if (field->kind == FIELD_POINT || !typed_word_parse(entry, &word))
        return NAN;
    double value = word.number * (is_length(field) ? readout_unit_mm(panel, AXIS_X) : 1);
    if (field->kind == FIELD_COORDINATE &&
        word.letter == data_axis_letter(panel_data(panel), field->axis))
        value += mm_from_nm(panel_status(panel)->absolute.axis[field->axis]);
    else if (word.letter || (field->kind == FIELD_WHOLE && value != floor(value)))
        return NAN;
    return value >= field->least && value <= field->most ? value : NAN;
}

bool form_enter(struct panel *panel, struct form *form, const char *entry)
{
    const struct field *field = &form->fields[form->cursor];
    double value = *entry ? read_value(panel, field, entry) : field->initial;

    if (!*entry || !isnan(value)) {
        form->value[form->cursor] = value;
        return true;
    }
    if (field->kind == FIELD_SYSTEM)
        panel_refuse(panel, "%.30s: type G54 to G59, or P and an extra system's number", entry);
    else if (field->kind == FIELD_POINT)
        panel_refuse(panel, "A point is not typed: touch it and press MEASURE");
    else
        panel_refuse(panel, "%.20s: %s takes a number from %g to %g%s", entry, field->label,
                     field->least, field->most, is_length(field) ? " mm" : "");
    return false;
}

bool form_needs(struct panel *panel, struct form *form, int field)
{
    if (!isnan(form->value[field]))
        return true;
    form->cursor = field;
    panel_refuse(panel, "%s is empty", form->fields[field].label);
    return false;
}
