#include "io/ports.h"

#include "io/usb_device.h"

#include <glob.h>
#include <libserialport.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The name under by-id stays the same when the board is plugged in again. */
static void name_port(const char *device, char *where, size_t size)
{
    char target[PATH_MAX];
    glob_t links = {0};
    const char *name = device;

    glob("/dev/serial/by-id/*", 0, NULL, &links);
    for (size_t i = 0; i < links.gl_pathc; i++)
        if (realpath(links.gl_pathv[i], target) && strcmp(target, device) == 0)
            name = links.gl_pathv[i];
    snprintf(where, size, "serial:%s", name);
    globfree(&links);
}

static size_t list_serial(struct sp_port **ports, bool on_usb, port_visitor *visit)
{
    size_t count = 0;

    for (; *ports; ports++) {
        const char *description = sp_get_port_description(*ports);
        char where[PATH_MAX];

        if ((sp_get_port_transport(*ports) == SP_TRANSPORT_USB) != on_usb)
            continue;
        name_port(sp_get_port_name(*ports), where, sizeof where);
        visit(where, on_usb && description ? description : "serial port");
        count++;
    }
    return count;
}

static size_t list_usb(port_visitor *visit)
{
    libusb_context *usb;
    struct usb_devices devices;

    if (libusb_init(&usb) != 0)
        return 0;
    usb_devices_find(usb, &devices);
    for (size_t i = 0; i < devices.count; i++) {
        char where[sizeof "usb:0000:0000"];

        snprintf(where, sizeof where, "usb:%04x:%04x", devices.found[i].vendor,
                 devices.found[i].product);
        visit(where, "USB serial device, without the kernel's driver");
    }
    usb_devices_release(&devices);
    libusb_exit(usb);
    return devices.count;
}

size_t ports_list(port_visitor *visit)
{
    struct sp_port **ports;

    if (sp_list_ports(&ports) != SP_OK)
        return list_usb(visit);

    size_t count = list_serial(ports, true, visit);

    count += list_usb(visit);
    count += list_serial(ports, false, visit);
    sp_free_port_list(ports);
    return count;
}
