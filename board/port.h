/* All that a board must provide. Each board defines `struct port` and these functions; none of
 * them waits. */
#ifndef BOARD_PORT_H
#define BOARD_PORT_H

#include "core/data/data.h"
#include "core/machine/signals.h"

/* A terminal that keeps to the protocol has no more than this on its way to the board. */
enum { PORT_RECEIVE_BYTES = 2048 };

struct port;

/* Real time, for the link. It may wrap round. */
uint32_t port_now_ms(struct port *port);

/* Returns how many bytes have come, up to `size`. */
size_t port_receive(struct port *port, uint8_t *bytes, size_t size);
/* Whether port_send() would take one frame, of at most FRAME_LINE_MAX bytes. */
bool port_can_send(struct port *port);
void port_send(struct port *port, const uint8_t *bytes, size_t length);

/* The machine has been given its data, and is about to tick for the first time with it. */
void port_configure(struct port *port, const struct data *data);
/* Bit n is enum sim_switch n. Only a simulated board is ever given any. */
void port_throw(struct port *port, signal_mask thrown);
void port_read_inputs(struct port *port, struct machine_inputs *inputs);
void port_write_outputs(struct port *port, const struct machine_outputs *outputs);

#endif
