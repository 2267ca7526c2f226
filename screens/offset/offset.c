/* OFFSET: a row for each tool offset, with its wear below it, or on a mill beside it. */
#include "core/machine/status.h"
#include "screens/layout.h"
#include "screens/offset/offset_entry.h"
#include "screens/offset/pages.h"
#include "screens/widgets/grid.h"
#include "screens/widgets/table.h"

enum { NUMBER_WIDTH = 5, LENGTH_WIDTH = 11, NARROW_WIDTH = 9, TIP_WIDTH = 3 };

enum wear_place { WEAR_BELOW, WEAR_BESIDE };

struct offset_memory {
    struct grid grid;
    int column;
    struct record_keys record;
};

static const struct data_shape *shape_of(const struct panel *panel)
{
    return panel_data(panel)->control->shape;
}

/* How many rows, or columns, an offset and its wear take if the wear is at `place`. */
static int span(const struct panel *panel, enum wear_place place)
{
    bool has_wear = shape_of(panel)->offset_fields >> OFFSET_WEAR != 0;

    return has_wear && offset_has_lengths(panel) == (place == WEAR_BESIDE) ? 2 : 1;
}

static int rows_each(const struct panel *panel)
{
    return span(panel, WEAR_BELOW);
}

static int row_count(const struct panel *panel)
{
    return (shape_of(panel)->offset_last - shape_of(panel)->offset_first + 1) * rows_each(panel);
}

static int column_count(const struct panel *panel)
{
    enum offset_field fields[OFFSET_COLUMNS_MAX];

    return offset_columns(panel, fields) * span(panel, WEAR_BESIDE);
}

static struct offset_cell cell_at(const struct panel *panel, int row, int column)
{
    enum offset_field fields[OFFSET_COLUMNS_MAX] = {OFFSET_X};
    int across = span(panel, WEAR_BESIDE);

    offset_columns(panel, fields);
    return (struct offset_cell){shape_of(panel)->offset_first + (unsigned)(row / rows_each(panel)),
                                row % rows_each(panel) != 0 || column % across != 0,
                                fields[column / across]};
}

static struct offset_cell marked_cell(const struct panel *panel,
                                      const struct offset_memory *offsets)
{
    return cell_at(panel, offsets->grid.cursor, offsets->column);
}

static int column_width(const struct panel *panel, int column)
{
    if (span(panel, WEAR_BESIDE) > 1)
        return NARROW_WIDTH + data_flag(panel_data(panel), SETTING_FINE_INCREMENT);
    return cell_at(panel, 0, column).field == OFFSET_TIP ? TIP_WIDTH : LENGTH_WIDTH;
}

static void draw_row(struct panel *panel, const struct offset_memory *offsets,
                     struct canvas *canvas, int row)
{
    struct rect place = grid_cell(&offsets->grid, row);
    struct offset_cell cell = cell_at(panel, row, 0);
    bool at_cursor = row == offsets->grid.cursor;
    enum style style = cell.wear ? STYLE_LABEL : STYLE_TITLE;

    canvas_print(canvas, place.x, place.y, NUMBER_WIDTH, at_cursor ? STYLE_SELECTED : style,
                 "%03u%c", cell.number + (unsigned)panel_argument(panel), cell.wear ? 'W' : ' ');
    if (!cell.wear && offset_in_force(panel, cell.number))
        canvas_put(canvas, place.x - 1, place.y, STYLE_READOUT, U'●');
    place.x += NUMBER_WIDTH;
    for (int i = 0; i < column_count(panel); i++, place.x += place.width) {
        char text[READOUT_SIZE];

        cell = cell_at(panel, row, i);
        place.width = column_width(panel, i);
        offset_cell_text(panel, cell, text);
        table_draw_cell(canvas, place, text, offset_cell_value(panel, cell) == 0,
                        at_cursor && i == offsets->column);
    }
}

static void draw_heading(const struct panel *panel, struct canvas *canvas, int x, int y)
{
    canvas_text(canvas, x, y, NUMBER_WIDTH, STYLE_LABEL, "NO.");
    x += NUMBER_WIDTH;
    for (int i = 0; i < column_count(panel); i++) {
        struct offset_cell cell = cell_at(panel, 0, i);
        char name[] = "? WEAR";

        name[0] = panel_layout(panel)->offset_letters[cell.field];
        name[1] = cell.wear ? ' ' : '\0';
        x += column_width(panel, i);
        canvas_text_right(canvas, x, y, cell.wear ? STYLE_LABEL : STYLE_TITLE, name);
    }
}

