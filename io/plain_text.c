#include "io/plain_text.h"

#include "db/programs.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_ROOM = 65536, SNIFFED_SIZE = 64, ESCAPE = 0x1B };

static const char *read_stream(struct file_bytes *file, FILE *stream)
{
    /* Room that is never written to costs no memory. */
    for (size_t room = FIRST_ROOM; file->size <= DB_PROGRAM_SIZE_MAX; room *= 2) {
        char *grown = realloc(file->bytes, room + 2);

        if (!grown)
            return strerror(ENOMEM);
        file->bytes = grown;
        file->size += fread(grown + file->size, 1, room + 1 - file->size, stream);
        if (file->size <= room)
            return ferror(stream) ? strerror(errno) : NULL;
    }
    return "a program file may hold 512 MiB at most";
}

const char *plain_text_read(struct file_bytes *file, const char *path)
{
    if (strcmp(path, "-") == 0)
        return read_stream(file, stdin);

    FILE *stream = fopen(path, "rbe");

    if (!stream)
        return strerror(errno);

    const char *failure = read_stream(file, stream);

    fclose(stream);
    return failure;
}

static bool starts_with(const char *at, const char *end, const char *prefix)
{
    size_t length = strlen(prefix);

    return (size_t)(end - at) >= length && memcmp(at, prefix, length) == 0;
}

/* Without a mark, UTF-16 shows by a NUL in most characters, always on the same side. */
static const char *wide_encoding(const struct file_bytes *file)
{
    size_t nuls[2] = {0, 0}, size = file->size < SNIFFED_SIZE ? file->size : SNIFFED_SIZE;

    for (size_t i = 0; i < size; i++)
        nuls[i % 2] += file->bytes[i] == '\0';
    if (starts_with(file->bytes, file->bytes + size, "\xFF\xFE"))
        return size >= 4 && !file->bytes[2] && !file->bytes[3] ? "UTF-32LE" : "UTF-16LE";
    if (starts_with(file->bytes, file->bytes + size, "\xFE\xFF"))
        return "UTF-16BE";
    if (nuls[0] == 0 && nuls[1] > size / 4)
        return "UTF-16LE";
    return nuls[1] == 0 && nuls[0] > size / 4 ? "UTF-16BE" : NULL;
}

static const char *decode(struct file_bytes *file, const char *encoding)
{
    iconv_t decoder = iconv_open("UTF-8", encoding);

    if ((intptr_t)decoder == -1)
        return strerror(errno);

    size_t in_left = file->size, out_left = file->size / 2 * 3;
    char *decoded = malloc(out_left + 1), *in = file->bytes, *out = decoded;
    const char *failure = decoded ? NULL : strerror(ENOMEM);

    if (decoded && iconv(decoder, &in, &in_left, &out, &out_left) == (size_t)-1)
        failure = "it starts as UTF-16 but is damaged or cut short";
    iconv_close(decoder);
    free(file->bytes);
    *file = (struct file_bytes){decoded, decoded ? (size_t)(out - decoded) : 0};
    return failure;
}

/* Tape feed, the codes that start and stop a reader or punch, and the DOS end of file. */
static bool is_debris(char byte)
{
    return byte == '\0' || (byte >= 0x11 && byte <= 0x14) || byte == 0x1A || byte == 0x7F;
}

static const char *skip_line_start(const char *at, const char *end)
{
    const char *percent = NULL;

    while (at < end && (is_debris(*at) || starts_with(at, end, "\xEF\xBB\xBF")))
        at += is_debris(*at) ? 1 : 3;
    if (at < end && *at == ESCAPE)
        percent = memchr(at, '%', (size_t)(end - at));
    return percent ? percent : at;
}

/* Copies a line without its end; `out` never runs ahead of `at`. Debris inside a line stays, for
 * the interpreter to refuse: there it may stand for a lost digit. */
static char *clean_line(char *out, const char *at, const char *end)
{
    int comment_depth = 0;

    at = skip_line_start(at, end);
    while (end > at && is_debris(end[-1]))
        end--;
    for (; at < end; at++) {
        char byte = *at;

        if (byte == '(' || byte == ';') {
            comment_depth++;
        } else if (byte == ')' && comment_depth > 0) {
            comment_depth--;
        } else if ((byte & 0x80) && comment_depth == 0) {
            if (starts_with(at, end, "\xC2\xA0"))
                at++;
            if (*at == '\xA0') /* a no-break space, in UTF-8 or Latin-1 */
                byte = ' ';
        }
        *out++ = byte;
    }
    return out;
}

/* Any CRs on either side of an LF belong to it: controls punch LF CR CR. */
static const char *skip_line_end(const char *at, const char *end)
{
    const char *after = at;

    while (after < end && *after == '\r')
        after++;
    if (after == end || *after != '\n')
        return at + 1;
    after++;
    while (after < end && *after == '\r')
        after++;
    return after;
}

const char *plain_text_clean(struct file_bytes *file)
{
    const char *encoding = wide_encoding(file);
    const char *failure = encoding ? decode(file, encoding) : NULL;

    if (failure)
        return failure;

    const char *at = file->bytes, *end = at + file->size;
    bool has_lf = memchr(at, '\n', file->size) != NULL;
    char *out = file->bytes;

    while (at < end) {
        const char *line = at;
        char *line_out = out;

        while (at < end && *at != '\n' && *at != '\r')
            at++;
        out = clean_line(out, line, at);
        if (at == end && out == line_out)
            break;
        if (at < end)
            at = has_lf ? skip_line_end(at, end) : at + 1;
        *out++ = '\n';
    }
    file->size = (size_t)(out - file->bytes);
    return NULL;
}
