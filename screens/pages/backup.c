/* SETTING: all of the machine's data to a file, and back. */
#include "db/backup.h"
#include "core/machine/status.h"
#include "screens/access.h"
#include "screens/pages/pages.h"
#include "screens/widgets/grid.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { JOB_BACKUP, JOB_RESTORE, JOB_COUNT };
enum { CHANGES_KEPT = 128, CHANGE_SIZE = 120, JOBS_HEIGHT = 9, WORDS_X = 12 };

struct backup_memory {
    struct grid grid;
    char path[PATH_MAX];
    enum { CHANGES_NONE, CHANGES_FORESEEN, CHANGES_MADE } listed;
    int change_count;
    char changes[CHANGES_KEPT][CHANGE_SIZE];
};

/* Beside the database, until the operator names another file. */
static void choose_default(struct panel *panel, void *memory)
{
    struct backup_memory *page = memory;
    const char *database = db_path(panel_db(panel));
    size_t length = strlen(database);

    if (length > 3 && strcmp(database + length - 3, ".db") == 0)
        length -= 3;
    snprintf(page->path, sizeof page->path, "%.*s.backup", (int)length, database);
}

static void take_typed_path(struct panel *panel, struct backup_memory *page)
{
    const char *typed = panel_entry(panel);
    const char *home = getenv("HOME");

    if (home && strncmp(typed, "~/", 2) == 0)
        snprintf(page->path, sizeof page->path, "%s%s", home, typed + 1);
    else if (*typed)
        snprintf(page->path, sizeof page->path, "%s", typed);
    panel_set_entry(panel, "");
    page->listed = CHANGES_NONE;
}

static void back_up(struct panel *panel, void *memory)
{
    const struct backup_memory *page = memory;

    if (db_backup(panel_db(panel), page->path) == DB_OK)
        panel_say(panel, "Backed up to %s", page->path);
    else
        panel_refuse(panel, "Not backed up: %s", db_error(panel_db(panel)));
}

/* While a file is written or read the panel takes no key, not even a stop key. */
static bool is_at_rest(struct panel *panel)
{
    if (status_in_motion(panel_status(panel)))
        panel_refuse(panel,
                     "Not while the machine moves: wait for it, or hold it with {feed-hold}");
    return !status_in_motion(panel_status(panel));
}

static void ask_backup(struct panel *panel, struct backup_memory *page)
{
    if (!is_at_rest(panel))
        return;
    if (access(page->path, F_OK) == 0)
        panel_ask(panel, back_up, "Replace %s?", page->path);
    else
        back_up(panel, page);
}

static void note_change(void *context, const char *change)
{
    struct backup_memory *page = context;

    if (page->change_count < CHANGES_KEPT)
        snprintf(page->changes[page->change_count], CHANGE_SIZE, "%s", change);
    page->change_count++;
}

static bool read_backup(struct panel *panel, struct backup_memory *page, bool dry_run)
{
    const struct status *status = panel_status(panel);
    struct db_restore how = {dry_run, note_change, page};

    page->listed = CHANGES_NONE;
    page->change_count = 0;
    if (status->run != RUN_IDLE || status->moving) {
        panel_refuse(panel, "Not restored: a cycle or a move is under way. {reset} ends it");
        return false;
    }
    if (db_restore(panel_db(panel), page->path, &how) != DB_OK) {
        panel_refuse(panel, "Not restored: %s", db_error(panel_db(panel)));
        return false;
    }
    page->listed = dry_run ? CHANGES_FORESEEN : CHANGES_MADE;
    return true;
}

static void restore(struct panel *panel, void *memory)
{
    struct backup_memory *page = memory;

    if (!read_backup(panel, page, false))
        return;
    if (panel_reload(panel))
        panel_say(panel, "Restored from %s", page->path);
    else
        panel_refuse(panel, "Restored, but the board does not have the data: start swarf again");
}

static void ask_restore(struct panel *panel, struct backup_memory *page)
{
    if (!data_flag(panel_data(panel), SETTING_PARAMETER_SWITCH))
        panel_fault(panel, FAULT_PARAMETER_SWITCH_OFF, "");
    else if (access_allows(panel, RIGHT_RESTORE) && read_backup(panel, page, true))
        panel_ask(panel, restore, "Restore, and make %d change%s?", page->change_count,
                  page->change_count == 1 ? "" : "s");
}

static void draw_changes(const struct backup_memory *page, struct canvas *canvas, struct rect area)
{
    static const char *const titles[] = {"", "WHAT THE RESTORE WOULD CHANGE", "WHAT WAS RESTORED"};
    struct rect inside = canvas_box(canvas, area, titles[page->listed]);
    int room = inside.height < CHANGES_KEPT ? inside.height : CHANGES_KEPT;
    int shown = page->change_count <= room ? page->change_count : room - 1;

    for (int i = 0; i < shown; i++, inside.y++)
        canvas_line(canvas, inside, STYLE_TEXT, page->changes[i]);
    if (shown < page->change_count)
        canvas_print(canvas, inside.x, inside.y, inside.width, STYLE_LABEL, "and %d more",
                     page->change_count - shown);
    if (page->change_count == 0)
        canvas_line(canvas, inside, STYLE_GOOD, "Nothing: the machine is as the file says");
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    static const char *const jobs[JOB_COUNT][2] = {
        {"BACKUP", "Write parameters, offsets, variables and programs to the file"},
        {"RESTORE", "Replace them all from it. Shows the changes, and asks first"},
    };
    const struct backup_memory *page = memory;
    struct rect top = area;

    if (page->listed != CHANGES_NONE) {
        top.height = JOBS_HEIGHT;
        draw_changes(
            page, canvas,
            (struct rect){area.x, area.y + JOBS_HEIGHT, area.width, area.height - JOBS_HEIGHT});
    }
    struct rect inside = canvas_box(canvas, top, panel_title(panel));
    struct rect words = {inside.x + WORDS_X, inside.y + 1, inside.width - WORDS_X, 2};
    for (int i = 0; i < JOB_COUNT; i++, words.y += 2) {
        bool at_cursor = i == page->grid.cursor;
        canvas_print(canvas, inside.x, words.y, WORDS_X, at_cursor ? STYLE_CURSOR : STYLE_TITLE,
                     "%s%-8s", at_cursor ? "▶" : " ", jobs[i][0]);
        canvas_line(canvas, words, STYLE_TEXT, jobs[i][1]);
    }
    canvas_text(canvas, inside.x + 1, words.y, WORDS_X, STYLE_LABEL, "FILE");
    canvas_wrap(canvas, words, STYLE_VALUE, page->path);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct backup_memory *page = memory;

    if (stroke.key != PK_INPUT && stroke.key != PK_OUTPUT)
        return grid_key(&page->grid, JOB_COUNT, stroke.key);
    take_typed_path(panel, page);
    if (page->grid.cursor == JOB_BACKUP)
        ask_backup(panel, page);
    else
        ask_restore(panel, page);
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    return ((struct backup_memory *)memory)->grid.cursor == JOB_BACKUP
               ? "{enter} backs up. Type a file name first to use another. ↓ for RESTORE"
               : "{enter} checks the file. Type a file name first to use another";
}

static const struct page_memory memory_kind = {.size = sizeof(struct backup_memory),
                                               .open = choose_default};

const struct page backup_page = {
    .memory = &memory_kind, .entry = ENTRY_TEXT, .draw = draw, .key = take_key, .hint = hint};
