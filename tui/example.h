/* The part that `swarf --example` opens with. */
#ifndef TUI_EXAMPLE_H
#define TUI_EXAMPLE_H

#include "io/session.h"
#include "screens/panel.h"

/* Stores the control's examples whose numbers are free, and selects the first. POS then says which
 * keys run it; a failure is said on the panel. */
void example_offer(struct panel *panel, struct session *session);

#endif
