/* SETTING: the password level, and the passwords. */
#include "screens/layout.h"
#include "screens/pages/pages.h"
#include "screens/widgets/menu_row.h"

#include <stdio.h>
#include <string.h>

/* From ROW_ALTER on, one row for each level that can have a password. */
enum { ROW_LOWER, ROW_INPUT, ROW_ALTER, ROW_COUNT = ROW_ALTER + LEVEL_OPERATOR - LEVEL_BUILDER };
enum { MENU_HEIGHT = ROW_COUNT + 4, HOLDER_WIDTH = 22 };

struct password_memory {
    int row;
    bool lowering;          /* INPUT was pressed once on ROW_LOWER */
    char first[ENTRY_SIZE]; /* a new password, until it has been typed again */
};

static const struct access_rules *rules_of(const struct panel *panel)
{
    return panel_layout(panel)->access;
}

static int level_of_row(int row)
{
    return LEVEL_BUILDER + row - ROW_ALTER;
}

static void draw_menu(struct panel *panel, const struct password_memory *page,
                      struct canvas *canvas, struct rect inside)
{
    const struct access_rules *rules = rules_of(panel);
    struct rect line = {inside.x, inside.y + 2, inside.width, 1};

    canvas_print(canvas, inside.x + 1, inside.y, inside.width, STYLE_READOUT,
                 "CURRENT LEVEL: %d, %s", access_level(panel), rules->holders[access_level(panel)]);
    for (int row = 0; row < ROW_COUNT; row++, line.y++) {
        char name[READOUT_SIZE];
        struct menu_row item = {"INPUT PASSWORD", "", "Go up to the level that it opens"};

        snprintf(name, sizeof name, "ALTER PASSWORD %d", level_of_row(row));
        if (row == ROW_LOWER && rules->logs_out)
            item = (struct menu_row){"LOGOUT", "", "Go down to level 5"};
        else if (row == ROW_LOWER)
            item = (struct menu_row){"SET LOWER LEVEL", "", "Go down one level"};
        else if (row >= ROW_ALTER)
            item = (struct menu_row){
                name, db_password_is_set(panel_db(panel), level_of_row(row)) ? "set" : "none", ""};
        menu_row_draw(canvas, line, item, row == page->row);
    }
}

static void draw_rights(struct panel *panel, struct canvas *canvas, struct rect inside)
{
    for (int level = LEVEL_OPERATOR; level >= LEVEL_BUILDER && inside.height > 0; level--) {
        char words[256];
        struct text out = text_start(words, sizeof words);
        struct rect right = {inside.x + HOLDER_WIDTH, inside.y, inside.width - HOLDER_WIDTH,
                             inside.height};

        text_add(&out, level == LEVEL_OPERATOR ? "running the machine" : "");
        for (int i = 0; i < RIGHT_COUNT; i++) {
            bool restricted = rules_of(panel)->needs[i] || i != RIGHT_PROTECTED_PROGRAMS;
            if (!restricted || access_needs(panel, (enum right)i) != level)
                continue;
            text_add(&out, *words ? ", " : "also ");
            text_add(&out, access_words((enum right)i));
        }
        canvas_print(canvas, inside.x, inside.y, HOLDER_WIDTH,
                     level == access_level(panel) ? STYLE_READOUT : STYLE_LABEL, "%d %s", level,
                     rules_of(panel)->holders[level]);
        int rows = canvas_wrap(canvas, right, STYLE_TEXT, *words ? words : "no more than that");
        inside.y += rows;
        inside.height -= rows;
    }
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct rect below = {area.x, area.y + MENU_HEIGHT, area.width, area.height - MENU_HEIGHT};

    area.height = MENU_HEIGHT;
    draw_menu(panel, memory, canvas, canvas_box(canvas, area, panel_title(panel)));
    draw_rights(panel, canvas, canvas_box(canvas, below, "WHAT EACH LEVEL ALLOWS"));
}

static void lower(struct panel *panel, struct password_memory *page, bool confirmed)
{
    int level = rules_of(panel)->logs_out ? LEVEL_OPERATOR : access_level(panel) + 1;

    if (access_level(panel) == LEVEL_OPERATOR) {
        panel_refuse(panel, "This is the lowest level");
    } else if (!confirmed) {
        page->lowering = true;
        panel_say(panel, "{enter} again goes down to level %d", level);
    } else if (access_set_level(panel, level)) {
        page->row = ROW_INPUT;
        panel_say(panel, "Now at level %d", level);
    }
}

static void raise_level(struct panel *panel, const char *password)
{
    int level = db_password_opens(panel_db(panel), password);

    if (level >= access_level(panel))
        panel_refuse(panel, "That opens no higher level");
    else if (access_set_level(panel, level))
        panel_say(panel, "Now at level %d", level);
}

static void forget(struct panel *panel, void *memory)
{
    struct password_memory *page = memory;

    (void)panel;
    explicit_bzero(page->first, sizeof page->first);
    page->lowering = false;
}

static void store(struct panel *panel, const struct password_memory *page, const char *password)
{
    int level = level_of_row(page->row);

    if (db_password_set(panel_db(panel), level, password) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
    else
        panel_say(panel, "Level %d has %s password", level, *password ? "a new" : "no");
}

static void remove_password(struct panel *panel, void *memory)
{
    store(panel, memory, "");
}

static void take_repeat(struct panel *panel, void *memory, const char *text)
{
    struct password_memory *page = memory;

    if (*text && strcmp(text, page->first) == 0)
        store(panel, page, text);
    else
        panel_refuse(panel, "The two differ: the password is as it was");
    forget(panel, page);
}

static void alter(struct panel *panel, struct password_memory *page)
{
    int level = level_of_row(page->row);

    if (access_level(panel) > level) {
        panel_refuse(panel, "Only level %d or a higher one may alter this password", level);
    } else if (*panel_entry(panel)) {
        snprintf(page->first, sizeof page->first, "%s", panel_entry(panel));
        panel_prompt(panel, "THE SAME AGAIN", ENTRY_SECRET, "", take_repeat);
    } else {
        panel_ask(panel, remove_password, "Leave level %d without a password?", level);
    }
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct password_memory *page = memory;
    bool input = stroke.key == PK_INPUT || stroke.key == PK_ENTER;
    bool confirmed = page->lowering;

    forget(panel, page);
    if (stroke.key == PK_UP || stroke.key == PK_DOWN)
        page->row = (page->row + (stroke.key == PK_UP ? ROW_COUNT - 1 : 1)) % ROW_COUNT;
    else if (!input)
        return false;
    else if (page->row == ROW_LOWER)
        lower(panel, page, confirmed);
    else if (page->row == ROW_INPUT)
        raise_level(panel, panel_entry(panel));
    else
        alter(panel, page);
    panel_set_entry(panel, "");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    int row = ((struct password_memory *)memory)->row;

    (void)panel;
    if (row == ROW_INPUT)
        return "A password, then {enter}. {enter} alone opens the levels that have none";
    return row == ROW_LOWER ? "{enter} twice"
                            : "The new password, then {enter}. {enter} alone removes it";
}

static void start_on_input(struct panel *panel, void *memory)
{
    forget(panel, memory);
    ((struct password_memory *)memory)->row = ROW_INPUT;
}

static const struct page_memory memory_kind = {
    .size = sizeof(struct password_memory), .open = start_on_input, .reset = forget};

const struct page password_page = {.memory = &memory_kind,
                                   .entry = ENTRY_SECRET,
                                   .draw = draw,
                                   .key = take_key,
                                   .leave = start_on_input,
                                   .hint = hint};
