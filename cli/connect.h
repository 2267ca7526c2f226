/* From a command's workspace and --board to a session. */
#ifndef CLI_CONNECT_H
#define CLI_CONNECT_H

#include "cli/workspace.h"
#include "io/session.h"

/* `options` gives `fast` and `samples_path`; the rest is filled in here. NULL, having said what is
 * wrong: the exit status is then EXIT_TROUBLE. Close the session before the workspace. */
struct session *connect_board(const struct workspace *workspace,
                              const struct invocation *invocation, struct session_options options);

#endif
