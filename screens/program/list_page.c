/* PRG LIST: the stored programs, with the first lines of the one at the cursor. */
#include "core/machine/status.h"
#include "db/programs.h"
#include "screens/program/listing.h"
#include "screens/program/manage.h"
#include "screens/program/pages.h"
#include "screens/program/rules.h"
#include "screens/program/typing.h"

#include <stdio.h>
#include <string.h>

enum {
    PAGE_STEP = 10,
    PREVIEW_SIZE = 4096,
    NAME_COLUMNS = 12,
    SIZE_COLUMNS = 10,
    FIGURE_SIZE = 64
};

/* The cursor is a program number, so it stays put as others come and go. */
static size_t cursor_row(struct panel *panel, struct desk *desk)
{
    size_t row = 0;

    manage_list(panel, desk);
    while (desk->listed_cursor != PROGRAM_NONE && row + 1 < desk->program_count &&
           desk->programs[row].number < desk->listed_cursor)
        row++;
    return row;
}

static uint32_t cursor_program(struct panel *panel, struct desk *desk)
{
    size_t row = cursor_row(panel, desk);

    return desk->program_count > 0 ? desk->programs[row].number : PROGRAM_NONE;
}

static void format_size(char text[FIGURE_SIZE], size_t bytes)
{
    if (bytes < 10000)
        snprintf(text, FIGURE_SIZE, "%zu B", bytes);
    else
        snprintf(text, FIGURE_SIZE, "%zu kB", (bytes + 500) / 1000);
}

static void draw_row(struct panel *panel, struct canvas *canvas, struct rect row,
                     const struct db_program *program, bool selected)
{
    char size[FIGURE_SIZE];

    format_size(size, program->size);
    if (selected)
        canvas_put(canvas, row.x, row.y, STYLE_GOOD, U'●');

    int x = canvas_print(canvas, row.x + 2, row.y, NAME_COLUMNS, STYLE_VALUE, "%s%c ",
                         rules_name(panel, program->number).text,
                         rules_protect(panel, program->number) ? '*' : ' ');

    canvas_text(canvas, x, row.y, row.x + row.width - SIZE_COLUMNS - x, STYLE_LABEL,
                program->title);
    canvas_text_right(canvas, row.x + row.width, row.y, STYLE_TEXT, size);
}

static void draw_preview(struct panel *panel, struct canvas *canvas, struct rect inside,
                         uint32_t number)
{
    char text[PREVIEW_SIZE];
    size_t size = 0;
    size_t offset = 0;

    if (rules_hide(panel, number) ||
        db_program_read(panel_db(panel), number, 0, text, sizeof text, &size) != DB_OK)
        return;
    for (int y = inside.y; y < inside.y + inside.height; y++) {
        const char *end = memchr(text + offset, '\n', size - offset);

        if (!end)
            break;

        struct buffer_line line = {text + offset, offset, (size_t)(end - text) - offset};

        listing_draw_line(canvas, (struct rect){inside.x, y, inside.width, 1}, line);
        offset += line.length + 1;
    }
}

static void draw_totals(const struct desk *desk, struct canvas *canvas, struct rect inside)
{
    char size[FIGURE_SIZE];
    size_t bytes = 0;

    for (size_t i = 0; i < desk->program_count; i++)
        bytes += desk->programs[i].size;
    format_size(size, bytes);
    canvas_print(canvas, inside.x, inside.y + inside.height, inside.width, STYLE_LABEL,
                 " %zu program%s, %s ", desk->program_count, desk->program_count == 1 ? "" : "s",
                 size);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct desk *desk = memory;
    struct rect left = {area.x, area.y, area.width / 2 + 2, area.height};
    struct rect right = {area.x + left.width, area.y, area.width - left.width, area.height};
    struct rect inside = canvas_box(canvas, left, panel_title(panel));
    struct rect preview = canvas_box(canvas, right, "FIRST LINES");
    size_t cursor = cursor_row(panel, desk);
    size_t first = cursor - cursor % (size_t)inside.height;

    for (size_t i = first; i < desk->program_count && i < first + (size_t)inside.height; i++) {
        struct rect row = {inside.x, inside.y + (int)(i - first), inside.width, 1};

        draw_row(panel, canvas, row, &desk->programs[i],
                 desk->programs[i].number == desk->selection);
        if (i == cursor) {
            canvas_restyle(canvas, row, STYLE_SELECTED);
            draw_preview(panel, canvas, preview, desk->programs[i].number);
        }
    }
    draw_totals(desk, canvas, inside);
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    if (panel_status(panel)->mode == MODE_EDIT)
        return "{enter} opens the marked program; O, a number and {enter} creates one";
    return "{enter} selects the marked program; {mode-edit} to copy, rename or delete";
}

