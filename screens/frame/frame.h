/* The panel's insides, shared by the files of this folder and by no page. */
#ifndef SCREENS_FRAME_FRAME_H
#define SCREENS_FRAME_FRAME_H

#include "core/machine/status.h"
#include "screens/layout.h"

#include <stdarg.h>

enum { MEMORIES_MAX = 64 };

enum message_kind { MESSAGE_NONE, MESSAGE_NOTE, MESSAGE_REFUSAL, MESSAGE_QUESTION };

struct panel {
    struct session *session;
    const struct layout *layout;
    struct legend legend;
    uint64_t now_ms;
    time_t wall_time;
    int64_t clock_shift_s; /* what the panel's clock is ahead of the computer's */
    int level;
    bool quit;

    int screen;
    int page_of[LAYOUT_SCREENS_MAX];
    bool turned_by_mode; /* the page came with a change of mode, not with its screen key */
    int first_action;    /* among the page's own soft keys, when they do not all fit */

    struct {
        const struct page_memory *kind;
        void *bytes;
    } memories[MEMORIES_MAX];
    int memory_count;

    char entry[ENTRY_SIZE];
    struct {
        const char *label;
        enum entry_kind kind;
        void (*done)(struct panel *panel, void *memory, const char *text); /* NULL: no prompt */
    } prompt;

    enum message_kind message_kind;
    char message[MESSAGE_SIZE];
    void (*on_yes)(struct panel *panel, void *memory);

    uint32_t program;
    unsigned news;
    bool awaiting_board; /* the next key may depend on what was last sent */
    uint8_t seen_mode;
    uint32_t seen_refusals;
    bool start_button_up; /* the machine's own has been seen so */
};

/* panel.c */
void panel_take_news(struct panel *panel, unsigned news);
void panel_reset_pages(struct panel *panel);
bool panel_find_start(struct panel *panel, struct place *start);

/* access.c */
void access_start(struct panel *panel);

/* clock.c */
void clock_start(struct panel *panel);

/* navigation.c */
const struct layout_page *navigation_page(const struct panel *panel);
int navigation_page_count(const struct panel *panel);
void navigation_start(struct panel *panel);
void navigation_turn_to(struct panel *panel, int screen, int page);
void navigation_screen_key(struct panel *panel, enum panel_key key);
void navigation_mode_changed(struct panel *panel);

/* message.c */
/* The first of a panel key's terminal keys; empty if it has none. */
void message_key_label(const struct panel *panel, enum panel_key key, char label[LEGEND_TEXT_SIZE]);

/* dispatch.c */
void dispatch_await_board(struct panel *panel);

/* entry.c */
void entry_drop(struct panel *panel);
void entry_key(struct panel *panel, enum entry_kind kind, struct keystroke stroke);
void entry_prompt_key(struct panel *panel, struct keystroke stroke);

/* machine_keys.c */
void machine_key(struct panel *panel, enum panel_key key);
void machine_watch_start_button(struct panel *panel);

/* soft_keys.c */
void soft_keys_press(struct panel *panel, int slot);
void soft_keys_draw(struct panel *panel, struct canvas *canvas, int y);

/* status_bars.c */
void status_bar_draw(const struct panel *panel, struct canvas *canvas, int y);
void status_lamps_draw(const struct panel *panel, struct canvas *canvas, int y);

#endif
