/* SETTING: the machine's data to a file or a slot, and back from those, a snapshot or the factory.
 */
#include "db/backup.h"
#include "core/machine/status.h"
#include "db/snapshots.h"
#include "screens/access.h"
#include "screens/clock.h"
#include "screens/pages/backup_views.h"
#include "screens/pages/pages.h"

#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { HEAD_WIDTH = 15, FOOT_HEIGHT = 5, LABEL_WIDTH = 10, WORDS_SIZE = 200 };

/* The rows, in order. The last kind has one for each snapshot. */
enum job {
    JOB_BACKUP,
    JOB_RESTORE,
    JOB_SAVE_SLOT,
    JOB_LOAD_SLOT = JOB_SAVE_SLOT + DB_SLOTS,
    JOB_FACTORY = JOB_LOAD_SLOT + DB_SLOTS,
    JOB_VERSIONS,
    JOB_GO_BACK,
};

/* What the left and right arrows choose between. The first is all that the row usually restores. */
static const unsigned scopes[] = {
    0, DB_PART_PARAMETERS, DB_PART_OFFSETS, DB_PART_PITCH, DB_PART_VARIABLES, DB_PART_PROGRAMS};

/* A slot and the factory leave programs alone unless asked. */
#define ALL_BUT_PROGRAMS (DB_PART_PARAMETERS | DB_PART_OFFSETS | DB_PART_PITCH | DB_PART_VARIABLES)

struct backup_memory {
    struct grid grid;
    char path[PATH_MAX];
    size_t scope;
    struct db_snapshots kept;
    bool fresh; /* `kept` is read only while it shows */
    enum { VIEW_JOBS, VIEW_PREVIEW, VIEW_VERSIONS } view;
    struct preview preview;
    struct version_view versions;
};

static void show_jobs(struct panel *panel, void *memory)
{
    struct backup_memory *page = memory;

    (void)panel;
    preview_clear(&page->preview);
    version_view_close(&page->versions);
    page->view = VIEW_JOBS;
    page->fresh = false;
}

