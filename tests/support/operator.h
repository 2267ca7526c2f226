/* A real panel, on a real database and a simulated board, worked through its keys and read as text.
 * There is no terminal; the key names on the screen are those of the pc keymap. */
#ifndef TESTS_SUPPORT_OPERATOR_H
#define TESTS_SUPPORT_OPERATOR_H

#include "core/machine/status.h"
#include "db/db.h"
#include "io/session.h"
#include "screens/panel.h"

struct bench {
    struct db *db;
    struct session *session;
    struct panel *panel;
    struct canvas canvas; /* 80x24 until it is resized */
    char *text;
};

/* On the scratch database of that name, which a second call finds as the first left it. The board
 * runs in real time. Ends the test program if it cannot be opened. */
struct bench *operator_open(const char *database_name);
struct bench *operator_open_as(const char *control, const char *database_name);
struct bench *operator_open_fresh(const char *control); /* on a database of its own */
/* For moves too long to watch: the board runs as fast as it can. */
struct bench *operator_open_fast(const char *control, const char *database_name);
void operator_close(struct bench *bench);

/* Types UTF-8 characters, and presses the panel keys named in braces: "{mode-edit}O12{enter}".
 * The screen is drawn after each, and the board has answered the last. */
void operator_type(struct bench *bench, const char *keys);
/* Keys that allow parameters to be written. */
#define OPERATOR_UNLOCK "{setting}{soft-1}{right}{reset}{mode-mdi}"
/* Presses the screen's key until its page of that title shows. */
void operator_turn_to(struct bench *bench, const char *screen_key, const char *title);
/* Presses the soft key that shows this caption. */
void operator_press_caption(struct bench *bench, const char *caption);
/* The screen now, a line for each row. Valid until the next call. */
const char *operator_screen(struct bench *bench);
/* The first row that holds `part`, with runs of spaces made one; "" if none does. */
const char *operator_row(struct bench *bench, const char *part);

/* These wait, and fail the test after half a minute. */
#define OPERATOR_AWAIT(bench, part) operator_await(bench, part, __FILE__, __LINE__)
void operator_await(struct bench *bench, const char *part, const char *file, unsigned line);
void operator_await_rest(struct bench *bench); /* until nothing moves, or will with no key */

void operator_add_program(struct bench *bench, uint32_t number, const char *text);
/* Stores and selects O0001 with these blocks, presses AUTO and CYCLE START. */
void operator_start(struct bench *bench, const char *blocks);
/* What `swarf get` would print for a key, without the newline. Valid until the next call. */
const char *operator_stored(struct bench *bench, const char *key);

#endif
