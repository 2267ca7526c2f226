/* What the panel does on a terminal that is too small for it. */
#ifndef TUI_CRAMPED_H
#define TUI_CRAMPED_H

#include "screens/panel.h"

bool cramped(const struct canvas *canvas);
/* Says that the terminal is too small, and which keys still work. */
void cramped_draw(struct canvas *canvas, const struct legend *legend);
/* Nothing is started or changed blind: all but the stop keys and QUIT become PK_NONE. */
struct keystroke cramped_filter(struct keystroke stroke);

#endif
