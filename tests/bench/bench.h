/* The frame of `make bench`. A benchmark runs in an empty folder that it shares with the others,
 * and reports figures. The run fails if one misses its target. */
#ifndef TESTS_BENCH_BENCH_H
#define TESTS_BENCH_BENCH_H

#include <stdio.h>

/* BENCH(name) { ... } defines a benchmark and lists it. */
#define BENCH(name)                                            \
    static void bench_##name(void);                            \
    __attribute__((constructor)) static void list_##name(void) \
    {                                                          \
        bench_add(#name, bench_##name);                        \
    }                                                          \
    static void bench_##name(void)

void bench_add(const char *name, void (*run)(void));

/* Each prints a line of the report. */
void bench_note(const char *what, double value, const char *unit);
void bench_at_most(const char *what, double value, double target, const char *unit);
void bench_at_least(const char *what, double value, double target, const char *unit);

double bench_clock_s(void);
/* These two end the run if they fail. */
FILE *bench_open(const char *path, const char *mode);
void bench_close(FILE *file);

struct cost {
    double wall_s, cpu_s;
    double peak_mb; /* resident, of its largest process */
};

/* BENCH_SWARF("out.txt", "trace", "part.nc") runs the real program with its standard output in a
 * file. The run ends unless it exits with 0. */
#define BENCH_SWARF(output, ...) bench_swarf(output, (const char *const[]){__VA_ARGS__, NULL})
struct cost bench_swarf(const char *output, const char *const *arguments);
/* The same for any program. */
struct cost bench_run(const char *program, const char *output, const char *const *arguments);

#endif
