#include "tui/keymap.h"

#include <stdio.h>
#include <string.h>

enum panel_key keymap_find(const struct keymap *keymap, struct chord chord)
{
    for (size_t i = 0; i < keymap->count; i++) {
        if (chord_equal(keymap->bindings[i].chord, chord))
            return keymap->bindings[i].key;
    }
    return PK_NONE;
}

static size_t translate_one(const struct keymap *keymap, struct chord chord,
                            struct keystroke *stroke)
{
    *stroke = (struct keystroke){keymap_find(keymap, chord), 0};
    if (stroke->key == PK_NONE && chord.modifiers == 0 && chord.code < CHORD_ESC)
        *stroke = (struct keystroke){PK_CHARACTER, chord.code};
    return stroke->key != PK_NONE;
}

size_t keymap_translate(const struct keymap *keymap, struct chord chord,
                        struct keystroke strokes[KEYSTROKES_PER_CHORD])
{
    size_t count = translate_one(keymap, chord, strokes);

    if (count > 0 || chord.modifiers != WITH_ALT || chord.code >= CHORD_ESC)
        return count;
    /* An Alt chord that means nothing may be Esc with typing hard on its heels. A RESET too many
     * is better than one lost. */
    count = translate_one(keymap, (struct chord){CHORD_ESC, 0}, strokes);
    return count + translate_one(keymap, (struct chord){chord.code, 0}, strokes + count);
}

static void add_to_legend(char text[LEGEND_TEXT_SIZE], struct chord chord)
{
    char name[CHORD_NAME_SIZE];
    size_t used = strlen(text);

    chord_name(chord, name);
    int added = snprintf(text + used, LEGEND_TEXT_SIZE - used, "%s%s", used ? ", " : "", name);

    if (used + (size_t)added >= LEGEND_TEXT_SIZE)
        text[used] = 0;
}

void keymap_legend(const struct keymap *keymap, struct legend *legend)
{
    memset(legend, 0, sizeof *legend);
    memcpy(legend->name, keymap->name, sizeof legend->name);
    /* The user's own keys come before those of the base, because hints show only the first. */
    for (int own = 1; own >= 0; own--) {
        for (size_t i = 0; i < keymap->count; i++) {
            const struct key_binding *binding = &keymap->bindings[i];

            if ((binding->line > 0) == own && binding->key != PK_NONE)
                add_to_legend(legend->keys[binding->key], binding->chord);
        }
    }
}
