/* A USB serial device (CDC-ACM) as a line, by libusb's bulk transfers and no kernel driver. */
#ifndef IO_USB_LINE_H
#define IO_USB_LINE_H

#include "io/transport.h"

enum { USB_SERIAL_SIZE = 128 };

/* All zeros is whichever one device there is. */
struct usb_identity {
    bool has_id;
    uint16_t vendor, product;
    char serial[USB_SERIAL_SIZE];
};

/* Narrows `wanted` to the device that it opened, so that opening it again finds no other. */
bool usb_line_open(struct transport *line, struct usb_identity *wanted,
                   char error[TRANSPORT_ERROR_SIZE]);

#endif
