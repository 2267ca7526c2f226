#include "io/device_line.h"

#include "io/link.h"
#include "io/serial_line.h"
#include "io/usb_line.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Below BAUD_MIN, beats and reports leave no room for text. */
enum { RETRY_MS = 250, BAUD_MIN = 38400, BAUD_MAX = 12000000, USB_ID_DIGITS = 4 };

struct device_line {
    char path[PATH_MAX]; /* empty for USB */
    uint32_t baud;
    struct usb_identity usb;
    struct transport device;
    bool plugged;
    uint32_t tried_ms;
};

static bool plug(struct device_line *line, char error[TRANSPORT_ERROR_SIZE])
{
    line->plugged = line->path[0] ? serial_line_open(&line->device, line->path, line->baud, error)
                                  : usb_line_open(&line->device, &line->usb, error);
    line->tried_ms = link_now_ms();
    return line->plugged;
}

/* At once, or the kernel would give the device another name when it comes back. */
static void unplug(struct device_line *line)
{
    if (line->plugged)
        line->device.close(line->device.context);
    line->plugged = false;
}

static size_t line_watch(void *context, bool writing, struct pollfd fds[TRANSPORT_WATCH_MAX])
{
    const struct device_line *line = context;

    return line->plugged ? line->device.watch(line->device.context, writing, fds) : 0;
}

static ssize_t line_read(void *context, uint8_t *bytes, size_t size)
{
    struct device_line *line = context;
    char error[TRANSPORT_ERROR_SIZE];

    if (!line->plugged && (link_now_ms() - line->tried_ms < RETRY_MS || !plug(line, error)))
        return 0;

    ssize_t length = line->device.read(line->device.context, bytes, size);

    if (length >= 0)
        return length;
    unplug(line);
    return 0;
}

/* What is written while the device is away is lost, as any frame may be. */
static ssize_t line_write(void *context, const uint8_t *bytes, size_t length)
{
    struct device_line *line = context;
    ssize_t sent = line->plugged ? line->device.write(line->device.context, bytes, length) : -1;

    if (sent >= 0)
        return sent;
    unplug(line);
    return (ssize_t)length;
}

static bool line_close(void *line)
{
    unplug(line);
    free(line);
    return true;
}

/* Names in /dev/serial/by-path hold colons too, so only digits after the last are a baud rate. */
static bool parse_serial(struct device_line *line, const char *name)
{
    const char *colon = strrchr(name, ':');
    bool has_baud = colon && colon[1] && !colon[1 + strspn(colon + 1, "0123456789")];
    size_t length = has_baud ? (size_t)(colon - name) : strlen(name);

    if (length == 0 || length >= sizeof line->path)
        return false;
    memcpy(line->path, name, length);
    if (has_baud) {
        unsigned long baud = strtoul(colon + 1, NULL, 10);

        line->baud = baud < BAUD_MIN || baud > BAUD_MAX ? UINT32_MAX : (uint32_t)baud;
    }
    return true;
}

static bool parse_usb_id(const char **text, uint16_t *id)
{
    size_t digits = **text == ':' ? strspn(*text + 1, "0123456789abcdefABCDEF") : 0;

    if (digits == 0 || digits > USB_ID_DIGITS)
        return false;
    *id = (uint16_t)strtoul(*text + 1, NULL, 16);
    *text += 1 + digits;
    return true;
}

static bool parse_usb(struct usb_identity *usb, const char *ids)
{
    usb->has_id = *ids != '\0';
    return !usb->has_id ||
           (parse_usb_id(&ids, &usb->vendor) && parse_usb_id(&ids, &usb->product) && !*ids);
}

static const char *after(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

static bool parse(struct device_line *line, const char *where, char error[TRANSPORT_ERROR_SIZE])
{
    const char *name = after(where, "serial:"), *ids = after(where, "usb");

    if (!(name && parse_serial(line, name)) && !(ids && parse_usb(&line->usb, ids)))
        return transport_fail(error, "--board %s: give sim, serial:DEVICE[:BAUD] or usb[:VID:PID]",
                              where);
    return line->baud != UINT32_MAX ||
           transport_fail(error, "--board %s: the baud rate must be from %d to %d", where, BAUD_MIN,
                          BAUD_MAX);
}

bool device_line_open(struct transport *line, const char *where, char error[TRANSPORT_ERROR_SIZE])
{
    struct device_line *own = calloc(1, sizeof *own);

    if (!own)
        return transport_fail(error, "out of memory");
    if (!parse(own, where, error) || !plug(own, error)) {
        free(own);
        return false;
    }
    *line =
        (struct transport){own, line_watch, line_read, line_write, line_close, own->device.baud};
    return true;
}
