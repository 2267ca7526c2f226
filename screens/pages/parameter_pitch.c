/* PARAM: the pitch tables, a row for each point and a column for each axis. */
#include "core/pulse/pitch.h"
#include "screens/pages/pages.h"
#include "screens/pages/parameter_entry.h"
#include "screens/widgets/table.h"

#include <stdio.h>

enum { NUMBER_WIDTH = 4, CELL_WIDTH = 6, DETAIL_HEIGHT = 4 };

struct pitch_memory {
    struct grid grid;
    int column;
};

/* Those in use that have a table. Returns how many. */
static int table_axes(const struct panel *panel, enum axis axes[AXIS_MAX])
{
    int used = readout_axes(panel, axes);
    int count = 0;

    for (int i = 0; i < used; i++)
        if (panel_data(panel)->control->shape->pitch_axes & AXIS_BIT(axes[i]))
            axes[count++] = axes[i];
    return count;
}

static int row_count(const struct panel *panel)
{
    return panel_data(panel)->control->shape->pitch_rows;
}

static struct datum datum_of(enum axis axis, int row)
{
    return (struct datum){DATUM_PITCH, (uint8_t)axis, (uint16_t)row};
}

static void draw_detail(struct panel *panel, struct canvas *canvas, struct rect area,
                        struct datum datum)
{
    const struct data *data = panel_data(panel);
    enum axis axis = (enum axis)datum.field;
    int scale = data_axis_scale(data, axis);
    char name[KEY_NAME_SIZE];
    struct pitch pitch;

    key_name(data->control, key_of(datum), name);
    pitch_configure(&pitch, data, axis);
    struct rect inside = canvas_box(canvas, area, name);
    canvas_print(canvas, inside.x, inside.y, inside.width, STYLE_LABEL,
                 "Up to %d either way, in units of %g mm. The rows add up",
                 data->control->shape->pitch_max, mm_from_nm(pitch.unit) * scale);
    if (pitch.count == 0) {
        canvas_text(canvas, inside.x, inside.y + 1, inside.width, STYLE_CAUTION,
                    "No effect now: the parameters turn this table off, or give it no spacing");
        return;
    }
    nm_t point = pitch.point_at + (datum.number - pitch.point) * pitch.spacing;
    canvas_print(canvas, inside.x, inside.y + 1, inside.width, STYLE_VALUE,
                 "At machine %c%.3f mm the correction has grown to %.4f mm",
                 data_axis_letter(data, axis), mm_from_nm(point) * scale,
                 mm_from_nm(pitch_at(&pitch, point)) * scale);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct pitch_memory *page = memory;
    struct grid *grid = &page->grid;
    enum axis axes[AXIS_MAX];
    int count = table_axes(panel, axes);
    struct rect detail = {area.x, area.y + area.height - DETAIL_HEIGHT, area.width, DETAIL_HEIGHT};

    page->column = page->column < count ? page->column : 0;
    area.height -= DETAIL_HEIGHT;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    grid_draw_search_tip(canvas, area);
    grid_arrange(grid, canvas,
                 (struct rect){inside.x, inside.y + 1, inside.width, inside.height - 1},
                 row_count(panel), NUMBER_WIDTH + count * CELL_WIDTH + 3);
    for (int row = grid->first; row < grid->end; row++) {
        struct rect cell = grid_cell(grid, row);

        canvas_text(canvas, cell.x, inside.y, NUMBER_WIDTH, STYLE_TITLE, "NO.");
        canvas_print(canvas, cell.x, cell.y, NUMBER_WIDTH, STYLE_LABEL, "%03d", row);
        cell = (struct rect){cell.x + NUMBER_WIDTH, cell.y, CELL_WIDTH, 1};
        for (int i = 0; i < count; i++, cell.x += CELL_WIDTH) {
            double value = data_get(panel_data(panel), datum_of(axes[i], row));
            char text[READOUT_SIZE];

            canvas_put(canvas, cell.x + CELL_WIDTH - 1, inside.y, STYLE_TITLE,
                       (uint32_t)data_axis_letter(panel_data(panel), axes[i]));
            snprintf(text, sizeof text, "%.0f", value);
            table_draw_cell(canvas, cell, text, value == 0,
                            row == grid->cursor && i == page->column);
        }
    }
    draw_detail(panel, canvas, detail, datum_of(axes[page->column], grid->cursor));
}

/* A number for the marked cell, or an axis's letter and a number for that cell of the row. */
static void write_entry(struct panel *panel, struct pitch_memory *page)
{
    enum axis axes[AXIS_MAX];
    int count = table_axes(panel, axes);
    const char *text = panel_entry(panel);
    char name[KEY_NAME_SIZE];

    for (int i = 0; i < count; i++) {
        if (*panel_entry(panel) == data_axis_letter(panel_data(panel), axes[i])) {
            page->column = i;
            text = panel_entry(panel) + 1;
        }
    }
    struct key key = key_of(datum_of(axes[page->column], page->grid.cursor));
    key_name(panel_data(panel)->control, key, name);
    parameter_write(panel, key, name, text);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct pitch_memory *page = memory;
    enum axis axes[AXIS_MAX];
    const char *wanted;

    if (stroke.key != PK_INPUT || !*panel_entry(panel))
        return table_column_key(&page->column, table_axes(panel, axes), stroke.key) ||
               grid_key(&page->grid, row_count(panel), stroke.key);
    if (!grid_is_search(panel_entry(panel), &wanted)) {
        write_entry(panel, page);
        return true;
    }
    int row = grid_search_number(wanted, "");
    if (row < 0 || row >= row_count(panel))
        panel_refuse(panel, "The rows are P0 to P%d", row_count(panel) - 1);
    else
        page->grid.cursor = row;
    panel_set_entry(panel, "");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    return parameter_hint(panel, datum_of(AXIS_X, 0),
                          "A number, or an axis and a number such as Z3, then {enter}");
}

static const struct page_memory memory_kind = {.size = sizeof(struct pitch_memory)};

const struct page pitch_page = {
    .memory = &memory_kind, .entry = ENTRY_WORDS, .draw = draw, .key = take_key, .hint = hint};
