#include "cli/command.h"

const struct cli_command panel_commands[] = {
    {0},
};
