/* Which panel key each key of the terminal is. swarf-keymap(5) describes the files. */
#ifndef TUI_KEYMAP_H
#define TUI_KEYMAP_H

#include "screens/panel.h"
#include "tui/chord.h"

enum { KEYMAP_BINDINGS_MAX = 512, KEYMAP_ERROR_SIZE = 1024, KEYSTROKES_PER_CHORD = 2 };

struct keymap {
    char name[LEGEND_TEXT_SIZE];
    struct key_binding {
        struct chord chord;
        enum panel_key key;
        unsigned line; /* in the file that was asked for; 0 if it came from that file's base */
    } bindings[KEYMAP_BINDINGS_MAX];
    size_t count;
};

/* A built-in keymap of that name, or else a file. False with "FILE:LINE: cause". */
bool keymap_load(struct keymap *keymap, const char *name_or_file, char error[KEYMAP_ERROR_SIZE]);

/* PK_NONE if the chord is not bound. */
enum panel_key keymap_find(const struct keymap *keymap, struct chord chord);
/* What the panel is to be given for a chord. Returns how many keystrokes that is. */
size_t keymap_translate(const struct keymap *keymap, struct chord chord,
                        struct keystroke strokes[KEYSTROKES_PER_CHORD]);
void keymap_legend(const struct keymap *keymap, struct legend *legend);

#endif
