/* swarf backup, swarf restore, swarf snapshots, swarf versions */
#include "cli/data_commands.h"

#include "cli/workspace.h"
#include "core/base/place.h"
#include "core/data/decimal.h"
#include "db/backup.h"
#include "db/snapshots.h"
#include "db/versions.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* What a command is to work on: its argument, or one of `options`, which ends with NULL. */
struct choice {
    const char *argument;
    const char *option;
    unsigned number; /* the option's value */
};

static int choose(struct choice *choice, const struct invocation *invocation,
                  const char *const *options, size_t least)
{
    size_t given = invocation->argument_count;

    *choice = (struct choice){given ? invocation->arguments[0] : NULL, "", 0};
    for (; *options; options++) {
        const char *value = invocation_value(invocation, *options, NULL), *end = value;

        if (!value)
            continue;
        given++;
        choice->option = *options;
        if (*value && (!decimal_take_whole(&end, INT_MAX / 10, &choice->number) || *end))
            return complain(EXIT_TROUBLE, "%s needs a number, not \"%s\"", *options, value);
    }
    if (given >= least && given <= 1)
        return EXIT_DONE;
    return complain(EXIT_TROUBLE, "usage: swarf %s %s", invocation->command->name,
                    invocation->command->usage);
}

static bool chose(const struct choice *choice, const char *option)
{
    return strcmp(choice->option, option) == 0;
}

/* A lost disk or a slip in --db would make a new database, whose factory data would then replace
 * the one good backup. */
static int check_there_is_data(const struct invocation *invocation, const char *backup)
{
    char error[DB_ERROR_SIZE];
    char *usual =
        invocation_has(invocation, "--db")
            ? NULL
            : db_default_path(invocation->control ? invocation->control : controls[0], error);
    const char *database = invocation_value(invocation, "--db", usual);
    int status = EXIT_DONE;
    struct stat old;

    if (database && access(database, F_OK) != 0 && stat(backup, &old) == 0 &&
        S_ISREG(old.st_mode) && old.st_size > 0)
        status = complain(EXIT_TROUBLE, "there is no database %s, so %s is not replaced", database,
                          backup);
    free(usual);
    return status;
}

static enum db_status back_up(struct db *db, const struct choice *to)
{
    if (!to->argument)
        return db_slot_save(db, to->number);
    if (strcmp(to->argument, "-") == 0)
        return db_backup_stream(db, stdout, "standard output");
    return db_backup(db, to->argument);
}

int backup_command(const struct invocation *invocation)
{
    struct workspace workspace;
    struct choice to;
    int status = choose(&to, invocation, (const char *const[]){"--slot", NULL}, 1);

    if (status == EXIT_DONE && to.argument)
        status = check_there_is_data(invocation, to.argument);
    /* Filling a slot is one long write, which a panel's own would have to wait for. */
    if (status == EXIT_DONE)
        status = workspace_open(&workspace, invocation,
                                WORKSPACE_NO_DATA | (to.argument ? 0 : WORKSPACE_CLAIM));
    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace, back_up(workspace.db, &to));
    workspace_close(&workspace);
    return status;
}

static void print_change(void *context, const char *change)
{
    size_t *count = context;

    (*count)++;
    puts(change);
}

static enum db_status restore(struct db *db, const struct choice *from,
                              const struct db_restore *how)
{
    if (chose(from, "--factory"))
        return db_restore_from(db, DB_FROM_FACTORY, 0, how);
    if (!from->argument)
        return db_restore_from(db, chose(from, "--slot") ? DB_FROM_SLOT : DB_FROM_SNAPSHOT,
                               from->number, how);
    if (strcmp(from->argument, "-") == 0)
        return db_restore_stream(db, stdin, "standard input", how);
    return db_restore(db, from->argument, how);
}

static int read_parts(const struct invocation *invocation, unsigned *parts)
{
    for (size_t i = 0; i < invocation->option_count; i++) {
        const struct given_option *option = &invocation->options[i];

        if (strcmp(option->name, "--only") != 0)
            continue;
        if (!db_parts_parse(option->value))
            return complain(EXIT_TROUBLE,
                            "--only %s: choose from parameters, offsets, pitch, variables and "
                            "programs, with commas between them",
                            option->value);
        *parts |= db_parts_parse(option->value);
    }
    return EXIT_DONE;
}

