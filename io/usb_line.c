#include "io/usb_line.h"

#include "core/link/protocol.h"
#include "io/serial_line.h"
#include "io/usb_device.h"

#include <stdlib.h>
#include <string.h>

enum {
    SET_LINE_CODING = 0x20,
    SET_CONTROL_LINE_STATE = 0x22,
    DTR_AND_RTS = 3,
    REQUEST_MS = 2000,
    /* A read ends only on a short packet or a full buffer, so it asks for one packet: a frame
     * that fills its last one is then not held back. Several reads are kept waiting instead. */
    PACKET_BYTES_MAX = 1024,
    READS = 8,
    CANCEL_TURNS = 100,
    CANCEL_TURN_US = 20000,
};

struct slot {
    struct libusb_transfer *transfer;
    bool busy;
    int taken; /* of what a finished read brought */
    uint8_t bytes[PACKET_BYTES_MAX];
};

struct usb_line {
    libusb_context *usb;
    libusb_device_handle *handle;
    struct usb_device device;
    struct slot reads[READS], write;
    size_t oldest_read;
};

static void LIBUSB_CALL on_finished(struct libusb_transfer *transfer)
{
    struct slot *slot = transfer->user_data;

    slot->busy = false;
}

static bool submit(struct slot *slot)
{
    slot->taken = 0;
    slot->busy = libusb_submit_transfer(slot->transfer) == 0;
    return slot->busy;
}

static bool has_failed(const struct slot *slot)
{
    return !slot->busy && slot->transfer->status != LIBUSB_TRANSFER_COMPLETED;
}

static size_t line_watch(void *context, bool writing, struct pollfd fds[TRANSPORT_WATCH_MAX])
{
    const struct usb_line *line = context;
    const struct libusb_pollfd **own = libusb_get_pollfds(line->usb);
    size_t count = 0;

    (void)writing;
    for (; own && own[count] && count < TRANSPORT_WATCH_MAX; count++)
        fds[count] = (struct pollfd){own[count]->fd, own[count]->events, 0};
    libusb_free_pollfds(own);
    return count;
}

static ssize_t line_read(void *context, uint8_t *bytes, size_t size)
{
    struct usb_line *line = context;
    size_t length = 0;

    libusb_handle_events_timeout(line->usb, &(struct timeval){0});
    while (length < size && !line->reads[line->oldest_read].busy) {
        struct slot *slot = &line->reads[line->oldest_read];

        if (has_failed(slot))
            return -1;
        while (length < size && slot->taken < slot->transfer->actual_length)
            bytes[length++] = slot->bytes[slot->taken++];
        if (slot->taken < slot->transfer->actual_length)
            break;
        if (!submit(slot))
            return -1;
        line->oldest_read = (line->oldest_read + 1) % READS;
    }
    return (ssize_t)length;
}

static ssize_t line_write(void *context, const uint8_t *bytes, size_t length)
{
    struct slot *slot = &((struct usb_line *)context)->write;

    if (slot->busy)
        return 0;
    if (has_failed(slot))
        return -1;
    if (length > sizeof slot->bytes)
        length = sizeof slot->bytes;
    memcpy(slot->bytes, bytes, length);
    slot->transfer->length = (int)length;
    return submit(slot) ? (ssize_t)length : -1;
}

/* False if libusb still has the transfer, which must then not be freed. */
static bool end_slot(struct usb_line *line, struct slot *slot)
{
    if (slot->busy)
        libusb_cancel_transfer(slot->transfer);
    for (int turn = 0; slot->busy && turn < CANCEL_TURNS; turn++)
        libusb_handle_events_timeout(line->usb, &(struct timeval){0, CANCEL_TURN_US});
    if (!slot->busy)
        libusb_free_transfer(slot->transfer);
    return !slot->busy;
}

/* Releasing the interfaces gives them back to the kernel's driver. */
static bool line_close(void *context)
{
    struct usb_line *line = context;
    bool ended = end_slot(line, &line->write);

    for (size_t i = 0; i < READS; i++)
        ended = end_slot(line, &line->reads[i]) && ended;
    if (line->handle) {
        libusb_release_interface(line->handle, line->device.data_interface);
        libusb_release_interface(line->handle, line->device.control_interface);
        libusb_close(line->handle);
    }
    if (line->usb)
        libusb_exit(line->usb);
    free(line);
    return ended;
}

static bool explain(const struct usb_device *device, int failure, char error[TRANSPORT_ERROR_SIZE])
{
    const char *why = libusb_strerror(failure);

    if (failure == LIBUSB_ERROR_ACCESS)
        why = "no permission. Install udev/70-swarf.rules and plug the board in again, or use "
              "the serial port that `swarf ports` lists";
    if (failure == LIBUSB_ERROR_BUSY)
        why = "in use by another program. Close that one";
    return transport_fail(error, "usb:%04x:%04x: %s", device->vendor, device->product, why);
}

