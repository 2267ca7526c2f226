/* Takes the terminal over, and puts it back as it was however the program ends. */
#ifndef TUI_TERMINAL_H
#define TUI_TERMINAL_H

#include <stdbool.h>

/* Why standard input and output cannot show the panel, or NULL. Changes nothing. */
const char *terminal_unfit(void);

/* Starts ncurses in raw mode and catches signals. False if ncurses refuses. */
bool terminal_open(void);
/* Leaves SIGHUP ignored, so that the caller can finish storing. */
void terminal_close(void);

/* Readable when a signal has come: call terminal_handle_signals(). */
int terminal_signal_fd(void);
/* Resizes, suspends and resumes as the signals ask; draw again afterwards. Returns the signal that
 * asks the program to end, or 0. */
int terminal_handle_signals(void);

#endif
