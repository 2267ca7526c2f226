#include "cli/command.h"

const struct command data_commands[] = {
    {0},
};