static void refresh(struct panel *panel, struct backup_memory *page)
{
    if (!page->fresh && db_snapshot_list(panel_db(panel), &page->kept) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
    page->fresh = true;
}

static enum job job_of(int row)
{
    if (row >= JOB_SAVE_SLOT && row < JOB_FACTORY)
        return row < JOB_LOAD_SLOT ? JOB_SAVE_SLOT : JOB_LOAD_SLOT;
    return row > JOB_GO_BACK ? JOB_GO_BACK : (enum job)row;
}

static int slot_of(int row)
{
    return (row - JOB_SAVE_SLOT) % DB_SLOTS + 1;
}

static int slots_in_use(const struct backup_memory *page)
{
    int count = 0;

    for (size_t i = 0; i < page->kept.count; i++)
        count += page->kept.entries[i].slot != 0;
    return count;
}

static int row_count(const struct backup_memory *page)
{
    return JOB_GO_BACK + (int)page->kept.count - slots_in_use(page);
}

static const struct db_snapshot *snapshot_of(const struct backup_memory *page, int row)
{
    return &page->kept.entries[slots_in_use(page) + row - JOB_GO_BACK];
}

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

static void save_slot(struct panel *panel, void *memory)
{
    struct backup_memory *page = memory;
    int slot = slot_of(page->grid.cursor);

    if (!is_at_rest(panel))
        return;
    page->fresh = false;
    if (db_slot_save(panel_db(panel), slot) == DB_OK)
        panel_say(panel, "Saved in slot %d. It is on the same disk: keep a file elsewhere too",
                  slot);
    else
        panel_refuse(panel, "Not saved: %s", db_error(panel_db(panel)));
}

static void ask_save_slot(struct panel *panel, struct backup_memory *page)
{
    int slot = slot_of(page->grid.cursor);

    if (!db_snapshot_in_slot(&page->kept, slot))
        save_slot(panel, page);
    else if (access_allows(panel, RIGHT_RESTORE))
        panel_ask(panel, save_slot, "Replace what slot %d holds?", slot);
}

void backup_offer_slot(struct panel *panel, const char *number)
{
    struct backup_memory *page = panel_memory_of(panel, &backup_page);
    int slot = *number ? *number - '0' : 1;

    if (slot < 1 || slot > DB_SLOTS || strlen(number) > 1) {
        panel_refuse(panel, "The slots are N1 to N%d", DB_SLOTS);
        return;
    }
    panel_show(panel, &backup_page);
    refresh(panel, page);
    page->grid.cursor = JOB_SAVE_SLOT + slot - 1;
    ask_save_slot(panel, page);
}

/* Writes the source's name as a message has it. */
static enum db_status restore_row(struct db *db, const struct backup_memory *page,
                                  struct db_restore how, char name[WORDS_SIZE])
{
    int row = page->grid.cursor;

    how.only = scopes[page->scope];
    if (job_of(row) == JOB_RESTORE) {
        snprintf(name, WORDS_SIZE, "%.*s", WORDS_SIZE - 1, page->path);
        return db_restore(db, page->path, &how);
    }
    if (job_of(row) == JOB_GO_BACK) {
        snprintf(name, WORDS_SIZE, "snapshot %" PRId64, snapshot_of(page, row)->id);
        return db_restore_from(db, DB_FROM_SNAPSHOT, snapshot_of(page, row)->id, &how);
    }
    how.only = how.only ? how.only : ALL_BUT_PROGRAMS;
    if (job_of(row) == JOB_FACTORY) {
        snprintf(name, WORDS_SIZE, "factory data");
        return db_restore_from(db, DB_FROM_FACTORY, 0, &how);
    }
    snprintf(name, WORDS_SIZE, "slot %d", slot_of(row));
    return db_restore_from(db, DB_FROM_SLOT, slot_of(row), &how);
}

static void restore(struct panel *panel, void *memory)
{
    char name[WORDS_SIZE];

    if (!restore_is_safe(panel))
        return;
    if (restore_row(panel_db(panel), memory, (struct db_restore){0}, name) != DB_OK)
        panel_refuse(panel, "Not restored: %s", db_error(panel_db(panel)));
    else if (panel_reload(panel))
        panel_say(panel, "Restored from %s. The first GO BACK undoes it", name);
    else
        panel_refuse(panel, "Restored, but the board does not have the data: start swarf again");
    show_jobs(panel, memory);
}

static void ask_restore(struct panel *panel, struct backup_memory *page)
{
    struct db_restore how = {.dry_run = true, .report = preview_add, .context = &page->preview};
    char name[WORDS_SIZE];

    preview_clear(&page->preview);
    page->view = VIEW_JOBS;
    if (!data_flag(panel_data(panel), SETTING_PARAMETER_SWITCH)) {
        panel_fault(panel, FAULT_PARAMETER_SWITCH_OFF, "");
        return;
    }
    if (!access_allows(panel, RIGHT_RESTORE) || !restore_is_safe(panel))
        return;
    if (restore_row(panel_db(panel), page, how, name) != DB_OK) {
        panel_refuse(panel, "Not restored: %s", db_error(panel_db(panel)));
    } else if (page->preview.incomplete) {
        panel_refuse(panel, "Not restored: out of memory");
    } else {
        page->view = VIEW_PREVIEW;
        panel_ask(panel, restore, "Restore, and make %d change%s?", page->preview.count,
                  page->preview.count == 1 ? "" : "s");
    }
}

static void bring_back(struct panel *panel, void *memory)
{
    version_view_bring_back(panel, &((struct backup_memory *)memory)->versions);
    show_jobs(panel, memory);
}

static void describe_slot(struct panel *panel, const struct backup_memory *page, int row,
                          char head[WORDS_SIZE], char words[WORDS_SIZE])
{
    const struct db_snapshot *held = db_snapshot_in_slot(&page->kept, slot_of(row));
    bool saving = job_of(row) == JOB_SAVE_SLOT;
    char date[CLOCK_TEXT_SIZE] = "empty";

    if (held)
        clock_text(panel, held->time_s, date);
    snprintf(head, WORDS_SIZE, "%s SLOT %d", saving ? "SAVE" : "LOAD", slot_of(row));
    snprintf(words, WORDS_SIZE, "%s", date);
}

static void describe(struct panel *panel, const struct backup_memory *page, int row,
                     char head[WORDS_SIZE], char words[WORDS_SIZE])
{
    static const char *const fixed[JOB_GO_BACK][2] = {
        [JOB_BACKUP] = {"BACKUP", "Write all of the machine's data to the file"},
        [JOB_RESTORE] = {"RESTORE", "Read it back. Shows the changes, and asks first"},
        [JOB_FACTORY] = {"FACTORY RESET", "The values of a new control"},
        [JOB_VERSIONS] = {"PROGRAMS", "Earlier versions, and deleted programs"},
    };
    char date[CLOCK_TEXT_SIZE];

    if (job_of(row) == JOB_GO_BACK) {
        clock_text(panel, snapshot_of(page, row)->time_s, date);
        snprintf(head, WORDS_SIZE, "GO BACK");
        snprintf(words, WORDS_SIZE, "%s  %s", date, snapshot_of(page, row)->reason);
    } else if (row == JOB_BACKUP || row == JOB_RESTORE || row == JOB_FACTORY ||
               row == JOB_VERSIONS) {
        snprintf(head, WORDS_SIZE, "%s", fixed[row][0]);
        snprintf(words, WORDS_SIZE, "%s", fixed[row][1]);
    } else {
        describe_slot(panel, page, row, head, words);
    }
}

static bool restores(enum job job)
{
    return job != JOB_BACKUP && job != JOB_SAVE_SLOT && job != JOB_VERSIONS;
}

static void draw_scope(const struct backup_memory *page, struct canvas *canvas, struct rect line)
{
    int row = page->grid.cursor;
    unsigned parts = scopes[page->scope];
    char names[DB_PARTS_TEXT_SIZE];

    if (!parts && job_of(row) == JOB_GO_BACK)
        parts = snapshot_of(page, row)->parts;
    else if (!parts)
        parts = job_of(row) == JOB_RESTORE ? DB_PARTS_ALL : ALL_BUT_PROGRAMS;
    db_parts_name(parts, names);
    canvas_text(canvas, line.x, line.y, LABEL_WIDTH, STYLE_LABEL, "RESTORES");
    canvas_print(canvas, line.x + LABEL_WIDTH, line.y, line.width - LABEL_WIDTH, STYLE_VALUE,
                 "← %s%s →", page->scope ? "only " : "", names);
}

static void draw_jobs(struct panel *panel, struct backup_memory *page, struct canvas *canvas,
                      struct rect area)
{
    struct rect foot = {area.x, area.y + area.height - FOOT_HEIGHT, area.width, FOOT_HEIGHT};
    char head[WORDS_SIZE], words[WORDS_SIZE];
    struct grid *grid = &page->grid;

    refresh(panel, page);
    area.height -= FOOT_HEIGHT;
    grid_arrange(grid, canvas, canvas_box(canvas, area, panel_title(panel)), row_count(page), 0);
    for (int i = grid->first; i < grid->end; i++) {
        struct rect row = grid_cell(grid, i);
        bool at_cursor = i == grid->cursor;

        describe(panel, page, i, head, words);
        canvas_print(canvas, row.x, row.y, HEAD_WIDTH, at_cursor ? STYLE_CURSOR : STYLE_TITLE,
                     "%s%-13s", at_cursor ? "▶" : " ", head);
        row.x += HEAD_WIDTH + 1;
        row.width -= HEAD_WIDTH + 1;
        canvas_line(canvas, row, STYLE_TEXT, words);
    }
    foot = canvas_box(canvas, foot, "");
    if (restores(job_of(grid->cursor)))
        draw_scope(page, canvas, foot);
    canvas_text(canvas, foot.x, foot.y + 1, LABEL_WIDTH, STYLE_LABEL, "FILE");
    canvas_wrap(canvas,
                (struct rect){foot.x + LABEL_WIDTH, foot.y + 1, foot.width - LABEL_WIDTH, 2},
                STYLE_VALUE, page->path);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct backup_memory *page = memory;

    if (page->view == VIEW_PREVIEW)
        preview_draw(&page->preview, canvas, area);
    else if (page->view == VIEW_VERSIONS)
        version_view_draw(panel, &page->versions, canvas, area);
    else
        draw_jobs(panel, page, canvas, area);
}

static void do_job(struct panel *panel, struct backup_memory *page)
{
    enum job job = job_of(page->grid.cursor);

    if (job > JOB_RESTORE && *panel_entry(panel)) {
        panel_refuse(panel, "A file name is for BACKUP or RESTORE. {cancel} clears it");
        return;
    }
    take_typed_path(panel, page);
    if (job == JOB_BACKUP)
        ask_backup(panel, page);
    else if (job == JOB_SAVE_SLOT)
        ask_save_slot(panel, page);
    else if (restores(job))
        ask_restore(panel, page);
    else if (version_view_open(panel, &page->versions))
        page->view = VIEW_VERSIONS;
}

static bool move_cursor(struct panel *panel, struct backup_memory *page, enum panel_key key)
{
    if (page->view != VIEW_JOBS && (key == PK_CANCEL || key == PK_LEFT)) {
        show_jobs(panel, page);
        panel_set_entry(panel, "");
        return true;
    }
    if (page->view == VIEW_PREVIEW)
        return grid_key(&page->preview.grid, page->preview.count, key);
    if (page->view == VIEW_VERSIONS)
        return grid_key(&page->versions.grid, (int)page->versions.count, key);
    if ((key == PK_LEFT || key == PK_RIGHT) && restores(job_of(page->grid.cursor))) {
        page->scope =
            (page->scope + (key == PK_RIGHT ? 1 : COUNT_OF(scopes) - 1)) % COUNT_OF(scopes);
        return true;
    }
    if (!grid_key(&page->grid, row_count(page), key))
        return false;
    page->scope = 0;
    return true;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct backup_memory *page = memory;

    refresh(panel, page);
    if (stroke.key != PK_INPUT && stroke.key != PK_OUTPUT)
        return move_cursor(panel, page, stroke.key);
    if (page->view != VIEW_VERSIONS)
        do_job(panel, page);
    else if (version_view_may_bring_back(panel, &page->versions))
        panel_ask(panel, bring_back, "Make this version the program again?");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    const struct backup_memory *page = memory;

    (void)panel;
    if (page->view == VIEW_PREVIEW)
        return "↑ ↓ read the list. {enter} asks again. ← leaves it";
    if (page->view == VIEW_VERSIONS)
        return "{enter} brings this version back. ← leaves the list";
    switch (job_of(page->grid.cursor)) {
    case JOB_BACKUP:
        return "{enter} backs up. Type a file name first to use another. ↓ for RESTORE";
    case JOB_RESTORE:
        return "{enter} checks the file. Type a file name first to use another";
    case JOB_SAVE_SLOT:
        return "{enter} saves all of the machine's data inside its database";
    case JOB_VERSIONS:
        return "{enter} lists them";
    default:
        return "{enter} shows what would change, and asks. ← → limit it to one part";
    }
}

static const struct page_memory memory_kind = {.size = sizeof(struct backup_memory),
                                               .open = choose_default,
                                               .close = show_jobs,
                                               .reset = show_jobs};

const struct page backup_page = {.memory = &memory_kind,
                                 .entry = ENTRY_TEXT,
                                 .draw = draw,
                                 .key = take_key,
                                 .leave = show_jobs,
                                 .hint = hint};
