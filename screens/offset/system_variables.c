/* The local and system variables, live from the board, to be read only. */
#include "core/machine/status.h"
#include "core/macro/system.h"
#include "core/macro/watch.h"
#include "screens/layout.h"
#include "screens/offset/pages.h"
#include "screens/offset/work.h"
#include "screens/widgets/grid.h"
#include "screens/widgets/table.h"

#include <stdio.h>

enum { NAME_WIDTH = 7, VALUE_WIDTH = 17, MEANING_SIZE = 64 };

struct watcher {
    struct grid grid;
    int wanted, asked; /* as for COMMAND_WATCH */
};

static const char *const kind_meanings[] = {
    [VARIABLE_INPUT] = "Input",
    [VARIABLE_INPUTS] = "All inputs",
    [VARIABLE_OUTPUT] = "Output",
    [VARIABLE_OUTPUTS] = "All outputs",
    [VARIABLE_OUTPUT_WORD] = "Output word",
    [VARIABLE_MODAL] = "G code in force",
    [VARIABLE_WORD] = "Last",
    [VARIABLE_ALARM] = "Raises an alarm when written",
    [VARIABLE_ZERO] = "Always 0",
    [VARIABLE_TOOL_RADIUS] = "Cutter radius in force",
    [VARIABLE_ARGUMENT] = "Argument of the modal call",
    [VARIABLE_ARGUMENT_GIVEN] = "Whether that argument was given",
    [VARIABLE_BLOCK_END] = "End of the last block,",
    [VARIABLE_MACHINE] = "Machine position,",
    [VARIABLE_PRESENT] = "Work position,",
    [VARIABLE_SKIP] = "Where the skip input came,",
    [VARIABLE_TOOL_SHIFT] = "Tool offset in force,",
};

static int item_count(const struct panel *panel)
{
    struct watch_item item;
    unsigned count = 0;

    while (watch_nth(panel_data(panel), count, &item))
        count += item.row ? item.row->count : 1U;
    return (int)count;
}

static void add_axis(const struct panel *panel, struct text *text, enum axis axis)
{
    char letter[] = {' ', data_axis_letter(panel_data(panel), axis), '\0'};

    text_add(text, data_axes(panel_data(panel)) & AXIS_BIT(axis) ? letter : " an axis not in use");
}

static void describe_stored(const struct panel *panel, struct datum datum, struct text *text)
{
    char name[READOUT_SIZE];

    if (datum.kind == DATUM_WORK) {
        work_system_name(datum.number, name);
        text_add(text, "Origin of ");
        text_add(text, name);
        text_add(text, ",");
        add_axis(panel, text, datum.field);
        return;
    }
    snprintf(name, sizeof name, "%03u %c", datum.number,
             panel_layout(panel)->offset_letters[datum.field % OFFSET_WEAR]);
    text_add(text, datum.field >= OFFSET_WEAR ? "Wear " : "Offset ");
    text_add(text, name);
}

static void describe(const struct panel *panel, struct watch_item item, struct text *text)
{
    const struct macro_language *macro = panel_data(panel)->control->language->macro;
    const struct system_variable *row = item.row;

    if (!row) {
        text_add(text, "Local, of the call being read");
        return;
    }
    unsigned index = item.number - row->first;
    if (row->kind == VARIABLE_OFFSET || row->kind == VARIABLE_WORK) {
        describe_stored(panel, system_variable_datum(macro, row, index), text);
        return;
    }
    text_add(text, row->kind < COUNT_OF(kind_meanings) ? kind_meanings[row->kind] : "");
    if (row->kind == VARIABLE_WORD)
        text_add(text, (char[]){' ', (char)row->which, '\0'});
    else if (row->kind >= VARIABLE_BLOCK_END && row->kind <= VARIABLE_TOOL_SHIFT)
        add_axis(panel, text, macro->axis_order[index]);
}

