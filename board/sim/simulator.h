/* The simulated board: the whole core on simulated iron, behind the same bytes as real hardware. */
#ifndef BOARD_SIM_SIMULATOR_H
#define BOARD_SIM_SIMULATOR_H

#include <stdbool.h>
#include <stdio.h>

struct simulator_options {
    int line; /* a socket or a pty */
    /* Otherwise it runs as fast as it can, and its clock stands still while the machine is at rest
     * or waits for text, so that results repeat exactly. */
    bool realtime;
    FILE *samples; /* if not NULL, gets a row of positions for each tick of a busy machine */
};

/* Returns when the line is hung up or the samples cannot be written. False if memory ran out. */
bool simulator_run(const struct simulator_options *options);

#endif
