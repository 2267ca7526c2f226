#include "board/sim/sim_port.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

uint32_t port_now_ms(struct port *port)
{
    struct timespec now;

    (void)port;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint32_t)now.tv_sec * 1000U + (uint32_t)(now.tv_nsec / 1000000);
}

/* How many bytes a read or write moved. */
static size_t moved(struct port *port, ssize_t result)
{
    if (result == 0 || (result < 0 && errno != EAGAIN && errno != EINTR))
        port->hung_up = true;
    return result > 0 ? (size_t)result : 0;
}

size_t port_receive(struct port *port, uint8_t *bytes, size_t size)
{
    return moved(port, read(port->line, bytes, size));
}

bool port_can_send(struct port *port)
{
    if (port->unsent_length > 0) {
        size_t sent = moved(port, write(port->line, port->unsent, port->unsent_length));

        port->unsent_length -= sent;
        memmove(port->unsent, port->unsent + sent, port->unsent_length);
    }
    return port->unsent_length == 0;
}

/* The call of port_can_send() that always follows writes it out. */
void port_send(struct port *port, const uint8_t *bytes, size_t length)
{
    memcpy(port->unsent, bytes, length);
    port->unsent_length = length;
}

void sim_port_wait(struct port *port, int timeout_ms)
{
    struct pollfd line = {port->line, port->unsent_length > 0 ? POLLIN | POLLOUT : POLLIN, 0};

    poll(&line, 1, timeout_ms);
}

void port_configure(struct port *port, const struct data *data)
{
    iron_init(&port->iron, data);
}

void port_throw(struct port *port, signal_mask thrown)
{
    iron_throw(&port->iron, thrown);
}

void port_read_inputs(struct port *port, struct machine_inputs *inputs)
{
    *inputs = port->iron.inputs;
}

void port_write_outputs(struct port *port, const struct machine_outputs *outputs)
{
    iron_tick(&port->iron, outputs);
}
