/* `swarf plot`. */
#ifndef CLI_PLOT_PLOT_H
#define CLI_PLOT_PLOT_H

#include "cli/command.h"

int plot_command(const struct invocation *invocation);

#endif
