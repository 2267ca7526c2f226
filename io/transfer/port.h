/* The second serial port, and how it is set. */
#ifndef IO_TRANSFER_PORT_H
#define IO_TRANSFER_PORT_H

#include "core/data/data.h"
#include "io/serial_line.h"

enum { PORT_DEVICE_SIZE = 256, PORT_WORDS_SIZE = 40 };

struct port {
    char device[PORT_DEVICE_SIZE];
    uint32_t baud;
    struct serial_frame frame;
    bool xmodem; /* else plain text under Xon/Xoff */
};

/* Reads DEVICE[,BAUD][,7E2][,xon|xmodem]. What it leaves out comes from the parameters. */
bool port_parse(struct port *port, const char *text, const struct data *data,
                char error[TRANSPORT_ERROR_SIZE]);
/* "9600 7E2 Xon/Xoff" */
void port_describe(const struct port *port, char words[PORT_WORDS_SIZE]);
bool port_open(const struct port *port, struct transport *line, char error[TRANSPORT_ERROR_SIZE]);

#endif
