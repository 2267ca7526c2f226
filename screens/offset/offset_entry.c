/* Tool setting, as in the manuals' chapter on tool offsets. */
#include "screens/offset/offset_entry.h"

#include "core/machine/status.h"
#include "screens/layout.h"
#include "screens/offset/guard.h"
#include "screens/offset/pages.h"
#include "screens/widgets/table.h"
#include "screens/widgets/word.h"

#include <stdio.h>
#include <string.h>

enum offset_action { ACTION_SET, ACTION_ADD, ACTION_MEASURE, ACTION_TAKE_RELATIVE };

enum { WORDS_MAX = OFFSET_COLUMNS_MAX, CLEARED_MAX = 1024 };

struct change {
    struct offset_cell cell;
    enum offset_action action;
    double number; /* as typed */
};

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

static bool is_set(const struct panel *panel, int setting)
{
    return data_flag(panel_data(panel), setting);
}

static bool on_measured_page(const struct panel *panel)
{
    return panel_argument(panel) == MEASURED_ROWS;
}

bool offset_measures(const struct panel *panel, struct offset_cell row)
{
    if (is_set(panel, SETTING_MEASURED_APART))
        return on_measured_page(panel);
    return !row.wear && row.number != 0 && is_set(panel, SETTING_TRIAL_CUT);
}

/* Points the change at the field that the word's letter names, and says what is to be done there.
 */
static bool read_address(const struct panel *panel, const struct typed_word *word,
                         struct change *change)
{
    const struct layout *layout = panel_layout(panel);
    struct offset_cell *cell = &change->cell;
    enum offset_field fields[OFFSET_COLUMNS_MAX];
    int count = offset_columns(panel, fields);
    bool of_a_tool = !cell->wear && cell->number != 0;

    for (int i = 0; i < count; i++) {
        enum offset_field field = fields[i];

        cell->field = field;
        if (word->letter == layout->offset_letters[field]) {
            if (is_axis(field) && word->has_number && offset_measures(panel, *cell))
                change->action = ACTION_MEASURE;
            if (is_axis(field) && !word->has_number && of_a_tool &&
                is_set(panel, SETTING_AXIS_LETTER_COUNTS))
                change->action = ACTION_TAKE_RELATIVE;
            return true;
        }
        if (field < strlen(layout->increment_letters) &&
            word->letter == layout->increment_letters[field]) {
            change->action = word->has_number ? ACTION_ADD : ACTION_TAKE_RELATIVE;
            return word->has_number || of_a_tool;
        }
    }
    return false;
}

static bool read_word(const struct panel *panel, const char *text, struct change *change)
{
    bool measuring = text[0] == '=' && offset_has_lengths(panel);
    struct typed_word word;

    if (!typed_word_parse(text + measuring, &word))
        return false;
    change->number = word.number;
    if (measuring || (word.letter == 'Z' && offset_has_lengths(panel))) {
        change->cell = (struct offset_cell){change->cell.number, false, OFFSET_LENGTH};
        change->action = measuring ? ACTION_MEASURE : ACTION_TAKE_RELATIVE;
        return !measuring || (word.has_number && (!word.letter || word.letter == 'Z'));
    }
    if (!word.letter && on_measured_page(panel) && is_axis(change->cell.field))
        change->action = ACTION_MEASURE;
    return !word.letter || read_address(panel, &word, change);
}

/* Among several words each needs its letter and its number, and a column of its own. Returns how
 * many there are; 0 if any is at fault. */
