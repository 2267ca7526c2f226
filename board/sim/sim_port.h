/* The simulated board's port: a descriptor for its line, and simulated iron for its wires. */
#ifndef BOARD_SIM_SIM_PORT_H
#define BOARD_SIM_SIM_PORT_H

#include "board/port.h"
#include "board/sim/iron.h"
#include "core/link/frame.h"

struct port {
    int line; /* does not block */
    bool hung_up;
    uint8_t unsent[FRAME_LINE_MAX];
    size_t unsent_length;
    struct iron iron;
};

/* Until a byte comes, the line has room again, or the time is up. */
void sim_port_wait(struct port *port, int timeout_ms);

#endif
