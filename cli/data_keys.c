/* swarf get, swarf set */
#include "cli/data_commands.h"

#include "cli/workspace.h"
#include "core/data/key.h"

#include <stdio.h>
#include <string.h>

int get_command(const struct invocation *invocation)
{
    char message[KEY_MESSAGE_SIZE], value[KEY_VALUE_SIZE];
    struct workspace workspace;
    struct key key;
    int status = workspace_open(&workspace, invocation, 0);

    if (status != EXIT_DONE)
        return status;
    /* A script pairs lines with keys, so it gets all of them or none. */
    for (size_t i = 0; i < invocation->argument_count; i++)
        if (!key_parse(workspace.control, invocation->arguments[i], &key, message))
            status = complain(EXIT_REFUSED, "%s", message);
    for (size_t i = 0; status == EXIT_DONE && i < invocation->argument_count; i++) {
        key_parse(workspace.control, invocation->arguments[i], &key, message);
        key_value(&workspace.data, key, value);
        puts(value);
    }
    workspace_close(&workspace);
    return status;
}

static int assign(struct data *data, const char *assignment)
{
    char message[KEY_MESSAGE_SIZE], name[KEY_NAME_SIZE];
    struct key key;

    if (!key_assign(data, assignment, message))
        return complain(EXIT_REFUSED, "%s", message);
    snprintf(name, sizeof name, "%.*s", (int)strcspn(assignment, "="), assignment);
    if (key_parse(data->control, name, &key, message) && !data_is_kept(data->control, key.datum))
        return complain(EXIT_REFUSED,
                        "%s: power-off clears it, so it cannot be stored: give it to a run with "
                        "--set",
                        name);
    return EXIT_DONE;
}

static int store_all(struct workspace *workspace, const struct invocation *invocation)
{
    int status = EXIT_DONE;

    for (size_t i = 0; i < invocation->argument_count; i++)
        if (assign(&workspace->data, invocation->arguments[i]) != EXIT_DONE)
            status = EXIT_REFUSED;
    if (status != EXIT_DONE)
        return invocation->argument_count > 1 ? complain(status, "nothing was stored") : status;
    return workspace_verdict(workspace,
                             db_store_changes(workspace->db, workspace->board, &workspace->data));
}

int set_command(const struct invocation *invocation)
{
    struct workspace workspace;

    for (size_t i = 0; i < invocation->argument_count; i++)
        if (!strchr(invocation->arguments[i], '='))
            return complain(EXIT_TROUBLE, "%s: no value: write KEY=VALUE",
                            invocation->arguments[i]);

    int status = workspace_open(&workspace, invocation, WORKSPACE_CLAIM | WORKSPACE_STORED_ONLY);

    if (status != EXIT_DONE)
        return status;
    status = store_all(&workspace, invocation);
    workspace_close(&workspace);
    return status;
}
