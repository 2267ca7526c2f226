#include "cli/connect.h"

struct session *connect_board(const struct workspace *workspace,
                              const struct invocation *invocation, struct session_options options)
{
    char error[SESSION_ERROR_SIZE];

    options.control = workspace->control;
    options.db = workspace->db;
    options.data = &workspace->data;
    options.board = invocation_value(invocation, "--board", "sim");
    options.simulator = SESSION_THIS_PROGRAM;

    struct session *session = session_open(&options, error);

    if (!session)
        complain(EXIT_TROUBLE, "%s", error);
    return session;
}
