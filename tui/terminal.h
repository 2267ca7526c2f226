/* Takes the terminal over, and puts it back as it was however the program ends. */
#ifndef TUI_TERMINAL_H
#define TUI_TERMINAL_H

#include <stdbool.h>

/* Why standard input and output cannot show the panel, or NULL. Changes nothing. */
const char *terminal_unfit(void);

struct terminal_wishes {
    bool numeric_pad;  /* its keys are to have codes of their own */
    bool flow_control; /* Ctrl-S and Ctrl-Q are not keys, so they may pause and resume the line */
};

/* Starts ncurses in raw mode, writing through tui/output.h, and catches signals. False if ncurses
 * refuses. */
bool terminal_open(struct terminal_wishes wished);
/* Leaves SIGHUP ignored, so that the caller can finish storing. */
void terminal_close(void);

/* For struct paste. */
int terminal_paste_gap_ms(void);

/* The Linux console's fonts have the PC's lines and blocks, but no Braille. */
enum repertoire { REPERTOIRE_ASCII, REPERTOIRE_CONSOLE, REPERTOIRE_UNICODE };
enum repertoire terminal_repertoire(void);

/* Readable when a signal has come: call terminal_handle_signals(). */
int terminal_signal_fd(void);
/* Resizes, suspends and resumes as the signals ask; draw again afterwards. Returns the signal that
 * asks the program to end, or 0. */
int terminal_handle_signals(void);

#endif
