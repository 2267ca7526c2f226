#include "db/utf8_stream.h"

#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* Leaves `narrow` empty at the end. Half a character stays in `wide` for the next time. */
static bool refill(struct utf8_stream *decoder)
{
    char *from = decoder->wide, *to = decoder->narrow;
    size_t room = sizeof decoder->narrow, left = decoder->wide_size;

    left += fread(from + left, 1, sizeof decoder->wide - left, decoder->source);
    if (ferror(decoder->source) ||
        (iconv(decoder->converter, &from, &left, &to, &room) == SIZE_MAX && errno != EINVAL))
        return false;
    memmove(decoder->wide, from, left);
    decoder->wide_size = left;
    decoder->narrow_size = sizeof decoder->narrow - room;
    decoder->taken = 0;
    return true;
}

static ssize_t read_bytes(void *cookie, char *bytes, size_t room)
{
    struct utf8_stream *decoder = cookie;

    if (decoder->taken == decoder->narrow_size && !refill(decoder))
        return -1;

    size_t left = decoder->narrow_size - decoder->taken, size = left < room ? left : room;

    memcpy(bytes, decoder->narrow + decoder->taken, size);
    decoder->taken += size;
    return (ssize_t)size;
}

static int close_converter(void *cookie)
{
    return iconv_close(((struct utf8_stream *)cookie)->converter);
}

FILE *utf8_stream_open(struct utf8_stream *decoder, FILE *source)
{
    static const cookie_io_functions_t functions = {.read = read_bytes, .close = close_converter};
    int first = ungetc(getc(source), source);

    if (first != 0xFF && first != 0xFE)
        return source;
    *decoder = (struct utf8_stream){.source = source, .converter = iconv_open("UTF-8", "UTF-16")};
    if ((intptr_t)decoder->converter == -1)
        return NULL;

    FILE *stream = fopencookie(decoder, "r", functions);

    if (!stream)
        close_converter(decoder);
    return stream;
}
