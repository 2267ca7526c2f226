/* The real panel on a pseudo-terminal, with the simulated board. */
#include "tests/bench/bench.h"

#include <err.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { PRESSES = 400, PATIENCE_S = 20, WATCH_S = 5, LINE_BYTES_PER_S = 960 };

struct terminal {
    pid_t pid;
    int master;
};

static void type(struct terminal terminal, const char *keys)
{
    if (write(terminal.master, keys, strlen(keys)) < 0)
        err(2, "typing");
}

/* Reads for that long, or until `wanted` comes if it is not NULL. Returns the bytes read. */
static size_t watch(struct terminal terminal, double seconds, const char *wanted)
{
    enum { OVERLAP = 32 };
    struct pollfd output = {.fd = terminal.master, .events = POLLIN};
    double end_s = bench_clock_s() + seconds;
    char bytes[1 << 14] = "";
    size_t total = 0;

    while (bench_clock_s() < end_s) {
        if (poll(&output, 1, 1 + (int)((end_s - bench_clock_s()) * 1000)) != 1)
            continue;
        ssize_t count = read(terminal.master, bytes + OVERLAP, sizeof bytes - OVERLAP);

        if (count <= 0)
            errx(2, "the panel ended");
        total += (size_t)count;
        if (wanted && memmem(bytes, OVERLAP + (size_t)count, wanted, strlen(wanted)))
            return total;
        memmove(bytes, bytes + count, OVERLAP);
    }
    if (wanted)
        errx(2, "the panel never showed %s", wanted);
    return total;
}

static struct terminal open_panel(const char *name, const char *database, speed_t speed)
{
    struct terminal terminal;
    struct termios modes;
    const char *swarf = getenv("SWARF");

    terminal.pid = forkpty(&terminal.master, NULL, NULL, &(struct winsize){24, 80, 0, 0});
    if (terminal.pid < 0 || !swarf)
        errx(2, "cannot run the program that SWARF names");
    if (terminal.pid == 0) {
        tcgetattr(STDIN_FILENO, &modes);
        cfsetspeed(&modes, speed);
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
        setenv("TERM", name, 1);
        setenv("LC_ALL", "C.UTF-8", 1);
        setenv("XDG_CONFIG_HOME", ".", 1);
        execl(swarf, swarf, "--db", database, (char *)NULL);
        _exit(127);
    }
    watch(terminal, PATIENCE_S, "READY");
    return terminal;
}

/* A long taper from MDI, watched on POS: every digit of both axes keeps changing. */
static void start_machining(struct terminal terminal)
{
    type(terminal, "\033m\033OR\033[200~G1 U-3000 W-5000 F1000\033[201~\r\022\033OQ");
    watch(terminal, PATIENCE_S, "RUN");
    watch(terminal, 3, NULL);
}

static void close_panel(struct terminal terminal)
{
    kill(terminal.pid, SIGTERM);
    close(terminal.master);
    waitpid(terminal.pid, NULL, 0);
}

static double cpu_s(pid_t pid)
{
    clockid_t clock;
    struct timespec used;

    if (clock_getcpuclockid(pid, &clock) != 0 || clock_gettime(clock, &used) != 0)
        errx(2, "cannot read the CPU time of process %d", (int)pid);
    return (double)used.tv_sec + (double)used.tv_nsec / 1e9;
}

static pid_t board_of(pid_t panel)
{
    char text[64];

    snprintf(text, sizeof text, "/proc/%d/task/%d/children", (int)panel, (int)panel);
    FILE *file = bench_open(text, "r");

    if (!fgets(text, sizeof text, file))
        errx(2, "the panel has no simulated board");
    bench_close(file);
    return (pid_t)strtol(text, NULL, 10);
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double percentile(double values[PRESSES], int percent)
{
    qsort(values, PRESSES, sizeof *values, compare);
    return values[PRESSES * percent / 100 - 1];
}

/* `undo` puts the screen back, so that `shown` is new each time. */
static void time_key(struct terminal terminal, const char *key, const char *shown, const char *undo)
{
    double wall_ms[PRESSES];
    double cpu_ms[PRESSES];

    for (int i = 0; i < PRESSES; i++) {
        double start_cpu_s = cpu_s(terminal.pid);
        double start_s = bench_clock_s();

        type(terminal, key);
        watch(terminal, PATIENCE_S, shown);
        wall_ms[i] = (bench_clock_s() - start_s) * 1000;
        cpu_ms[i] = (cpu_s(terminal.pid) - start_cpu_s) * 1000;
        type(terminal, undo);
        /* Of uneven length, so that the keys meet every phase of the frames. */
        watch(terminal, 0.03 + 0.001 * (i % 13), NULL);
    }
    bench_note("  median", percentile(wall_ms, 50), "ms");
    bench_at_most("  99th percentile", percentile(wall_ms, 99), 10, "ms");
    bench_note("  99th percentile of the panel's CPU time", percentile(cpu_ms, 99), "ms");
}

BENCH(panel_key_to_screen)
{
    struct terminal terminal = open_panel("xterm-256color", "keys.db", B38400);

    start_machining(terminal);
    puts("  a typed character, while machining");
    time_key(terminal, "Q", "Q", "\177");
    puts("  feed override, which the board must answer");
    time_key(terminal, "\033+", "110%", "\033%");
    close_panel(terminal);
}

static double ready_ms(const char *database)
{
    double start_s = bench_clock_s();
    struct terminal terminal = open_panel("xterm-256color", database, B38400);
    double taken_s = bench_clock_s() - start_s;

    close_panel(terminal);
    return taken_s * 1000;
}

BENCH(panel_ready)
{
    bench_note("with a new database", ready_ms("ready.db"), "ms");
    bench_at_most("with that database again", ready_ms("ready.db"), 100, "ms");
}

BENCH(panel_idle)
{
    struct terminal terminal = open_panel("xterm-256color", "idle.db", B38400);
    pid_t board = board_of(terminal.pid);

    watch(terminal, 2, NULL);
    double panel_s = cpu_s(terminal.pid);
    double board_s = cpu_s(board);

    watch(terminal, WATCH_S, NULL);
    bench_at_most("panel and link", (cpu_s(terminal.pid) - panel_s) * 100 / WATCH_S, 1,
                  "% of a core");
    bench_note("simulated board", (cpu_s(board) - board_s) * 100 / WATCH_S, "% of a core");
    close_panel(terminal);
}

static double pos_bytes_per_s(const char *name, const char *database, speed_t speed)
{
    struct terminal terminal = open_panel(name, database, speed);

    start_machining(terminal);
    double rate = (double)watch(terminal, 2 * WATCH_S, NULL) / (2 * WATCH_S);

    close_panel(terminal);
    return rate;
}

BENCH(panel_line_load)
{
    bench_at_most("POS while machining, vt100 at 9600 baud",
                  pos_bytes_per_s("vt100", "vt.db", B9600), LINE_BYTES_PER_S, "B/s");
    bench_at_most("xterm at 9600 baud", pos_bytes_per_s("xterm-256color", "slow.db", B9600),
                  LINE_BYTES_PER_S, "B/s");
    bench_note("xterm on a fast line", pos_bytes_per_s("xterm-256color", "fast.db", B38400), "B/s");
}
