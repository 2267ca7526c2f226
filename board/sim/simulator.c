#include "board/sim/simulator.h"

#include "board/board.h"
#include "board/sim/sim_port.h"
#include "core/base/text.h"
#include "core/motion/queue.h"

#include <fcntl.h>
#include <stdlib.h>

enum {
    LOOK_AHEAD_BLOCKS = 1024,
    WORK_PER_TICK = 200,
    TICKS_PER_TURN = 64, /* between two looks at the line */
    TURN_MS = 4,
    BEHIND_MS_MAX = 100, /* a host that cannot keep up runs slow rather than in bursts */
    IDLE_WAIT_MS = 10,
};

struct simulator {
    struct board board;
    struct port port;
    struct motion_block look_ahead[LOOK_AHEAD_BLOCKS];
    FILE *samples;
    uint64_t sample_count;
    int work_done; /* since the last tick */
    uint32_t ticked_to_ms;
};

static void write_sample(struct simulator *simulator)
{
    const struct cnc *cnc = &simulator->board.cnc;
    axis_mask axes = data_axes(&cnc->data);
    char bytes[32 * (AXIS_MAX + 1)];
    struct text row = text_start(bytes, sizeof bytes);

    text_add_fixed(&row, (double)simulator->sample_count++ / 1000, 3);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (axes & AXIS_BIT(axis)) {
            text_add_char(&row, ',');
            text_add_fixed(&row, mm_from_nm(cnc->status.machine.axis[axis]), 9);
        }
    }
    text_add_char(&row, '\n');
    fputs(bytes, simulator->samples);
}

static void begin_samples(struct simulator *simulator)
{
    const struct data *data = &simulator->board.cnc.data;

    fputc('t', simulator->samples);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (data_axes(data) & AXIS_BIT(axis))
            fprintf(simulator->samples, ",%c", data_axis_letter(data, axis));
    fputc('\n', simulator->samples);
    write_sample(simulator);
}

static void tick(struct simulator *simulator)
{
    bool sampled = simulator->samples && cnc_is_busy(&simulator->board.cnc);

    if (sampled && simulator->sample_count == 0)
        begin_samples(simulator);
    board_tick(&simulator->board);
    simulator->work_done = 0;
    if (sampled)
        write_sample(simulator);
}

/* Does one tick's share of reading ahead. False if it has to wait for text first. */
static bool read_ahead(struct simulator *simulator)
{
    enum work work = WORK_MORE;

    while (simulator->work_done < WORK_PER_TICK && work == WORK_MORE) {
        work = cnc_work(&simulator->board.cnc);
        if (work == WORK_MORE)
            simulator->work_done++;
    }
    return work != WORK_WAIT_TEXT;
}

/* Each turn returns how long the board may sleep. */
static int turn_in_real_time(struct simulator *simulator)
{
    uint32_t now_ms = port_now_ms(&simulator->port);

    if (now_ms - simulator->ticked_to_ms > BEHIND_MS_MAX)
        simulator->ticked_to_ms = now_ms - BEHIND_MS_MAX;
    board_obey(&simulator->board);
    while (simulator->ticked_to_ms != now_ms) {
        read_ahead(simulator);
        tick(simulator);
        simulator->ticked_to_ms++;
        if (port_now_ms(&simulator->port) - now_ms > TURN_MS)
            return 0;
    }
    return cnc_is_at_rest(&simulator->board.cnc) ? REPORT_MS : TURN_MS;
}

/* A machine that is settling takes no order, so it makes no difference when an order comes. */
static int turn_at_full_speed(struct simulator *simulator)
{
    const struct cnc *cnc = &simulator->board.cnc;

    while ((cnc_is_busy(cnc) || cnc_is_at_rest(cnc)) && board_end_obey(&simulator->board.link))
        continue;
    if (cnc_is_at_rest(cnc))
        return IDLE_WAIT_MS;
    for (int i = 0; i < TICKS_PER_TURN && !cnc_is_at_rest(cnc); i++) {
        /* Text may be held up by an order, which only a busy machine would take. */
        if (!read_ahead(simulator))
            return board_end_obey(&simulator->board.link) ? 0 : IDLE_WAIT_MS;
        tick(simulator);
    }
    return 0;
}

bool simulator_run(const struct simulator_options *options)
{
    struct simulator *simulator = calloc(1, sizeof *simulator);

    if (!simulator)
        return false;
    fcntl(options->line, F_SETFL, fcntl(options->line, F_GETFL) | O_NONBLOCK);
    simulator->port.line = options->line;
    simulator->samples = options->samples;
    board_init(&simulator->board, &simulator->port, simulator->look_ahead, LOOK_AHEAD_BLOCKS, true,
               SWARF_VERSION);
    while (!simulator->port.hung_up && !(options->samples && ferror(options->samples))) {
        board_receive(&simulator->board);

        int sleep_ms =
            options->realtime ? turn_in_real_time(simulator) : turn_at_full_speed(simulator);

        board_send(&simulator->board);
        if (sleep_ms > 0)
            sim_port_wait(&simulator->port, sleep_ms);
    }
    free(simulator);
    return true;
}