int restore_command(const struct invocation *invocation)
{
    static const char *const sources[] = {"--slot", "--snapshot", "--factory", NULL};
    bool dry_run = invocation_has(invocation, "--dry-run");
    size_t changes = 0;
    struct db_restore how = {dry_run, dry_run ? print_change : NULL, &changes, 0};
    struct workspace workspace;
    struct choice from;
    int status = choose(&from, invocation, sources, 1);

    if (status == EXIT_DONE)
        status = read_parts(invocation, &how.only);
    if (status == EXIT_DONE)
        status = workspace_open(&workspace, invocation,
                                WORKSPACE_NO_DATA | (dry_run ? 0 : WORKSPACE_CLAIM));
    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace, restore(workspace.db, &from, &how));
    if (status == EXIT_DONE && dry_run && changes == 0)
        complain(status, "the backup is good, and would change no value and no program");
    workspace_close(&workspace);
    return status;
}

int snapshots_command(const struct invocation *invocation)
{
    char when[TIME_TEXT_SIZE], parts[DB_PARTS_TEXT_SIZE];
    struct db_snapshots list;
    struct workspace workspace;
    int status = workspace_open(&workspace, invocation, WORKSPACE_NO_DATA);

    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace, db_snapshot_list(workspace.db, &list));
    for (size_t i = 0; i < list.count; i++) {
        const struct db_snapshot *entry = &list.entries[i];

        db_parts_name(entry->parts, parts);
        printf("%-8s %-4" PRId64 " %s %9zu  %s: %s\n", entry->slot ? "slot" : "snapshot",
               entry->slot ? entry->slot : entry->id, local_time(entry->time_s, when), entry->size,
               entry->reason, parts);
    }
    workspace_close(&workspace);
    return status;
}

static enum db_status list_versions(struct db *db, uint32_t program)
{
    char when[TIME_TEXT_SIZE];
    struct db_version *versions = NULL;
    size_t count = 0;
    enum db_status status = db_version_list(db, &versions, &count);

    for (size_t i = 0; i < count; i++) {
        const struct db_version *version = &versions[i];

        if (program == PROGRAM_NONE || program == version->program)
            printf("%-5" PRId64 " O%04" PRIu32 "  %-8s %s %9zu%s%s\n", version->id,
                   version->program, version->fate, local_time(version->time_s, when),
                   version->size, *version->title ? "  " : "", version->title);
    }
    free(versions);
    return status;
}

static enum db_status print_version(struct db *db, int64_t id)
{
    char *text = NULL;
    size_t size = 0;
    enum db_status status = db_version_get(db, id, DB_PROGRAM_SIZE_MAX, &text, &size);

    if (status == DB_OK)
        print_program_text(text, size);
    free(text);
    return status;
}

static enum db_status bring_back(struct db *db, int64_t id)
{
    uint32_t program = 0;
    enum db_status status = db_version_bring_back(db, id, &program);

    if (status == DB_OK)
        printf("O%04" PRIu32 " restored\n", program);
    return status;
}

int versions_command(const struct invocation *invocation)
{
    uint32_t program = PROGRAM_NONE;
    struct workspace workspace;
    struct choice what;
    int status = choose(&what, invocation, (const char *const[]){"--print", "--restore", NULL}, 0);
    bool restoring = chose(&what, "--restore");

    if (status == EXIT_DONE && what.argument)
        status = read_program_number(what.argument, &program);
    if (status == EXIT_DONE)
        status = workspace_open(&workspace, invocation,
                                WORKSPACE_NO_DATA | (restoring ? WORKSPACE_CLAIM : 0));
    if (status != EXIT_DONE)
        return status;
    if (restoring)
        status = workspace_verdict(&workspace, bring_back(workspace.db, what.number));
    else if (chose(&what, "--print"))
        status = workspace_verdict(&workspace, print_version(workspace.db, what.number));
    else
        status = workspace_verdict(&workspace, list_versions(workspace.db, program));
    workspace_close(&workspace);
    return status;
}
