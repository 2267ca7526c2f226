/* A session joins a database (or none), the terminal's copy of a machine's data, and a board.
 *
 * Call all of this from one thread. The link has a thread of its own, which keeps the board fed
 * with heartbeats and program text however long the caller takes between calls. Nothing here waits
 * for the board, except session_open(), session_wait() and session_close(). */
#ifndef IO_SESSION_H
#define IO_SESSION_H

#include "core/machine/status.h"

struct db;
struct run_record;
struct session;
struct transport;

enum { SESSION_ERROR_SIZE = 512 };

#define SESSION_THIS_PROGRAM "/proc/self/exe"

struct session_value {
    struct datum datum;
    double value;
};

struct session_options {
    const struct control *control;
    struct db *db;     /* stays the caller's; NULL: factory data, and nothing is stored */
    const char *board; /* as --board gives it; NULL is "sim" */
    /* NULL, or the stored data with --set applied: what differs from the database holds for this
     * session only, and is never stored. */
    const struct data *data;
    const char *simulator;        /* the swarf to run as the board: SESSION_THIS_PROGRAM */
    const struct transport *line; /* if not NULL, an open line to use instead; it is taken over */
    /* A simulated board runs in real time. With `fast` it runs as fast as it can instead, and its
     * clock stands still while the machine is at rest or waits for text. */
    bool fast;
    const char *samples_path; /* where a simulated board writes its positions, or NULL */
};

/* Starts the board, greets it, loads its data and waits for its first status. NULL on failure. */
struct session *session_open(const struct session_options *options, char error[SESSION_ERROR_SIZE]);
/* Resets a machine that is moving, stores its last state, and ends a simulated board. False if
 * that state, or the board's samples, could not be written. */
bool session_close(struct session *session);

/* Readable when session_poll() has something to do: up to 50 times a second. */
int session_fd(const struct session *session);

enum session_news {
    SESSION_NEWS_STATUS = 1 << 0,
    SESSION_NEWS_DATA = 1 << 1,  /* the board changed a datum */
    SESSION_NEWS_ALARM = 1 << 2, /* the alarm history has grown */
    SESSION_NEWS_LINK = 1 << 3,  /* session_link()->state has changed */
    SESSION_NEWS_ERROR = 1 << 4, /* something could not be stored or read: see session_error() */
};

/* Takes the latest status, stores what the board changed (data, state, alarms), and only then
 * lets the link acknowledge it. Returns a set of enum session_news. */
unsigned session_poll(struct session *session);
/* Waits on session_fd() for at most `timeout_ms`, then polls. */
unsigned session_wait(struct session *session, int timeout_ms);
/* Why the last call failed. */
const char *session_error(const struct session *session);

/* These pointers stay valid until the session is closed. What they show changes only in calls. */
const struct status *session_status(const struct session *session);
const struct data *session_data(const struct session *session);
struct db *session_db(const struct session *session);

enum session_link_state {
    SESSION_LOADING, /* the board is being given its data; commands wait their turn */
    SESSION_CONNECTED,
    SESSION_SILENT, /* nothing has been heard for a while: the status is stale */
    SESSION_LOST,   /* the board has gone */
};

struct session_link {
    enum session_link_state state;
    bool simulated;
    bool at_rest; /* settled, all stored, and for a second of its time the machine has been still */
    char board_version[24];
    uint32_t frames_sent, frames_received, frames_damaged, frames_repeated;
};

const struct session_link *session_link(const struct session *session);

/* Commands and data reach the board once each, in the order given. False if there is no board to
 * send to: a command is never kept for later. */
bool session_command(struct session *session, const struct command *command);
/* True once session_status() shows the effect of every command and datum sent so far. */
bool session_settled(const struct session *session);

/* Checks, commits, then sends to the board: true means stored. On false nothing has changed, and
 * session_error() says why. session_set_all() is all or nothing. */
bool session_set(struct session *session, struct datum datum, double value);
bool session_set_all(struct session *session, const struct session_value *values, size_t count);
/* As session_set(), for the parameter or own key behind an enum setting. */
bool session_set_setting(struct session *session, int setting, double value);
/* After a restore: reads all data and programs again, and the board starts with them as at
 * power-on, in the same mode. */
bool session_reload(struct session *session);

/* Program text comes from the database, unless session_give_text() gave that number a text of its
 * own (PROGRAM_MDI, or a file to run). The text is copied; NULL makes the program missing. */
bool session_give_text(struct session *session, uint32_t program, const char *text, size_t length);
/* That number's text comes from the database again. */
void session_take_back_text(struct session *session, uint32_t program);
/* Call after each commit that changes, creates, renames or deletes a program, so that the board
 * drops its pages of it. It is cheap. PROGRAM_NONE stands for every program. */
void session_program_changed(struct session *session, uint32_t program);
/* In place of that, before a change during a cycle: the cycle goes on with the program as it is
 * stored now, or without it if it is missing. The next cycle gets the change. */
bool session_hold_program(struct session *session, uint32_t program);

/* A session with a database keeps a record of each program's last run. False unless it broke off.
 */
bool session_broken_run(struct session *session, uint32_t program, struct run_record *record);
bool session_forget_run(struct session *session, uint32_t program);
/* The text of PROGRAM_RESTART, for a start within that main program. */
bool session_give_restart(struct session *session, uint32_t program, const char *text,
                          size_t length);

#endif
