#include "core/link/frame.h"
#include "core/link/pages.h"
#include "core/link/status_fields.h"
#include "tests/support/test.h"

#include <string.h>

enum { OLD_FRAMES = 8 };

/* Each frame and acknowledgement that arrives is one of the last few sent, picked at random: so
 * some are lost, some doubled and some late. The numbers wrap round on the way. */
TEST(link_channel, records_arrive_once_and_in_order)
{
    const uint32_t start = UINT32_MAX - 1000;
    struct channel channel = {.first = start, .next = start};
    struct inbox inbox = {.next = start};
    uint8_t frames[OLD_FRAMES][FRAME_PAYLOAD_MAX], bytes[RECORD_BODY_MAX] = {0};
    size_t lengths[OLD_FRAMES] = {0};
    uint32_t acknowledged[OLD_FRAMES] = {0}, sent = 0, taken = 0;
    uint64_t seed = 3;
    struct record record;

    for (uint32_t now_ms = 0; taken < 3000 && now_ms < 2000000; now_ms += 7) {
        uint32_t slot = random_below(&seed, OLD_FRAMES);
        struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};
        struct wire_writer payload = {.bytes = frames[slot], .size = FRAME_PAYLOAD_MAX};

        wire_put_word(&body, sent);
        body.length += sent % 50 == 0 ? RECORD_BODY_MAX - 4 : sent % 20;
        sent += channel_add(&channel, (uint8_t)sent, &body);
        if (channel_send(&channel, now_ms, &payload))
            lengths[slot] = payload.length;
        slot = random_below(&seed, OLD_FRAMES);
        inbox_fill(&inbox, (struct wire_reader){frames[slot], lengths[slot]});
        for (; random_below(&seed, 4) && inbox_peek(&inbox, &record); inbox_drop(&inbox)) {
            CU_ASSERT(record.kind == (uint8_t)taken && wire_word(&record.body) == taken);
            taken++;
        }
        acknowledged[random_below(&seed, OLD_FRAMES)] = inbox.next;
        channel_acknowledge(&channel, acknowledged[random_below(&seed, OLD_FRAMES)]);
    }
    CU_ASSERT(taken >= 3000);
}

/* Sends the status and returns how many bytes of records that took. */
static size_t carry(struct status_sender *sender, const struct status *from, struct status *to)
{
    struct channel channel = {0};
    struct inbox inbox = {0};
    struct record record;
    size_t total = 0;

    status_sender_update(sender, from);
    for (bool done = false; !done; channel_acknowledge(&channel, inbox.next)) {
        uint8_t bytes[FRAME_PAYLOAD_MAX];
        struct wire_writer payload = {.bytes = bytes, .size = sizeof bytes};

        done = status_sender_drain(sender, &channel);
        total += channel.length;
        channel_send(&channel, 0, &payload);
        inbox_fill(&inbox, (struct wire_reader){bytes, payload.length});
        for (; inbox_peek(&inbox, &record); inbox_drop(&inbox))
            status_field_read(record, to);
    }
    return total;
}

#if __has_builtin(__builtin_clear_padding)
TEST(link_status, every_member_crosses_the_link)
{
    static struct status_sender sender;
    static struct status from, to;

    memset(&from, 1, sizeof from);
    for (int i = 0; i < ALARMS_MAX; i++) {
        memset(from.alarms[i].code, '7', ALARM_CODE_SIZE);
        memset(from.alarms[i].text, 'x', ALARM_TEXT_SIZE);
        from.alarms[i].code[ALARM_CODE_SIZE - 1] = from.alarms[i].text[ALARM_TEXT_SIZE - 1] = '\0';
        from.alarms[i].place = (struct place){PROGRAM_MDI, UINT32_MAX, UINT32_MAX};
    }
    from.spindle_direction = -1;
    from.machine.axis[AXIS_Z] = -123456789012;
    __builtin_clear_padding(&from);
    carry(&sender, &from, &to);
    for (size_t offset = 0; offset < sizeof from; offset++)
        if (((char *)&from)[offset] != ((char *)&to)[offset])
            EXPECT_EQUAL(offset, -1);
    EXPECT_EQUAL(carry(&sender, &from, &to), 0);
}
#endif