static void draw_row(struct panel *panel, const struct watcher *watcher, struct canvas *canvas,
                     int place)
{
    const struct status *status = panel_status(panel);
    struct rect row = grid_cell(&watcher->grid, place);
    struct watch_item item = {0};
    char meaning[MEANING_SIZE];
    struct text text = text_start(meaning, sizeof meaning);
    double value = status->watched[place - watcher->grid.first];
    char shown[READOUT_SIZE] = "";

    watch_nth(panel_data(panel), (unsigned)place, &item);
    describe(panel, item, &text);
    if (status->watch == watcher->wanted)
        table_variable_text(value, shown);
    canvas_print(canvas, row.x, row.y, NAME_WIDTH, STYLE_LABEL, "#%u", item.number);
    table_draw_cell(canvas, (struct rect){row.x + NAME_WIDTH, row.y, VALUE_WIDTH, 1}, shown,
                    isnan(value), place == watcher->grid.cursor);
    canvas_text(canvas, row.x + NAME_WIDTH + VALUE_WIDTH + 3, row.y, MEANING_SIZE, STYLE_TEXT,
                meaning);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct watcher *watcher = memory;

    area.height = WATCHED_COUNT + 2;
    grid_arrange(&watcher->grid, canvas, canvas_box(canvas, area, panel_title(panel)),
                 item_count(panel), 0);
    watcher->wanted = watcher->grid.first + 1;
    for (int place = watcher->grid.first; place < watcher->grid.end; place++)
        draw_row(panel, watcher, canvas, place);
}

static void search(struct panel *panel, struct grid *grid, const char *entry)
{
    const char *wanted = entry;
    struct watch_item item;

    if (entry[0] != '#' && !grid_is_search(entry, &wanted)) {
        panel_refuse(panel, "Only a program writes these. P and a number finds one");
        return;
    }
    int number = grid_search_number(wanted, "#");
    for (unsigned place = 0; watch_nth(panel_data(panel), place, &item); place++) {
        if ((int)item.number == number) {
            grid->cursor = (int)place;
            return;
        }
    }
    panel_refuse(panel, "There is no local or system variable %.20s", wanted);
}

/* To the nearest variable of another kind. */
static void step_kind(const struct panel *panel, struct grid *grid, int way)
{
    struct watch_item from;
    struct watch_item item;

    if (!watch_nth(panel_data(panel), (unsigned)grid->cursor, &from))
        return;
    for (int place = grid->cursor;
         place >= 0 && watch_nth(panel_data(panel), (unsigned)place, &item); place += way) {
        if (item.row != from.row) {
            grid->cursor = place - (item.row ? (int)item.number - item.row->first : place);
            return;
        }
    }
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct grid *grid = &((struct watcher *)memory)->grid;

    if (stroke.key == PK_LEFT || stroke.key == PK_RIGHT) {
        step_kind(panel, grid, stroke.key == PK_LEFT ? -1 : 1);
        return true;
    }
    if (stroke.key != PK_INPUT || !*panel_entry(panel))
        return grid_key(grid, item_count(panel), stroke.key);
    search(panel, grid, panel_entry(panel));
    panel_set_entry(panel, "");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "P and a number finds. {left} and {right} go to the next kind";
}

static void leave(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct watcher *)memory)->wanted = 0;
}

static void ask_board(struct panel *panel, void *memory)
{
    struct watcher *watcher = memory;

    if (watcher->asked != watcher->wanted)
        panel_command(panel, command_make(COMMAND_WATCH, watcher->wanted, 0));
    watcher->asked = watcher->wanted;
}

static const struct page_memory memory_kind = {.size = sizeof(struct watcher), .update = ask_board};

const struct page system_variable_page = {.memory = &memory_kind,
                                          .entry = ENTRY_WORDS,
                                          .draw = draw,
                                          .key = take_key,
                                          .leave = leave,
                                          .hint = hint};
