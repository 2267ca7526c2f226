/* Finding USB devices of the serial class (CDC-ACM) with libusb. */
#ifndef IO_USB_DEVICE_H
#define IO_USB_DEVICE_H

#include <libusb.h>
#include <stdbool.h>
#include <stddef.h>

enum { USB_DEVICES_MAX = 32 };

struct usb_device {
    libusb_device *device;
    uint16_t vendor, product;
    uint8_t serial_index; /* of the string that holds its serial number; 0 for none */
    uint8_t control_interface, data_interface;
    uint8_t in_endpoint, out_endpoint;
};

struct usb_devices {
    struct usb_device found[USB_DEVICES_MAX];
    size_t count;
    libusb_device **all;
};

/* It opens none of them. Release the list, even if it is empty. */
void usb_devices_find(libusb_context *usb, struct usb_devices *devices);
void usb_devices_release(struct usb_devices *devices);

#endif
