#include "cli/check.h"
#include "cli/plot/plot.h"
#include "cli/trace.h"

const struct cli_command program_commands[] = {
    {"trace",
     "[--json] FILE...",
     "print a program's toolpath",
     1,
     ARGUMENTS_ANY,
     {{"--json", NULL, "JSON lines in place of plain absolute G-code"},
      {"--linuxcnc", NULL, "a mill's dwells, threads and rigid taps in LinuxCNC's words"},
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
    {"plot",
     "-o OUT.svg FILE...",
     "draw a program's toolpath",
     1,
     ARGUMENTS_ANY,
     {{"-o", "OUT.svg", "the drawing to write; - is standard output"},
      {"--bar", "DIAMETER", "a lathe's stock in mm, with its face at Z0; else it is guessed"}},
     plot_command},
    {0},
};
