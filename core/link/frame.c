#include "core/link/frame.h"

enum { HEAD_BYTES = 5, CRC_BYTES = 4, LONGEST_RUN_CODE = 0xFF };

/* The CRC-32 of Ethernet and zlib, four bits at a time. With 16 bits, a noisy shift of work would
 * let a damaged frame through. */
static uint32_t crc32_of(const uint8_t *bytes, size_t length)
{
    static const uint32_t of_nibble[16] = {
        0x00000000, 0x1DB71064, 0x3B6E20C8, 0x26D930AC, 0x76DC4190, 0x6B6B51F4,
        0x4DB26158, 0x5005713C, 0xEDB88320, 0xF00F9344, 0xD6D6A3E8, 0xCB61B38C,
        0x9B64C2B0, 0x86D3D2D4, 0xA00AE278, 0xBDBDF21C,
    };
    uint32_t crc = UINT32_MAX;

    for (size_t i = 0; i < length; i++) {
        crc ^= bytes[i];
        crc = (crc >> 4) ^ of_nibble[crc & 15];
        crc = (crc >> 4) ^ of_nibble[crc & 15];
    }
    return ~crc;
}

/* Each run of plain bytes is led by its length plus one, and stands for itself and a zero. The
 * longest run, and the last, stand for themselves alone. */
static size_t stuff(const uint8_t *body, size_t length, uint8_t *line)
{
    size_t code_at = 1, end = 2;

    line[0] = 0;
    for (size_t i = 0; i < length; i++) {
        if (body[i] != 0)
            line[end++] = body[i];
        if (body[i] == 0 || end - code_at == LONGEST_RUN_CODE) {
            line[code_at] = (uint8_t)(end - code_at);
            code_at = end++;
        }
    }
    line[code_at] = (uint8_t)(end - code_at);
    line[end] = 0;
    return end + 1;
}

size_t frame_encode(const struct link_frame *frame, uint8_t line[FRAME_LINE_MAX])
{
    uint8_t body[FRAME_BODY_MAX];
    struct wire_writer writer = {.bytes = body, .size = sizeof body};

    wire_put_byte(&writer, frame->kind);
    wire_put_word(&writer, frame->connection);
    wire_put_bytes(&writer, frame->payload.bytes, frame->payload.left);
    wire_put_word(&writer, crc32_of(body, writer.length));
    return stuff(body, writer.length, line);
}

static void keep(struct frame_decoder *decoder, uint8_t byte)
{
    if (decoder->length < sizeof decoder->body)
        decoder->body[decoder->length++] = byte;
    else
        decoder->too_long = true;
}

static void unstuff(struct frame_decoder *decoder, uint8_t byte)
{
    decoder->begun = true;
    if (decoder->run_left > 0) {
        keep(decoder, byte);
        decoder->run_left--;
        return;
    }
    if (decoder->zero_owed)
        keep(decoder, 0);
    decoder->run_left = (uint8_t)(byte - 1);
    decoder->zero_owed = byte != LONGEST_RUN_CODE;
}

static bool check(const struct frame_decoder *decoder, struct link_frame *frame)
{
    struct wire_reader body = {decoder->body, decoder->length};

    if (decoder->too_long || decoder->run_left > 0 || body.left < HEAD_BYTES + CRC_BYTES)
        return false;
    frame->kind = wire_byte(&body);
    frame->connection = wire_word(&body);
    frame->payload = wire_bytes(&body, body.left - CRC_BYTES);
    return wire_word(&body) == crc32_of(decoder->body, (size_t)decoder->length - CRC_BYTES);
}

bool frame_decode(struct frame_decoder *decoder, uint8_t byte, struct link_frame *frame)
{
    if (byte != 0) {
        unstuff(decoder, byte);
        return false;
    }
    if (!decoder->begun)
        return false;

    bool sound = check(decoder, frame);

    if (sound)
        decoder->good++;
    else
        decoder->damaged++;
    decoder->length = 0;
    decoder->run_left = 0;
    decoder->begun = decoder->zero_owed = decoder->too_long = false;
    return sound;
}
