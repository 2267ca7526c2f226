#include "core/link/frame.h"
#include "tests/support/test.h"

#include <math.h>
#include <string.h>

TEST(link_wire, numbers_come_back_exactly)
{
    const double reals[] = {0, -1, 3800, 0.1, -12.345678, 1e15, -1e300, 5e-324, INFINITY};
    const int64_t wholes[] = {0, -1, 63, -64, 64, INT64_MAX, INT64_MIN};
    uint8_t bytes[256];
    struct wire_writer writer = {.bytes = bytes, .size = sizeof bytes};

    for (size_t i = 0; i < sizeof reals / sizeof *reals; i++)
        wire_put_real(&writer, reals[i]);
    for (size_t i = 0; i < sizeof wholes / sizeof *wholes; i++)
        wire_put_signed(&writer, wholes[i]);
    wire_put_real(&writer, NAN);

    struct wire_reader reader = {bytes, writer.length};

    for (size_t i = 0; i < sizeof reals / sizeof *reals; i++)
        CU_ASSERT(wire_real(&reader) == reals[i]);
    for (size_t i = 0; i < sizeof wholes / sizeof *wholes; i++)
        CU_ASSERT(wire_signed(&reader) == wholes[i]);
    CU_ASSERT(isnan(wire_real(&reader)));
    EXPECT_EQUAL(reader.left, 0);
    EXPECT_EQUAL(wire_count(&reader), 0);
}

TEST(link_wire, a_text_is_cut_to_fit_and_cannot_drive_a_terminal)
{
    uint8_t bytes[32];
    char text[6];
    struct wire_writer writer = {.bytes = bytes, .size = sizeof bytes};

    wire_put_text(&writer, "a\033[2Jbcdef");
    wire_put_byte(&writer, 7);

    struct wire_reader reader = {bytes, writer.length};

    wire_text(&reader, text, sizeof text);
    EXPECT_TEXT(text, "a?[2J");
    EXPECT_EQUAL(wire_byte(&reader), 7);
}

/* The example in docs/protocol.md. Its CRC was worked out with zlib. */
TEST(link_frame, a_greeting_has_the_documented_bytes)
{
    const uint8_t expected[] = {0x00, 0x04, 0x01, 0x34, 0x12, 0x01, 0x06,
                                0x01, 0xC2, 0xC3, 0x28, 0xA3, 0x00};
    const uint8_t version = 1;
    uint8_t line[FRAME_LINE_MAX];

    EXPECT_EQUAL(frame_encode(&(struct link_frame){1, 0x1234, {&version, 1}}, line),
                 sizeof expected);
    CU_ASSERT(memcmp(line, expected, sizeof expected) == 0);
}

struct sample {
    uint8_t payload[FRAME_PAYLOAD_MAX];
    struct link_frame frame;
    uint8_t line[FRAME_LINE_MAX + 1];
    size_t length;
};

static void make_sample(struct sample *sample, uint64_t *seed)
{
    size_t size = random_below(seed, FRAME_PAYLOAD_MAX + 1);
    bool zeros = random_below(seed, 2);

    for (size_t i = 0; i < size; i++)
        sample->payload[i] = (uint8_t)(zeros ? random_below(seed, 3) : 1 + random_below(seed, 255));
    sample->frame = (struct link_frame){
        (uint8_t)random_below(seed, 256), random_below(seed, UINT32_MAX), {sample->payload, size}};
    sample->length = frame_encode(&sample->frame, sample->line);
    CU_ASSERT(sample->length <= FRAME_LINE_MAX);
}

/* Counts the frames that come out, each of which must be the sample. */
static int feed(struct frame_decoder *decoder, const struct sample *sample)
{
    struct link_frame frame;
    int count = 0;

    for (size_t i = 0; i < sample->length; i++) {
        if (!frame_decode(decoder, sample->line[i], &frame))
            continue;
        count++;
        CU_ASSERT(frame.kind == sample->frame.kind &&
                  frame.connection == sample->frame.connection &&
                  frame.payload.left == sample->frame.payload.left &&
                  memcmp(frame.payload.bytes, sample->payload, frame.payload.left) == 0);
    }
    return count;
}

static void damage(struct sample *sample, uint64_t *seed)
{
    size_t at = random_below(seed, (uint32_t)sample->length);
    uint32_t how = random_below(seed, 3);

    if (how == 0)
        sample->line[at] ^= (uint8_t)(1 + random_below(seed, 255));
    else if (how == 1)
        memmove(sample->line + at, sample->line + at + 1, --sample->length - at);
    else
        memmove(sample->line + at + 1, sample->line + at, sample->length++ - at);
}

TEST(link_frame, damage_never_passes_and_never_costs_the_next_frame)
{
    struct frame_decoder decoder = {0};
    struct sample sample;
    struct link_frame frame;
    uint64_t seed = 1;

    for (int round = 0; round < 3000; round++) {
        make_sample(&sample, &seed);
        damage(&sample, &seed);
        feed(&decoder, &sample);
        for (uint32_t junk = random_below(&seed, 3) * random_below(&seed, 400); junk > 0; junk--)
            frame_decode(&decoder, (uint8_t)(1 + random_below(&seed, 255)), &frame);
        /* One that lost only its last zero is whole, and ends at the next. */
        sample.line[0] = 0;
        sample.length = 1;
        feed(&decoder, &sample);
        make_sample(&sample, &seed);
        EXPECT_EQUAL(feed(&decoder, &sample), 1);
    }
    CU_ASSERT(decoder.damaged > 2900);
}

TEST(link_frame, random_bytes_are_never_a_frame)
{
    struct frame_decoder decoder = {0};
    struct link_frame frame;
    uint64_t seed = 2;

    for (int i = 0; i < 1000000; i++)
        frame_decode(&decoder, (uint8_t)random_below(&seed, i % 2 ? 256 : 16), &frame);
    EXPECT_EQUAL(decoder.good, 0);
    CU_ASSERT(decoder.damaged > 10000);
}
