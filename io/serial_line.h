/* A serial port as a line: through libserialport, or plain termios for a pty, which it refuses. */
#ifndef IO_SERIAL_LINE_H
#define IO_SERIAL_LINE_H

#include "io/transport.h"

/* A `baud` of 0 is LINK_BAUD on a port, and no limit on a pty. */
bool serial_line_open(struct transport *line, const char *path, uint32_t baud,
                      char error[TRANSPORT_ERROR_SIZE]);

struct serial_frame {
    int data_bits, stop_bits;
    char parity; /* N, O or E */
    /* For text: Xon/Xoff both ways. A damaged byte then reads as FF 00 and the byte, FF as FF FF.
     */
    bool paced;
};

/* A line opens as 8N1, not paced. A pty has no frame, and takes only the pacing. */
bool serial_line_set_frame(const struct transport *line, struct serial_frame frame);
/* The bytes that have been written and have not left yet. Closing the line drops them. */
int serial_line_unsent(const struct transport *line);

/* Whether some program has locked the serial port that the kernel made of this USB device. */
bool serial_line_holds_usb(int bus, int address);

#endif
