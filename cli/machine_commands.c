#include "cli/command.h"

const struct command machine_commands[] = {
    {0},
};
