/* The instructions that the whole firmware takes under QEMU, link and interrupts included, against
 * half of 168 million a second. */
#include "core/data/key.h"
#include "io/session.h"
#include "tests/bench/bench.h"
#include "tests/bench/workload.h"
#include "tests/support/emulator.h"

#include <err.h>
#include <stdlib.h>
#include <string.h>

#define BUDGET_MILLIONS 84
#define CRUISING_MM_PER_MIN 20790

#define AXIS_LIMITS(axis, speed, accel) \
    "axis." axis ".speed=" speed, "axis." axis ".accel=" accel, "axis." axis ".jerk=100000000"
#define LIMITS(speed, accel)                                        \
    AXIS_LIMITS("x", speed, accel), AXIS_LIMITS("y", speed, accel), \
        AXIS_LIMITS("z", speed, accel), AXIS_LIMITS("4", speed, accel)
#define ON_THE_BENCH "board.bench=1", "link.timeout=0", "feed.max=30000"

struct rates {
    double millions, blocks, pulses; /* a second; the pulses are the slowest axis's */
};

static struct session *connect_to(const struct emulator *emulator, const char *const *settings)
{
    static struct data data;
    char message[KEY_MESSAGE_SIZE], error[SESSION_ERROR_SIZE];

    data_init(&data, control_find("gsk218mc"));
    for (; *settings; settings++)
        if (!key_assign(&data, *settings, message))
            errx(2, "%s", message);

    struct session *session = session_open(
        &(struct session_options){.control = data.control, .board = emulator->board, .data = &data},
        error);

    if (!session)
        errx(2, "%s", error);
    return session;
}

static const struct status *next_status(struct session *session)
{
    const struct status *status = session_status(session);

    if (session_wait(session, 1000) & SESSION_NEWS_ERROR)
        errx(2, "%s", session_error(session));
    if (status->alarm_count > 0)
        errx(2, "alarm: %s", status->alarms[0].text);
    if (status->refusals > 0 || status->cycles_ended > 0)
        errx(2, "the program is not running");
    return status;
}

static void give(struct session *session, struct command command)
{
    if (!session_command(session, &command))
        errx(2, "%s", session_error(session));
}

/* QEMU's serial port passes about a byte for each interrupt, so it keeps up with the text only
 * while pulses flow. The feed therefore waits until the look-ahead has filled. */
static void start(struct session *session, const char *text, uint32_t blocks_ahead)
{
    if (!session_give_text(session, 1, text, strlen(text)))
        errx(2, "%s", session_error(session));
    give(session, command_make(COMMAND_MODE, MODE_AUTO, 0));
    give(session, command_make(COMMAND_OVERRIDE, OVERRIDE_FEED, 0));
    give(session, command_start((struct place){1, 0, 1}));
    while (next_status(session)->blocks < blocks_ahead)
        continue;
    give(session, command_make(COMMAND_OVERRIDE, OVERRIDE_FEED, 100));
    while (next_status(session)->feed_mm_per_min < CRUISING_MM_PER_MIN)
        continue;
}

/* Over `ms` of the machine's time, once it is up to speed. */
static struct rates measure(const char *const *settings, const char *text, uint32_t blocks_ahead,
                            uint64_t ms)
{
    struct emulator emulator;

    emulator_start(&emulator, "stm32f405", NULL);

    struct session *session = connect_to(&emulator, settings);

    start(session, text, blocks_ahead);

    struct status first = *session_status(session);
    double before = emulator_instructions(&emulator);

    while (next_status(session)->cycle_ms < first.cycle_ms + ms)
        continue;

    double after = emulator_instructions(&emulator);
    const struct status *last = session_status(session);
    double seconds = (double)(last->cycle_ms - first.cycle_ms) / 1000;
    struct rates rates = {(after - before) / seconds / 1e6, (last->blocks - first.blocks) / seconds,
                          INFINITY};

    for (enum axis axis = AXIS_X; axis <= AXIS_Z; axis++)
        rates.pulses =
            fmin(rates.pulses, (double)llabs(last->pulses[axis] - first.pulses[axis]) / seconds);
    session_close(session);
    emulator_stop(&emulator);
    return rates;
}

/* At a feed far above its own, on slides that can follow, with pulses of 0.01 mm. */
BENCH(firmware_blocks)
{
    const char *const settings[] = {ON_THE_BENCH,   LIMITS("30000", "50000"), "param.165=10",
                                    "param.166=10", "param.167=10",           NULL};
    char *text = NULL;

    workload_surface("fast-surface.nc", 10000, 23000);

    FILE *file = bench_open("fast-surface.nc", "r");

    if (getdelim(&text, &(size_t){0}, '\0', file) < 0)
        err(2, "fast-surface.nc");
    bench_close(file);

    struct rates rates = measure(settings, strchr(text, 'O'), 250, 3000);

    free(text);
    bench_at_least("blocks", rates.blocks, 2000, "a second");
    bench_at_most("instructions", rates.millions, BUDGET_MILLIONS, "million/s");
}

BENCH(firmware_pulses)
{
    const char *const settings[] = {ON_THE_BENCH, LIMITS("12010", "2000"), NULL};
    struct rates rates = measure(settings, "O1\nG91 G01 X900. Y900. Z900. F25000\nM30\n", 1, 1000);

    bench_at_least("pulses on each of three axes", rates.pulses, 200000, "a second");
    bench_at_most("instructions", rates.millions, BUDGET_MILLIONS, "million/s");
}
