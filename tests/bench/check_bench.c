/* How long a check takes, with its cycle time. */
#include "tests/bench/bench.h"
#include "tests/bench/workload.h"

static double cpu_seconds(const char *program)
{
    return BENCH_SWARF("check.txt", "--control", "gsk218mc", "check", program).cpu_s;
}

BENCH(check_surface)
{
    workload_surface("surface.nc", 200000, 3000);
    bench_at_most("processor time", cpu_seconds("surface.nc"), 1, "s");
}

BENCH(check_arcs)
{
    workload_arcs("arcs.nc", 50000);
    bench_note("processor time", cpu_seconds("arcs.nc"), "s");
}
