/* The messages between terminal and board; docs/protocol.md describes them. Every number here is
 * sent: only add to them, and add fields only at the end of a message. */
#ifndef CORE_LINK_PROTOCOL_H
#define CORE_LINK_PROTOCOL_H

#include "core/link/wire.h"
#include "core/machine/status.h"

enum {
    PROTOCOL_VERSION = 1, /* changes only if an older peer would misread a newer one */
    LINK_BAUD = 460800,   /* of a serial line: 8 bits, no parity, one stop bit */
    HEARTBEAT_MS = 20,
    REPORT_MS = 20,
    PAGE_BYTES = 256,
    RELEASE_SIZE = 24,
    CONTROL_ID_SIZE = 24,
};

/* The board's kinds start at 64, so that a line which echoes cannot fool either end. */
enum frame_kind {
    FRAME_HELLO = 1,
    FRAME_TERMINAL_BEAT = 2,
    FRAME_ORDERS = 3,
    FRAME_PAGE = 4,
    FRAME_WELCOME = 64,
    FRAME_STRANGER = 65,
    FRAME_BOARD_BEAT = 66,
    FRAME_REPORTS = 67,
    FRAME_EVENTS = 68,
    FRAME_PAGE_REQUEST = 69,
};

enum order_kind {
    ORDER_LOAD = 1,
    ORDER_DATUM = 2,
    ORDER_LOADED = 3,
    ORDER_COMMAND = 4,
    ORDER_EDITION = 5,
};

enum load_flag {
    LOAD_KEEP = 1 << 0,        /* a board that has been running keeps position, tool and counters */
    LOAD_AFTER_RESET = 1 << 1, /* one that has not may have been moving when it forgot them */
};

enum event_kind { EVENT_DATUM = 1, EVENT_ALARM = 2 };

/* Every other kind of record in a report is a field of the status. */
enum { REPORT_SUMMARY = 0 };

enum welcome_flag { WELCOME_BUSY = 1 << 0, WELCOME_SIMULATED = 1 << 1 };

struct welcome {
    uint32_t version;
    uint32_t flags;
    char release[RELEASE_SIZE];
};

enum summary_flag {
    SUMMARY_READY = 1 << 0,      /* it has this connection's data, and runs */
    SUMMARY_ALL_STORED = 1 << 1, /* no event waits to be sent or acknowledged */
    SUMMARY_AT_REST = 1 << 2,
};

/* Ends a report: the fields before it make up one snapshot. */
struct summary {
    uint32_t orders_taken;
    uint32_t flags;
    uint32_t data_refused;
    uint32_t silences; /* how often the terminal has been silent for link.timeout */
};

struct page_request {
    uint32_t program, offset, length;
};

struct page_reply {
    uint32_t edition, program, offset;
    bool exists;
    uint32_t program_length;
    struct wire_reader text;
};

void welcome_put(struct wire_writer *writer, const struct welcome *welcome);
void welcome_read(struct wire_reader *reader, struct welcome *welcome);
void summary_put(struct wire_writer *writer, const struct summary *summary);
void summary_read(struct wire_reader *reader, struct summary *summary);
void page_request_put(struct wire_writer *writer, const struct page_request *request);
void page_request_read(struct wire_reader *reader, struct page_request *request);
void page_reply_put(struct wire_writer *writer, const struct page_reply *reply);
void page_reply_read(struct wire_reader *reader, struct page_reply *reply);

void datum_put(struct wire_writer *writer, struct datum datum, double value);
double datum_read(struct wire_reader *reader, struct datum *datum);
void command_put(struct wire_writer *writer, const struct command *command);
void command_read(struct wire_reader *reader, struct command *command);
void alarm_report_put(struct wire_writer *writer, const struct alarm_report *report);
void alarm_report_read(struct wire_reader *reader, struct alarm_report *report);

#endif
