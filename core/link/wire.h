/* Numbers and texts as bytes on the link, least significant first, whatever the processor. */
#ifndef CORE_LINK_WIRE_H
#define CORE_LINK_WIRE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* It never writes past `size`, which the caller picks to fit the longest message. */
struct wire_writer {
    uint8_t *bytes;
    size_t size, length;
};

/* Past its end a reader gives zeros, so a field that an older sender lacks reads as zero. */
struct wire_reader {
    const uint8_t *bytes;
    size_t left;
};

void wire_put_byte(struct wire_writer *writer, uint8_t value);
void wire_put_bytes(struct wire_writer *writer, const void *bytes, size_t length);
void wire_put_word(struct wire_writer *writer, uint32_t value);  /* four bytes */
void wire_put_count(struct wire_writer *writer, uint64_t value); /* seven bits a byte */
void wire_put_signed(struct wire_writer *writer, int64_t value);
void wire_put_real(struct wire_writer *writer, double value); /* exact; short if it is whole */
void wire_put_text(struct wire_writer *writer, const char *text);

uint8_t wire_byte(struct wire_reader *reader);
/* Splits off the next `length` bytes, or as many as are left. */
struct wire_reader wire_bytes(struct wire_reader *reader, uint64_t length);
uint32_t wire_word(struct wire_reader *reader);
uint64_t wire_count(struct wire_reader *reader);
int64_t wire_signed(struct wire_reader *reader);
double wire_real(struct wire_reader *reader);
/* Cut to fit `size`, with '?' for all but printable ASCII. */
void wire_text(struct wire_reader *reader, char *text, size_t size);

#endif
