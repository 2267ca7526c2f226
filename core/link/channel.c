#include "core/link/channel.h"

#include <string.h>

enum { RECORD_HEAD_BYTES = 2 };

static bool read_record(struct wire_reader *payload, struct record *record)
{
    if (payload->left < RECORD_HEAD_BYTES)
        return false;
    record->kind = wire_byte(payload);

    uint8_t length = wire_byte(payload);

    record->body = wire_bytes(payload, length);
    return record->body.left == length;
}

bool channel_add(struct channel *channel, uint8_t kind, const struct wire_writer *body)
{
    struct wire_writer writer = {channel->bytes, sizeof channel->bytes, channel->length};

    if (channel->length + body->length + RECORD_HEAD_BYTES > sizeof channel->bytes)
        return false;
    wire_put_byte(&writer, kind);
    wire_put_byte(&writer, (uint8_t)body->length);
    wire_put_bytes(&writer, body->bytes, body->length);
    channel->length = (uint16_t)writer.length;
    channel->next++;
    channel->has_unsent = true;
    return true;
}

void channel_acknowledge(struct channel *channel, uint32_t next)
{
    struct wire_reader held = {channel->bytes, channel->length};
    struct record record;

    if (!number_before(channel->first, next) || number_before(channel->next, next))
        return;
    while (channel->first != next && read_record(&held, &record))
        channel->first++;
    memmove(channel->bytes, held.bytes, held.left);
    channel->length = (uint16_t)held.left;
    channel->frames_in_flight = 0;
}

bool channel_send(struct channel *channel, uint32_t now_ms, struct wire_writer *payload)
{
    if (channel->length == 0)
        return false;
    if (channel->has_unsent && channel->frames_in_flight < CHANNEL_FRAMES_IN_FLIGHT) {
        channel->frames_in_flight++;
    } else if (now_ms - channel->sent_ms >= CHANNEL_REPEAT_MS) {
        channel->frames_in_flight = 1;
        channel->repeats++;
    } else {
        return false;
    }
    channel->has_unsent = false;
    channel->sent_ms = now_ms;
    wire_put_word(payload, channel->first);
    wire_put_bytes(payload, channel->bytes, channel->length);
    return true;
}

void inbox_fill(struct inbox *inbox, struct wire_reader payload)
{
    uint32_t number = wire_word(&payload);
    struct record record;

    while (number != inbox->next && read_record(&payload, &record))
        number++;
    if (number != inbox->next || payload.left > sizeof inbox->bytes ||
        payload.left <= (size_t)(inbox->end - inbox->start))
        return;
    memcpy(inbox->bytes, payload.bytes, payload.left);
    inbox->start = 0;
    inbox->end = (uint16_t)payload.left;
}

bool inbox_peek(const struct inbox *inbox, struct record *record)
{
    struct wire_reader held = {inbox->bytes + inbox->start, (size_t)(inbox->end - inbox->start)};

    return read_record(&held, record);
}

void inbox_drop(struct inbox *inbox)
{
    struct record record;

    if (inbox_peek(inbox, &record)) {
        inbox->start = (uint16_t)(inbox->start + RECORD_HEAD_BYTES + record.body.left);
        inbox->next++;
    }
}
