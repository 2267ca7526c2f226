/* The operator's panel as a terminal sees it: keys in, a canvas out. It knows no terminal and no
 * clock. It settles the keys whose meaning depends on the moment: an arrow jogs on POS in JOG mode,
 * a typed space is FEED HOLD while a program runs, and QUIT asks first while the machine moves. */
#ifndef SCREENS_PANEL_H
#define SCREENS_PANEL_H

#include "screens/canvas.h"
#include "screens/keys.h"

#include <time.h>

struct panel;
struct session;

enum { LEGEND_TEXT_SIZE = 40 };

/* The keymap in use, for the legend and for hints that name keys. */
struct legend {
    char name[LEGEND_TEXT_SIZE];
    /* The terminal keys of each panel key, the usual one first: "Ctrl-R", "Alt-+, Alt-=".
     * Empty where the keymap has none. */
    char keys[PK_COUNT][LEGEND_TEXT_SIZE];
};

/* Borrows the session and copies the legend. NULL if memory ran out. */
struct panel *panel_open(struct session *session, const struct legend *legend);
void panel_close(struct panel *panel);

/* Each repeat of a held key is one more call; that is what keeps a jog going. */
void panel_key(struct panel *panel, struct keystroke stroke);
/* For a terminal that reports the release of a key. While the key is down, the first keeps going
 * the jog that it began; the second ends that jog at once. Other keys are ignored. */
void panel_key_held(struct panel *panel, enum panel_key key);
void panel_key_released(struct panel *panel, enum panel_key key);
/* Text from the clipboard, which never acts as keys. Its lines end with \n, and it holds no other
 * control character but tabs. It need not be valid UTF-8. */
void panel_paste(struct panel *panel, const char *text);
/* Takes in the session's news. Call it before drawing, whenever the session has news, and at least
 * every 100 ms. `now_ms` is monotonic; `wall_time` is for the clock in the corner. */
void panel_update(struct panel *panel, uint64_t now_ms, time_t wall_time);
/* Does a slice of the pages' background work. While it returns true, call it again without waiting,
 * but take keys in between. */
bool panel_work(struct panel *panel);
/* Draws everything, on a canvas of at least 80x24. */
void panel_draw(struct panel *panel, struct canvas *canvas);
bool panel_wants_to_quit(const struct panel *panel);

/* A message that stays until the next key. In `format`, a panel key's name in braces becomes the
 * user's own key: "Press {cycle-start}" reads "Press Ctrl-R". */
void panel_say(struct panel *panel, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* The same, as a warning: why a key did nothing, and what to do. */
void panel_refuse(struct panel *panel, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* The program that AUTO runs and EDIT edits, or PROGRAM_NONE. The choice is stored. */
uint32_t panel_program(const struct panel *panel);
void panel_select_program(struct panel *panel, uint32_t number);

#endif