static void move(struct panel *panel, struct desk *desk, long rows)
{
    long row = (long)cursor_row(panel, desk) + rows;
    long last = (long)desk->program_count - 1;

    if (last >= 0)
        desk->listed_cursor = desk->programs[row < 0 ? 0 : row > last ? last : row].number;
}

/* Makes the program at the cursor the subject of what follows. */
static bool mark(struct panel *panel, struct desk *desk)
{
    desk->subject = cursor_program(panel, desk);
    if (desk->subject == PROGRAM_NONE)
        panel_refuse(panel, "No program is stored: in EDIT mode, NEW makes one");
    return desk->subject != PROGRAM_NONE;
}

static void press_open(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    if (mark(panel, desk) && manage_select(panel, desk, desk->subject))
        panel_show(panel, &program_content_page);
}

static void press_delete(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    if (mark(panel, desk))
        manage_delete(panel, desk, desk->subject);
}

static void open_named(struct panel *panel, void *memory, const char *name)
{
    if (manage_open(panel, memory, name))
        panel_show(panel, &program_content_page);
}

static void copy_to(struct panel *panel, void *memory, const char *name)
{
    manage_copy(panel, memory, ((struct desk *)memory)->subject, name);
}

static void rename_to(struct panel *panel, void *memory, const char *name)
{
    manage_rename(panel, memory, ((struct desk *)memory)->subject, name);
}

static void press_new(struct panel *panel, void *memory)
{
    (void)memory;
    if (desk_may_change_programs(panel))
        panel_prompt(panel, "New program", ENTRY_WORDS, "", open_named);
}

static void press_copy(struct panel *panel, void *memory)
{
    if (desk_may_change_programs(panel) && mark(panel, memory))
        panel_prompt(panel, "Copy to number", ENTRY_WORDS, "", copy_to);
}

static void press_rename(struct panel *panel, void *memory)
{
    if (desk_may_change_programs(panel) && mark(panel, memory))
        panel_prompt(panel, "New number", ENTRY_WORDS, "", rename_to);
}

static long rows_for(const struct desk *desk, enum panel_key key)
{
    switch (key) {
    case PK_UP:
    case PK_LEFT:
        return -1;
    case PK_DOWN:
    case PK_RIGHT:
        return 1;
    case PK_PAGE_UP:
        return -PAGE_STEP;
    case PK_PAGE_DOWN:
        return PAGE_STEP;
    case PK_HOME:
        return -(long)desk->program_count;
    case PK_END:
        return (long)desk->program_count;
    default:
        return 0;
    }
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct desk *desk = memory;
    char typed[ENTRY_SIZE];

    stroke = typing_key(stroke, panel_entry(panel), strlen(panel_entry(panel)));
    typing_copy(panel, typed);

    bool entering = stroke.key == PK_EOB || stroke.key == PK_INPUT;

    desk->finding = false;
    if (stroke.key == PK_CHARACTER) {
        /* Only a name is typed here, so its O may be left out. */
        if (!*typed && stroke.character >= '0' && stroke.character <= '9')
            typing_add(panel, 'O');
        typing_add(panel, stroke.character);
    } else if (entering && *typed) {
        panel_set_entry(panel, "");
        open_named(panel, desk, typed);
    } else if (*typed) {
        return manage_key(panel, desk, cursor_program(panel, desk), stroke.key);
    } else if (entering) {
        press_open(panel, desk);
    } else if (stroke.key == PK_DELETE) {
        press_delete(panel, desk);
    } else if (rows_for(desk, stroke.key) != 0) {
        move(panel, desk, rows_for(desk, stroke.key));
    } else {
        return false;
    }
    return true;
}

static const struct soft_key soft_keys[] = {
    {"OPEN", press_open},     {"NEW", press_new},       {"COPY", press_copy},
    {"RENAME", press_rename}, {"DELETE", press_delete}, {NULL, NULL},
};

const struct page program_list_page = {
    .memory = &desk_memory,
    .entry = ENTRY_TEXT,
    .draw = draw,
    .key = take_key,
    .hint = hint,
    .soft_keys = soft_keys,
    .more_fills_row = true,
};
