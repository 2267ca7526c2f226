/* A program's text in memory, as lines ended by LF. It is a gap buffer whose gap always lies
 * between two lines, so that every line is in one piece. A change or a look-up costs time in
 * proportion to its distance from the last one, not to the size of the text. */
#ifndef SCREENS_PROGRAM_BUFFER_H
#define SCREENS_PROGRAM_BUFFER_H

#include <stdbool.h>
#include <stddef.h>

/* All zeros is an empty buffer. */
struct buffer {
    char *bytes;
    size_t capacity;
    size_t gap;                           /* bytes of text before the gap */
    size_t length;                        /* bytes of text in all */
    size_t line_ends;                     /* LFs in the text */
    size_t known_offset, known_line_ends; /* the last look-up: an offset and the LFs before it */
};

/* Valid until the next change. After the last LF comes one more line, usually empty. */
struct buffer_line {
    const char *bytes;
    size_t offset, length; /* without the LF */
};

struct range {
    size_t offset, length;
};

void buffer_free(struct buffer *buffer);

/* Makes room, so that a splice which inserts up to `length` bytes cannot fail. */
bool buffer_reserve(struct buffer *buffer, size_t length);
/* The only change there is. Reserve first. */
void buffer_splice(struct buffer *buffer, size_t offset, size_t removed, const char *bytes,
                   size_t length);

void buffer_read(const struct buffer *buffer, size_t offset, size_t length, char *bytes);

struct buffer_line buffer_line_at(const struct buffer *buffer, size_t offset);
/* Where the following line begins, or the end of the text. */
size_t buffer_after(const struct buffer *buffer, struct buffer_line line);
/* The head of the line `count` lines down (up if negative), stopping at either end. */
size_t buffer_step_lines(const struct buffer *buffer, size_t offset, long count);
size_t buffer_line_number(struct buffer *buffer, size_t offset); /* from 1 */

#endif
