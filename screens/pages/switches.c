/* SETTING: the switches that guard the data, and the choices that an operator makes often. */
#include "core/data/decimal.h"
#include "screens/layout.h"
#include "screens/pages/pages.h"
#include "screens/widgets/grid.h"
#include "screens/widgets/menu_row.h"

#include <stdio.h>

enum { ROW_HEIGHT = 3, ANYONE = RIGHT_COUNT };

static const struct row {
    const char *name;
    int setting;
    int right;            /* enum right, or ANYONE */
    const char *off, *on; /* NULL for a number */
    const char *meaning;
} rows[] = {
    [SWITCH_PARAMETER] = {"PARM SWT", SETTING_PARAMETER_SWITCH, RIGHT_PARAMETERS, "OFF", "ON",
                          "Parameter switch: allows writing parameters and restoring a backup"},
    [SWITCH_PROGRAM] = {"PROG SWT", SETTING_PROGRAM_SWITCH, RIGHT_PROGRAMS, "OFF", "ON",
                        "Program switch: allows changing part programs"},
    [SWITCH_SEQUENCE] = {"AUTO SEG", SETTING_AUTO_SEQUENCE, ANYONE, "OFF", "ON",
                         "Each new block gets the next N number"},
    [SWITCH_SEQUENCE_STEP] = {"N STEP", SETTING_SEQUENCE_STEP, ANYONE, NULL, NULL,
                              "How far apart those numbers are"},
    [SWITCH_UNIT] = {"INPUT UNIT", SETTING_INCH_INPUT, RIGHT_PARAMETERS, " MM", "INCH",
                     "The unit of a program that has neither G20 nor G21. Changed in MDI mode"},
};

struct switch_memory {
    struct grid grid;
    bool warned; /* since power-on */
};

static int row_count(const struct panel *panel)
{
    return panel_argument(panel) + 1;
}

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

    for (int i = 0; i < row_count(panel); i++) {
        const struct row *row = &rows[i];
        double value = data_setting(panel_data(panel), row->setting);
        struct rect line = {inside.x, inside.y + 1 + i * ROW_HEIGHT, inside.width, 2};
        char number[READOUT_SIZE] = "";

        if (!row->on)
            snprintf(number, sizeof number, "%.0f", value);
        menu_row_draw(canvas, line, (struct menu_row){row->name, number, row->meaning},
                      i == page->grid.cursor);
        if (!row->on)
            continue;
        int x = draw_position(canvas, line.x + MENU_VALUE_X - 2, line.y, row->off, value == 0,
                              STYLE_SELECTED);
        draw_position(canvas, x + 1, line.y, row->on, value != 0, STYLE_LIT_GREEN);
    }
}

static void set(struct panel *panel, struct switch_memory *page, unsigned value)
{
    const struct row *row = &rows[page->grid.cursor];

    if (value == data_setting(panel_data(panel), row->setting) ||
        (row->right != ANYONE && !access_allows(panel, (enum right)row->right)))
        return;
    if (page->grid.cursor == SWITCH_UNIT && !panel_in_mode(panel, MODE_BIT(MODE_MDI))) {
        panel_refuse(panel, "The unit is changed in MDI mode: press {mode-mdi}");
        return;
    }
    if (!panel_store_setting(panel, row->setting, value))
        return;
    /* As in the manual, only the first time raises the alarm. */
    if (page->grid.cursor == SWITCH_PARAMETER && value && !page->warned)
        page->warned = panel_command(panel, command_raise(FAULT_PARAMETER_SWITCH_ON));
}

static void take_number(struct panel *panel, struct switch_memory *page)
{
    bool is_switch = rows[page->grid.cursor].on != NULL;
    const char *text = panel_entry(panel);
    unsigned value;

    if (decimal_take_whole(&text, is_switch ? 1 : UINT16_MAX, &value) && !*text)
        set(panel, page, value);
    else
        panel_refuse(panel, "Type %s", is_switch ? "0 or 1" : "a whole number");
    panel_set_entry(panel, "");
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct switch_memory *page = memory;
    const struct row *row = &rows[page->grid.cursor];

    if (stroke.key == PK_INPUT && (*panel_entry(panel) || !row->on))
        take_number(panel, page);
    else if (stroke.key == PK_INPUT)
        set(panel, page, !data_flag(panel_data(panel), row->setting));
    else if (row->on && (stroke.key == PK_LEFT || stroke.key == PK_RIGHT))
        set(panel, page, stroke.key == PK_RIGHT);
    else
        return grid_key(&page->grid, row_count(panel), stroke.key);
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    return rows[((struct switch_memory *)memory)->grid.cursor].on
               ? "↑ ↓ pick a switch. ← turns it off, → turns it on"
               : "A number, then {enter}";
}

static const struct page_memory memory_kind = {.size = sizeof(struct switch_memory)};

const struct page switch_page = {
    .memory = &memory_kind, .entry = ENTRY_WORDS, .draw = draw, .key = take_key, .hint = hint};
