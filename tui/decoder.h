/* Turns the bytes that a terminal sends into events.
 *
 * ncurses could do this, but it hands over a sequence that it does not know as Esc and letters,
 * and here Esc is RESET. So sequences are framed by their syntax (ECMA-48), known or not. */
#ifndef TUI_DECODER_H
#define TUI_DECODER_H

#include "tui/event.h"
#include "tui/paste.h"

enum {
    DECODER_ESC_MS = 25,       /* an Esc that nothing follows for this long is the Esc key */
    DECODER_SEQUENCE_MS = 500, /* a sequence that stalls for this long is dropped */
    DECODER_SIZE = 1024,
};

/* Starts zeroed, but for what struct paste asks. End with paste_forget(). */
struct decoder {
    unsigned char bytes[DECODER_SIZE];
    size_t count;
    int64_t fed_ms;
    bool after_return;
    size_t typed;       /* how many of the bytes are known not to begin a paste */
    struct paste paste; /* after EVENT_PASTE, and until the next call, it is whole or spoilt */
};

/* How many bytes may be fed. Never 0 once decoder_next() has returned false. */
size_t decoder_room(const struct decoder *decoder);
void decoder_feed(struct decoder *decoder, const void *bytes, size_t count, int64_t now_ms);
/* False when there is no whole event yet. Esc and a character come as one, WITH_ALT. */
bool decoder_next(struct decoder *decoder, int64_t now_ms, struct event *event);
/* How soon to call decoder_next() again if no byte comes; -1 for never. */
int decoder_wait_ms(const struct decoder *decoder, int64_t now_ms);

#endif
