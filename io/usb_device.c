#include "io/usb_device.h"

enum { SUBCLASS_ACM = 2 };

static bool take_endpoints(const struct libusb_interface_descriptor *data, struct usb_device *found)
{
    found->data_interface = data->bInterfaceNumber;
    found->in_endpoint = found->out_endpoint = 0;
    for (int i = 0; i < data->bNumEndpoints; i++) {
        const struct libusb_endpoint_descriptor *endpoint = &data->endpoint[i];

        if ((endpoint->bmAttributes & LIBUSB_TRANSFER_TYPE_MASK) != LIBUSB_TRANSFER_TYPE_BULK)
            continue;
        if (endpoint->bEndpointAddress & LIBUSB_ENDPOINT_IN)
            found->in_endpoint = endpoint->bEndpointAddress;
        else
            found->out_endpoint = endpoint->bEndpointAddress;
    }
    return found->in_endpoint && found->out_endpoint;
}

/* A debug probe has other interfaces too: the port is a control one and the next data one. */
static bool take_interfaces(const struct libusb_config_descriptor *config, struct usb_device *found)
{
    bool has_control = false;

    for (int i = 0; i < config->bNumInterfaces; i++) {
        const struct libusb_interface_descriptor *interface = config->interface[i].altsetting;

        if (config->interface[i].num_altsetting == 0)
            continue;
        if (interface->bInterfaceClass == LIBUSB_CLASS_COMM) {
            has_control = interface->bInterfaceSubClass == SUBCLASS_ACM;
            found->control_interface = interface->bInterfaceNumber;
        } else if (has_control && interface->bInterfaceClass == LIBUSB_CLASS_DATA) {
            return take_endpoints(interface, found);
        }
    }
    return false;
}

static bool describe(libusb_device *device, struct usb_device *found)
{
    struct libusb_device_descriptor identity;
    struct libusb_config_descriptor *config;

    if (libusb_get_device_descriptor(device, &identity) != 0 ||
        libusb_get_active_config_descriptor(device, &config) != 0)
        return false;
    *found = (struct usb_device){.device = device,
                                 .vendor = identity.idVendor,
                                 .product = identity.idProduct,
                                 .serial_index = identity.iSerialNumber};

    bool serial = take_interfaces(config, found);

    libusb_free_config_descriptor(config);
    return serial;
}

void usb_devices_find(libusb_context *usb, struct usb_devices *devices)
{
    *devices = (struct usb_devices){0};

    ssize_t count = libusb_get_device_list(usb, &devices->all);

    for (ssize_t i = 0; i < count && devices->count < USB_DEVICES_MAX; i++)
        if (describe(devices->all[i], &devices->found[devices->count]))
            devices->count++;
}

void usb_devices_release(struct usb_devices *devices)
{
    libusb_free_device_list(devices->all, 1);
}
