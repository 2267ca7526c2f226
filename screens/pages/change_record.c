/* ALARM: who changed which parameter or offset, and when. */
#include "db/changes.h"
#include "io/session.h"
#include "screens/access.h"
#include "screens/clock.h"
#include "screens/pages/pages.h"
#include "screens/widgets/grid.h"

#include <stdio.h>
#include <stdlib.h>

enum { DETAIL_HEIGHT = 4 };

struct record_memory {
    struct grid grid;
    struct db_change *changes;
    size_t count;
    bool fresh; /* it is read only while it shows */
};

static void forget(struct panel *panel, void *memory)
{
    struct record_memory *page = memory;

    (void)panel;
    free(page->changes);
    *page = (struct record_memory){0};
}

static void follow(struct panel *panel, void *memory)
{
    if (panel_news(panel) & SESSION_NEWS_DATA)
        ((struct record_memory *)memory)->fresh = false;
}

static void refresh(struct panel *panel, struct record_memory *page)
{
    if (page->fresh)
        return;
    free(page->changes);
    page->fresh = true;
    if (db_change_list(panel_db(panel), &page->changes, &page->count) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
}

static const char *or_empty(const char *value)
{
    return *value ? value : "empty";
}

static void draw_change(struct panel *panel, struct canvas *canvas, struct rect row,
                        const struct db_change *change)
{
    char date[CLOCK_TEXT_SIZE];
    char values[3 * DB_CHANGE_TEXT_SIZE];

    clock_text(panel, change->time_s, date);
    snprintf(values, sizeof values, "%s → %s", or_empty(change->before), or_empty(change->after));
    int x = canvas_print(canvas, row.x, row.y, row.width, STYLE_LABEL, "%s  %-8.8s ", date,
                         change->author);
    x = canvas_print(canvas, x, row.y, row.x + row.width - x, STYLE_VALUE, "%-17s ", change->key);
    canvas_line(canvas, (struct rect){x, row.y, row.x + row.width - x, 1}, STYLE_TEXT, values);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct record_memory *page = memory;
    struct grid *grid = &page->grid;
    char message[KEY_MESSAGE_SIZE];
    struct key key;

    refresh(panel, page);
    area.height -= page->count > 0 ? DETAIL_HEIGHT : 0;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    if (page->count == 0) {
        canvas_text(canvas, inside.x, inside.y + 1, inside.width, STYLE_GOOD,
                    "No change on record");
        return;
    }
    grid_arrange(grid, canvas, inside, (int)page->count, 0);
    for (int i = grid->first; i < grid->end; i++)
        draw_change(panel, canvas, grid_cell(grid, i), &page->changes[i]);
    canvas_restyle(canvas, grid_cell(grid, grid->cursor), STYLE_SELECTED);

    const struct control *control = panel_data(panel)->control;
    const char *name = page->changes[grid->cursor].key;
    area.y += area.height;
    area.height = DETAIL_HEIGHT;
    canvas_wrap(canvas, canvas_box(canvas, area, name), STYLE_TEXT,
                key_parse(control, name, &key, message) ? key_help(control, key) : "");
}

static void clear(struct panel *panel, void *memory)
{
    if (db_change_clear(panel_db(panel)) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
    forget(panel, memory);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct record_memory *page = memory;

    refresh(panel, page);
    if (stroke.key != PK_DELETE)
        return grid_key(&page->grid, (int)page->count, stroke.key);
    if (access_allows(panel, RIGHT_HISTORY))
        panel_ask(panel, clear, "Clear the whole record of changes?");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "Parameters and offsets (in mm), newest first. {delete} clears the record";
}

static const struct page_memory memory_kind = {
    .size = sizeof(struct record_memory), .close = forget, .update = follow};

const struct page change_record_page = {
    .memory = &memory_kind, .draw = draw, .key = take_key, .leave = forget, .hint = hint};
