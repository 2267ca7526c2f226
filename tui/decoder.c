#include "tui/decoder.h"

#include <string.h>

enum { ESC = 0x1B, BEL = 0x07, DEL = 0x7F };

/* `length` 0: wait for more. EVENT_NONE: drop that many bytes. */
struct match {
    size_t length;
    struct event event;
};

static const struct match incomplete;

static struct match matched(size_t length, uint32_t code, unsigned modifiers)
{
    return (struct match){length,
                          {.kind = code == CHORD_NONE ? EVENT_NONE : EVENT_PRESS,
                           .chord = {code, (uint8_t)modifiers}}};
}

static struct match dropped(size_t length)
{
    return matched(length, CHORD_NONE, 0);
}

static struct match unfinished(struct unread input)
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

/* A terminal without the newer form of mouse report sends ESC [ M and three raw bytes. */
static struct match match_old_mouse(struct unread input)
{
    const unsigned char *bytes = input.bytes;

    for (size_t i = 3; i < 6; i++) {
        if (i == input.count)
            return unfinished(input);
        if (bytes[i] < ' ')
            return dropped(i);
    }
    return (struct match){6, event_from_mouse(bytes[3] - 32U, bytes[4] - 32U, bytes[5] - 32U)};
}

/* The Linux console's F1 to F5 are ESC [ [ A to E. */
static struct match match_console_key(struct unread input)
{
    if (input.count < 4)
        return unfinished(input);
    unsigned char letter = input.bytes[3];

    if (letter >= 'A' && letter <= 'E')
        return matched(4, CHORD_F1 + (uint32_t)(letter - 'A'), 0);
    return dropped(is_printable(letter) ? 4 : 3);
}

static struct match match_control_sequence(struct unread input)
{
    if (input.count > 2 && input.bytes[2] == '[')
        return match_console_key(input);
    if (input.count > 2 && input.bytes[2] == 'M')
        return match_old_mouse(input);
    for (size_t i = 2; i < input.count; i++) {
        /* A stop key must get through even in the middle of a broken sequence. */
        if (!is_printable(input.bytes[i]))
            return dropped(i);
        if (input.bytes[i] >= '@')
            return (struct match){i + 1, event_from_sequence(input.bytes, i + 1)};
    }
    /* rxvt ends its shifted keys with a byte that is not a final one. */
    if (input.bytes[input.count - 1] == '$' && input.quiet_ms >= DECODER_ESC_MS)
        return dropped(input.count);
    return unfinished(input);
}

/* ESC O and a letter, perhaps with modifiers between. Esc and a typed "O0012" is not one. */
static struct match match_single_shift(struct unread input)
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
    /* The numeric pad in application mode. */
    if (final >= 'j' && final <= 'y')
        return matched(3, (uint32_t)(final - 'j' + '*'), ON_PAD);
    if (final == 'M')
        return matched(3, CHORD_ENTER, ON_PAD);
    return matched(3, event_lettered_key(final), 0);
}

/* A terminal's report (OSC, DCS, APC, PM, SOS) runs to BEL or ESC \. Without that end it was a
 * chord, or Esc and typing. */
static struct match match_report(struct unread input)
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

static struct match match_escape(struct unread input)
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

static struct match match_utf8(struct unread input)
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

static struct match match_any(struct unread input)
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

static struct unread in_hand(const struct decoder *decoder, int64_t now_ms)
{
    return (struct unread){decoder->bytes, decoder->count, now_ms - decoder->fed_ms};
}

static void consume(struct decoder *decoder, size_t length)
{
    decoder->count -= length;
    decoder->typed -= length < decoder->typed ? length : decoder->typed;
    memmove(decoder->bytes, decoder->bytes + length, decoder->count);
}

/* These two return false if they must wait. */
static bool take_key(struct decoder *decoder, int64_t now_ms, struct event *event)
{
    struct unread input = in_hand(decoder, now_ms);

    /* A full buffer can gain nothing by waiting. */
    if (decoder_room(decoder) == 0)
        input.quiet_ms = DECODER_SEQUENCE_MS;
    struct match match = match_any(input);
    bool ends_crlf = decoder->after_return && decoder->bytes[0] == '\n';

    if (match.length == 0)
        return false;
    decoder->after_return = decoder->bytes[0] == '\r';
    consume(decoder, match.length);
    if (match.event.kind == EVENT_PASTE)
        paste_begin(&decoder->paste, PASTE_BRACKETED, now_ms);
    else if (!ends_crlf)
        *event = match.event;
    return true;
}

static bool take_next(struct decoder *decoder, int64_t now_ms, struct event *event)
{
    struct paste *paste = &decoder->paste;

    if (paste->state != PASTE_NONE) {
        consume(decoder, paste_take(paste, in_hand(decoder, now_ms), now_ms));
        if (paste->state == PASTE_WHOLE || paste->state == PASTE_SPOILT)
            event->kind = EVENT_PASTE;
        return event->kind == EVENT_PASTE;
    }
    if (decoder->count == 0)
        return false;
    if (paste->gap_ms == 0 || decoder->typed > 0)
        return take_key(decoder, now_ms, event);
    size_t typed;
    enum paste_guess guess = paste_guess(paste, in_hand(decoder, now_ms), &typed);

    if (guess == GUESS_KEYS)
        decoder->typed = typed;
    if (guess == GUESS_PASTE)
        paste_begin(paste, PASTE_GUESSED, now_ms);
    return guess != GUESS_WAIT;
}

bool decoder_next(struct decoder *decoder, int64_t now_ms, struct event *event)
{
    *event = (struct event){0};
    if (decoder->paste.state == PASTE_WHOLE || decoder->paste.state == PASTE_SPOILT)
        paste_forget(&decoder->paste);
    while (event->kind == EVENT_NONE) {
        if (!take_next(decoder, now_ms, event))
            return false;
    }
    return true;
}

int decoder_wait_ms(const struct decoder *decoder, int64_t now_ms)
{
    const struct paste *paste = &decoder->paste;
    int64_t quiet_ms = now_ms - decoder->fed_ms;
    int64_t limit_ms = quiet_ms <= DECODER_ESC_MS ? DECODER_ESC_MS : DECODER_SEQUENCE_MS;

    if (paste->state == PASTE_GUESSED)
        limit_ms = PASTE_END_MS;
    else if (decoder->count == 0 || (paste->state == PASTE_BRACKETED && quiet_ms > DECODER_ESC_MS))
        return -1;
    else if (paste->state == PASTE_NONE && paste->gap_ms > 0 && decoder->typed == 0)
        limit_ms = paste->gap_ms;
    return quiet_ms < limit_ms ? (int)(limit_ms - quiet_ms) : 0;
}
