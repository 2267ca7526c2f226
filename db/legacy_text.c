#include "db/legacy_text.h"

#include "db/printable.h"

#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static bool is_high(char byte)
{
    return (byte & 0x80) != 0;
}

static bool is_ascii_letter(char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

/* A character that is cut off by the end does not count against it. */
static bool is_utf8(const char *line, size_t size)
{
    size_t at = 0;
    bool has_high = false;

    for (size_t length = 0; (length = utf8_length(line + at, size - at)) > 0; at += length)
        has_high = has_high || length > 1;
    return at == size || (has_high && size - at < 4 && (unsigned char)line[at] >= 0xC2);
}

/* Accented letters come singly, or as a pair inside a word. Chinese comes in runs of pairs. */
enum text_encoding text_encoding_of(const char *line, size_t size)
{
    size_t chinese = 0, western = 0;

    if (is_utf8(line, size))
        return TEXT_UTF8;
    for (size_t at = 0; at < size; at++) {
        size_t start = at;

        while (at < size && is_high(line[at]))
            at++;

        bool in_word =
            start > 0 && at < size && is_ascii_letter(line[start - 1]) && is_ascii_letter(line[at]);

        if (at - start == 1 || (at - start == 2 && in_word))
            western += at - start;
        else
            chinese += at - start;
    }
    return chinese > western ? TEXT_GBK : TEXT_WINDOWS_1252;
}

static void convert(const char *encoding, const char *bytes, size_t size,
                    char utf8[TEXT_CHARACTER_SIZE])
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    char copy[2], *in = memcpy(copy, bytes, size), *out = utf8;
    size_t room = TEXT_CHARACTER_SIZE - 1;

    if ((intptr_t)converter == -1)
        return;
    if (iconv(converter, &in, &size, &out, &room) == (size_t)-1)
        utf8[0] = '\0';
    iconv_close(converter);
}

size_t text_character(enum text_encoding encoding, const char *bytes, size_t size,
                      char utf8[TEXT_CHARACTER_SIZE])
{
    size_t length = 1;

    memset(utf8, 0, TEXT_CHARACTER_SIZE);
    if (encoding == TEXT_UTF8 || !is_high(bytes[0])) {
        length = utf8_length(bytes, size);
        memcpy(utf8, bytes, length);
    } else if (encoding == TEXT_WINDOWS_1252) {
        convert("WINDOWS-1252", bytes, 1, utf8);
    } else if (size > 1 && (unsigned char)bytes[1] >= '@' && (unsigned char)bytes[0] > 0x80) {
        length = 2;
        convert("GBK", bytes, length, utf8);
    }
    if (!printable_length(utf8, strlen(utf8)))
        utf8[0] = '\0';
    return length ? length : 1;
}
