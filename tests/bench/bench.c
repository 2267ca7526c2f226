#include "tests/bench/bench.h"

#include <err.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { BENCHMARKS_MAX = 64, ARGUMENTS_MAX = 64 };

static struct {
    const char *name;
    void (*run)(void);
} benchmarks[BENCHMARKS_MAX];
static int benchmark_count, missed;

void bench_add(const char *name, void (*run)(void))
{
    if (benchmark_count == BENCHMARKS_MAX)
        errx(2, "too many benchmarks");
    benchmarks[benchmark_count].name = name;
    benchmarks[benchmark_count++].run = run;
}

void bench_note(const char *what, double value, const char *unit)
{
    printf("  %-36s %10.5g %s\n", what, value, unit);
}

static void judge(const char *what, double value, const char *unit, const char *bound,
                  double target, bool met)
{
    printf("  %-36s %10.5g %-9s %s %g%s\n", what, value, unit, bound, target,
           met ? "" : "  MISSED");
    missed += !met;
}

void bench_at_most(const char *what, double value, double target, const char *unit)
{
    judge(what, value, unit, "at most", target, value <= target);
}

void bench_at_least(const char *what, double value, double target, const char *unit)
{
    judge(what, value, unit, "at least", target, value >= target);
}

double bench_clock_s(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

FILE *bench_open(const char *path, const char *mode)
{
    FILE *file = fopen(path, mode);

    if (!file)
        err(2, "%s", path);
    return file;
}

void bench_close(FILE *file)
{
    if (fclose(file))
        err(2, "closing a file");
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static pid_t spawn(const char *program, const char *output, const char *const *arguments)
{
    char *words[ARGUMENTS_MAX] = {(char *)program};
    posix_spawn_file_actions_t actions;
    pid_t child = 0;

    for (int i = 0; arguments[i]; i++) {
        if (i + 2 == ARGUMENTS_MAX)
            errx(2, "too many arguments");
        words[i + 1] = (char *)arguments[i];
    }
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output, O_WRONLY | O_CREAT | O_TRUNC,
                                     0644);
    if (!program || posix_spawnp(&child, program, &actions, NULL, words, environ))
        errx(2, "cannot run %s", program ? program : "swarf: set SWARF");
    posix_spawn_file_actions_destroy(&actions);
    return child;
}

struct cost bench_run(const char *program, const char *output, const char *const *arguments)
{
    double start_s = bench_clock_s();
    struct rusage usage;
    int status = 0;

    if (wait4(spawn(program, output, arguments), &status, 0, &usage) < 0 || status != 0)
        errx(2, "%s failed; its output is in %s", program, output);
    return (struct cost){bench_clock_s() - start_s,
                         seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                         (double)usage.ru_maxrss / 1024};
}

struct cost bench_swarf(const char *output, const char *const *arguments)
{
    return bench_run(getenv("SWARF"), output, arguments);
}

/* In a process of its own: a program's peak memory is never reported as less than its parent's, so
 * what one benchmark used would hide the next one's figures. */
static bool meets_targets(void (*run)(void))
{
    int status = 0;
    pid_t child = fork();

    if (child == 0) {
        run();
        exit(missed ? 1 : 0);
    }
    if (child < 0 || waitpid(child, &status, 0) < 0)
        err(2, "cannot run the benchmark");
    return status == 0;
}

int main(int count, char **words)
{
    int ran = 0;
    int failed = 0;

    setvbuf(stdout, NULL, _IOLBF, 0);
    for (int i = 0; i < benchmark_count; i++) {
        if (count > 1 && !strstr(benchmarks[i].name, words[1]))
            continue;
        printf("%s\n", benchmarks[i].name);
        failed += !meets_targets(benchmarks[i].run);
        ran++;
    }
    if (!ran)
        errx(2, "no benchmark has such a name");
    printf("%d run, %d missed a target or failed\n", ran, failed);
    return failed ? 1 : 0;
}
