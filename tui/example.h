/* The part that `swarf --example` opens with. */
#ifndef TUI_EXAMPLE_H
#define TUI_EXAMPLE_H

#include "io/session.h"
#include "screens/panel.h"

/* Stores the control's example unless its number is taken, and selects it. POS then says which keys
 * run it; a failure is said on the panel. */
void example_offer(struct panel *panel, struct session *session);

#endif
