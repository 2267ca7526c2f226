/* swarf unlock */
#include "cli/data_commands.h"

#include "cli/workspace.h"
#include "db/passwords.h"

int unlock_command(const struct invocation *invocation)
{
    struct workspace workspace;
    int status = workspace_open(&workspace, invocation, WORKSPACE_NO_DATA);

    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace, db_passwords_clear(workspace.db));
    workspace_close(&workspace);
    return status;
}
