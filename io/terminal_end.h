/* The terminal's end of the link. Like the board's, it does no input or output itself. */
#ifndef IO_TERMINAL_END_H
#define IO_TERMINAL_END_H

#include "core/link/channel.h"
#include "core/link/frame.h"
#include "core/link/protocol.h"

enum { PAGE_REQUESTS_MAX = 8, TERMINAL_SILENCE_MS = 1000 };

/* What the terminal knows of the board. */
struct link_view {
    uint32_t connection; /* changes when the board has forgotten the terminal, as after a reset */
    bool answered;       /* `welcome` is this connection's */
    bool connected;      /* and the board has accepted it */
    bool silent, lost;
    struct welcome welcome;
    uint32_t report_count;
    struct status status;
    struct summary summary;
    struct inbox events; /* those not yet stored */
    uint32_t frames_sent, frames_received, frames_damaged, frames_repeated;
};

struct terminal_end {
    struct link_view view;
    bool news; /* the view has changed in a way that its reader should hear of */
    struct frame_decoder decoder;
    /* Once connected only a new report counts: a board that cannot hear still repeats its last. */
    uint32_t heard_ms;
    uint32_t beat_ms;
    bool beat_owed;
    struct inbox reports;
    struct status gathered; /* the fields of a report that is not yet whole */
    struct channel orders;
    uint8_t *queue; /* orders that wait for room in the channel: kind, length, body */
    size_t queue_size, queue_start, queue_end;
    struct page_request requests[PAGE_REQUESTS_MAX];
    size_t request_count;
};

/* `connection` should be random, so that no frame of an earlier terminal passes for this one's. */
void terminal_end_init(struct terminal_end *end, uint32_t connection, uint32_t now_ms);
void terminal_end_free(struct terminal_end *end);

/* False if memory ran out. */
bool terminal_end_order(struct terminal_end *end, uint8_t kind, const struct wire_writer *body);
/* Acknowledges the events before number `next`. */
void terminal_end_stored(struct terminal_end *end, uint32_t next);

/* Call it, with or without bytes, at least every HEARTBEAT_MS. */
void terminal_end_receive(struct terminal_end *end, const uint8_t *bytes, size_t length,
                          uint32_t now_ms);
/* The most urgent frame that is due; 0 if none is. Only then is there time for a page. */
size_t terminal_end_send(struct terminal_end *end, uint32_t now_ms, uint8_t line[FRAME_LINE_MAX]);
bool terminal_end_take_request(struct terminal_end *end, struct page_request *request);

#endif
