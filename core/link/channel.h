/* Numbered records that arrive once each and in order, over frames that may not.
 *
 * A sender keeps at most one frame's worth of records that are not yet acknowledged, and each of
 * its frames carries them all. So a new record never waits behind a lost one, and one frame's worth
 * of memory is all that a receiver needs. */
#ifndef CORE_LINK_CHANNEL_H
#define CORE_LINK_CHANNEL_H

#include "core/link/wire.h"

enum {
    RECORD_BODY_MAX = 254,
    CHANNEL_BYTES = 2 + RECORD_BODY_MAX,
    CHANNEL_REPEAT_MS = 50,
    CHANNEL_FRAMES_IN_FLIGHT = 2,
};

struct record {
    uint8_t kind;
    struct wire_reader body;
};

/* All zeros is an empty channel whose first record will be number 0. */
struct channel {
    uint8_t bytes[CHANNEL_BYTES];
    uint16_t length;
    uint32_t first, next; /* the oldest record held; the one to be added next */
    uint32_t sent_ms;
    uint8_t frames_in_flight;
    bool has_unsent;
    uint32_t repeats;
};

/* The receiving end. All zeros expects record number 0. */
struct inbox {
    uint8_t bytes[CHANNEL_BYTES];
    uint16_t start, end;
    uint32_t next; /* what to acknowledge */
};

/* Numbers wrap round, so they are compared by their difference. */
static inline bool number_before(uint32_t a, uint32_t b)
{
    return a - b > UINT32_MAX / 2;
}

/* False if there is no room yet. */
bool channel_add(struct channel *channel, uint8_t kind, const struct wire_writer *body);
/* The receiver has every record before `next`. */
void channel_acknowledge(struct channel *channel, uint32_t next);
/* Writes a frame's payload if one is due. */
bool channel_send(struct channel *channel, uint32_t now_ms, struct wire_writer *payload);

/* Keeps the records of a payload that were not taken before. */
void inbox_fill(struct inbox *inbox, struct wire_reader payload);
/* Shows record number `next`, if it has come. It is valid until the inbox changes. */
bool inbox_peek(const struct inbox *inbox, struct record *record);
void inbox_drop(struct inbox *inbox);

#endif
