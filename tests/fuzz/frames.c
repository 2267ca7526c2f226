/* Any bytes into the frame decoder. What it passes must come back the same from the encoder, and
 * whatever came before, it must take the next sound frame. */
#include "core/link/frame.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static void check_carried(struct frame_decoder decoder, const struct link_frame *sent)
{
    uint8_t line[FRAME_LINE_MAX];
    size_t length = frame_encode(sent, line);
    struct link_frame got;
    bool sound = false;

    for (size_t i = 0; i < length; i++)
        sound = frame_decode(&decoder, line[i], &got);
    if (!sound || got.kind != sent->kind || got.connection != sent->connection ||
        got.payload.left != sent->payload.left ||
        memcmp(got.payload.bytes, sent->payload.bytes, got.payload.left) != 0)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    struct frame_decoder decoder = {0};
    struct link_frame frame;

    for (size_t i = 0; i < length; i++)
        if (frame_decode(&decoder, bytes[i], &frame))
            check_carried(decoder, &frame);
    frame = (struct link_frame){(uint8_t)length,
                                (uint32_t)length * 0x01000193U,
                                {bytes, length < FRAME_PAYLOAD_MAX ? length : FRAME_PAYLOAD_MAX}};
    check_carried(decoder, &frame);
    return 0;
}
