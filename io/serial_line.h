/* A serial port as a line: through libserialport, or plain termios for a pty, which it refuses. */
#ifndef IO_SERIAL_LINE_H
#define IO_SERIAL_LINE_H

#include "io/transport.h"

/* A `baud` of 0 is LINK_BAUD on a port, and no limit on a pty. */
bool serial_line_open(struct transport *line, const char *path, uint32_t baud,
                      char error[TRANSPORT_ERROR_SIZE]);

/* Whether some program has locked the serial port that the kernel made of this USB device. */
bool serial_line_holds_usb(int bus, int address);

#endif
