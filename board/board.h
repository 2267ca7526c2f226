/* The core joined to a port: the part of a main loop that is the same on every board. */
#ifndef BOARD_BOARD_H
#define BOARD_BOARD_H

#include "board/port.h"
#include "core/link/board_end.h"

struct board {
    struct port *port;
    struct cnc cnc;
    struct board_end link;
    uint32_t power_ons; /* that the port has been configured for */
};

/* `board` must be all zeros. */
void board_init(struct board *board, struct port *port, struct motion_block *look_ahead,
                size_t blocks, bool simulated, const char *release);

void board_receive(struct board *board);
/* Carries out the orders that have come, and holds the machine if the terminal is silent. */
void board_obey(struct board *board);
void board_send(struct board *board);
/* One millisecond of the machine. Between ticks, call cnc_work(). */
void board_tick(struct board *board);

#endif
