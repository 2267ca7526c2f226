/* Tells pasted text from keys, and gathers it.
 *
 * Most terminals bracket a paste. On the others it is known by coming faster than anyone types.
 * That matters: a program that was once on tape begins with DC2, which is Ctrl-R. */
#ifndef TUI_PASTE_H
#define TUI_PASTE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    PASTE_SIZE_MAX = 64 << 20,
    PASTE_END_MS = 100,   /* a paste without brackets has ended after this much silence */
    PASTE_STALL_MS = 500, /* after this much, a stop key breaks off one whose bracket never came */
};

/* The bytes in hand, and how long the terminal has been quiet since. */
struct unread {
    const unsigned char *bytes;
    size_t count;
    int64_t quiet_ms;
};

enum paste_state { PASTE_NONE, PASTE_BRACKETED, PASTE_GUESSED, PASTE_WHOLE, PASTE_SPOILT };

/* Starts zeroed, but for the first two. */
struct paste {
    int gap_ms;          /* bytes this close together were not typed; 0 if pastes are bracketed */
    uint32_t stop_bytes; /* a bit for each control character that is a stop key */

    enum paste_state state;
    char *text; /* as panel_paste() takes it, once it is PASTE_WHOLE; NULL if it is empty */
    size_t length, room;
    bool after_return, too_long;
    int64_t grown_ms;
};

enum paste_guess { GUESS_WAIT, GUESS_KEYS, GUESS_PASTE };

/* What the bytes in hand are, on a terminal that does not bracket. `typed` gets how many of them
 * GUESS_KEYS speaks for. */
enum paste_guess paste_guess(const struct paste *paste, struct unread input, size_t *typed);

void paste_begin(struct paste *paste, enum paste_state kind, int64_t now_ms);
/* Takes what belongs to the paste under way, and returns how many bytes that is. */
size_t paste_take(struct paste *paste, struct unread input, int64_t now_ms);
/* Frees the text, and makes ready for the next. */
void paste_forget(struct paste *paste);

#endif