static const struct crib *cribs_of(const struct panel *panel, struct offset_cell cell)
{
    static const struct crib trial_cut[] = {
        {"X15", "trial cut: the tool is at X15 here (or Z)"},
        {"U0.1", "add to X (W: to Z)"},
        {"U", "take the relative position (or W)"},
        {"X", "clear X (or Z)"},
        {"R0.4", "nose radius"},
        {"T3", "tip direction"},
        {"-12.5", "set the marked cell"},
        {"P7", "go to offset 7"},
        {0},
    };
    static const struct crib direct[] = {
        {"U0.1", "add to X (W: to Z)"},  {"X0.1", "set X (or Z, R)"}, {"X", "clear X (or Z, R)"},
        {"-0.2", "set the marked cell"}, {"P7", "go to offset 7"},    {0},
    };
    static const struct crib mill[] = {
        {"-120", "set the marked cell"}, {"=0", "H with which the tool is at work Z0 here"},
        {"Z", "H from the relative Z"},  {"Z10", "the same, plus 10"},
        {"P7", "go to offset 7"},        {0},
    };
    static const struct crib measured[] = {
        {"Z0", "after facing: the tool is at Z0"},
        {"X15", "after turning: the diameter is 15"},
        {"P107", "go to offset 7 here"},
        {0},
    };
    static const struct crib counted[] = {
        {"U0.1", "add to X (W: to Z)"},
        {"U", "take the relative position (or W)"},
        {"R0.4", "nose radius"},
        {"T3", "tip direction"},
        {"P7", "go to offset 7"},
        {"P107", "measure offset 7"},
        {0},
    };
    bool measures = offset_measures(panel, cell);

    if (offset_has_lengths(panel))
        return mill;
    if (data_flag(panel_data(panel), SETTING_MEASURED_APART))
        return measures ? measured : counted;
    return measures ? trial_cut : direct;
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct offset_memory *offsets = memory;
    int width = NUMBER_WIDTH + 4;

    for (int i = 0; i < column_count(panel); i++)
        width += column_width(panel, i);
    table_draw_side(panel, canvas, &area, width,
                    cribs_of(panel, cell_at(panel, offsets->grid.cursor, 0)));

    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    int heading_y = inside.y;

    record_draw(&offsets->record, canvas, area);
    /* An offset and its wear stay on one page. */
    int rows = (inside.height - 1) / rows_each(panel) * rows_each(panel);
    inside.y += inside.height - rows;
    inside.height = rows;
    grid_arrange(&offsets->grid, canvas, inside, row_count(panel), width - 2);
    for (int row = offsets->grid.first; row < offsets->grid.end; row += rows)
        draw_heading(panel, canvas, grid_cell(&offsets->grid, row).x, heading_y);
    for (int row = offsets->grid.first; row < offsets->grid.end; row++)
        draw_row(panel, offsets, canvas, row);
}

static bool go_to(const struct panel *panel, struct offset_memory *offsets, int number)
{
    if (number < shape_of(panel)->offset_first || number > shape_of(panel)->offset_last)
        return false;
    offsets->grid.cursor = (number - shape_of(panel)->offset_first) * rows_each(panel);
    return true;
}

/* The number also picks the page, where trial cuts have their own. */
static bool search(struct panel *panel, struct offset_memory *offsets, int number)
{
    if (!data_flag(panel_data(panel), SETTING_MEASURED_APART))
        return go_to(panel, offsets, number);
    bool measured = number >= MEASURED_ROWS;
    if (!go_to(panel, offsets, measured ? number - MEASURED_ROWS : number))
        return false;
    panel_show(panel, measured ? &measured_offset_page : &offset_page);
    return true;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct offset_memory *offsets = memory;
    int count = column_count(panel);
    const char *entry = panel_entry(panel);
    const char *wanted;

    if (offsets->column >= count) /* an axis has gone out of use */
        offsets->column = 0;
    if (stroke.key != PK_INPUT || !*entry)
        return table_column_key(&offsets->column, count, stroke.key) ||
               grid_key(&offsets->grid, row_count(panel), stroke.key);
    if (!grid_is_search(entry, &wanted))
        offset_enter(panel, marked_cell(panel, offsets), &offsets->record, entry);
    else if (!search(panel, offsets, grid_search_number(wanted, "")))
        panel_refuse(panel, "The offsets are P%u to P%u", shape_of(panel)->offset_first,
                     shape_of(panel)->offset_last);
    panel_set_entry(panel, "");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    const struct offset_memory *offsets = memory;
    struct offset_cell cell = cell_at(panel, offsets->grid.cursor, 0);

    if (panel_argument(panel) == MEASURED_ROWS)
        return cell.number
                   ? "Type the size that was measured, then {enter}. The row shows the offset"
                   : "A size measured on row 100 shifts the coordinates of every tool";
    if (cell.number != 0 && rows_each(panel) == 1)
        return "Type an entry, then {enter}";
    if (cell.number == 0)
        return "Row 000 belongs to no tool. If a parameter allows, it shifts the coordinates";
    return cell.wear ? "Wear is added to the offset above it. Type an entry, then {enter}"
                     : "Type an entry, then {enter}. The row below is this offset's wear";
}

