#include "screens/program/buffer.h"

#include <stdlib.h>
#include <string.h>

enum { SPARE_BYTES = 4096 };

static size_t gap_size(const struct buffer *buffer)
{
    return buffer->capacity - buffer->length;
}

static char *address(const struct buffer *buffer, size_t offset)
{
    return buffer->bytes + offset + (offset < buffer->gap ? 0 : gap_size(buffer));
}

static void move_gap(struct buffer *buffer, size_t offset)
{
    char *bytes = buffer->bytes;
    size_t gap = buffer->gap;

    if (offset < gap)
        memmove(bytes + offset + gap_size(buffer), bytes + offset, gap - offset);
    else
        memmove(bytes + gap, bytes + gap + gap_size(buffer), offset - gap);
    buffer->gap = offset;
}

static size_t count_line_ends(const char *bytes, size_t length)
{
    size_t count = 0;

    for (size_t i = 0; i < length; i++)
        count += bytes[i] == '\n';
    return count;
}

/* How much of a range lies before the gap. */
static size_t before_gap(const struct buffer *buffer, size_t offset, size_t length)
{
    if (offset >= buffer->gap)
        return 0;
    return length < buffer->gap - offset ? length : buffer->gap - offset;
}

static size_t line_ends_in(const struct buffer *buffer, size_t offset, size_t length)
{
    size_t first = before_gap(buffer, offset, length);

    if (length == 0)
        return 0;
    return count_line_ends(address(buffer, offset), first) +
           count_line_ends(address(buffer, offset + first), length - first);
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (struct buffer){0};
}

bool buffer_reserve(struct buffer *buffer, size_t length)
{
    if (buffer->bytes && length <= gap_size(buffer))
        return true;

    size_t capacity = buffer->length + length + buffer->length / 4 + SPARE_BYTES;
    size_t tail = buffer->length - buffer->gap;
    char *bytes = realloc(buffer->bytes, capacity);

    if (!bytes)
        return false;
    memmove(bytes + capacity - tail, bytes + buffer->capacity - tail, tail);
    buffer->bytes = bytes;
    buffer->capacity = capacity;
    return true;
}

void buffer_splice(struct buffer *buffer, size_t offset, size_t removed, const char *bytes,
                   size_t length)
{
    /* Nothing before `offset` changes, so a look-up made there stays true. */
    buffer_line_number(buffer, offset);
    buffer->line_ends -= line_ends_in(buffer, offset, removed);
    buffer->line_ends += count_line_ends(bytes, length);

    move_gap(buffer, offset);
    if (length > 0)
        memcpy(buffer->bytes + offset, bytes, length);
    buffer->gap += length;
    buffer->length = buffer->length - removed + length;

    const char *line_end = memrchr(buffer->bytes, '\n', buffer->gap);

    move_gap(buffer, line_end ? (size_t)(line_end + 1 - buffer->bytes) : 0);
}

void buffer_read(const struct buffer *buffer, size_t offset, size_t length, char *bytes)
{
    size_t first = before_gap(buffer, offset, length);

    if (length == 0)
        return;
    memcpy(bytes, address(buffer, offset), first);
    memcpy(bytes + first, address(buffer, offset + first), length - first);
}

struct buffer_line buffer_line_at(const struct buffer *buffer, size_t offset)
{
    if (!buffer->bytes)
        return (struct buffer_line){"", 0, 0};

    size_t low = offset < buffer->gap ? 0 : buffer->gap;
    size_t high = offset < buffer->gap ? buffer->gap : buffer->length;
    const char *here = address(buffer, offset);
    const char *previous_end = memrchr(here - (offset - low), '\n', offset - low);
    const char *end = memchr(here, '\n', high - offset);
    size_t before = previous_end ? (size_t)(here - previous_end - 1) : offset - low;
    size_t after = end ? (size_t)(end - here) : high - offset;

    return (struct buffer_line){here - before, offset - before, before + after};
}

size_t buffer_after(const struct buffer *buffer, struct buffer_line line)
{
    size_t end = line.offset + line.length;

    return end < buffer->length ? end + 1 : end;
}

size_t buffer_step_lines(const struct buffer *buffer, size_t offset, long count)
{
    struct buffer_line line = buffer_line_at(buffer, offset);

    for (; count > 0 && line.offset + line.length < buffer->length; count--)
        line = buffer_line_at(buffer, buffer_after(buffer, line));
    for (; count < 0 && line.offset > 0; count++)
        line = buffer_line_at(buffer, line.offset - 1);
    return line.offset;
}

size_t buffer_line_number(struct buffer *buffer, size_t offset)
{
    size_t known = buffer->known_offset;

    if (offset < known)
        buffer->known_line_ends -= line_ends_in(buffer, offset, known - offset);
    else
        buffer->known_line_ends += line_ends_in(buffer, known, offset - known);
    buffer->known_offset = offset;
    return buffer->known_line_ends + 1;
}
