#include "io/transfer/port.h"

#include "core/data/decimal.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* A parameter of five digits writes the highest speed without its zeros. */
enum { BAUD_MIN = 300, BAUD_MAX = 921600, BAUD_SHORTENED = 1152 };

static void take_parameters(struct port *port, const struct data *data)
{
    int frame = (int)data_setting(data, SETTING_SERIAL_FRAME);

    port->baud = (uint32_t)data_setting(data, SETTING_SERIAL_BAUD);
    if (port->baud == BAUD_SHORTENED)
        port->baud *= 100;
    port->frame = (struct serial_frame){frame / 100, frame / 10 % 10, "NOE???????"[frame % 10], 0};
    port->xmodem = data_setting(data, SETTING_SERIAL_CHANNEL) == 1;
}

static bool take_word(struct port *port, const char *word, size_t length)
{
    const char *end = word;
    unsigned baud = 0;

    if (length == strlen("xmodem") && strncasecmp(word, "xmodem", length) == 0)
        port->xmodem = true;
    else if (length == strlen("xon") && strncasecmp(word, "xon", length) == 0)
        port->xmodem = false;
    else if (decimal_take_whole(&end, BAUD_MAX, &baud) && end == word + length)
        port->baud = baud;
    else if (length == 3 && isdigit((unsigned char)word[0]))
        port->frame = (struct serial_frame){word[0] - '0', word[2] - '0',
                                            (char)toupper((unsigned char)word[1]), false};
    else
        return false;
    return true;
}

static bool is_usable(struct serial_frame frame)
{
    return (frame.data_bits == 7 || frame.data_bits == 8) &&
           (frame.stop_bits == 1 || frame.stop_bits == 2) && strchr("NOE", frame.parity);
}

bool port_parse(struct port *port, const char *text, const struct data *data,
                char error[TRANSPORT_ERROR_SIZE])
{
    size_t length = strcspn(text, ",");

    take_parameters(port, data);
    if (length == 0 || length >= sizeof port->device)
        return transport_fail(error, "name the port's device, such as /dev/ttyUSB0");
    snprintf(port->device, sizeof port->device, "%.*s", (int)length, text);
    while (text[length]) {
        text += length + 1;
        text += strspn(text, " ");
        length = strcspn(text, ",");
        if (!take_word(port, text, length))
            return transport_fail(error, "\"%.*s\" is not a speed, a frame like 7E2, xon or xmodem",
                                  (int)length, text);
    }
    if (port->baud < BAUD_MIN)
        return transport_fail(error,
                              "%u is too low a serial speed: set its parameter, or add ,9600",
                              (unsigned)port->baud);
    if (!is_usable(port->frame))
        return transport_fail(error, "a frame has 7 or 8 bits, parity N, O or E and 1 or 2 stop "
                                     "bits: set its parameter, or add ,7E2");
    if (port->xmodem && port->frame.data_bits != 8)
        return transport_fail(error, "XModem needs 8 data bits: add ,8N1");
    port->frame.paced = !port->xmodem;
    return true;
}

void port_describe(const struct port *port, char words[PORT_WORDS_SIZE])
{
    snprintf(words, PORT_WORDS_SIZE, "%u %d%c%d %s", (unsigned)port->baud, port->frame.data_bits,
             port->frame.parity, port->frame.stop_bits, port->xmodem ? "XModem" : "Xon/Xoff");
}

bool port_open(const struct port *port, struct transport *line, char error[TRANSPORT_ERROR_SIZE])
{
    char words[PORT_WORDS_SIZE];

    if (!serial_line_open(line, port->device, port->baud, error))
        return false;
    if (serial_line_set_frame(line, port->frame))
        return true;
    line->close(line->context);
    *line = (struct transport){0};
    port_describe(port, words);
    return transport_fail(error, "%s: the port cannot be set to %s", port->device, words);
}
