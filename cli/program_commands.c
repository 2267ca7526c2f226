#include "cli/check.h"
#include "cli/trace.h"

const struct cli_command program_commands[] = {
    {"trace",
     "[--json] FILE...",
     "print a program's toolpath",
     1,
     ARGUMENTS_ANY,
     {{"--json", NULL, "JSON lines in place of plain absolute G-code"},
      {"--limit", "OPS", "stop an endless program after this many moves and codes"}},
     trace_command},
    {"check",
     "[--json] FILE...",
     "find a program's alarms, mistakes, extents and cycle time",
     1,
     ARGUMENTS_ANY,
     {{"--json", NULL, "JSON lines in place of the report"},
      {"--limit", "OPS", "stop an endless program after this many moves and codes"}},
     check_command},
    {0},
};
