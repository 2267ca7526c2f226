#include "cli/command.h"

const struct command program_commands[] = {
    {0},
};
