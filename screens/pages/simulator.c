/* DIAG: the switches and faults of the simulated machine. */
#include "core/link/switches.h"
#include "core/machine/status.h"
#include "io/session.h"
#include "screens/pages/pages.h"
#include "screens/widgets/grid.h"

enum { NAME_WIDTH = 23, ITEM_WIDTH = 36 };

#define AS_ROW(id, kind, machines, input, name, meaning) \
    {SIM_##id, SIM_##kind, ON_##machines, name, meaning},
static const struct row {
    enum sim_switch id;
    enum sim_switch_kind kind;
    unsigned machines;
    const char *name, *meaning;
} all_rows[] = {SIM_SWITCHES(AS_ROW)};

struct list {
    struct grid grid;
    const struct row *rows[SIM_SWITCH_COUNT];
    int count;
};

/* The switches first, then the faults. */
static void gather(struct panel *panel, void *memory)
{
    struct list *list = memory;
    unsigned machine = panel_data(panel)->control->kind == MACHINE_LATHE ? ON_LATHE : ON_MILL;

    for (int faults = 0; faults <= 1; faults++)
        for (size_t i = 0; i < COUNT_OF(all_rows); i++)
            if (all_rows[i].machines & machine && (all_rows[i].kind == SIM_FAULT) == faults)
                list->rows[list->count++] = &all_rows[i];
}

static bool is_simulated(const struct panel *panel)
{
    return session_link(panel_session(panel))->simulated;
}

static void draw_row(struct canvas *canvas, struct rect cell, const struct row *row, bool on,
                     bool at_cursor)
{
    static const char *const states[][2] = {
        [SIM_LEVER] = {"off", "ON"}, [SIM_BUTTON] = {"up", "DOWN"}, [SIM_FAULT] = {"ok", "FAULT"}};
    enum style lit = row->kind == SIM_FAULT ? STYLE_LIT_RED : STYLE_LIT_GREEN;

    canvas_print(canvas, cell.x, cell.y, NAME_WIDTH, at_cursor ? STYLE_CURSOR : STYLE_TEXT, "%s%s ",
                 at_cursor ? "▶" : " ", row->name);
    canvas_print(canvas, cell.x + NAME_WIDTH, cell.y, ITEM_WIDTH - NAME_WIDTH,
                 on ? lit : STYLE_FAINT, " %s ", states[row->kind][on]);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct list *list = memory;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));

    if (!is_simulated(panel)) {
        canvas_wrap(canvas, inside, STYLE_TEXT, "This board is real: use the machine's switches.");
        return;
    }
    grid_arrange(&list->grid, canvas,
                 (struct rect){inside.x, inside.y + 2, inside.width, inside.height - 2},
                 list->count, ITEM_WIDTH);
    canvas_print(canvas, inside.x + 1, inside.y, inside.width - 1, STYLE_VALUE, "%s",
                 list->rows[list->grid.cursor]->meaning);
    for (int i = list->grid.first; i < list->grid.end; i++)
        draw_row(canvas, grid_cell(&list->grid, i), list->rows[i],
                 signal_on(panel_status(panel)->thrown, (int)list->rows[i]->id),
                 i == list->grid.cursor);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct list *list = memory;

    if (!is_simulated(panel))
        return false;
    if (stroke.key != PK_INPUT)
        return grid_key(&list->grid, list->count, stroke.key);
    panel_command(panel, command_make(COMMAND_THROW, list->rows[list->grid.cursor]->id, TURN_OVER));
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    return is_simulated(panel) ? "↑ ↓ pick a switch or a fault. {enter} throws it" : "";
}

static const struct page_memory memory_kind = {.size = sizeof(struct list), .open = gather};

const struct page simulator_page = {
    .memory = &memory_kind, .draw = draw, .key = take_key, .hint = hint};
