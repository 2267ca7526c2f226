/* The common macro variables. */
#include "screens/offset/guard.h"
#include "screens/offset/pages.h"
#include "screens/widgets/grid.h"
#include "screens/widgets/table.h"

enum { ITEM_WIDTH = 19, NAME_WIDTH = 5 };

static const struct variable_range *ranges_of(const struct panel *panel)
{
    return panel_data(panel)->control->shape->variables;
}

static int variable_count(const struct panel *panel)
{
    int count = 0;

    for (int i = 0; i < VARIABLE_RANGES; i++)
        count += ranges_of(panel)[i].count;
    return count;
}

static struct datum variable_at(const struct panel *panel, int index)
{
    const struct variable_range *range = ranges_of(panel);

    for (; index >= range->count && range < ranges_of(panel) + VARIABLE_RANGES - 1; range++)
        index -= range->count;
    return (struct datum){DATUM_VARIABLE, 0, (uint16_t)(range->first + index)};
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct grid *grid = memory;

    grid_arrange(grid, canvas, canvas_box(canvas, area, panel_title(panel)), variable_count(panel),
                 ITEM_WIDTH);
    for (int i = grid->first; i < grid->end; i++) {
        struct datum variable = variable_at(panel, i);
        double value = data_get(panel_data(panel), variable);
        struct rect cell = grid_cell(grid, i);
        char text[READOUT_SIZE];

        canvas_print(canvas, cell.x, cell.y, NAME_WIDTH, STYLE_LABEL, "#%u", variable.number);
        table_variable_text(value, text);
        cell.x += NAME_WIDTH - 1;
        cell.width -= NAME_WIDTH;
        table_draw_cell(canvas, cell, text, isnan(value), i == grid->cursor);
    }
}

static void store(struct panel *panel, const struct grid *grid, const char *text)
{
    struct datum variable = variable_at(panel, grid->cursor);
    char value[KEY_VALUE_SIZE];

    if (!guard_allows(panel, variable) || !panel_store_text(panel, key_of(variable), text))
        return;
    key_value(panel_data(panel), key_of(variable), value);
    panel_say(panel, "#%u is now %s", variable.number,
              isnan(data_get(panel_data(panel), variable)) ? "empty" : value);
}

static void search(struct panel *panel, struct grid *grid, const char *wanted)
{
    int number = grid_search_number(wanted, "#");

    for (int i = 0; i < variable_count(panel); i++) {
        if (variable_at(panel, i).number == number) {
            grid->cursor = i;
            return;
        }
    }
    panel_refuse(panel, "There is no common variable %.20s", wanted);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    const char *entry = panel_entry(panel);
    const char *wanted = entry;

    if (stroke.key == PK_DELETE)
        store(panel, memory, "");
    else if (stroke.key != PK_INPUT || !*entry)
        return grid_key(memory, variable_count(panel), stroke.key);
    else if (entry[0] == '#' || grid_is_search(entry, &wanted))
        search(panel, memory, wanted);
    else
        store(panel, memory, entry);
    panel_set_entry(panel, "");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    const struct grid *grid = memory;

    return data_is_kept(panel_data(panel)->control, variable_at(panel, grid->cursor))
               ? "A value, {enter}. {delete} clears. P and a number finds. Kept at power-off"
               : "A value, {enter}. {delete} clears. P and a number finds. Lost at power-off";
}

static const struct page_memory memory_kind = {.size = sizeof(struct grid)};

const struct page variable_page = {
    .memory = &memory_kind, .entry = ENTRY_WORDS, .draw = draw, .key = take_key, .hint = hint};
