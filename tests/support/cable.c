#include "tests/support/cable.h"

#include "io/sim_line.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

enum { CHUNK_BYTES = 1024 };

/* Drops, doubles or flips bytes. `to` needs twice the room. */
static size_t copy_badly(struct cable *cable, uint8_t *to, const uint8_t *from, size_t length)
{
    size_t end = 0;

    for (size_t i = 0; i < length && !cable->pulled; i++) {
        unsigned one_in = cable->damage_one_in;
        uint32_t fate = one_in ? random_below(&cable->seed, 3 * one_in) : 3;

        if (fate == 1)
            to[end++] = from[i];
        if (fate == 2)
            to[end++] = from[i] ^ (uint8_t)(1U << random_below(&cable->seed, 8));
        else if (fate != 0)
            to[end++] = from[i];
    }
    return end;
}

static size_t cable_watch(void *context, bool writing, struct pollfd fds[TRANSPORT_WATCH_MAX])
{
    struct cable *cable = context;
    const struct transport *board = &cable->boards[atomic_load(&cable->board)];

    return board->watch(board->context, writing, fds);
}

static ssize_t cable_read(void *context, uint8_t *bytes, size_t size)
{
    struct cable *cable = context;
    const struct transport *board = &cable->boards[atomic_load(&cable->board)];
    uint8_t clean[CHUNK_BYTES];
    ssize_t length =
        board->read(board->context, clean, size / 2 < sizeof clean ? size / 2 : sizeof clean);

    if (length < 0)
        return length;
    cable->bytes_from_board += (size_t)length;
    return (ssize_t)copy_badly(cable, bytes, clean, (size_t)length);
}

static ssize_t cable_write(void *context, const uint8_t *bytes, size_t length)
{
    struct cable *cable = context;
    const struct transport *board = &cable->boards[atomic_load(&cable->board)];
    uint8_t bad[4 * FRAME_LINE_MAX];
    size_t end = copy_badly(cable, bad, bytes, length);

    cable->bytes_to_board += length;
    if (cable->board_deaf)
        return (ssize_t)length;
    if (cable->damage_one_in && random_below(&cable->seed, 8) == 0) {
        end += copy_badly(cable, bad + end, cable->old_frame, cable->old_length);
        memcpy(cable->old_frame, bytes, length);
        cable->old_length = length;
    }
    return end > 0 && board->write(board->context, bad, end) < 0 ? -1 : (ssize_t)length;
}

static bool cable_close(void *context)
{
    struct cable *cable = context;
    bool clean = true;

    for (int i = 0; i <= cable->board; i++)
        clean = cable->boards[i].close(cable->boards[i].context) && clean;
    return clean;
}

static void start_board(struct cable *cable, int index, const char *samples_path)
{
    char error[200];

    if (!sim_line_open(&cable->boards[index], getenv("SWARF"), cable->realtime, samples_path, error,
                       sizeof error))
        abort();
}

static void open_cable(struct cable *cable, bool realtime, const char *samples_path)
{
    *cable = (struct cable){.realtime = realtime, .seed = 1};
    start_board(cable, 0, samples_path);
    cable->line = (struct transport){cable, cable_watch, cable_read, cable_write, cable_close, 0};
}

void cable_open(struct cable *cable, bool realtime)
{
    open_cable(cable, realtime, NULL);
}

void cable_open_sampled(struct cable *cable, const char *samples_path)
{
    open_cable(cable, true, samples_path);
}

void cable_change_board(struct cable *cable)
{
    start_board(cable, 1, NULL);
    cable->board = 1;
}
