/* The part that `swarf --example` opens with. */
#ifndef TUI_EXAMPLE_H
#define TUI_EXAMPLE_H

#include "io/session.h"
#include "screens/panel.h"

/* Stores the control's example unless its number is taken, selects it, and says on the panel how
 * to run it or what went wrong. */
void example_offer(struct panel *panel, struct session *session);

#endif
