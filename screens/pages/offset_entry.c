/* Tool setting, as in the manuals' chapter on tool offsets. */
#include "screens/pages/offset_entry.h"

#include "core/machine/status.h"
#include "screens/layout.h"
#include "screens/widgets/table.h"
#include "screens/widgets/word.h"

#include <string.h>

enum offset_action { ACTION_SET, ACTION_ADD, ACTION_MEASURE, ACTION_TAKE_RELATIVE };

static struct datum datum_of(struct offset_cell cell)
{
    return (struct datum){DATUM_OFFSET, (uint8_t)(cell.field + (cell.wear ? OFFSET_WEAR : 0)),
                          (uint16_t)cell.number};
}

static bool is_axis(enum offset_field field)
{
    return field <= OFFSET_Z;
}

int offset_columns(const struct panel *panel, enum offset_field fields[OFFSET_COLUMNS_MAX])
{
    static const enum offset_field order[] = {OFFSET_X,      OFFSET_Y,      OFFSET_Z,
                                              OFFSET_LENGTH, OFFSET_RADIUS, OFFSET_TIP};
    const struct data *data = panel_data(panel);
    int count = 0;

    for (size_t i = 0; i < COUNT_OF(order); i++)
        if (data->control->shape->offset_fields & OFFSET_BIT(order[i]) &&
            (!is_axis(order[i]) || data_axes(data) & AXIS_BIT(order[i])))
            fields[count++] = order[i];
    return count;
}

bool offset_in_force(const struct panel *panel, unsigned number)
{
    const struct modal *modal = &panel_status(panel)->modal;

    return number != 0 && (number == modal->offset_number || number == modal->radius_number);
}

/* A mill's tool length lies along Z. */
static enum axis axis_of(enum offset_field field)
{
    return field == OFFSET_LENGTH ? AXIS_Z : (enum axis)field;
}

bool offset_has_lengths(const struct panel *panel)
{
    return (panel_data(panel)->control->shape->offset_fields & OFFSET_BIT(OFFSET_LENGTH)) != 0;
}

double offset_cell_value(const struct panel *panel, struct offset_cell cell)
{
    return data_get(panel_data(panel), datum_of(cell));
}

void offset_cell_text(const struct panel *panel, struct offset_cell cell, char text[READOUT_SIZE])
{
    double value = offset_cell_value(panel, cell);
    struct text out = text_start(text, READOUT_SIZE);

    if (isnan(value))
        return;
    if (cell.field == OFFSET_TIP)
        text_add_number(&out, value, 0);
    else
        readout_length(panel, AXIS_X, value, text);
}

/* Points `cell` at the field that the word's letter names, and says what is to be done there. */
static bool read_address(const struct panel *panel, const struct typed_word *word,
                         struct offset_cell *cell, enum offset_action *action)
{
    const struct layout *layout = panel_layout(panel);
    enum offset_field fields[OFFSET_COLUMNS_MAX];
    int count = offset_columns(panel, fields);
    bool of_a_tool = !cell->wear && cell->number != 0;

    *action = ACTION_SET;
    for (int i = 0; i < count && word->letter; i++) {
        enum offset_field field = fields[i];

        cell->field = field;
        if (word->letter == layout->offset_letters[field]) {
            if (is_axis(field) && of_a_tool && word->has_number &&
                data_flag(panel_data(panel), SETTING_TRIAL_CUT))
                *action = ACTION_MEASURE;
            return true;
        }
        if (field < strlen(layout->increment_letters) &&
            word->letter == layout->increment_letters[field]) {
            *action = word->has_number ? ACTION_ADD : ACTION_TAKE_RELATIVE;
            return word->has_number || of_a_tool;
        }
    }
    return !word->letter;
}

/* What one mm of slide travel is in the table. */
static double table_scale(const struct panel *panel, enum offset_field field)
{
    return field == OFFSET_X && data_flag(panel_data(panel), SETTING_OFFSET_X_IS_DIAMETER) ? 2 : 1;
}

