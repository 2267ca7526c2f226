/* The port of a real board: samples become the core's inputs, and its outputs become periods. */
#ifndef BOARD_STM32F4_CHIP_PORT_H
#define BOARD_STM32F4_CHIP_PORT_H

#include "board/port.h"
#include "board/stm32f4/periods.h"

struct port {
    const struct data *data; /* NULL until the machine has some */
    struct machine_inputs inputs;
    struct sample last;
    struct levels steady;
    uint32_t wheel_edges;
    bool pulses_dropped;

    struct train_timing timing;
    struct train_maker maker;
    signal_mask relays;
    struct period period;
};

/* `port` must be all zeros. */
void chip_port_init(struct port *port);
/* In place of board_tick() while the machine has no data. */
void chip_port_idle(struct port *port);

#endif
