#include "tui/decoder.h"

#include <string.h>

enum { ESC = 0x1B, BEL = 0x07, DEL = 0x7F, PARAMETER_MAX = 9999 };

/* The bytes in hand, and how long the terminal has been quiet since. */
struct input {
    const unsigned char *bytes;
    size_t count;
    int64_t quiet_ms;
};

/* `length` 0: wait for more. CHORD_NONE: drop that many bytes. */
struct match {
    size_t length;
    struct chord chord;
};

static const struct match incomplete;

static struct match matched(size_t length, uint32_t code, unsigned modifiers)
{
    return (struct match){length, {code, (uint8_t)modifiers}};
}

static struct match dropped(size_t length)
{
    return matched(length, CHORD_NONE, 0);
}

static struct match unfinished(struct input input)
{
    return input.quiet_ms < DECODER_SEQUENCE_MS ? incomplete : dropped(input.count);
}

static bool is_printable(unsigned char byte)
{
    return byte >= ' ' && byte < DEL;
}

static bool is_digit(unsigned char byte)
{
    return byte >= '0' && byte <= '9';
}

/* The last byte of ESC [ A or ESC O A. */
static uint32_t lettered_key(unsigned char letter)
{
    if (letter >= 'A' && letter <= 'D')
        return CHORD_UP + (uint32_t)(letter - 'A');
    if (letter >= 'P' && letter <= 'S')
        return CHORD_F1 + (uint32_t)(letter - 'P');
    if (letter == 'H')
        return CHORD_HOME;
    return letter == 'F' ? CHORD_END : CHORD_NONE;
}

/* The number of ESC [ 5 ~. The VT220 left a gap between each group of function keys. */
static uint32_t numbered_key(unsigned number)
{
    static const uint32_t editing[] = {CHORD_NONE,      CHORD_HOME, CHORD_INSERT,
                                       CHORD_DELETE,    CHORD_END,  CHORD_PAGE_UP,
                                       CHORD_PAGE_DOWN, CHORD_HOME, CHORD_END};
    static const uint8_t function[] = {11, 12, 13, 14, 15, 17, 18, 19, 20, 21,
                                       23, 24, 25, 26, 28, 29, 31, 32, 33, 34};

    if (number < sizeof editing / sizeof *editing)
        return editing[number];
    for (uint32_t i = 0; i < sizeof function; i++) {
        if (function[i] == number)
            return CHORD_F1 + i;
    }
    return CHORD_NONE;
}

/* A whole ESC [ NUMBER ; MODIFIERS FINAL. */
static struct match read_control_sequence(const unsigned char *bytes, size_t length)
{
    unsigned parameters[2] = {0, 0};
    size_t index = 0;
    unsigned char final = bytes[length - 1];

    for (size_t i = 2; i < length - 1; i++) {
        if (bytes[i] == ';' && index == 0)
            index++;
        else if (is_digit(bytes[i]) && parameters[index] <= PARAMETER_MAX)
            parameters[index] = parameters[index] * 10 + (unsigned)(bytes[i] - '0');
        else
            return dropped(length);
    }
    unsigned modifiers = parameters[1] > 0 ? parameters[1] - 1 : 0;

    if (modifiers > (WITH_SHIFT | WITH_ALT | WITH_CTRL))
        return dropped(length);
    if (final == '~')
        return matched(length, numbered_key(parameters[0]), modifiers);
    if (parameters[0] > 1)
        return dropped(length);
    if (final == 'Z')
        return matched(length, CHORD_TAB, WITH_SHIFT);
    return matched(length, lettered_key(final), modifiers);
}

/* The Linux console's F1 to F5 are ESC [ [ A to E. */
static struct match match_console_key(struct input input)
{
    if (input.count < 4)
        return unfinished(input);
    unsigned char letter = input.bytes[3];

    if (letter >= 'A' && letter <= 'E')
        return matched(4, CHORD_F1 + (uint32_t)(letter - 'A'), 0);
    return dropped(is_printable(letter) ? 4 : 3);
}

static struct match match_control_sequence(struct input input)
{
    if (input.count > 2 && input.bytes[2] == '[')
        return match_console_key(input);
    for (size_t i = 2; i < input.count; i++) {
        /* A stop key must get through even in the middle of a broken sequence. */
        if (!is_printable(input.bytes[i]))
            return dropped(i);
        if (input.bytes[i] >= '@')
            return read_control_sequence(input.bytes, i + 1);
    }
    /* rxvt ends its shifted keys with a byte that is not a final one. */
    if (input.bytes[input.count - 1] == '$' && input.quiet_ms >= DECODER_ESC_MS)
        return dropped(input.count);
    return unfinished(input);
}

/* ESC O and a letter, perhaps with modifiers between. Esc and a typed "O0012" is not one. */
static struct match match_single_shift(struct input input)
{
    size_t end = 2;

    while (end < input.count && (is_digit(input.bytes[end]) || input.bytes[end] == ';'))
        end++;
    if (end == input.count)
        return input.quiet_ms < DECODER_ESC_MS ? incomplete : matched(1, CHORD_ESC, 0);
    unsigned char final = input.bytes[end];

