/* The way to the terminal. ncurses would wait for one that is slow or has stalled, and the stop
 * keys would wait with it. So it writes to a spool, which is sent on without ever blocking. */
#ifndef TUI_OUTPUT_H
#define TUI_OUTPUT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* The spool, or NULL. */
FILE *output_open(void);
void output_close(void);
/* Adds a byte to it, as tputs() wants. */
int output_put(int byte);

/* Sends what the terminal will take now. Returns 0 if it is ready for another frame, or else in how
 * many milliseconds to ask again. */
int output_send(int64_t now_ms);
/* Whether some is left, to be sent when standard output is writable. */
bool output_waits(void);
/* Sends it all, unless the terminal takes nothing for `patience_ms`. */
void output_drain(int patience_ms);

#endif
