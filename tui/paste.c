#include "tui/paste.h"

#include <stdlib.h>
#include <string.h>

enum {
    ESC = 0x1B,
    DEL = 0x7F,
    LINES_BURST = 8, /* this many bytes at once are a paste if they go on to a second line */
    LINE_BURST = 16, /* and this many are one anyway, unless they are one key repeating */
    KEY_SIZE_MAX = 16,
    BRACKET_MS = 25,
};

static const char closing_bracket[] = "\033[201~";

static bool is_line_end(unsigned char byte)
{
    return byte == '\r' || byte == '\n';
}

static bool may_stop(const struct paste *paste, unsigned char byte)
{
    return byte == ESC || (byte < ' ' && (paste->stop_bytes >> byte & 1));
}

enum paste_guess paste_guess(const struct paste *paste, struct unread input, size_t *typed)
{
    bool varied = false;
    bool second_line = false;
    size_t length = 0;

    for (; length < input.count && !may_stop(paste, input.bytes[length]); length++) {
        varied |= input.bytes[length] != input.bytes[0];
        second_line |=
            length > 0 && is_line_end(input.bytes[length - 1]) && input.bytes[length] >= ' ';
    }
    *typed = length > 0 ? length : 1;
    if (varied && length >= (second_line ? LINES_BURST : LINE_BURST))
        return GUESS_PASTE;
    /* Space may be FEED HOLD, so it does not wait to see what follows. */
    bool urgent = length < input.count || (input.count == 1 && input.bytes[0] == ' ');

    return urgent || length >= LINE_BURST || input.quiet_ms >= paste->gap_ms ? GUESS_KEYS
                                                                             : GUESS_WAIT;
}

void paste_forget(struct paste *paste)
{
    free(paste->text);
    *paste = (struct paste){.gap_ms = paste->gap_ms, .stop_bytes = paste->stop_bytes};
}

void paste_begin(struct paste *paste, enum paste_state kind, int64_t now_ms)
{
    paste->state = kind;
    paste->grown_ms = now_ms;
}

static bool make_room(struct paste *paste)
{
    if (paste->length + 1 < paste->room)
        return true;
    size_t room = paste->room ? 2 * paste->room : 1024;
    char *text = room <= PASTE_SIZE_MAX ? realloc(paste->text, room) : NULL;

    if (!text)
        return false;
    paste->text = text;
    paste->room = room;
    return true;
}

static void add(struct paste *paste, unsigned char byte)
{
    bool ends_crlf = paste->after_return && byte == '\n';

    paste->after_return = byte == '\r';
    if (ends_crlf || byte == DEL || (byte < ' ' && byte != '\t' && !is_line_end(byte)))
        return;
    paste->too_long = paste->too_long || !make_room(paste);
    if (paste->too_long)
        return;
    paste->text[paste->length++] = (char)(byte == '\r' ? '\n' : byte);
    paste->text[paste->length] = 0;
}

static void finish(struct paste *paste)
{
    paste->state = paste->too_long ? PASTE_SPOILT : PASTE_WHOLE;
}

static size_t take_guessed(struct paste *paste, struct unread input)
{
    size_t taken = 0;

    while (taken < input.count && !may_stop(paste, input.bytes[taken]))
        add(paste, input.bytes[taken++]);
    if (taken < input.count || input.quiet_ms >= PASTE_END_MS)
        finish(paste);
    return taken;
}

/* Time alone never ends it: the rest of a paste that a network held up would come as keys. */
static size_t take_bracketed(struct paste *paste, struct unread input, int64_t now_ms)
{
    const size_t whole = sizeof closing_bracket - 1;
    bool stalled = now_ms - input.quiet_ms - paste->grown_ms >= PASTE_STALL_MS;

    for (size_t i = 0; i < input.count; i++) {
        size_t left = input.count - i;
        bool may_close = memcmp(input.bytes + i, closing_bracket, left < whole ? left : whole) == 0;
        bool is_key = stalled && i == 0 && left <= KEY_SIZE_MAX && may_stop(paste, input.bytes[0]);

        if (may_close && left >= whole) {
            finish(paste);
            return i + whole;
        }
        if (is_key && (!may_close || (left == 1 && input.quiet_ms >= BRACKET_MS))) {
            paste->state = PASTE_SPOILT;
            return 0;
        }
        if (may_close)
            return i;
        if (!may_stop(paste, input.bytes[i]))
            paste->grown_ms = now_ms;
        add(paste, input.bytes[i]);
    }
    return input.count;
}

size_t paste_take(struct paste *paste, struct unread input, int64_t now_ms)
{
    return paste->state == PASTE_GUESSED ? take_guessed(paste, input)
                                         : take_bracketed(paste, input, now_ms);
}
