/* HELP: a topic's entries, narrowed by whatever is typed, and the one under the cursor. */
#include "core/machine/status.h"
#include "screens/help/book.h"
#include "screens/help/pages.h"
#include "screens/layout.h"
#include "screens/widgets/grid.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DETAIL_HEIGHT = 9, PARAGRAPH_SIZE = 1024 };

/* Holds the topic that is showing; it is written when it is first needed. */
struct reader {
    struct book book;
    int *found; /* NULL until the book is written */
    int found_count;
    char query[ENTRY_SIZE];
    uint32_t alarm_changes;
    int name_width;
    struct grid grid;
    bool opened;   /* the entry fills the page */
    int paragraph; /* the first that shows then */
    bool more;     /* the last of them did not fit */
};

static void shut(struct panel *panel, void *memory)
{
    struct reader *reader = memory;

    (void)panel;
    book_free(&reader->book);
    free(reader->found);
    *reader = (struct reader){0};
}

static void write_book(struct panel *panel, struct reader *reader)
{
    static void (*const writers[TOPIC_COUNT])(struct panel *, struct book *) = {
        [TOPIC_TASKS] = help_write_tasks,           [TOPIC_G_CODES] = help_write_g_codes,
        [TOPIC_M_CODES] = help_write_m_codes,       [TOPIC_ALARMS] = help_write_alarms,
        [TOPIC_PARAMETERS] = help_write_parameters, [TOPIC_MACROS] = help_write_macros,
    };

    shut(panel, reader);
    writers[panel_argument(panel)](panel, &reader->book);
    reader->alarm_changes = panel_status(panel)->alarm_changes;
    reader->found = calloc((size_t)reader->book.count + 1, sizeof *reader->found);
    if (!reader->found || reader->book.incomplete)
        panel_refuse(panel, "Out of memory: the help is not complete");
    for (int i = 0; i < reader->book.count; i++) {
        int width = canvas_text_width(reader->book.entries[i].name);
        reader->name_width = width > reader->name_width ? width : reader->name_width;
    }
}

static void bring_up_to_date(struct panel *panel, struct reader *reader)
{
    bool fresh = !reader->found || (panel_argument(panel) == TOPIC_ALARMS &&
                                    reader->alarm_changes != panel_status(panel)->alarm_changes);

    if (fresh)
        write_book(panel, reader);
    if (!reader->found || (!fresh && strcmp(reader->query, panel_entry(panel)) == 0))
        return;
    snprintf(reader->query, sizeof reader->query, "%s", panel_entry(panel));
    reader->found_count = book_search(&reader->book, reader->query, reader->found);
    reader->grid.cursor = reader->paragraph = 0;
    reader->opened = false;
}

static const struct help_entry *entry_at(const struct reader *reader, int index)
{
    return &reader->book.entries[reader->found[index]];
}

/* Returns whether it fitted. */
static bool draw_paragraph(struct canvas *canvas, struct rect *rest, enum style style,
                           const char *text)
{
    int rows = canvas_wrap(canvas, *rest, style, text);
    bool fitted = rows <= rest->height;

    rest->y += rows;
    rest->height = fitted ? rest->height - rows : 0;
    return fitted;
}

static void draw_entry(struct reader *reader, struct canvas *canvas, struct rect area)
{
    const struct help_entry *entry = entry_at(reader, reader->grid.cursor);
    struct rect rest = canvas_box(canvas, area, entry->name);
    const char *text = entry->text ? entry->text : "";

    reader->more = !draw_paragraph(canvas, &rest, STYLE_VALUE, entry->title);
    for (int i = 0; *text && !reader->more; i++) {
        int length = (int)strcspn(text, "\n");
        char paragraph[PARAGRAPH_SIZE];

        snprintf(paragraph, sizeof paragraph, "%.*s", length, text);
        if (i >= reader->paragraph)
            reader->more = !draw_paragraph(canvas, &rest, STYLE_TEXT, paragraph);
        text += length + 1;
    }
    if (reader->more)
        canvas_text_right(canvas, area.x + area.width - 2, area.y + area.height - 1, STYLE_LABEL,
                          " more ▼ ");
}

static void draw_list(struct reader *reader, struct canvas *canvas, struct rect inside)
{
    struct grid *grid = &reader->grid;
    int indent = reader->name_width + 2;

    grid_arrange(grid, canvas, inside, reader->found_count, 0);
    for (int i = grid->first; i < grid->end; i++) {
        struct rect row = grid_cell(grid, i);

        canvas_text(canvas, row.x, row.y, indent, STYLE_KEY, entry_at(reader, i)->name);
        canvas_line(canvas, (struct rect){row.x + indent, row.y, row.width - indent, 1}, STYLE_TEXT,
                    entry_at(reader, i)->title);
    }
    canvas_restyle(canvas, grid_cell(grid, grid->cursor), STYLE_SELECTED);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct reader *reader = memory;

    bring_up_to_date(panel, reader);
    if (reader->found_count == 0) {
        canvas_line(canvas, canvas_box(canvas, area, panel_title(panel)), STYLE_CAUTION,
                    "No entry has these words");
        return;
    }
    if (!reader->opened) {
        struct rect list = {area.x, area.y, area.width, area.height - DETAIL_HEIGHT};

        draw_list(reader, canvas, canvas_box(canvas, list, panel_title(panel)));
        area = (struct rect){area.x, area.y + list.height, area.width, DETAIL_HEIGHT};
    }
    draw_entry(reader, canvas, area);
}

static bool scroll(struct reader *reader, enum panel_key key)
{
    if (key == PK_DOWN || key == PK_PAGE_DOWN)
        reader->paragraph += reader->more;
    else if (key == PK_UP || key == PK_PAGE_UP)
        reader->paragraph -= reader->paragraph > 0;
    else
        return false;
    return true;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct reader *reader = memory;

    bring_up_to_date(panel, reader);
    if (stroke.key == PK_INPUT) {
        reader->opened = !reader->opened;
        reader->paragraph = 0;
        return true;
    }
    return reader->opened ? scroll(reader, stroke.key)
                          : grid_key(&reader->grid, reader->found_count, stroke.key);
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    return ((struct reader *)memory)->opened
               ? "The arrows scroll. {enter} goes back to the list"
               : "Type a code or words to search. {enter} gives the entry the whole page";
}

static bool has_alarm(struct panel *panel, void *memory)
{
    (void)memory;
    return panel_status(panel)->alarm_count > 0;
}

static const struct page_memory memory_kind = {.size = sizeof(struct reader), .close = shut};

#define HELP_PAGE                                                                              \
    .memory = &memory_kind, .entry = ENTRY_TEXT, .draw = draw, .key = take_key, .leave = shut, \
    .hint = hint

const struct page help_page = {HELP_PAGE};
const struct page alarm_help_page = {HELP_PAGE, .claims_screen = has_alarm};
