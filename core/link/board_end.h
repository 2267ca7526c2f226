/* The board's end of the link. It does no input or output: its owner brings the bytes and the
 * time, and takes the frames away. */
#ifndef CORE_LINK_BOARD_END_H
#define CORE_LINK_BOARD_END_H

#include "core/link/cnc.h"
#include "core/link/frame.h"
#include "core/link/status_fields.h"

/* All that a new terminal starts afresh. */
struct board_connection {
    uint32_t id; /* 0: there is none */
    uint32_t heard_ms, beat_ms, report_ms;
    bool silent, beat_owed, reporting;
    uint32_t power_ons_before;
    struct inbox orders;
    struct channel reports, events;
    struct status_sender status;
    struct summary summary; /* of the last report */
};

struct board_end {
    struct cnc *cnc;
    const char *release;
    struct frame_decoder decoder;
    struct board_connection connection;
    uint8_t answer_kind; /* FRAME_WELCOME, FRAME_STRANGER, or 0 if none is owed */
    uint32_t answer_to;
};

/* `end` must be all zeros. */
void board_end_init(struct board_end *end, struct cnc *cnc, const char *release);

void board_end_receive(struct board_end *end, const uint8_t *bytes, size_t length, uint32_t now_ms);
/* Carries out the next order, if there is one and it can be. */
bool board_end_obey(struct board_end *end);
/* Holds the machine if the terminal has been silent for link.timeout. */
void board_end_watch(struct board_end *end, uint32_t now_ms);
/* The most urgent frame that is due; 0 if none is. Call it only when the line has room. */
size_t board_end_send(struct board_end *end, uint32_t now_ms, uint8_t line[FRAME_LINE_MAX]);

#endif
