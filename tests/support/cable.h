/* A line to a real simulated board that a test can make noisy, pull out, or move to a new board. */
#ifndef TESTS_SUPPORT_CABLE_H
#define TESTS_SUPPORT_CABLE_H

#include "core/link/frame.h"
#include "io/transport.h"

#include <stdatomic.h>

struct cable {
    struct transport line; /* what the session is given */
    struct transport boards[2];
    bool realtime;
    atomic_int board;
    atomic_bool pulled;
    atomic_bool board_deaf; /* only the wire towards the board is broken */
    atomic_size_t bytes_to_board, bytes_from_board;
    atomic_uint damage_one_in; /* of the bytes each way; 0 for none. Frames also come late */
    uint64_t seed;
    uint8_t old_frame[FRAME_LINE_MAX];
    size_t old_length;
};

void cable_open(struct cable *cable, bool realtime);
/* In real time, with the first board writing its positions to a file. */
void cable_open_sampled(struct cable *cable, const char *samples_path);
/* To the terminal it is as if the board had been reset. Once only. */
void cable_change_board(struct cable *cable);

#endif