static bool choose(struct usb_line *line, const struct usb_devices *devices,
                   const struct usb_identity *wanted, char error[TRANSPORT_ERROR_SIZE])
{
    size_t matches = 0;

    for (const struct usb_device *one = devices->found; one < devices->found + devices->count;
         one++) {
        if (!wanted->has_id || (one->vendor == wanted->vendor && one->product == wanted->product)) {
            line->device = *one;
            matches++;
        }
    }
    if (matches > 1)
        return transport_fail(error,
                              "usb: %zu devices fit. Name one as `swarf ports` lists it; "
                              "two of one make go by their serial ports",
                              matches);
    return matches == 1 ||
           transport_fail(error, "usb: no such device. Plug the board in with a cable that carries "
                                 "data; `swarf ports` lists what is there");
}

static bool is_same_device(struct usb_line *line, struct usb_identity *wanted)
{
    struct usb_identity found = {true, line->device.vendor, line->device.product, ""};

    if (line->device.serial_index)
        libusb_get_string_descriptor_ascii(line->handle, line->device.serial_index,
                                           (unsigned char *)found.serial, USB_SERIAL_SIZE - 1);
    if (wanted->serial[0] && strcmp(wanted->serial, found.serial) != 0)
        return false;
    *wanted = found;
    return true;
}

/* This and the next two return 0 or an enum libusb_error. */
static int claim(struct usb_line *line, struct usb_identity *wanted)
{
    libusb_device *device = line->device.device;
    int failure = libusb_open(device, &line->handle);

    if (failure)
        return failure;
    if (!is_same_device(line, wanted))
        return LIBUSB_ERROR_NO_DEVICE;
    /* Detaching the kernel's driver would cut off a panel that is using its port. */
    if (libusb_kernel_driver_active(line->handle, line->device.control_interface) == 1 &&
        serial_line_holds_usb(libusb_get_bus_number(device), libusb_get_device_address(device)))
        return LIBUSB_ERROR_BUSY;
    libusb_set_auto_detach_kernel_driver(line->handle, 1);
    failure = libusb_claim_interface(line->handle, line->device.control_interface);
    return failure ? failure : libusb_claim_interface(line->handle, line->device.data_interface);
}

/* A device with no UART behind it may refuse either request. */
static int set_up_port(struct usb_line *line)
{
    uint8_t type = LIBUSB_REQUEST_TYPE_CLASS | LIBUSB_RECIPIENT_INTERFACE;
    uint8_t interface = line->device.control_interface;
    uint8_t coding[] = {LINK_BAUD & 0xff, LINK_BAUD >> 8 & 0xff, LINK_BAUD >> 16, 0, 0, 0, 8};
    int result = libusb_control_transfer(line->handle, type, SET_LINE_CODING, 0, interface, coding,
                                         sizeof coding, REQUEST_MS);

    if (result >= 0 || result == LIBUSB_ERROR_PIPE)
        result = libusb_control_transfer(line->handle, type, SET_CONTROL_LINE_STATE, DTR_AND_RTS,
                                         interface, NULL, 0, REQUEST_MS);
    return result >= 0 || result == LIBUSB_ERROR_PIPE ? 0 : result;
}

static bool prepare(struct usb_line *line, struct slot *slot, uint8_t endpoint, int length)
{
    slot->transfer = libusb_alloc_transfer(0);
    if (slot->transfer)
        libusb_fill_bulk_transfer(slot->transfer, line->handle, endpoint, slot->bytes, length,
                                  on_finished, slot, 0);
    return slot->transfer != NULL;
}

static int begin_transfers(struct usb_line *line)
{
    int packet = libusb_get_max_packet_size(line->device.device, line->device.in_endpoint);

    if (packet <= 0 || packet > PACKET_BYTES_MAX ||
        !prepare(line, &line->write, line->device.out_endpoint, 0))
        return LIBUSB_ERROR_IO;
    for (struct slot *slot = line->reads; slot < line->reads + READS; slot++)
        if (!prepare(line, slot, line->device.in_endpoint, packet) || !submit(slot))
            return LIBUSB_ERROR_IO;
    return 0;
}

static bool start(struct usb_line *line, struct usb_identity *wanted,
                  char error[TRANSPORT_ERROR_SIZE])
{
    int failure = claim(line, wanted);

    if (!failure)
        failure = set_up_port(line);
    if (!failure)
        failure = begin_transfers(line);
    return !failure || explain(&line->device, failure, error);
}

bool usb_line_open(struct transport *line, struct usb_identity *wanted,
                   char error[TRANSPORT_ERROR_SIZE])
{
    struct usb_line *own = calloc(1, sizeof *own);
    struct usb_devices devices;

    if (!own || libusb_init(&own->usb) != 0) {
        free(own);
        return transport_fail(error, "usb: libusb cannot start here. Use --board serial:DEVICE");
    }
    usb_devices_find(own->usb, &devices);

    bool started = choose(own, &devices, wanted, error) && start(own, wanted, error);

    usb_devices_release(&devices);
    if (started)
        *line = (struct transport){own, line_watch, line_read, line_write, line_close, LINK_BAUD};
    else
        line_close(own);
    return started;
}