static int read_words(const struct panel *panel, struct offset_cell cursor, const char *entry,
                      struct change changes[WORDS_MAX])
{
    static const char letters[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    unsigned fields = 0;
    int count = 0;

    for (entry += strspn(entry, " "); *entry; count++) {
        size_t length = *entry == '=' ? strlen(entry) : 1 + strcspn(entry + 1, letters);
        bool whole = strchr(letters, *entry) && strcspn(entry, "0123456789") < length;
        char word[ENTRY_SIZE];

        if (count == WORDS_MAX || (!whole && (count > 0 || entry[length])))
            return 0;
        snprintf(word, sizeof word, "%.*s", (int)length, entry);
        changes[count] = (struct change){.cell = cursor, .action = ACTION_SET};
        if (!read_word(panel, word, &changes[count]) ||
            fields & OFFSET_BIT(changes[count].cell.field))
            return 0;
        fields |= OFFSET_BIT(changes[count].cell.field);
        entry += length;
    }
    return count;
}

/* The parameters that bar one way of entry or another. */
static bool action_allowed(struct panel *panel, const struct change *change)
{
    bool only_add = is_axis(change->cell.field) && is_set(panel, SETTING_OFFSETS_ONLY_ADD);

    if (change->action == ACTION_TAKE_RELATIVE && !is_set(panel, SETTING_COUNTER_INPUT))
        return guard_refuse(panel, SETTING_COUNTER_INPUT, "Taking the relative position is off");
    if (change->action == ACTION_MEASURE && !is_set(panel, SETTING_TRIAL_CUT))
        return guard_refuse(panel, SETTING_TRIAL_CUT, "Measured values are off");
    if (change->action == ACTION_MEASURE && !change->cell.number &&
        !is_set(panel, SETTING_ROW_0_SHIFTS))
        return guard_refuse(panel, SETTING_ROW_0_SHIFTS, "The work shift is off");
    if (only_add && on_measured_page(panel) && change->action != ACTION_MEASURE)
        return guard_refuse(panel, SETTING_OFFSETS_ONLY_ADD,
                            "MEASURE takes only a measured X or Z");
    if (only_add && change->action == ACTION_SET)
        return guard_refuse(panel, SETTING_OFFSETS_ONLY_ADD,
                            "Add with U or W here; X and Z are for MEASURE");
    return true;
}

/* What one mm of slide travel is in the table. */
static double table_scale(const struct panel *panel, enum offset_field field)
{
    return field == OFFSET_X && data_flag(panel_data(panel), SETTING_OFFSET_X_IS_DIAMETER) ? 2 : 1;
}

/* The offset with which, together with its wear, the tool reads `reading` where it stands, or
 * where it was recorded. Row 0 is added to the coordinates instead, and at once. */
static bool measure(struct panel *panel, const struct record_keys *record, struct offset_cell cell,
                    double reading, double *value)
{
    enum axis axis = axis_of(cell.field);
    double in_force_mm = mm_from_nm(panel_status(panel)->modal.tool_shift.axis[axis]);
    double wear = offset_cell_value(panel, (struct offset_cell){cell.number, true, cell.field});
    double shift_mm;

    if (!table_measure(panel, axis, reading, &shift_mm))
        return false;
    shift_mm -= record_moved_mm(panel, record, axis);
    if (cell.number == 0)
        *value =
            offset_cell_value(panel, cell) - shift_mm * data_axis_scale(panel_data(panel), axis);
    else
        *value =
            (in_force_mm + shift_mm) * table_scale(panel, cell.field) - (isnan(wear) ? 0 : wear);
    return true;
}

static bool new_value(struct panel *panel, const struct record_keys *record,
                      const struct change *change, double *value)
{
    struct offset_cell cell = change->cell;

    *value = change->number * (cell.field == OFFSET_TIP ? 1 : readout_unit_mm(panel, AXIS_X));
    switch (change->action) {
    case ACTION_MEASURE:
        return measure(panel, record, cell, change->number, value);
    case ACTION_TAKE_RELATIVE:
        *value += mm_from_nm(panel_status(panel)->relative.axis[axis_of(cell.field)]) *
                  table_scale(panel, cell.field);
        return table_position_is_true(panel);
    case ACTION_ADD:
        *value += offset_cell_value(panel, cell);
        return true;
    default:
        return true;
    }
}

/* The limits catch a forgotten decimal point. Clearing the wear is always allowed. */
static bool wear_allowed(struct panel *panel, struct offset_cell cell, double value)
{
    const double slack_mm = 1e-9;
    double step_max = data_setting(panel_data(panel), SETTING_WEAR_STEP_MAX_MM);
    double most = data_setting(panel_data(panel), SETTING_WEAR_MAX_MM);
    char reason[ENTRY_SIZE];

    if (!cell.wear || value == 0)
        return true;
    if (fabs(value) > most + slack_mm) {
        snprintf(reason, sizeof reason, "Wear may be at most %g mm", most);
        return guard_refuse(panel, SETTING_WEAR_MAX_MM, reason);
    }
    if (step_max == 0 || fabs(value - offset_cell_value(panel, cell)) <= step_max + slack_mm)
        return true;
    panel_refuse(panel,
                 "Wear may change by at most %g mm in one entry: is a decimal point missing?",
                 step_max);
    return false;
}

static void report(struct panel *panel, const struct change *changes, int count,
                   char before[][READOUT_SIZE])
{
    struct offset_cell row = changes[0].cell;
    const char *when =
        offset_has_lengths(panel) ? ". It acts when next called up" : ". It acts from the next T";
    char values[ENTRY_SIZE];
    struct text text = text_start(values, sizeof values);

    for (int i = 0; i < count; i++) {
        char after[READOUT_SIZE];
        char one[3 * READOUT_SIZE];

        offset_cell_text(panel, changes[i].cell, after);
        snprintf(one, sizeof one, "%s %c: %.31s → %s", i ? "," : "",
                 panel_layout(panel)->offset_letters[changes[i].cell.field], before[i], after);
        text_add(&text, one);
    }
    panel_say(panel, "%s %03u%s%s",
              changes[0].action == ACTION_MEASURE ? "Measured offset"
              : row.wear                          ? "Wear"
                                                  : "Offset",
              row.number, values, offset_in_force(panel, row.number) ? when : "");
}

static void apply(struct panel *panel, struct record_keys *record, const struct change *changes,
                  int count)
{
    struct session_value values[WORDS_MAX] = {0};
    char before[WORDS_MAX][READOUT_SIZE];

    for (int i = 0; i < count; i++) {
        struct offset_cell cell = changes[i].cell;

        values[i].datum = datum_of(cell);
        offset_cell_text(panel, cell, before[i]);
        if (!*before[i]) {
            panel_refuse(panel, "This row has no %c",
                         panel_layout(panel)->offset_letters[cell.field]);
            return;
        }
        if (!action_allowed(panel, &changes[i]) ||
            !new_value(panel, record, &changes[i], &values[i].value) ||
            !wear_allowed(panel, cell, values[i].value))
            return;
    }
    if (!guard_store_all(panel, values, (size_t)count))
        return;
    for (int i = 0; i < count; i++)
        if (changes[i].action == ACTION_MEASURE)
            record->axes &= (axis_mask)~AXIS_BIT(axis_of(changes[i].cell.field));
    report(panel, changes, count, before);
}

void offset_enter(struct panel *panel, struct offset_cell cursor, struct record_keys *record,
                  const char *entry)
{
    struct change changes[WORDS_MAX];
    int count = read_words(panel, cursor, entry, changes);

    if (count > 0)
        apply(panel, record, changes, count);
    else
        panel_refuse(panel, "%.30s: type a number, or a column's letter and a number", entry);
}

void offset_add(struct panel *panel, struct offset_cell cursor, int sign, const char *entry)
{
    double number;

    if (table_read_addend(panel, entry, &number))
        apply(panel, &(struct record_keys){0}, &(struct change){cursor, ACTION_ADD, sign * number},
              1);
}

void offset_clear_all(struct panel *panel, bool wear)
{
    const struct data *data = panel_data(panel);
    struct session_value values[CLEARED_MAX];
    struct datum datum;
    size_t count = 0;

    for (size_t i = 0; data_nth(data->control, i, &datum) && count < CLEARED_MAX; i++)
        if (datum.kind == DATUM_OFFSET && (datum.field >= OFFSET_WEAR) == wear &&
            data_get(data, datum) != 0)
            values[count++] = (struct session_value){datum, 0};
    if (count == 0 || guard_store_all(panel, values, count))
        panel_say(panel, "Values cleared: %zu", count);
}
