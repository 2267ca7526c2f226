/* The line to a board on a cable. It never goes: while the device is away it is silent, and it
 * opens the device again when that comes back. */
#ifndef IO_DEVICE_LINE_H
#define IO_DEVICE_LINE_H

#include "io/transport.h"

/* `where` is serial:DEVICE[:BAUD] or usb[:VID:PID]. The device must be there to begin with. */
bool device_line_open(struct transport *line, const char *where, char error[TRANSPORT_ERROR_SIZE]);

#endif
