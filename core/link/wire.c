#include "core/link/wire.h"

#include <math.h>
#include <string.h>

enum { MORE_FOLLOWS = 0x80, REAL_IN_FULL = 1 };

/* Whole numbers beyond this go in full, so that the shifts below cannot overflow. */
#define SHORT_REAL_LIMIT 1e15

/* Zigzag order (0, -1, 1, -2, ...) keeps small negative numbers short. */
static uint64_t fold(int64_t value)
{
    return value < 0 ? ~((uint64_t)value << 1) : (uint64_t)value << 1;
}

static int64_t unfold(uint64_t folded)
{
    int64_t half = (int64_t)(folded >> 1);

    return folded & 1 ? -half - 1 : half;
}

void wire_put_bytes(struct wire_writer *writer, const void *bytes, size_t length)
{
    if (length > 0 && length <= writer->size - writer->length) {
        memcpy(writer->bytes + writer->length, bytes, length);
        writer->length += length;
    }
}

void wire_put_byte(struct wire_writer *writer, uint8_t value)
{
    wire_put_bytes(writer, &value, 1);
}

void wire_put_word(struct wire_writer *writer, uint32_t value)
{
    for (int shift = 0; shift < 32; shift += 8)
        wire_put_byte(writer, (uint8_t)(value >> shift));
}

void wire_put_count(struct wire_writer *writer, uint64_t value)
{
    for (; value >= MORE_FOLLOWS; value >>= 7)
        wire_put_byte(writer, (uint8_t)(value | MORE_FOLLOWS));
    wire_put_byte(writer, (uint8_t)value);
}

void wire_put_signed(struct wire_writer *writer, int64_t value)
{
    wire_put_count(writer, fold(value));
}

void wire_put_real(struct wire_writer *writer, double value)
{
    uint64_t bits;

    if (fabs(value) < SHORT_REAL_LIMIT && value == (double)(int64_t)value) {
        wire_put_count(writer, fold((int64_t)value) << 1);
        return;
    }
    memcpy(&bits, &value, sizeof bits);
    wire_put_count(writer, REAL_IN_FULL);
    wire_put_word(writer, (uint32_t)bits);
    wire_put_word(writer, (uint32_t)(bits >> 32));
}

void wire_put_text(struct wire_writer *writer, const char *text)
{
    size_t length = strlen(text);

    wire_put_count(writer, length);
    wire_put_bytes(writer, text, length);
}

struct wire_reader wire_bytes(struct wire_reader *reader, uint64_t length)
{
    struct wire_reader part = {reader->bytes,
                               length < reader->left ? (size_t)length : reader->left};

    reader->bytes += part.left;
    reader->left -= part.left;
    return part;
}

uint8_t wire_byte(struct wire_reader *reader)
{
    return reader->left > 0 ? *wire_bytes(reader, 1).bytes : 0;
}

uint32_t wire_word(struct wire_reader *reader)
{
    uint32_t value = 0;

    for (int shift = 0; shift < 32; shift += 8)
        value |= (uint32_t)wire_byte(reader) << shift;
    return value;
}

uint64_t wire_count(struct wire_reader *reader)
{
    uint64_t value = 0;

    for (int shift = 0; shift < 64; shift += 7) {
        uint8_t byte = wire_byte(reader);

        value |= (uint64_t)(byte & (MORE_FOLLOWS - 1)) << shift;
        if (byte < MORE_FOLLOWS)
            break;
    }
    return value;
}

int64_t wire_signed(struct wire_reader *reader)
{
    return unfold(wire_count(reader));
}

double wire_real(struct wire_reader *reader)
{
    uint64_t bits = wire_count(reader);
    double value;

    if (bits != REAL_IN_FULL)
        return (double)unfold(bits >> 1);
    bits = wire_word(reader);
    bits |= (uint64_t)wire_word(reader) << 32;
    memcpy(&value, &bits, sizeof value);
    return value;
}

void wire_text(struct wire_reader *reader, char *text, size_t size)
{
    struct wire_reader letters = wire_bytes(reader, wire_count(reader));
    size_t length = 0;

    while (letters.left > 0 && length + 1 < size) {
        uint8_t letter = wire_byte(&letters);

        text[length++] = (char)(letter < ' ' || letter > '~' ? '?' : letter);
    }
    text[length] = '\0';
}
