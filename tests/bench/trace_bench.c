/* `swarf trace` beside LinuxCNC's rs274, and how the cost grows with the program. Runs take turns,
 * and the least CPU time of each counts, so that a busy machine disturbs the ratios little. */
#include "tests/bench/bench.h"
#include "tests/bench/editor_bench.h"
#include "tests/bench/workload.h"

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BLOCKS = 200000, FEED = 3000, TURNS = 7, SLOW_TURNS = 3, LINE_SIZE = 128 };

#define MILL "--control", "gsk218mc"

static const struct cost untried = {INFINITY, INFINITY, 0};

static void keep_best(struct cost *best, struct cost cost)
{
    best->cpu_s = fmin(best->cpu_s, cost.cpu_s);
    best->peak_mb = fmax(best->peak_mb, cost.peak_mb);
}

/* It keeps a file in its home, and wants its tables to exist. */
static struct cost rs274(const char *program)
{
    static const char script[] = ": >tool.tbl; : >rs.var; HOME=$PWD exec rs274 -g -t tool.tbl "
                                 "-v rs.var \"$0\" canon.txt 2>&1";

    return bench_run("sh", "rs274.txt", (const char *const[]){"-c", script, program, NULL});
}

static void expect_rs274_to_accept_traces(void)
{
    workload_arcs("arcs.nc", BLOCKS / 4);
    BENCH_SWARF("arcs-plain.nc", "trace", MILL, "arcs.nc");
    rs274("arcs-plain.nc");
    rs274("plain.nc");
}

BENCH(trace)
{
    struct cost plain = untried, json = untried, peer = untried;

    workload_surface("surface.nc", BLOCKS, FEED);
    for (int turn = 0; turn < TURNS; turn++) {
        keep_best(&plain, BENCH_SWARF("plain.nc", "trace", MILL, "surface.nc"));
        keep_best(&json, BENCH_SWARF("plain.json", "trace", "--json", MILL, "surface.nc"));
        keep_best(&peer, rs274("surface.nc"));
    }
    expect_rs274_to_accept_traces();
    bench_note("rs274, 200,000 blocks", peer.cpu_s * 1000, "ms");
    bench_note("trace", plain.cpu_s * 1000, "ms");
    bench_at_least("trace is faster by", peer.cpu_s / plain.cpu_s, 10, "times");
    bench_note("trace --json is faster by", peer.cpu_s / json.cpu_s, "times");
    bench_at_most("trace's memory, against rs274's", plain.peak_mb, peer.peak_mb, "MiB");
}

struct growth {
    struct cost import, trace, open;
};

static void measure_growth(struct growth *growth, const char *program)
{
    unlink("growth.db");
    keep_best(&growth->import,
              BENCH_SWARF("import.txt", "import", MILL, "--db", "growth.db", program));
    keep_best(&growth->trace, BENCH_SWARF("plain.nc", "trace", MILL, program));
    keep_best(&growth->open, (struct cost){.cpu_s = editor_open_s("growth.db")});
}

BENCH(growth)
{
    struct growth small = {untried, untried, untried}, large = small;

    workload_surface("small.nc", BLOCKS, FEED);
    workload_surface("large.nc", 10 * BLOCKS, FEED);
    for (int turn = 0; turn < SLOW_TURNS; turn++) {
        measure_growth(&small, "small.nc");
        measure_growth(&large, "large.nc");
    }
    bench_at_most("import ten times the blocks", large.import.cpu_s / small.import.cpu_s, 11,
                  "times");
    bench_at_most("trace them", large.trace.cpu_s / small.trace.cpu_s, 11, "times");
    bench_at_most("open them", large.open.cpu_s / small.open.cpu_s, 11, "times");
}

/* A copy of a workload with these blocks before the first line that starts with `mark`. */
static void insert(const char *path, const char *workload, const char *mark, const char *blocks)
{
    FILE *from = bench_open(workload, "r");
    FILE *to = bench_open(path, "w");
    char line[LINE_SIZE];

    while (fgets(line, sizeof line, from)) {
        if (strncmp(line, mark, strlen(mark)) == 0)
            fputs(blocks, to);
        fputs(line, to);
    }
    bench_close(from);
    bench_close(to);
}

static void compare_loops(const char *what, const char *loop)
{
    struct cost first = untried, last = untried;

    insert("first.nc", "large.nc", "G17", loop);
    insert("last.nc", "large.nc", "M30", loop);
    for (int turn = 0; turn < SLOW_TURNS; turn++) {
        keep_best(&first, BENCH_SWARF("plain.nc", "trace", MILL, "first.nc"));
        keep_best(&last, BENCH_SWARF("plain.nc", "trace", MILL, "last.nc"));
    }
    bench_at_most(what, last.cpu_s / first.cpu_s, 1.15, "times");
}

/* Each loop takes about as long as the 2,000,000 blocks beside it. */
BENCH(loops)
{
    workload_surface("large.nc", 10 * BLOCKS, FEED);
    compare_loops("WHILE at the end, against the start",
                  "#100=0\nWHILE [#100 LT 1000000] DO 1\n#100=#100+1\nEND 1\n");
    compare_loops("GOTO at the end, against the start",
                  "#100=0\nN1 #100=#100+1\nIF [#100 LT 1000000] GOTO 1\n");
}
