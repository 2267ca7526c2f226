/* The commands that run a board. */
#ifndef CLI_MACHINE_COMMANDS_H
#define CLI_MACHINE_COMMANDS_H

#include "cli/command.h"

int run_command(const struct invocation *invocation);
int board_command(const struct invocation *invocation);
int ports_command(const struct invocation *invocation);

#endif
