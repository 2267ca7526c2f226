/* The operator's hands: keys and clicks become panel keys, and a jog lasts while its key is down.
 */
#ifndef TUI_HANDS_H
#define TUI_HANDS_H

#include "tui/event.h"
#include "tui/keymap.h"

/* Starts zeroed, but for the first three. */
struct hands {
    struct panel *panel;
    const struct keymap *keymap;
    const struct canvas *canvas; /* as the operator last saw it */

    struct key_sequence sequence;
    bool releases_come; /* the terminal has shown that it reports them */
    enum panel_key down;
    int64_t renew_ms, vouched_ms; /* when to say next, and until when, that it is still down */
};

void hands_take(struct hands *hands, const struct event *event, int64_t now_ms);
/* Returns how soon to call it again; -1 for no hurry. */
int hands_tick(struct hands *hands, int64_t now_ms);
/* Shows a prefix that waits for its second key. */
void hands_draw(const struct hands *hands, struct canvas *canvas);

#endif
