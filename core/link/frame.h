/* Frames: a kind, a connection, a payload and a CRC-32, stuffed (COBS) so that a zero byte only
 * ever stands between them. After any damage the next zero starts afresh. */
#ifndef CORE_LINK_FRAME_H
#define CORE_LINK_FRAME_H

#include "core/link/wire.h"

enum {
    FRAME_PAYLOAD_MAX = 320,
    FRAME_BODY_MAX = 1 + 4 + FRAME_PAYLOAD_MAX + 4,
    FRAME_LINE_MAX = FRAME_BODY_MAX + FRAME_BODY_MAX / 254 + 1 + 2, /* stuffed, between zeros */
};

struct link_frame {
    uint8_t kind;
    uint32_t connection;
    struct wire_reader payload;
};

struct frame_decoder {
    uint8_t body[FRAME_BODY_MAX];
    uint16_t length;
    uint8_t run_left; /* plain bytes before the next stuffing code */
    bool begun, zero_owed, too_long;
    uint32_t good, damaged;
};

/* Returns the length of what it wrote to `line`. */
size_t frame_encode(const struct link_frame *frame, uint8_t line[FRAME_LINE_MAX]);

/* True if this byte ends a sound frame, whose payload is valid until the next byte. */
bool frame_decode(struct frame_decoder *decoder, uint8_t byte, struct link_frame *frame);

#endif
