#include "core/link/board_end.h"

#include "core/base/text.h"

#include <string.h>

enum {
    /* A terminal that was heard this lately keeps the board, so a late greeting changes nothing. */
    OWNER_MS = 500,
    IDLE_BEAT_MS = 100,
    DATUM_EVENT_BYTES_MAX = 2 + 5 + 5 + 9,
};

void board_end_init(struct board_end *end, struct cnc *cnc, const char *release)
{
    end->cnc = cnc;
    end->release = release;
}

static void take_hello(struct board_end *end, struct link_frame *frame, uint32_t now_ms)
{
    struct board_connection *connection = &end->connection;
    bool owned = connection->id != 0 && now_ms - connection->heard_ms < OWNER_MS;

    end->answer_kind = FRAME_WELCOME;
    end->answer_to = frame->connection;
    if (owned || frame->connection == connection->id ||
        wire_count(&frame->payload) != PROTOCOL_VERSION)
        return;
    if (connection->id != 0)
        cnc_lose_terminal(end->cnc);
    memset(connection, 0, sizeof *connection);
    connection->id = frame->connection;
    connection->heard_ms = now_ms;
    connection->power_ons_before = end->cnc->power_ons;
}

static void take_frame(struct board_end *end, struct link_frame *frame, uint32_t now_ms)
{
    struct board_connection *connection = &end->connection;
    struct page_reply reply;

    if (frame->kind >= FRAME_WELCOME || frame->connection == 0)
        return;
    if (frame->kind == FRAME_HELLO) {
        take_hello(end, frame, now_ms);
        return;
    }
    if (frame->connection != connection->id) {
        end->answer_kind = FRAME_STRANGER;
        end->answer_to = frame->connection;
        return;
    }
    connection->heard_ms = now_ms;
    connection->silent = false;
    if (frame->kind == FRAME_TERMINAL_BEAT) {
        channel_acknowledge(&connection->reports, wire_word(&frame->payload));
        channel_acknowledge(&connection->events, wire_word(&frame->payload));
    } else if (frame->kind == FRAME_ORDERS) {
        inbox_fill(&connection->orders, frame->payload);
        connection->beat_owed = true;
    } else if (frame->kind == FRAME_PAGE) {
        page_reply_read(&frame->payload, &reply);
        pages_take(&end->cnc->pages, &reply);
    }
}

void board_end_receive(struct board_end *end, const uint8_t *bytes, size_t length, uint32_t now_ms)
{
    struct link_frame frame;

    for (size_t i = 0; i < length; i++)
        if (frame_decode(&end->decoder, bytes[i], &frame))
            take_frame(end, &frame, now_ms);
}

bool board_end_obey(struct board_end *end)
{
    struct record order;

    if (!inbox_peek(&end->connection.orders, &order) || !cnc_obey(end->cnc, order))
        return false;
    inbox_drop(&end->connection.orders);
    end->connection.beat_owed = true;
    return true;
}

void board_end_watch(struct board_end *end, uint32_t now_ms)
{
    struct board_connection *connection = &end->connection;

    if (connection->silent || !cnc_is_ticking(end->cnc))
        return;

    double timeout_ms = data_setting(&end->cnc->data, SETTING_LINK_TIMEOUT_MS);

    if (timeout_ms > 0 && now_ms - connection->heard_ms >= timeout_ms) {
        connection->silent = true;
        cnc_lose_terminal(end->cnc);
    }
}

/* Until it has loaded the board, a terminal's texts and data may be another machine's. */
static bool is_ready(const struct board_end *end)
{
    return end->cnc->stage == CNC_ON && end->cnc->power_ons != end->connection.power_ons_before;
}

/* A batch at a time: what changes again while a batch is being stored is sent only once. */
static void gather_events(struct board_end *end)
{
    struct channel *events = &end->connection.events;
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};
    struct alarm_report alarm;
    struct datum datum;

    if (events->length > 0 || !is_ready(end))
        return;
    if (machine_take_alarm(&end->cnc->machine, &alarm)) {
        alarm_report_put(&body, &alarm);
        channel_add(events, EVENT_ALARM, &body);
    }
    while (events->length + DATUM_EVENT_BYTES_MAX <= CHANNEL_BYTES &&
           !machine_is_searching(&end->cnc->machine) && data_take_change(&end->cnc->data, &datum)) {
        body.length = 0;
        wire_put_count(&body, end->connection.orders.next);
        datum_put(&body, datum, data_get(&end->cnc->data, datum));
        channel_add(events, EVENT_DATUM, &body);
    }
}

