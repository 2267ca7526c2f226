#include "cli/command.h"

const struct cli_command machine_commands[] = {
    {0},
};
