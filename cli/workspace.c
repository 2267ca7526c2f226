#include "cli/workspace.h"

#include "core/data/key.h"
#include "db/programs.h"

#include <stdlib.h>
#include <string.h>

enum db_board workspace_board(const struct invocation *invocation)
{
    bool simulated = strcmp(invocation_value(invocation, "--board", "sim"), "sim") == 0;

    return simulated ? DB_SIMULATED : DB_REAL;
}

int workspace_verdict(const struct workspace *workspace, enum db_status status)
{
    if (status == DB_OK)
        return EXIT_DONE;
    return complain(status == DB_FAILED ? EXIT_TROUBLE : EXIT_REFUSED, "%s",
                    db_error(workspace->db));
}

static void print_note(void *context, const char *message)
{
    (void)context;
    complain(EXIT_DONE, "%s", message);
}

static int read_files(struct workspace *workspace, const struct invocation *invocation)
{
    workspace->files.note = print_note;
    for (size_t i = 0; i < invocation->argument_count; i++)
        if (!program_set_read(&workspace->files, invocation->arguments[i]))
            return complain(EXIT_TROUBLE, "%s", workspace->files.error);
    return EXIT_DONE;
}

static int open_db(struct workspace *workspace, const struct invocation *invocation, unsigned flags)
{
    char error[DB_ERROR_SIZE];
    const char *path = invocation_value(invocation, "--db", NULL);
    char *usual = path ? NULL : db_default_path(workspace->control, error);

    if (path || usual)
        workspace->db = db_open(path ? path : usual, invocation->control, error);
    free(usual);
    if (!workspace->db)
        return complain(EXIT_TROUBLE, "%s", error);
    workspace->control = db_control(workspace->db);
    workspace->files.fallback = db_program_source(workspace->db);
    if ((flags & WORKSPACE_CLAIM) && db_claim(workspace->db) != DB_OK)
        return workspace_verdict(workspace, DB_FAILED);
    return EXIT_DONE;
}

static int apply_settings(struct workspace *workspace, const struct invocation *invocation)
{
    const struct data stored = workspace->data;
    char message[KEY_MESSAGE_SIZE];
    enum db_status status = DB_OK;
    struct datum datum;

    for (size_t i = 0; i < invocation->option_count; i++)
        if (strcmp(invocation->options[i].name, "--set") == 0 &&
            !key_assign(&workspace->data, invocation->options[i].value, message))
            return complain(EXIT_REFUSED, "--set %s", message);
    while (data_take_change(&workspace->data, &datum))
        if (workspace->db && status == DB_OK)
            status = db_note_passing(workspace->db, datum, data_get(&stored, datum),
                                     data_get(&workspace->data, datum));
    return workspace_verdict(workspace, status);
}

static int load_data(struct workspace *workspace, unsigned flags)
{
    if (workspace->db && !(flags & WORKSPACE_NO_DATA))
        return workspace_verdict(workspace,
                                 db_load(workspace->db, workspace->board, &workspace->data));
    data_init(&workspace->data, workspace->control);
    return EXIT_DONE;
}

/* Real iron is never driven on factory data. */
static bool needs_db(const struct invocation *invocation, unsigned flags)
{
    return !(flags & WORKSPACE_DB_OPTIONAL) || invocation_has(invocation, "--db") ||
           ((flags & WORKSPACE_CLAIM) && workspace_board(invocation) == DB_REAL);
}

int workspace_open(struct workspace *workspace, const struct invocation *invocation, unsigned flags)
{
    int status = EXIT_DONE;

    *workspace = (struct workspace){
        .control = invocation->control ? invocation->control : controls[0],
        .board = workspace_board(invocation),
    };
    if (flags & WORKSPACE_FILES)
        status = read_files(workspace, invocation);
    if (status == EXIT_DONE && needs_db(invocation, flags))
        status = open_db(workspace, invocation, flags);
    if (status == EXIT_DONE)
        status = load_data(workspace, flags);
    if (status == EXIT_DONE && !(flags & WORKSPACE_STORED_ONLY))
        status = apply_settings(workspace, invocation);
    if (status != EXIT_DONE)
        workspace_close(workspace);
    return status;
}

void workspace_close(struct workspace *workspace)
{
    program_set_free(&workspace->files);
    db_close(workspace->db);
    workspace->db = NULL;
}
