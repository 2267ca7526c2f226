#include "io/plain_text.h"

#include "db/programs.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { FIRST_ROOM = 65536, SNIFFED_SIZE = 64, ESCAPE = 0x1B };

static const char too_large[] = "a program file may hold 512 MiB at most";

static const char *read_stream(struct file_bytes *file, FILE *stream)
{
    struct stat facts;

    if (fstat(fileno(stream), &facts) == 0 && facts.st_size > DB_PROGRAM_SIZE_MAX)
        return too_large;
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
    return too_large;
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

/* Files that are picked by mistake, and would load as a program of rubbish. */
static const char *wrong_kind(const struct file_bytes *file)
{
    static const struct {
        const char *start, *why;
    } kinds[] = {
        {"PK\3\4", "this is a zip archive or an office document: give the program as plain text"},
        {"\xD0\xCF\x11\xE0", "this is an office document: save it as plain text"},
        {"{\\rtf", "this is rich text: save it as plain text"},
        {"%PDF-", "this is a PDF document: give the program as plain text"},
        {"\x1F\x8B", "this is compressed with gzip: unpack it"},
        {"SQLite format", "this is a database: name it with --db"},
        {"swarf-backup ", "this is a backup: load it with swarf restore"},
    };

    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (starts_with(file->bytes, file->bytes + file->size, kinds[i].start))
            return kinds[i].why;
    return NULL;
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
    if (size >= 4 && memcmp(file->bytes, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    /* A few characters, such as U+4E00, have their NUL on the other side. */
    if (nuls[1] > size / 4 && nuls[0] <= nuls[1] / 8)
        return "UTF-16LE";
    return nuls[0] > size / 4 && nuls[1] <= nuls[0] / 8 ? "UTF-16BE" : NULL;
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

/* Tape feed, the codes that start and stop a reader or punch, a page break, and the DOS end of
 * file. */
static bool is_debris(char byte)
{
    return byte == '\0' || (byte >= 0x11 && byte <= 0x14) || byte == '\f' || byte == 0x1A ||
           byte == 0x7F;
}

static const char *skip_line_start(const char *at, const char *end)
{
    const char *percent = NULL;

    while (at < end && (is_debris(*at) || starts_with(at, end, "\xEF\xBB\xBF")))
        at += is_debris(*at) ? 1 : 3;
    if (at < end && *at == ESCAPE)
        percent = memchr(at, '%', (size_t)(end - at));
    /* That of a comment opens no tape. */
    if (percent && memchr(at, '(', (size_t)(percent - at)))
        return at;
    return percent ? percent : at;
}

/* The length of a blank that an editor put in for a space, in UTF-8 or Latin-1; or 0. */
static size_t odd_blank_length(const char *at, const char *end)
{
    static const char *const blanks[] = {
        "\xC2\xA0",     "\xA0",         /* no-break */
        "\xE2\x80\xAF", "\xE2\x80\x89", /* narrow */
        "\xE2\x80\x8B",                 /* of no width */
        "\xE3\x80\x80", "\xA1\xA1",     /* ideographic, also in GBK */
    };

    for (size_t i = 0; i < COUNT_OF(blanks); i++)
        if (starts_with(at, end, blanks[i]))
            return strlen(blanks[i]);
    return 0;
}

static bool ends_in_semicolon(const char *at, const char *end)
{
    while (end > at && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    return end > at && end[-1] == ';';
}

/* Copies a line without its end; `out` never runs ahead of `at`. A control character inside a line
 * becomes a question mark, which the interpreter refuses in code: it may stand for a lost digit. */
static char *clean_line(char *out, const char *at, const char *end)
{
    size_t depth = 0;
    bool in_remark = false;

    at = skip_line_start(at, end);
    while (end > at && is_debris(end[-1]))
        end--;
    for (bool chained = ends_in_semicolon(at, end); at < end; at++) {
        char byte = *at;

        if (byte == '(') {
            depth++;
        } else if (byte == ')') {
            depth -= depth > 0;
        } else if (byte == ';') {
            in_remark = in_remark || (depth == 0 && !chained);
        } else if (((unsigned char)byte < ' ' && byte != '\t') || byte == 0x7F) {
            byte = '?';
        } else if ((byte & 0x80) && depth == 0 && !in_remark && odd_blank_length(at, end)) {
            at += odd_blank_length(at, end) - 1;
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

/* The start of a line above which all is printable ASCII, which needs no cleaning. */
static char *skip_clean_lines(char *start, const char *end)
{
    enum { STRIDE = 64 }; /* without a branch, so that the compiler tests many bytes at once */
    char *at = start;

    for (unsigned char odd = 0; end - at >= STRIDE; at += STRIDE) {
        for (int i = 0; i < STRIDE; i++)
            odd |= ((unsigned char)(at[i] - ' ') > '~' - ' ') & (at[i] != '\n');
        if (odd)
            break;
    }
    /* A CR after an LF belongs to that LF's line. */
    at -= at > start;
    while (at > start && at[-1] != '\n')
        at--;
    return at;
}

const char *plain_text_clean(struct file_bytes *file)
{
    const char *encoding = wide_encoding(file);
    const char *failure = encoding ? decode(file, encoding) : wrong_kind(file);

    if (failure)
        return failure;

    const char *end = file->bytes + file->size;
    bool has_lf = memchr(file->bytes, '\n', file->size) != NULL;
    char *out = skip_clean_lines(file->bytes, end);
    const char *at = out;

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
