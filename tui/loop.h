/* The panel's event loop: keys to the panel, the panel to the screen. */
#ifndef TUI_LOOP_H
#define TUI_LOOP_H

#include "io/session.h"
#include "tui/keymap.h"

struct loop_end {
    const char *trouble; /* NULL unless something failed */
    int signal;          /* the signal that ended it, or 0 */
};

/* Takes over the terminal, runs until the operator quits, and gives the terminal back. */
struct loop_end loop_run(struct panel *panel, struct session *session, const struct keymap *keymap);

#endif
