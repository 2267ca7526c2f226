#include "cli/command.h"

const struct command panel_commands[] = {
    {0},
};
