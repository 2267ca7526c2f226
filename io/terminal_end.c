#include "io/terminal_end.h"

#include "core/link/status_fields.h"

#include <stdlib.h>
#include <string.h>

void terminal_end_init(struct terminal_end *end, uint32_t connection, uint32_t now_ms)
{
    *end = (struct terminal_end){
        .view.connection = connection != 0 ? connection : 1,
        .heard_ms = now_ms,
        .beat_owed = true,
    };
}

void terminal_end_free(struct terminal_end *end)
{
    free(end->queue);
}

bool terminal_end_order(struct terminal_end *end, uint8_t kind, const struct wire_writer *body)
{
    size_t needed = end->queue_end + 2 + body->length;

    if (needed > end->queue_size) {
        uint8_t *larger = realloc(end->queue, 2 * needed);

        if (!larger)
            return false;
        end->queue = larger;
        end->queue_size = 2 * needed;
    }

    struct wire_writer queue = {end->queue, end->queue_size, end->queue_end};

    wire_put_byte(&queue, kind);
    wire_put_byte(&queue, (uint8_t)body->length);
    wire_put_bytes(&queue, body->bytes, body->length);
    end->queue_end = queue.length;
    return true;
}

static void fill_channel(struct terminal_end *end)
{
    while (end->queue_start < end->queue_end) {
        uint8_t *order = end->queue + end->queue_start;
        struct wire_writer body = {.bytes = order + 2, .length = order[1]};

        if (!channel_add(&end->orders, order[0], &body))
            return;
        end->queue_start += 2 + body.length;
    }
    end->queue_start = end->queue_end = 0;
}

void terminal_end_stored(struct terminal_end *end, uint32_t next)
{
    struct record event;

    while (number_before(end->view.events.next, next) && inbox_peek(&end->view.events, &event))
        inbox_drop(&end->view.events);
    end->beat_owed = true;
}

static void take_welcome(struct terminal_end *end, struct wire_reader payload)
{
    struct link_view *view = &end->view;

    welcome_read(&payload, &view->welcome);
    view->answered = true;
    view->connected =
        view->welcome.version == PROTOCOL_VERSION && !(view->welcome.flags & WELCOME_BUSY);
    end->news = true;
}

/* Every order that was meant for the board as it was is dropped. */
static void start_again(struct terminal_end *end, uint32_t now_ms)
{
    uint32_t connection = end->view.connection + 1;

    terminal_end_free(end);
    terminal_end_init(end, connection, now_ms);
    end->news = true;
}

static void take_reports(struct terminal_end *end, struct wire_reader payload, uint32_t now_ms)
{
    struct record record;

    inbox_fill(&end->reports, payload);
    for (; inbox_peek(&end->reports, &record); inbox_drop(&end->reports)) {
        if (record.kind != REPORT_SUMMARY) {
            status_field_read(record, &end->gathered);
            continue;
        }
        summary_read(&record.body, &end->view.summary);
        channel_acknowledge(&end->orders, end->view.summary.orders_taken);
        end->view.status = end->gathered;
        end->view.report_count++;
        end->heard_ms = now_ms;
        end->news = true;
    }
    end->beat_owed = true;
}

static void take_request(struct terminal_end *end, struct wire_reader payload)
{
    struct page_request request;

    page_request_read(&payload, &request);
    for (size_t i = 0; i < end->request_count; i++)
        if (end->requests[i].program == request.program &&
            end->requests[i].offset == request.offset)
            return;
    if (end->request_count < PAGE_REQUESTS_MAX)
        end->requests[end->request_count++] = request;
}

static void take_frame(struct terminal_end *end, struct link_frame *frame, uint32_t now_ms)
{
    if (frame->kind < FRAME_WELCOME || frame->connection != end->view.connection)
        return;
    if (!end->view.connected) {
        end->heard_ms = now_ms;
        if (frame->kind == FRAME_WELCOME)
            take_welcome(end, frame->payload);
        return;
    }
    switch (frame->kind) {
    case FRAME_STRANGER:
        start_again(end, now_ms);
        break;
    case FRAME_BOARD_BEAT:
        channel_acknowledge(&end->orders, wire_word(&frame->payload));
        break;
    case FRAME_REPORTS:
        take_reports(end, frame->payload, now_ms);
        break;
    case FRAME_EVENTS:
        inbox_fill(&end->view.events, frame->payload);
        end->news = true;
        break;
    case FRAME_PAGE_REQUEST:
        take_request(end, frame->payload);
        break;
    default:
        break;
    }
}

void terminal_end_receive(struct terminal_end *end, const uint8_t *bytes, size_t length,
                          uint32_t now_ms)
{
    struct link_frame frame;

    for (size_t i = 0; i < length; i++)
        if (frame_decode(&end->decoder, bytes[i], &frame))
            take_frame(end, &frame, now_ms);

    bool silent = now_ms - end->heard_ms >= TERMINAL_SILENCE_MS;

    end->news = end->news || silent != end->view.silent;
    end->view.silent = silent;
    end->view.frames_received = end->decoder.good;
    end->view.frames_damaged = end->decoder.damaged;
    end->view.frames_repeated = end->orders.repeats;
}

/* Returns the frame's kind, or 0. */
static uint8_t next_payload(struct terminal_end *end, uint32_t now_ms, struct wire_writer *payload)
{
    /* On a slow line, orders and their repeats could otherwise keep every beat out. */
    bool beat_overdue = now_ms - end->beat_ms >= 2 * HEARTBEAT_MS;

    fill_channel(end);
    if (end->view.connected && !beat_overdue && channel_send(&end->orders, now_ms, payload))
        return FRAME_ORDERS;
    if (!end->beat_owed && now_ms - end->beat_ms < HEARTBEAT_MS)
        return 0;
    end->beat_owed = false;
    end->beat_ms = now_ms;
    if (!end->view.connected) {
        wire_put_count(payload, PROTOCOL_VERSION);
        return FRAME_HELLO;
    }
    wire_put_word(payload, end->reports.next);
    wire_put_word(payload, end->view.events.next);
    return FRAME_TERMINAL_BEAT;
}

size_t terminal_end_send(struct terminal_end *end, uint32_t now_ms, uint8_t line[FRAME_LINE_MAX])
{
    uint8_t bytes[FRAME_PAYLOAD_MAX];
    struct wire_writer payload = {.bytes = bytes, .size = sizeof bytes};
    uint8_t kind = next_payload(end, now_ms, &payload);

    if (kind == 0)
        return 0;
    end->view.frames_sent++;
    return frame_encode(&(struct link_frame){kind, end->view.connection, {bytes, payload.length}},
                        line);
}

bool terminal_end_take_request(struct terminal_end *end, struct page_request *request)
{
    if (end->request_count == 0)
        return false;
    *request = end->requests[0];
    memmove(end->requests, end->requests + 1, --end->request_count * sizeof *request);
    end->view.frames_sent++;
    return true;
}