/* The offset with which, together with its wear, the tool reads `reading` where it stands. */
static bool measure(struct panel *panel, struct offset_cell cell, double reading, double *value)
{
    enum axis axis = axis_of(cell.field);
    double in_force_mm = mm_from_nm(panel_status(panel)->modal.tool_shift.axis[axis]);
    double wear = offset_cell_value(panel, (struct offset_cell){cell.number, true, cell.field});
    double shift_mm;

    if (!table_measure(panel, axis, reading, &shift_mm))
        return false;
    *value = (in_force_mm + shift_mm) * table_scale(panel, cell.field) - (isnan(wear) ? 0 : wear);
    return true;
}

static bool new_value(struct panel *panel, struct offset_cell cell, enum offset_action action,
                      double number, double *value)
{
    double typed = cell.field == OFFSET_TIP ? number : number * readout_unit_mm(panel, AXIS_X);
    double unused;

    switch (action) {
    case ACTION_MEASURE:
        return measure(panel, cell, number, value);
    case ACTION_TAKE_RELATIVE:
        *value = mm_from_nm(panel_status(panel)->relative.axis[axis_of(cell.field)]) *
                     table_scale(panel, cell.field) +
                 typed;
        return table_measure(panel, axis_of(cell.field), 0, &unused);
    case ACTION_ADD:
        *value = offset_cell_value(panel, cell) + typed;
        return true;
    default:
        *value = typed;
        return true;
    }
}

/* The limit catches a forgotten decimal point. Clearing the wear is always allowed. */
static bool wear_step_allowed(struct panel *panel, struct offset_cell cell, double value)
{
    const double slack_mm = 1e-9;
    double limit = data_setting(panel_data(panel), SETTING_WEAR_STEP_MAX_MM);
    double step = fabs(value - offset_cell_value(panel, cell));

    if (!cell.wear || limit == 0 || value == 0 || step <= limit + slack_mm)
        return true;
    panel_refuse(
        panel, "Wear may change by at most %g mm in one entry: is a decimal point missing?", limit);
    return false;
}

static bool change(struct panel *panel, struct offset_cell cell, enum offset_action action,
                   double number)
{
    const char *when =
        offset_has_lengths(panel) ? ". It acts when next called up" : ". It acts from the next T";
    char before[READOUT_SIZE];
    char after[READOUT_SIZE];
    double value;
    char letter = panel_layout(panel)->offset_letters[cell.field];
    offset_cell_text(panel, cell, before);
    if (!*before) {
        panel_refuse(panel, "This row has no %c", letter);
        return false;
    }
    if (!new_value(panel, cell, action, number, &value) || !wear_step_allowed(panel, cell, value) ||
        !panel_store(panel, datum_of(cell), value))
        return false;
    offset_cell_text(panel, cell, after);
    panel_say(panel, "%s %03u %c: %s → %s%s",
              action == ACTION_MEASURE ? "Measured offset"
              : cell.wear              ? "Wear"
                                       : "Offset",
              cell.number, letter, before, after, offset_in_force(panel, cell.number) ? when : "");
    return true;
}

bool offset_enter(struct panel *panel, struct offset_cell cursor, const char *entry)
{
    struct offset_cell length = {cursor.number, false, OFFSET_LENGTH};
    bool measuring = entry[0] == '=' && offset_has_lengths(panel);
    struct typed_word word;
    enum offset_action action;

    if (typed_word_parse(entry + measuring, &word)) {
        if (measuring && word.has_number && (!word.letter || word.letter == 'Z'))
            return change(panel, length, ACTION_MEASURE, word.number);
        if (!measuring && word.letter == 'Z' && offset_has_lengths(panel))
            return change(panel, length, ACTION_TAKE_RELATIVE, word.number);
        if (!measuring && read_address(panel, &word, &cursor, &action))
            return change(panel, cursor, action, word.number);
    }
    panel_refuse(panel, "%.40s: type a number, or one column's letter and a number", entry);
    return false;
}

bool offset_add(struct panel *panel, struct offset_cell cursor, const char *entry)
{
    double number;

    return table_read_addend(panel, entry, &number) && change(panel, cursor, ACTION_ADD, number);
}