    if (final < '@' || final >= DEL)
        return matched(1, CHORD_ESC, 0);
    if (end > 2)
        return dropped(end + 1);
    /* A numeric pad that another program left in application mode. */
    if (final >= 'j' && final <= 'y')
        return matched(3, (uint32_t)(final - 'j' + '*'), 0);
    return matched(3, final == 'M' ? CHORD_ENTER : lettered_key(final), 0);
}

/* A terminal's report (OSC, DCS, APC, PM, SOS) runs to BEL or ESC \. Without that end it was a
 * chord, or Esc and typing. */
static struct match match_report(struct input input)
{
    size_t end = 2;

    while (end < input.count && input.bytes[end] >= ' ')
        end++;
    size_t left = input.count - end;

    if (left >= 1 && input.bytes[end] == BEL)
        return dropped(end + 1);
    if (left >= 2 && input.bytes[end] == ESC && input.bytes[end + 1] == '\\')
        return dropped(end + 2);
    bool may_end = left == 0 || (left == 1 && input.bytes[end] == ESC);

    if (may_end && input.quiet_ms < DECODER_ESC_MS)
        return incomplete;
    return input.bytes[1] == ']' ? dropped(end) : matched(2, input.bytes[1], WITH_ALT);
}

static struct match match_escape(struct input input)
{
    if (input.count == 1)
        return input.quiet_ms < DECODER_ESC_MS ? incomplete : matched(1, CHORD_ESC, 0);
    unsigned char second = input.bytes[1];

    if (!is_printable(second))
        return matched(1, CHORD_ESC, 0);
    if (second == '[')
        return match_control_sequence(input);
    if (second == 'O')
        return match_single_shift(input);
    if (strchr("]P_^X", second))
        return match_report(input);
    return matched(2, second, WITH_ALT);
}

static struct match match_utf8(struct input input)
{
    static const uint32_t lowest[] = {0, 0, 0xA0, 0x800, 0x10000};
    unsigned char first = input.bytes[0];
    size_t length = 2 + (size_t)(first >= 0xE0) + (size_t)(first >= 0xF0);
    uint32_t code = first & (0x7FU >> length);

    if (first < 0xC2 || first > 0xF4)
        return dropped(1);
    for (size_t i = 1; i < length; i++) {
        if (i == input.count)
            return unfinished(input);
        if ((input.bytes[i] & 0xC0) != 0x80)
            return dropped(i);
        code = code << 6 | (input.bytes[i] & 0x3FU);
    }
    if (code < lowest[length] || code >= CHORD_ESC || (code >= 0xD800 && code <= 0xDFFF))
        return dropped(length);
    return matched(length, code, 0);
}

static struct match match_any(struct input input)
{
    unsigned char first = input.bytes[0];

    switch (first) {
    case ESC:
        return match_escape(input);
    case '\r':
    case '\n':
        return matched(1, CHORD_ENTER, 0);
    case '\t':
        return matched(1, CHORD_TAB, 0);
    case '\b':
    case DEL:
        return matched(1, CHORD_BACKSPACE, 0);
    case 0:
        return matched(1, ' ', WITH_CTRL);
    default:
        if (first < ' ')
            return matched(1, (uint32_t)first + '@', WITH_CTRL);
        return first < DEL ? matched(1, first, 0) : match_utf8(input);
    }
}

size_t decoder_room(const struct decoder *decoder)
{
    return sizeof decoder->bytes - decoder->count;
}

void decoder_feed(struct decoder *decoder, const void *bytes, size_t count, int64_t now_ms)
{
    memcpy(decoder->bytes + decoder->count, bytes, count);
    decoder->count += count;
    decoder->fed_ms = now_ms;
}

bool decoder_next(struct decoder *decoder, int64_t now_ms, struct chord *chord)
{
    while (decoder->count > 0) {
        /* A full buffer can gain nothing by waiting. */
        int64_t quiet_ms = decoder_room(decoder) ? now_ms - decoder->fed_ms : DECODER_SEQUENCE_MS;
        struct match match = match_any((struct input){decoder->bytes, decoder->count, quiet_ms});
        bool ends_crlf = decoder->after_return && decoder->bytes[0] == '\n';

        if (match.length == 0)
            return false;
        decoder->after_return = decoder->bytes[0] == '\r';
        decoder->count -= match.length;
        memmove(decoder->bytes, decoder->bytes + match.length, decoder->count);
        if (match.chord.code != CHORD_NONE && !ends_crlf) {
            *chord = match.chord;
            return true;
        }
    }
    return false;
}

int decoder_wait_ms(const struct decoder *decoder, int64_t now_ms)
{
    if (decoder->count == 0)
        return -1;
    int64_t quiet_ms = now_ms - decoder->fed_ms;
    int64_t limit_ms = quiet_ms <= DECODER_ESC_MS ? DECODER_ESC_MS : DECODER_SEQUENCE_MS;

    return quiet_ms < limit_ms ? (int)(limit_ms - quiet_ms) : 0;
}
