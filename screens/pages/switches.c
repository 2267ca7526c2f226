/* SETTING: the switches that guard the data. */
#include "screens/pages/pages.h"
#include "screens/widgets/grid.h"

enum { NAME_WIDTH = 12, WORDS_X = 28, ROW_HEIGHT = 3 };

static const struct {
    const char *name;
    enum setting setting;
    const char *meaning;
} switches[] = {
    {"PARM SWT", SETTING_PARAMETER_SWITCH,
     "Parameter switch: allows writing parameters and restoring a backup"},
    {"PROG SWT", SETTING_PROGRAM_SWITCH, "Program switch: allows changing part programs"},
    {"AUTO SEG", SETTING_AUTO_SEQUENCE, "Each new block gets the next N number"},
};

struct switch_memory {
    struct grid grid;
    bool warned; /* since power-on */
};

static int draw_position(struct canvas *canvas, int x, int y, const char *name, bool chosen,
                         enum style style)
{
    return canvas_print(canvas, x, y, canvas->width, chosen ? style : STYLE_FAINT, " %c%s ",
                        chosen ? '*' : ' ', name);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    const struct switch_memory *page = memory;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));

    for (int i = 0; i < (int)COUNT_OF(switches); i++) {
        bool on = data_flag(panel_data(panel), (int)switches[i].setting);
        bool at_cursor = i == page->grid.cursor;
        int y = inside.y + 1 + i * ROW_HEIGHT;

        canvas_print(canvas, inside.x, y, NAME_WIDTH, at_cursor ? STYLE_CURSOR : STYLE_TITLE,
                     "%s%s ", at_cursor ? "▶" : " ", switches[i].name);
        int x = draw_position(canvas, inside.x + NAME_WIDTH, y, "OFF", !on, STYLE_SELECTED);
        draw_position(canvas, x + 1, y, "ON", on, STYLE_LIT_GREEN);
        canvas_wrap(canvas, (struct rect){inside.x + WORDS_X, y, inside.width - WORDS_X, 2},
                    STYLE_TEXT, switches[i].meaning);
    }
}

static void turn(struct panel *panel, struct switch_memory *page, bool on)
{
    enum setting setting = switches[page->grid.cursor].setting;

    if (on == data_flag(panel_data(panel), (int)setting) ||
        !panel_store_setting(panel, (int)setting, on))
        return;
    /* As in the manual, only the first time raises the alarm. */
    if (setting == SETTING_PARAMETER_SWITCH && on && !page->warned)
        page->warned = panel_command(panel, command_raise(FAULT_PARAMETER_SWITCH_ON));
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct switch_memory *page = memory;

    if (stroke.key == PK_LEFT || stroke.key == PK_RIGHT)
        turn(panel, page, stroke.key == PK_RIGHT);
    else if (stroke.key == PK_INPUT)
        turn(panel, page, !data_flag(panel_data(panel), (int)switches[page->grid.cursor].setting));
    else
        return grid_key(&page->grid, COUNT_OF(switches), stroke.key);
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "↑ ↓ pick a switch. ← turns it off, → turns it on";
}

static const struct page_memory memory_kind = {.size = sizeof(struct switch_memory)};

const struct page switch_page = {
    .memory = &memory_kind, .draw = draw, .key = take_key, .hint = hint};