TEST(link_status, fifty_reports_a_second_of_three_moving_axes_fit_115200_baud)
{
    enum { SUMMARY_BYTES = 10, FRAME_BYTES = 16 };
    static struct status_sender sender;
    static struct status from, to;

    for (int axis = AXIS_X; axis <= AXIS_Z; axis++) {
        from.machine.axis[axis] = from.absolute.axis[axis] = -999123456;
        from.relative.axis[axis] = from.to_go.axis[axis] = 999123456;
        from.pulses[axis] = -9991234;
    }
    from.place = (struct place){0, 6000000, 200000};
    from.sequence = from.blocks = 200000;
    from.clock_ms = from.cycle_ms = from.spindle_count = 100000000;
    from.feed_mm_per_min = from.spindle_rpm = from.spindle_target_rpm = from.spindle_level = 0.7F;
    from.moving = from.moving_minus = 7;
    CU_ASSERT(carry(&sender, &from, &to) + SUMMARY_BYTES + FRAME_BYTES <= 115200 / 10 / 50);
    EXPECT_EQUAL(to.to_go.axis[AXIS_Y], 999123456);
}

TEST(link_status, unknown_fields_and_extra_values_are_passed_over)
{
    const uint8_t bytes[] = {2, 9, 9, 9};
    struct status status = {0};

    status_field_read((struct record){200, {bytes, sizeof bytes}}, &status);
    status_field_read((struct record){1, {bytes, sizeof bytes}}, &status);
    EXPECT_EQUAL(status.mode, MODE_MDI);
    EXPECT_EQUAL(status.run, RUN_IDLE);
}

static uint8_t letter_at(uint32_t edition, uint32_t program, uint32_t offset)
{
    return (uint8_t)(edition * 31 + program * 7 + offset % 251);
}

/* Program n has n * 128 bytes, so some end with a page; program 0 is missing. */
static void answer(struct pages *pages, const struct page_request *request, uint32_t edition)
{
    uint8_t bytes[PAGE_BYTES];
    struct page_reply reply = {edition,          request->program,       request->offset,
                               request->program, request->program * 128, {bytes, 0}};

    while (reply.text.left < request->length &&
           request->offset + reply.text.left < reply.program_length) {
        bytes[reply.text.left] =
            letter_at(edition, request->program, request->offset + (uint32_t)reply.text.left);
        reply.text.left++;
    }
    pages_take(pages, &reply);
}

TEST(link_pages, reads_give_the_present_edition_whatever_is_lost_or_late)
{
    static struct pages pages;
    struct page_request request;
    uint64_t seed = 4;
    uint32_t now_ms = 0;

    for (int round = 0; round < 3000; round++) {
        uint32_t program = random_below(&seed, 30), offset = random_below(&seed, program * 128 + 1);
        struct source_span span;
        enum source_status status;

        if (round % 20 == 0)
            pages_renew(&pages, pages.edition + 1);
        for (int tries = 0; (status = pages_read(&pages, program, offset, &span)) == SOURCE_WAIT;) {
            CU_ASSERT_FATAL(tries++ < 1000);
            now_ms += 10;
            if (pages_ask(&pages, now_ms, &request) && random_below(&seed, 4))
                answer(&pages, &request, pages.edition - (random_below(&seed, 4) == 0));
        }
        EXPECT_EQUAL(status, program ? SOURCE_READY : SOURCE_MISSING);
        if (status != SOURCE_READY)
            continue;
        CU_ASSERT((span.length == 0) == (offset == program * 128));
        CU_ASSERT(offset + span.length <= program * 128);
        for (uint32_t i = 0; i < span.length; i += 17)
            CU_ASSERT((uint8_t)span.bytes[i] == letter_at(pages.edition, program, offset + i));
    }
}

TEST(link_pages, reading_straight_through_waits_only_for_the_first_page)
{
    static struct pages pages;
    struct page_request request;
    struct source_span span;
    int waits = 0, requests = 0;

    for (uint32_t offset = 0; offset < 200 * 128;) {
        if (pages_read(&pages, 200, offset, &span) == SOURCE_WAIT)
            waits++;
        else
            offset += span.length < 30 ? span.length : 30;
        if (pages_ask(&pages, 0, &request)) {
            answer(&pages, &request, 0);
            requests++;
        }
    }
    EXPECT_EQUAL(waits, 1);
    EXPECT_EQUAL(requests, 100);
}
