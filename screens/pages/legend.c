/* HELP: the keymap in use. */
#include "screens/help/book.h"
#include "screens/pages/pages.h"
#include "screens/widgets/grid.h"

#include <stdio.h>

enum { ITEM_WIDTH = 38, KEYS_WIDTH = 15, LINES_MAX = PK_COUNT + KEYS_GROUP_COUNT };

/* A key that the keymap has, or with PK_NONE the heading of a group. */
struct line {
    enum panel_key key;
    enum panel_key_group group;
};

static bool is_wanted(const struct panel *panel, int key)
{
    const char *keys = panel_legend(panel)->keys[key];
    const char *texts[] = {keys, panel_keys[key].legend, panel_keys[key].name,
                           panel_key_headings[panel_keys[key].group]};

    return *keys && help_has_words(texts, COUNT_OF(texts), panel_entry(panel));
}

static int gather(const struct panel *panel, struct line lines[LINES_MAX])
{
    int count = 0;

    for (enum panel_key_group group = 0; group < KEYS_GROUP_COUNT; group++) {
        int heading = count;
        lines[count++] = (struct line){PK_NONE, group};
        for (int key = PK_FIRST_NAMED; key < PK_COUNT; key++)
            if (panel_keys[key].group == group && is_wanted(panel, key))
                lines[count++] = (struct line){(enum panel_key)key, group};
        if (count == heading + 1)
            count = heading;
    }
    return count;
}

static void draw_line(const struct legend *legend, struct canvas *canvas, struct rect cell,
                      struct line line)
{
    if (line.key == PK_NONE) {
        canvas_fill(canvas, cell, STYLE_FRAME, U'─');
        canvas_print(canvas, cell.x, cell.y, cell.width, STYLE_TITLE, "%s ",
                     panel_key_headings[line.group]);
        return;
    }
    canvas_line(canvas, (struct rect){cell.x, cell.y, KEYS_WIDTH - 1, 1}, STYLE_KEY,
                legend->keys[line.key]);
    canvas_line(canvas, (struct rect){cell.x + KEYS_WIDTH, cell.y, cell.width - KEYS_WIDTH, 1},
                STYLE_TEXT, panel_keys[line.key].legend);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    const struct legend *legend = panel_legend(panel);
    struct grid *grid = memory;
    struct line lines[LINES_MAX];
    char title[2 * LEGEND_TEXT_SIZE];

    snprintf(title, sizeof title, "%s: %s", panel_title(panel), legend->name);
    grid_arrange(grid, canvas, canvas_box(canvas, area, title), gather(panel, lines), ITEM_WIDTH);
    for (int i = grid->first; i < grid->end; i++)
        draw_line(legend, canvas, grid_cell(grid, i), lines[i]);
}

/* There is no cursor, so every cursor key turns a page. */
static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct grid *grid = memory;
    struct line lines[LINES_MAX];
    int count = gather(panel, lines);
    enum panel_key key = stroke.key;

    if (key == PK_DOWN || key == PK_RIGHT)
        key = PK_PAGE_DOWN;
    if (key == PK_UP || key == PK_LEFT)
        key = PK_PAGE_UP;
    return grid_key(grid, count, key);
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "Type to search. {page-down} shows more. Space is also FEED HOLD in a run";
}

static const struct page_memory memory_kind = {.size = sizeof(struct grid)};

const struct page legend_page = {
    .memory = &memory_kind, .entry = ENTRY_TEXT, .draw = draw, .key = take_key, .hint = hint};
