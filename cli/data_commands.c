#include "cli/command.h"

const struct cli_command data_commands[] = {
    {0},
};
