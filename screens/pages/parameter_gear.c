/* PARAM: works out an axis's electronic gear from its drive and its screw. */
#include "core/pulse/gear.h"
#include "io/session.h"
#include "screens/pages/pages.h"
#include "screens/pages/parameter_entry.h"
#include "screens/widgets/menu_row.h"
#include "screens/widgets/table.h"
#include "screens/widgets/word.h"

#include <stdio.h>

enum { ROW_PULSES, ROW_LEAD, ROW_MOTOR_TEETH, ROW_SCREW_TEETH, ROW_COUNT };

/* The limits keep the products within 64 bits. */
static const struct {
    const char *name, *meaning;
    double least, most;
    bool whole;
} rows[ROW_COUNT] = {
    {"PULSES", "Pulses that turn the motor once", 1, 1e8, true},
    {"LEAD", "mm, or degrees, for a turn of the screw", 0.001, 1000, false},
    {"MOTOR TEETH", "On the motor's pulley; 1 if it is direct", 1, 1000, true},
    {"SCREW TEETH", "On the screw's pulley; 1 if it is direct", 1, 1000, true},
};

struct gear_memory {
    struct grid grid;
    int column;              /* among the axes in use */
    double value[ROW_COUNT]; /* 0 until it is typed */
};

struct ratio {
    int64_t numerator, denominator;
};

static enum axis axis_of(const struct panel *panel, const struct gear_memory *page)
{
    enum axis axes[AXIS_MAX];

    return axes[page->column < readout_axes(panel, axes) ? page->column : 0];
}

/* Pulses for each increment of the slide, in lowest terms. False while a row is missing. */
static bool work_out(const struct panel *panel, const struct gear_memory *page, struct ratio *ratio)
{
    const double *value = page->value;
    int64_t above = (int64_t)(value[ROW_PULSES] * value[ROW_SCREW_TEETH]) *
                    gear_increment(panel_data(panel), axis_of(panel, page));
    int64_t below = nm_from_mm(value[ROW_LEAD]) * (int64_t)value[ROW_MOTOR_TEETH];
    int64_t divisor = above;

    if (above == 0 || below == 0)
        return false;
    for (int64_t other = below; other != 0;) {
        int64_t rest = divisor % other;
        divisor = other;
        other = rest;
    }
    *ratio = (struct ratio){above / divisor, below / divisor};
    return true;
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    const struct gear_memory *page = memory;
    const struct data *data = panel_data(panel);
    int axis = (int)axis_of(panel, page);
    struct rect line = canvas_box(canvas, area, panel_title(panel));
    struct ratio ratio;

    line.height = 1;
    canvas_print(canvas, line.x + 1, ++line.y, line.width, STYLE_VALUE,
                 "AXIS %c has the ratio %.0f : %.0f", data_axis_letter(data, (enum axis)axis),
                 data_setting(data, SETTING_GEAR_NUMERATOR + axis),
                 data_setting(data, SETTING_GEAR_DENOMINATOR + axis));
    for (int i = 0; i < ROW_COUNT; i++) {
        char value[READOUT_SIZE] = "?";

        if (page->value[i] != 0)
            snprintf(value, sizeof value, "%.9g", page->value[i]);
        line.y += 2;
        menu_row_draw(canvas, line, (struct menu_row){rows[i].name, value, rows[i].meaning},
                      i == page->grid.cursor);
    }
    if (work_out(panel, page, &ratio))
        canvas_print(canvas, line.x + 1, line.y + 2, line.width, STYLE_READOUT,
                     "RESULT %lld : %lld, if the drive's own ratio is 1 : 1",
                     (long long)ratio.numerator, (long long)ratio.denominator);
}

/* Both parameters or neither: half of a ratio would move the slide by a wrong amount. */
static void write_ratio(struct panel *panel, void *memory)
{
    struct data trial = *panel_data(panel);
    int axis = (int)axis_of(panel, memory);
    struct session_value values[2];
    struct datum datum;
    struct ratio ratio;
    size_t count = 0;

    while (data_take_change(&trial, &datum))
        continue;
    if (!work_out(panel, memory, &ratio) ||
        data_set_setting(&trial, SETTING_GEAR_NUMERATOR + axis, (double)ratio.numerator) !=
            DATA_OK ||
        data_set_setting(&trial, SETTING_GEAR_DENOMINATOR + axis, (double)ratio.denominator) !=
            DATA_OK) {
        panel_refuse(panel, "The parameters cannot hold this ratio: nothing was written");
        return;
    }
    while (count < COUNT_OF(values) && data_take_change(&trial, &datum))
        values[count++] = (struct session_value){datum, data_get(&trial, datum)};
    if (panel_store_all(panel, values, count))
        panel_say(panel, "The ratio is written");
}

static void ask_write(struct panel *panel, void *memory)
{
    struct ratio ratio;

    if (!work_out(panel, memory, &ratio))
        panel_refuse(panel, "Fill in all four rows first");
    else if (parameter_may_write(panel, (struct datum){DATUM_PARAMETER, BANK_DATA, 0}))
        panel_ask(panel, write_ratio, "Give axis %c the ratio %lld : %lld?",
                  data_axis_letter(panel_data(panel), axis_of(panel, memory)),
                  (long long)ratio.numerator, (long long)ratio.denominator);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct gear_memory *page = memory;
    int row = page->grid.cursor;
    enum axis axes[AXIS_MAX];
    struct typed_word word;

    if (stroke.key != PK_INPUT || !*panel_entry(panel))
        return table_column_key(&page->column, readout_axes(panel, axes), stroke.key) ||
               grid_key(&page->grid, ROW_COUNT, stroke.key);
    if (!typed_word_parse(panel_entry(panel), &word) || word.letter ||
        word.number < rows[row].least || word.number > rows[row].most ||
        (rows[row].whole && word.number != floor(word.number))) {
        panel_refuse(panel, "%s takes a %snumber from %.9g to %.9g", rows[row].name,
                     rows[row].whole ? "whole " : "", rows[row].least, rows[row].most);
    } else {
        page->value[row] = word.number;
        grid_key(&page->grid, ROW_COUNT, PK_DOWN);
    }
    panel_set_entry(panel, "");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "← → pick the axis. Fill in each row; WRITE stores the result";
}

static const struct soft_key soft_keys[] = {{"WRITE", ask_write}, {0}};
static const struct page_memory memory_kind = {.size = sizeof(struct gear_memory)};

const struct page gear_page = {.memory = &memory_kind,
                               .entry = ENTRY_WORDS,
                               .draw = draw,
                               .key = take_key,
                               .hint = hint,
                               .soft_keys = soft_keys};