static const char *mill_hint(struct panel *panel, void *memory)
{
    struct offset_cell cell = marked_cell(panel, memory);

    if (shape_of(panel)->offset_radius_is_length)
        return "One value: a tool's length under G43, a cutter's radius under G41 and G42";
    if (cell.wear)
        return "Wear is added to the value on its left. +INPUT adds what is typed to it";
    if (cell.field == OFFSET_LENGTH)
        return "H is the tool's length, for G43. Type an entry, then {enter}";
    return "D is the cutter's DIAMETER, unless B040.7 is 0. Type it, then {enter}";
}

static void add_entry(struct panel *panel, void *memory)
{
    offset_add(panel, marked_cell(panel, memory), 1, panel_entry(panel));
    panel_set_entry(panel, "");
}

static void subtract_entry(struct panel *panel, void *memory)
{
    offset_add(panel, marked_cell(panel, memory), -1, panel_entry(panel));
    panel_set_entry(panel, "");
}

static void clear_geometry(struct panel *panel, void *memory)
{
    (void)memory;
    offset_clear_all(panel, false);
}

static void clear_wear(struct panel *panel, void *memory)
{
    (void)memory;
    offset_clear_all(panel, true);
}

static void ask_to_clear_geometry(struct panel *panel, void *memory)
{
    (void)memory;
    panel_ask(panel, clear_geometry, "Clear the lengths and radii of EVERY offset?");
}

static void ask_to_clear_wear(struct panel *panel, void *memory)
{
    (void)memory;
    if (span(panel, WEAR_BESIDE) > 1)
        panel_ask(panel, clear_wear, "Clear the wear of EVERY offset?");
    else
        panel_refuse(panel, "This control has no wear");
}

static void record_x(struct panel *panel, void *memory)
{
    record_press(panel, &((struct offset_memory *)memory)->record, AXIS_X);
}

static void record_z(struct panel *panel, void *memory)
{
    record_press(panel, &((struct offset_memory *)memory)->record, AXIS_Z);
}

static void update(struct panel *panel, void *memory)
{
    record_update(panel, &((struct offset_memory *)memory)->record);
}

static void open_on_first_tool(struct panel *panel, void *memory)
{
    go_to(panel, memory, 1);
}

static void go_to_tool(struct panel *panel, void *memory)
{
    const struct status *status = panel_status(panel);

    go_to(panel, memory, status->modal.offset_number ? status->modal.offset_number : status->tool);
}

static const struct soft_key soft_keys[] = {
    {"THIS TOOL", go_to_tool}, {"REC X", record_x}, {"REC Z", record_z}, {0}};

static const struct page_memory memory_kind = {
    .size = sizeof(struct offset_memory), .open = open_on_first_tool, .update = update};

const struct page offset_page = {.memory = &memory_kind,
                                 .entry = ENTRY_WORDS,
                                 .draw = draw,
                                 .key = take_key,
                                 .hint = hint,
                                 .soft_keys = soft_keys};

const struct page measured_offset_page = {.memory = &memory_kind,
                                          .entry = ENTRY_WORDS,
                                          .draw = draw,
                                          .key = take_key,
                                          .hint = hint,
                                          .soft_keys = soft_keys};

static const struct soft_key mill_soft_keys[] = {
    {"+INPUT", add_entry},           {"-INPUT", subtract_entry},
    {"THIS TOOL", go_to_tool},       {"CLR GEOM", ask_to_clear_geometry},
    {"CLR WEAR", ask_to_clear_wear}, {0}};

const struct page mill_offset_page = {.memory = &memory_kind,
                                      .entry = ENTRY_WORDS,
                                      .draw = draw,
                                      .key = take_key,
                                      .hint = mill_hint,
                                      .soft_keys = mill_soft_keys,
                                      .more_fills_row = true};
