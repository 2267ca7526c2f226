/* What a page is, and what the panel does for it. A control's layout picks and names pages. */
#ifndef SCREENS_PAGE_H
#define SCREENS_PAGE_H

#include "core/base/place.h"
#include "core/data/key.h"
#include "core/machine/command.h"
#include "screens/panel.h"

struct db;
struct session_value;
struct status;

/* Memory that lasts as long as the panel and starts as zeros. Pages that name the same
 * page_memory share it. Its functions are optional, and are called whichever page is showing. */
struct page_memory {
    size_t size;
    void (*open)(struct panel *panel, void *memory);
    void (*close)(struct panel *panel, void *memory);
    void (*update)(struct panel *panel, void *memory); /* after each new status */
    void (*reset)(struct panel *panel, void *memory);  /* RESET was pressed */
    void (*reload)(struct panel *panel, void *memory); /* a restore replaced all stored data */
    /* Does about a millisecond of a long job, between keys. Returns whether more is left. */
    bool (*work)(struct panel *panel, void *memory);
    /* CYCLE START in AUTO or MDI with nothing under way: says where to begin, having handed any
     * MDI text to the session, or refuses with a message and returns false. */
    bool (*start)(struct panel *panel, void *memory, struct place *start);
    /* With this, `start` is called only when it says so, and then ahead of any other. */
    bool (*claims_start)(struct panel *panel, void *memory);
    /* A line for the foot of every page, where the machine has nothing to say; or leaves `text`
     * empty. Keys in braces as for panel_say(). In STYLE_TEXT it also gives way to a message. */
    enum style (*notice)(struct panel *panel, void *memory, char *text, size_t size);
};

struct soft_key {
    const char *caption; /* up to 8 columns; NULL ends a list */
    void (*press)(struct panel *panel, void *memory);
};

enum entry_kind {
    ENTRY_NONE,   /* characters that the page does not take are refused */
    ENTRY_WORDS,  /* they gather in the entry line, in capitals */
    ENTRY_TEXT,   /* they gather as they were typed */
    ENTRY_SECRET, /* the same, but they show as stars */
};

struct page {
    const struct page_memory *memory; /* may be NULL, as may all but `draw` */
    enum entry_kind entry;
    bool arrows_jog; /* in the hand modes */
    /* `area` is at least 80x18 and blank; the page draws its own frames. */
    void (*draw)(struct panel *panel, void *memory, struct canvas *canvas, struct rect area);
    /* Gets typed characters and the entry and editing keys before the entry line does, and returns
     * whether it took the key. PK_ENTER, if not taken, comes again as PK_INPUT. */
    bool (*key)(struct panel *panel, void *memory, struct keystroke stroke);
    /* Gets the text of panel_paste(), and returns whether it took it (or refused it itself). If
     * not, a single line goes to the entry line. */
    bool (*paste)(struct panel *panel, void *memory, const char *text);
    /* Its screen's key was pressed on another screen: returns whether to open on this page. */
    bool (*claims_screen)(struct panel *panel, void *memory);
    void (*leave)(struct panel *panel, void *memory); /* another page is about to show */
    /* What to do here, shown while the entry line is empty; keys in braces as for panel_say(). */
    const char *(*hint)(struct panel *panel, void *memory);
    /* They follow the soft keys that turn to the screen's pages; MORE reaches those that do not
     * fit. */
    const struct soft_key *soft_keys;
    bool more_fills_row; /* it has so many that after MORE they also take the pages' places */
};

struct session *panel_session(const struct panel *panel);
struct db *panel_db(const struct panel *panel);
const struct data *panel_data(const struct panel *panel);
const struct status *panel_status(const struct panel *panel); /* as of the last update */
const struct legend *panel_legend(const struct panel *panel);
uint64_t panel_now_ms(const struct panel *panel);
unsigned panel_news(const struct panel *panel); /* in `update`: a set of enum session_news */

/* The layout's title for the page that is showing. */
const char *panel_title(const struct panel *panel);
const struct page *panel_page(const struct panel *panel); /* the one that is showing */
void panel_show(struct panel *panel, const struct page *page);
/* For a page that the layout lists more than once. */
void panel_show_as(struct panel *panel, const struct page *page, int argument);
void *panel_memory_of(const struct panel *panel, const struct page *page);

/* The entry line: UTF-8, never with control characters. CANCEL, RESET and leaving the page clear
 * it; BACKSPACE shortens it. */
enum { ENTRY_SIZE = 256 };
const char *panel_entry(const struct panel *panel);
void panel_set_entry(struct panel *panel, const char *text);

/* Puts the user's own keys in place of the names in braces, as panel_say() does. */
enum { MESSAGE_SIZE = 640 };
void message_expand(const struct panel *panel, const char *text, char expanded[MESSAGE_SIZE]);

/* What a key of the machine panel sends; all zeros if it has no fixed command. */
struct command panel_key_command(enum panel_key key);

/* Asks in the message line. Y calls `yes` with the showing page's memory; any other key drops the
 * question, and a stop key also does its own work. */
void panel_ask(struct panel *panel, void (*yes)(struct panel *panel, void *memory),
               const char *format, ...) __attribute__((format(printf, 3, 4)));
/* Borrows the entry line, starting with `initial`: INPUT calls `done` with what it then holds;
 * CANCEL, RESET and leaving the page drop it. `label` must outlive the prompt. */
void panel_prompt(struct panel *panel, const char *label, enum entry_kind kind, const char *initial,
                  void (*done)(struct panel *panel, void *memory, const char *text));

/* Refuses a key in the words, and with the number, of the control's alarm for it. Nothing stops
 * and nothing needs a RESET: a slip at the keyboard must not spoil a cut. `subject` may be "". */
void panel_fault(struct panel *panel, enum fault fault, const char *subject);

/* An alarm's code with as many digits as this control shows. */
enum { SHOWN_CODE_SIZE = 12 };
void panel_show_code(const struct panel *panel, const char *code, char shown[SHOWN_CODE_SIZE]);

/* Each of these says why if it cannot do its work, and returns false. A value is checked, stored
 * and sent; panel_store_text() takes it as `swarf set` does. */
bool panel_store(struct panel *panel, struct datum datum, double value);
bool panel_store_text(struct panel *panel, struct key key, const char *text);
bool panel_store_all(struct panel *panel, const struct session_value *values, size_t count);
bool panel_store_setting(struct panel *panel, int setting, double value);
bool panel_command(struct panel *panel, struct command command);

/* After a restore: the board and every page take the stored data afresh. */
bool panel_reload(struct panel *panel);

#endif
