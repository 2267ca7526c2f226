#include "cli/machine_commands.h"

const struct cli_command machine_commands[] = {
    {"run",
     "[--json] [--samples CSV] FILE...",
     "machine a program on the board, with no panel",
     1,
     ARGUMENTS_ANY,
     {{"--json", NULL, "print the result as JSON lines"},
      {"--samples", "CSV", "write the slides' positions for each millisecond"}},
     run_command},
    {"board",
     "--pty [--realtime]",
     "be a simulated board",
     0,
     0,
     {{"--pty", NULL, "on a new pseudo-terminal, whose path is printed first"},
      {"--stdin", NULL, "on the socket that is standard input, until it closes"},
      {"--realtime", NULL, "at the speed of a machine, not as fast as it can"},
      {"--samples", "CSV", "write the slides' positions for each millisecond"}},
     board_command},
    {0},
};
