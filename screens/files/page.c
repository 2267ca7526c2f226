/* The FILES page's keys and memory. */
#include "db/memories.h"
#include "io/program_import.h"
#include "screens/files/dnc.h"
#include "screens/files/files.h"
#include "screens/program/desk.h"
#include "screens/program/rules.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define FOLDER_MEMORY "files.folder"
#define PORT_MEMORY "files.port"

static const char *const endings[CARGO_COUNT] = {".NC", ".TO", ".PAR"};

static void remember(struct panel *panel, const char *name, const char *text)
{
    if (db_remember(panel_db(panel), name, text) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
}

static void list_programs(struct panel *panel, struct files *files)
{
    free(files->programs);
    files->programs = NULL;
    files->program_count = 0;
    if (db_program_list(panel_db(panel), &files->programs, &files->program_count) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
}

/* The folder that was last chosen may be on a stick that has gone. */
static void list(struct panel *panel, struct files *files)
{
    char path[PATH_MAX];

    list_programs(panel, files);
    if (db_recall(panel_db(panel), FOLDER_MEMORY, path, sizeof path) != DB_OK ||
        !folder_open(&files->folder, path)) {
        if (*path)
            panel_refuse(panel, "%.200s is not there: this is the working folder", path);
        if (!folder_open(&files->folder, "."))
            folder_open(&files->folder, "/");
    }
    folder_read_more(&files->folder);
    files->listed = true;
}

static void enter_folder(struct panel *panel, struct files *files, const char *path)
{
    if (!folder_open(&files->folder, path)) {
        panel_refuse(panel, "%.200s: %s", path, strerror(errno));
        return;
    }
    folder_read_more(&files->folder);
    files->folder_grid.cursor = 0;
    remember(panel, FOLDER_MEMORY, files->folder.path);
}

/* What the cursor on the control's side stands for. */
static struct job_order marked(const struct files *files, enum job_kind kind)
{
    size_t row = (size_t)files->stored_grid.cursor;
    struct job_order order = {kind, CARGO_PROGRAMS, PROGRAM_NONE, NULL};

    if (row < CARGO_COUNT)
        order.cargo = (enum cargo)row;
    else if (kind == JOB_OUT && row - CARGO_COUNT < files->program_count)
        order.number = files->programs[row - CARGO_COUNT].number;
    return order;
}

static bool locate(struct panel *panel, const struct files *files, const char *name,
                   char path[PATH_MAX])
{
    if (folder_locate(&files->folder, name, path))
        return true;
    panel_refuse(panel, "The file's path is too long");
    return false;
}

/* `name` may be empty. */
static void copy_out(struct panel *panel, struct files *files, const char *name)
{
    static const char *const stems[CARGO_COUNT] = {"PROGRAMS", "OFFSETS", "PARAMS"};
    struct job_order order = marked(files, JOB_OUT);
    char usual[ENTRY_SIZE], path[PATH_MAX];

    snprintf(usual, sizeof usual, "%s%s",
             order.number == PROGRAM_NONE ? stems[order.cargo]
                                          : rules_name(panel, order.number).text,
             endings[order.cargo]);
    order.path = path;
    if (locate(panel, files, *name ? name : usual, path))
        job_begin(panel, files, order);
}

static void copy_in(struct panel *panel, struct files *files, const char *path, uint32_t number)
{
    struct job_order order = marked(files, JOB_IN);
    const char *ending = strrchr(path, '.');

    for (enum cargo cargo = CARGO_OFFSETS; ending && cargo < CARGO_COUNT; cargo++)
        if (strcasecmp(ending, endings[cargo]) == 0)
            order.cargo = cargo;
    order.path = path;
    order.number = number;
    job_begin(panel, files, order);
}

static bool is_folder(const char *path)
{
    struct stat file;

    return stat(path, &file) == 0 && S_ISDIR(file.st_mode);
}

/* The path that was typed, or else the cursor's. */
static bool chosen_path(struct panel *panel, const struct files *files, const char *typed,
                        char path[PATH_MAX])
{
    size_t row = (size_t)files->folder_grid.cursor;

    if (*typed)
        return locate(panel, files, typed, path);
    if (row < files->folder.count)
        return locate(panel, files, files->folder.entries[row].name, path);
    panel_refuse(panel, "There is no file here");
    return false;
}

static uint32_t typed_number(const char *typed)
{
    uint32_t number = 0;

    return (*typed == 'O' || *typed == 'o') && program_number_parse(typed, strlen(typed), &number)
               ? number
               : PROGRAM_NONE;
}

static void copy(struct panel *panel, struct files *files)
{
    char typed[ENTRY_SIZE], path[PATH_MAX];

    snprintf(typed, sizeof typed, "%s", panel_entry(panel));
    panel_set_entry(panel, "");

    uint32_t number = typed_number(typed);
    bool names_folder = *typed && folder_locate(&files->folder, typed, path) && is_folder(path);

    if (!names_folder && !files->on_folder) {
        copy_out(panel, files, typed);
        return;
    }
    if (!names_folder && !chosen_path(panel, files, number == PROGRAM_NONE ? typed : "", path))
        return;
    if (is_folder(path))
        enter_folder(panel, files, path);
    else
        copy_in(panel, files, path, number);
}

static void toggle_dnc(struct panel *panel, void *memory)
{
    struct files *files = memory;
    char path[PATH_MAX];

    if (dnc_is_on(panel)) {
        if (desk_is_idle(panel))
            dnc_end(panel);
    } else if (!files->on_folder && !*panel_entry(panel)) {
        panel_refuse(panel, "Put the cursor on a file first: {change} changes sides");
    } else if (chosen_path(panel, files, panel_entry(panel), path)) {
        panel_set_entry(panel, "");
        job_begin(panel, files, (struct job_order){JOB_DNC, CARGO_PROGRAMS, PROGRAM_NONE, path});
    }
}

static void find_stick(struct panel *panel, void *memory)
{
    struct files *files = memory;
    char path[PATH_MAX];

    if (folder_next_stick("/proc/self/mounts", files->folder.path, path))
        enter_folder(panel, files, path);
    else
        panel_refuse(panel, "No stick is mounted under /media, /run/media or /mnt");
}

static void take_port(struct panel *panel, void *memory, const char *text)
{
    struct files *files = memory;

    snprintf(files->port, sizeof files->port, "%s", text);
    remember(panel, PORT_MEMORY, files->port);
}

static void ask_port(struct panel *panel, void *memory)
{
    panel_prompt(panel, "DEVICE[,BAUD][,7E2][,xmodem]", ENTRY_TEXT, ((struct files *)memory)->port,
                 take_port);
}

static void use_port(struct panel *panel, struct files *files, enum job_kind kind)
{
    struct job_order order = marked(files, kind);

    if (kind == JOB_IN)
        order.number = typed_number(panel_entry(panel));
    panel_set_entry(panel, "");
    if (*files->port)
        job_begin(panel, files, order);
    else
        ask_port(panel, files);
}

static void send_marked(struct panel *panel, void *memory)
{
    use_port(panel, memory, JOB_OUT);
}

static void receive_marked(struct panel *panel, void *memory)
{
    use_port(panel, memory, JOB_IN);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct files *files = memory;

    if (stroke.key == PK_INPUT || stroke.key == PK_OUTPUT)
        copy(panel, files);
    else if (stroke.key == PK_CHANGE || stroke.key == PK_LEFT || stroke.key == PK_RIGHT)
        files->on_folder = stroke.key == PK_CHANGE ? !files->on_folder : stroke.key == PK_RIGHT;
    else if (files->on_folder)
        return grid_key(&files->folder_grid, (int)files->folder.count, stroke.key);
    else
        return grid_key(&files->stored_grid, CARGO_COUNT + (int)files->program_count, stroke.key);
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    const struct files *files = memory;

    (void)panel;
    if (files->job.kind != JOB_NONE && !files->job.asked)
        return "{reset} stops the transfer";
    return files->on_folder
               ? "{enter} loads the file or opens the folder  O12 first renumbers  ← the CNC"
               : "{enter} copies to the folder  Type a file or folder name first  → the files";
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct files *files = memory;

    if (!files->listed)
        list(panel, files);
    files_draw(panel, files, canvas, area);
}

static void leave(struct panel *panel, void *memory)
{
    struct files *files = memory;

    (void)panel;
    files->listed = false;
    if (files->job.asked)
        job_drop(&files->job);
}

static void load(struct panel *panel, void *memory)
{
    struct files *files = memory;

    db_recall(panel_db(panel), PORT_MEMORY, files->port, sizeof files->port);
    dnc_end(panel);
}

static void unload(struct panel *panel, void *memory)
{
    struct files *files = memory;

    (void)panel;
    job_drop(&files->job);
    program_set_free(&files->dnc.file);
    folder_close(&files->folder);
    free(files->programs);
}

static void update(struct panel *panel, void *memory)
{
    dnc_update(panel, &((struct files *)memory)->dnc);
}

static void reset(struct panel *panel, void *memory)
{
    struct job *job = &((struct files *)memory)->job;

    if (job->kind != JOB_NONE && !job->asked)
        panel_refuse(panel, "The transfer was stopped: nothing was %s",
                     job->kind == JOB_OUT && job->by_port ? "sent after that" : "stored");
    job_drop(job);
}

static bool work(struct panel *panel, void *memory)
{
    struct files *files = memory;

    return folder_read_more(&files->folder) || job_work(panel, files);
}

static const struct page_memory memory_kind = {
    .size = sizeof(struct files),
    .open = load,
    .close = unload,
    .update = update,
    .reset = reset,
    .reload = load,
    .work = work,
};

static const struct soft_key soft_keys[] = {
    {"DNC", toggle_dnc},         {"USB", find_stick}, {"SEND", send_marked},
    {"RECEIVE", receive_marked}, {"PORT", ask_port},  {NULL, NULL},
};

const struct page files_page = {
    .memory = &memory_kind,
    .entry = ENTRY_TEXT,
    .draw = draw,
    .key = take_key,
    .leave = leave,
    .hint = hint,
    .soft_keys = soft_keys,
    .more_fills_row = true,
};
