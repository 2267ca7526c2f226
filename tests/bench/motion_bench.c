/* How soon the planner finishes a part within given limits, and how fast the simulator runs. */
#include "tests/bench/bench.h"
#include "tests/bench/judge.h"
#include "tests/bench/workload.h"

#include <stdlib.h>
#include <string.h>

#define AXIS_LIMITS(axis)                                                             \
    "--set", "axis." axis ".speed=6000", "--set", "axis." axis ".accel=500", "--set", \
        "axis." axis ".jerk=50000"
#define MILL                                                                           \
    "--control", "gsk218mc", "--set", "feed.max=6000", "--set", "path.tolerance=0.01", \
        AXIS_LIMITS("x"), AXIS_LIMITS("y"), AXIS_LIMITS("z")

/* Positions are whole nanometres, which shows in their differences. */
#define ROUNDING 1.002

static void judge_run(const char *program, double most_seconds)
{
    BENCH_SWARF("run.txt", MILL, "run", "--samples", "samples.csv", program);

    struct verdict verdict = judge_samples(program, "samples.csv");

    bench_at_most("machine time", verdict.seconds, most_seconds, "s");
    bench_at_most("speed of an axis", verdict.peak[0] * 60, 6000 * ROUNDING, "mm/min");
    bench_at_most("acceleration", verdict.peak[1], 500 * ROUNDING, "mm/s2");
    bench_at_most("jerk", verdict.peak[2], 50000 * ROUNDING, "mm/s3");
    bench_at_most("path error", verdict.path_error_mm, 0.01, "mm");
}

BENCH(motion_surface)
{
    workload_surface("surface-10k.nc", 10000, 3000);
    judge_run("surface-10k.nc", 39.0);
}

BENCH(motion_chords)
{
    workload_chords("chords.nc", 10);
    judge_run("chords.nc", 13.6);
}

static void time_run(const char *program)
{
    static const char key[] = "\"seconds\":";
    struct cost cost = BENCH_SWARF("run.json", MILL, "run", "--json", program);
    FILE *file = bench_open("run.json", "r");
    char line[512];
    const char *found = fgets(line, sizeof line, file) ? strstr(line, key) : NULL;
    double seconds = found ? strtod(found + strlen(key), NULL) : 0;

    bench_close(file);
    bench_note("machine time", seconds, "s");
    bench_at_least("faster than real time", seconds / cost.wall_s, 100, "times");
}

BENCH(run_surface)
{
    workload_surface("surface.nc", 200000, 3000);
    time_run("surface.nc");
}

BENCH(run_arcs)
{
    workload_arcs("arcs.nc", 50000);
    time_run("arcs.nc");
}
