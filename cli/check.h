/* `swarf check`. */
#ifndef CLI_CHECK_H
#define CLI_CHECK_H

#include "cli/command.h"

int check_command(const struct invocation *invocation);

#endif
