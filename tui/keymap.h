/* Which panel key each key of the terminal is. swarf-keymap(5) describes the files. */
#ifndef TUI_KEYMAP_H
#define TUI_KEYMAP_H

#include "screens/panel.h"
#include "tui/chord.h"

enum {
    KEYMAP_BINDINGS_MAX = 512,
    KEYMAP_LAYERS_MAX = 3, /* a file, its base, and the base's base */
    KEYMAP_ERROR_SIZE = 1024,
    KEYSTROKES_PER_CHORD = 2,
    KEYMAP_PREFIX_MS = 5000, /* a prefix waits this long for the second key */
    KEYMAP_REPEAT_MS = 700,  /* keyboards begin to repeat a held key within this time */
};

struct keymap {
    char name[LEGEND_TEXT_SIZE];
    struct key_binding {
        struct chord prefix; /* the first key of two, or CHORD_NONE */
        struct chord chord;
        enum panel_key key;
        unsigned layer; /* 0 in the file that was asked for, 1 in its base, and so on */
        unsigned line;
    } bindings[KEYMAP_BINDINGS_MAX];
    size_t count;
};

/* How far the operator is through a sequence of two keys. Starts zeroed. */
struct key_sequence {
    struct chord prefix; /* it waits for a second key, unless it is CHORD_NONE */
    struct chord held;   /* the second key of a jog, whose repeats come without the prefix */
    enum panel_key held_key;
    int64_t pressed_ms;
};

/* The user's keymap of that name, or else a built-in one, or else a file. False with
 * "FILE:LINE: cause". */
bool keymap_load(struct keymap *keymap, const char *name_or_file, char error[KEYMAP_ERROR_SIZE]);

/* What the chord is by itself: PK_NONE if it is not bound. */
enum panel_key keymap_find(const struct keymap *keymap, struct chord chord);
bool keymap_is_prefix(const struct keymap *keymap, struct chord chord);
/* Whether the chord by itself stops the machine or its spindle. Nothing may hold it back. */
bool keymap_stops(const struct keymap *keymap, struct chord chord);
/* Forgets a prefix or a held key whose time has run out. */
void key_sequence_age(struct key_sequence *sequence, int64_t now_ms);
/* What the panel is to be given for a chord. Returns how many keystrokes that is. */
size_t keymap_translate(const struct keymap *keymap, struct key_sequence *sequence,
                        struct chord chord, int64_t now_ms,
                        struct keystroke strokes[KEYSTROKES_PER_CHORD]);
void keymap_legend(const struct keymap *keymap, struct legend *legend);

#endif