static void begin_report(struct board_end *end, uint32_t now_ms)
{
    struct board_connection *connection = &end->connection;
    uint32_t rest = cnc_is_at_rest(end->cnc) ? SUMMARY_AT_REST : 0;
    bool news = connection->summary.orders_taken != connection->orders.next ||
                (connection->summary.flags & SUMMARY_AT_REST) != rest ||
                (rest && connection->events.length == 0 &&
                 !(connection->summary.flags & SUMMARY_ALL_STORED));

    /* Waiting for the last report to be taken keeps the next one fresh, and fits a slow line. */
    if (connection->reports.length > 0 || (!news && now_ms - connection->report_ms < REPORT_MS))
        return;
    gather_events(end);
    status_sender_update(&connection->status, &end->cnc->status);
    connection->summary = (struct summary){
        .orders_taken = connection->orders.next,
        .flags = rest | (is_ready(end) ? SUMMARY_READY : 0U) |
                 (connection->events.length == 0 ? SUMMARY_ALL_STORED : 0U),
        .data_refused = end->cnc->data_refused,
        .silences = end->cnc->silences,
    };
    connection->reporting = true;
    connection->report_ms = now_ms;
}

static void report(struct board_end *end, uint32_t now_ms)
{
    struct board_connection *connection = &end->connection;
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};

    if (!connection->reporting)
        begin_report(end, now_ms);
    if (connection->reporting && status_sender_drain(&connection->status, &connection->reports)) {
        summary_put(&body, &connection->summary);
        connection->reporting = !channel_add(&connection->reports, REPORT_SUMMARY, &body);
    }
}

static void put_welcome(const struct board_end *end, struct wire_writer *payload)
{
    struct welcome welcome = {
        .version = PROTOCOL_VERSION,
        .flags = (end->answer_to != end->connection.id ? WELCOME_BUSY : 0U) |
                 (end->cnc->simulated ? WELCOME_SIMULATED : 0U),
    };
    struct text release = text_start(welcome.release, sizeof welcome.release);

    text_add(&release, end->release);
    welcome_put(payload, &welcome);
}

/* Returns the frame's kind, or 0. */
static uint8_t next_payload(struct board_end *end, uint32_t now_ms, struct wire_writer *payload)
{
    struct board_connection *connection = &end->connection;
    struct page_request request;

    if (connection->beat_owed || now_ms - connection->beat_ms >= IDLE_BEAT_MS) {
        connection->beat_owed = false;
        connection->beat_ms = now_ms;
        wire_put_word(payload, connection->orders.next);
        return FRAME_BOARD_BEAT;
    }
    if (is_ready(end) && pages_ask(&end->cnc->pages, now_ms, &request)) {
        page_request_put(payload, &request);
        return FRAME_PAGE_REQUEST;
    }
    report(end, now_ms);
    if (channel_send(&connection->events, now_ms, payload))
        return FRAME_EVENTS;
    return channel_send(&connection->reports, now_ms, payload) ? FRAME_REPORTS : 0;
}

size_t board_end_send(struct board_end *end, uint32_t now_ms, uint8_t line[FRAME_LINE_MAX])
{
    uint8_t bytes[FRAME_PAYLOAD_MAX];
    struct wire_writer payload = {.bytes = bytes, .size = sizeof bytes};
    struct link_frame frame = {.kind = end->answer_kind, .connection = end->answer_to};

    if (frame.kind == FRAME_WELCOME)
        put_welcome(end, &payload);
    end->answer_kind = 0;
    if (frame.kind == 0 && end->connection.id != 0) {
        frame.kind = next_payload(end, now_ms, &payload);
        frame.connection = end->connection.id;
    }
    frame.payload = (struct wire_reader){bytes, payload.length};
    return frame.kind != 0 ? frame_encode(&frame, line) : 0;
}
