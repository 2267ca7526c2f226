/* Runs the real panel, which $SWARF names, on a pseudo-terminal and reads it with libvterm. */
#ifndef TESTS_SUPPORT_PTY_H
#define TESTS_SUPPORT_PTY_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>
#include <termios.h>
#include <vterm.h>

/* What xterm sends for the keys of the pc keymap. */
#define KEY_ALT(character) "\033" character
#define KEY_HELP "\033OP"
#define KEY_POS "\033OQ"
#define KEY_PRG "\033OR"
#define KEY_OFFSET "\033OS"
#define KEY_ALARM "\033[15~"
#define KEY_PARAM "\033[17~"
#define KEY_DIAG "\033[18~"
#define KEY_SETTING "\033[19~"
#define KEY_ARROW_UP "\033[A"
#define KEY_ARROW_DOWN "\033[B"
#define KEY_ARROW_RIGHT "\033[C"
#define KEY_ARROW_LEFT "\033[D"
#define KEY_RESET "\033"
#define KEY_CYCLE_START "\022"
#define KEY_FEED_HOLD "\006"
#define KEY_EMERGENCY_STOP "\030"
#define KEY_RELEASE "\005"
#define KEY_CANCEL "\025"
#define KEY_QUIT "\021"

enum { PTY_TEXT_SIZE = 1 << 16 };

struct pty {
    pid_t pid; /* 0 once it has ended */
    int master, slave;
    struct termios found_modes;
    VTerm *terminal;
    VTermScreen *screen;
    bool alternate_screen, cursor_visible;
    unsigned modes_on; /* a bit for each mode of the keyboard and mouse that a shell would mind */
    bool given_up;     /* a wait has failed, so later ones are skipped */
    char text[PTY_TEXT_SIZE];
};

/* Starts at 80x24 as xterm-256color in UTF-8. `environment` is NULL or overrides that. */
struct pty *pty_start(const char *const *environment, const char *const *arguments);
#define PTY_LIST(...) ((const char *const[]){__VA_ARGS__, NULL})
#define PTY_START(...) pty_start(NULL, PTY_LIST(__VA_ARGS__))
/* Kills the program if it is still there. */
void pty_free(struct pty *pty);

void pty_type(struct pty *pty, const char *keys);
/* For keys that change nothing on the screen. */
void pty_await_keys_read(struct pty *pty);
void pty_resize(struct pty *pty, int columns, int rows);

/* Takes in what the program writes, waiting at most `wait_ms` for it. False if nothing came. */
bool pty_read(struct pty *pty, int wait_ms);
/* The screen as last read, a line a row, with each run of spaces as one. */
const char *pty_text(struct pty *pty);

/* These wait for the screen, and fail the test if it does not come. The pattern is the shell's
 * kind (*, ? and [...]), and may match anywhere in one row. */
#define EXPECT_SHOWN(pty, pattern) pty_expect(pty, pattern, true, __FILE__, __LINE__)
#define EXPECT_GONE(pty, pattern) pty_expect(pty, pattern, false, __FILE__, __LINE__)
void pty_expect(struct pty *pty, const char *pattern, bool shown, const char *file, unsigned line);
bool pty_shows(struct pty *pty, const char *pattern);

/* Waits until the program ends or is stopped: its exit status, 128 plus the signal, or -1. */
int pty_wait(struct pty *pty);
/* The line settings, the modes, the screen and the cursor are as they were before the program
 * started. */
bool pty_is_restored(struct pty *pty);

#endif
