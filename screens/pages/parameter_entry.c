#include "screens/pages/parameter_entry.h"

#include "core/machine/status.h"
#include "screens/layout.h"
#include "screens/widgets/table.h"

#include <stdio.h>
#include <string.h>

enum { DETAIL_HEIGHT = 5, VALUE_WIDTH = 12, UNIT_WIDTH = 10, ITEM_WIDTH = 76 };

static bool in_writing_mode(const struct panel *panel)
{
    const struct layout *layout = panel_layout(panel);

    return panel_in_mode(panel, layout->parameter_modes) ||
           (layout->writes_when_stopped && panel_status(panel)->emergency_stop);
}

/* FAULT_NONE, unless the switch that guards this datum is off. */
static enum fault switch_fault(const struct panel *panel, struct datum datum)
{
    const struct layout *layout = panel_layout(panel);
    const struct data *data = panel_data(panel);
    unsigned bank = datum.kind == DATUM_PARAMETER ? 1U << datum.field : 0;

    if (bank & layout->free_banks)
        return FAULT_NONE;
    if (bank & layout->program_switch_banks)
        return data_flag(data, SETTING_PROGRAM_SWITCH) ? FAULT_NONE : FAULT_PROGRAM_SWITCH_OFF;
    return data_flag(data, SETTING_PARAMETER_SWITCH) ? FAULT_NONE : FAULT_PARAMETER_SWITCH_OFF;
}

bool parameter_may_write(struct panel *panel, struct datum datum)
{
    if (!access_allows_datum(panel, datum))
        return false;
    if (switch_fault(panel, datum) != FAULT_NONE)
        panel_fault(panel, switch_fault(panel, datum), "");
    else if (!in_writing_mode(panel))
        panel_refuse(panel, "Parameters are written in MDI mode: press {mode-mdi}, then {enter}");
    else
        return true;
    return false;
}

const char *parameter_hint(struct panel *panel, struct datum datum, const char *ready)
{
    if (!access_has(panel, datum.kind == DATUM_PITCH ? RIGHT_PITCH : RIGHT_PARAMETERS))
        return "To write: a higher password level ({setting})";
    if (switch_fault(panel, datum) == FAULT_PROGRAM_SWITCH_OFF)
        return "To write: program switch on ({setting}), then MDI mode ({mode-mdi})";
    if (switch_fault(panel, datum) != FAULT_NONE)
        return "To write: parameter switch on ({setting}), then MDI mode ({mode-mdi})";
    return in_writing_mode(panel) ? ready : "To write: MDI mode ({mode-mdi})";
}

void parameter_write(struct panel *panel, struct key key, const char *label, const char *text)
{
    char before[KEY_VALUE_SIZE];
    char after[KEY_VALUE_SIZE];

    if (!parameter_may_write(panel, key.datum))
        return;
    key_value(panel_data(panel), key, before);
    if (panel_store_text(panel, key, text)) {
        key_value(panel_data(panel), key, after);
        panel_say(panel, "%s: %.40s → %.40s", label, before, after);
    }
    panel_set_entry(panel, "");
}

bool parameter_search(struct panel *panel, enum bank bank, struct grid *grid)
{
    const struct control *control = panel_data(panel)->control;
    const char *wanted;

    if (!grid_is_search(panel_entry(panel), &wanted))
        return false;
    int number = grid_search_number(wanted, control->shape->banks[bank]->prefix);
    int index = number < 0 ? -1 : parameter_index(control, bank, (unsigned)number);
    if (index < 0)
        panel_refuse(panel, "P%.20s is not on this page. {parameter} turns to the next", wanted);
    else
        grid->cursor = index;
    panel_set_entry(panel, "");
    return true;
}

void parameter_label(const struct panel *panel, enum bank bank, unsigned number, int bit,
                     char label[PARAMETER_LABEL_SIZE])
{
    struct text out = text_start(label, PARAMETER_LABEL_SIZE);

    parameter_add_label(&out, panel_data(panel)->control, bank, number, bit);
}

static void draw_row(struct canvas *canvas, struct rect row, int label_width,
                     const struct explained_value *item, bool at_cursor)
{
    struct rect cell = {row.x + label_width, row.y, VALUE_WIDTH, 1};
    int words_x = cell.x + VALUE_WIDTH + 2 + UNIT_WIDTH;
    char text[400];

    canvas_text(canvas, row.x, row.y, label_width, at_cursor ? STYLE_SELECTED : STYLE_LABEL,
                item->label);
    snprintf(text, sizeof text, "%.*s%s", VALUE_WIDTH - 2, item->value,
             strlen(item->value) > VALUE_WIDTH - 2 ? "…" : "");
    table_draw_cell(canvas, cell, text, !item->has_effect, at_cursor);
    if (item->changed)
        canvas_put(canvas, cell.x + VALUE_WIDTH, row.y, STYLE_CAUTION, '*');
    canvas_line(canvas, (struct rect){words_x - UNIT_WIDTH, row.y, UNIT_WIDTH - 1, 1}, STYLE_LABEL,
                item->unit);
    snprintf(text, sizeof text, "%s%s", item->has_effect ? "" : NO_EFFECT_MARK " ", item->meaning);
    canvas_line(canvas, (struct rect){words_x, row.y, row.x + row.width - words_x, 1},
                item->has_effect ? STYLE_TEXT : STYLE_FAINT, text);
}

static void draw_detail(struct canvas *canvas, struct rect area, const struct explained_value *item)
{
    char title[160];

    snprintf(title, sizeof title, "%s%s%s = %.48s", item->label, *item->name ? " " : "", item->name,
             item->value);
    struct rect inside = canvas_box(canvas, area, title);
    inside.height--;
    canvas_wrap(canvas, inside, STYLE_VALUE, item->meaning);
    inside.y += inside.height;
    canvas_line(canvas, inside, STYLE_LABEL, item->limits);
    if (!item->has_effect)
        canvas_text_right(canvas, inside.x + inside.width, area.y, STYLE_CAUTION,
                          " stored, but has no effect in swarf ");
}

void value_list_draw(struct panel *panel, struct grid *grid, struct canvas *canvas,
                     struct rect area, const struct value_list *list)
{
    struct rect detail = {area.x, area.y + area.height - DETAIL_HEIGHT, area.width, DETAIL_HEIGHT};
    struct explained_value item;

    area.height -= DETAIL_HEIGHT;
    grid_arrange(grid, canvas, canvas_box(canvas, area, panel_title(panel)), list->count,
                 ITEM_WIDTH);
    for (int i = grid->first; i < grid->end; i++) {
        list->describe(panel, i, &item);
        draw_row(canvas, grid_cell(grid, i), list->label_width, &item, i == grid->cursor);
        if (i == grid->cursor)
            draw_detail(canvas, detail, &item);
    }
}
