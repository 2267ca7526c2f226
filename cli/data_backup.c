/* swarf backup, swarf restore */
#include "cli/data_commands.h"

#include "cli/workspace.h"
#include "db/backup.h"

#include <string.h>

int backup_command(const struct invocation *invocation)
{
    const char *path = invocation->arguments[0];
    struct workspace workspace;
    int status = workspace_open(&workspace, invocation, WORKSPACE_NO_DATA);

    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace,
                               strcmp(path, "-") == 0
                                   ? db_backup_stream(workspace.db, stdout, "standard output")
                                   : db_backup(workspace.db, path));
    workspace_close(&workspace);
    return status;
}

static void print_change(void *context, const char *change)
{
    size_t *count = context;

    (*count)++;
    puts(change);
}

int restore_command(const struct invocation *invocation)
{
    const char *path = invocation->arguments[0];
    bool dry_run = invocation_has(invocation, "--dry-run");
    size_t changes = 0;
    struct db_restore how = {dry_run, dry_run ? print_change : NULL, &changes};
    struct workspace workspace;
    int status =
        workspace_open(&workspace, invocation, WORKSPACE_NO_DATA | (dry_run ? 0 : WORKSPACE_CLAIM));

    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace,
                               strcmp(path, "-") == 0
                                   ? db_restore_stream(workspace.db, stdin, "standard input", &how)
                                   : db_restore(workspace.db, path, &how));
    if (status == EXIT_DONE && dry_run && changes == 0)
        complain(status, "the backup is good, and would change no value and no program");
    workspace_close(&workspace);
    return status;
}
