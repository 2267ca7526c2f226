#include "tui/keymap.h"

#include <stdio.h>
#include <string.h>

static const struct chord no_chord;

static struct chord off_pad(struct chord chord)
{
    return (struct chord){chord.code, chord.modifiers & (uint8_t)~ON_PAD};
}

static enum panel_key find_exactly(const struct keymap *keymap, struct chord prefix,
                                   struct chord chord)
{
    for (size_t i = 0; i < keymap->count; i++) {
        const struct key_binding *binding = &keymap->bindings[i];

        if (chord_equal(binding->prefix, prefix) && chord_equal(binding->chord, chord))
            return binding->key;
    }
    return PK_NONE;
}

/* A key of the numeric pad that is not bound is the same as its twin on the keyboard. */
static enum panel_key find_after(const struct keymap *keymap, struct chord prefix,
                                 struct chord chord)
{
    enum panel_key key = find_exactly(keymap, prefix, chord);

    return key != PK_NONE ? key : find_exactly(keymap, prefix, off_pad(chord));
}

enum panel_key keymap_find(const struct keymap *keymap, struct chord chord)
{
    return find_after(keymap, no_chord, chord);
}

bool keymap_is_prefix(const struct keymap *keymap, struct chord chord)
{
    for (size_t i = 0; i < keymap->count; i++) {
        if (keymap->bindings[i].key != PK_NONE && chord_equal(keymap->bindings[i].prefix, chord))
            return true;
    }
    return false;
}

bool keymap_stops(const struct keymap *keymap, struct chord chord)
{
    enum panel_key key = keymap_find(keymap, chord);

    return key == PK_FEED_HOLD || key == PK_RESET || key == PK_EMERGENCY_STOP ||
           key == PK_SPINDLE_STOP;
}

static size_t translate_one(const struct keymap *keymap, struct chord chord,
                            struct keystroke *stroke)
{
    *stroke = (struct keystroke){keymap_find(keymap, chord), 0};
    if (stroke->key == PK_NONE && off_pad(chord).modifiers == 0 && chord.code < CHORD_ESC)
        *stroke = (struct keystroke){PK_CHARACTER, chord.code};
    return stroke->key != PK_NONE;
}

static bool is_alt_character(struct chord chord)
{
    return chord.modifiers == WITH_ALT && chord.code < CHORD_ESC;
}

static size_t translate_single(const struct keymap *keymap, struct chord chord,
                               struct keystroke strokes[KEYSTROKES_PER_CHORD])
{
    size_t count = translate_one(keymap, chord, strokes);

    if (count > 0 || !is_alt_character(chord))
        return count;
    /* An Alt chord that means nothing may be Esc with typing hard on its heels. A RESET too many
     * is better than one lost. */
    count = translate_one(keymap, (struct chord){CHORD_ESC, 0}, strokes);
    return count + translate_one(keymap, (struct chord){chord.code, 0}, strokes + count);
}

/* What may stop the machine is never swallowed as the second key of a sequence. */
static bool breaks_sequence(const struct keymap *keymap, struct chord chord)
{
    return keymap_stops(keymap, chord) || chord_equal(chord, (struct chord){' ', 0}) ||
           (is_alt_character(chord) && keymap_find(keymap, chord) == PK_NONE);
}

static size_t translate_second(const struct keymap *keymap, struct key_sequence *sequence,
                               struct chord prefix, struct chord chord,
                               struct keystroke strokes[KEYSTROKES_PER_CHORD])
{
    enum panel_key key = find_after(keymap, prefix, chord);

    if (key == PK_NONE) {
        bool itself = chord_equal(prefix, chord) && chord.modifiers == 0;

        return itself || breaks_sequence(keymap, chord) ? translate_single(keymap, chord, strokes)
                                                        : 0;
    }
    if (key >= PK_JOG_X_MINUS && key <= PK_JOG_5_PLUS) {
        sequence->held = chord;
        sequence->held_key = key;
    }
    strokes[0] = (struct keystroke){key, 0};
    return 1;
}

void key_sequence_age(struct key_sequence *sequence, int64_t now_ms)
{
    if (now_ms - sequence->pressed_ms > KEYMAP_PREFIX_MS)
        sequence->prefix = no_chord;
    if (now_ms - sequence->pressed_ms > KEYMAP_REPEAT_MS)
        sequence->held = no_chord;
}

size_t keymap_translate(const struct keymap *keymap, struct key_sequence *sequence,
                        struct chord chord, int64_t now_ms,
                        struct keystroke strokes[KEYSTROKES_PER_CHORD])
{
    key_sequence_age(sequence, now_ms);
    struct chord prefix = sequence->prefix;

    sequence->pressed_ms = now_ms;
    if (chord_equal(chord, sequence->held)) {
        strokes[0] = (struct keystroke){sequence->held_key, 0};
        return 1;
    }
    sequence->prefix = sequence->held = no_chord;
    if (prefix.code != CHORD_NONE)
        return translate_second(keymap, sequence, prefix, chord, strokes);
    if (!keymap_is_prefix(keymap, chord))
        return translate_single(keymap, chord, strokes);
    sequence->prefix = chord;
    return 0;
}

/* A prefix of one character needs no space after it, and the rows of keys have none to spare. */
static void add_to_legend(char text[LEGEND_TEXT_SIZE], const struct key_binding *binding)
{
    char prefix[CHORD_NAME_SIZE] = "";
    char name[CHORD_NAME_SIZE];
    size_t used = strlen(text);

    if (binding->prefix.code != CHORD_NONE)
        chord_name(binding->prefix, prefix);
    chord_name(binding->chord, name);
    int added = snprintf(text + used, LEGEND_TEXT_SIZE - used, "%s%s%s%s", used ? ", " : "", prefix,
                         strlen(prefix) > 1 ? " " : "", name);

    if (used + (size_t)added >= LEGEND_TEXT_SIZE)
        text[used] = 0;
}

void keymap_legend(const struct keymap *keymap, struct legend *legend)
{
    memset(legend, 0, sizeof *legend);
    memcpy(legend->name, keymap->name, sizeof legend->name);
    /* The user's own keys come before those of the base, because hints show only the first. */
    for (unsigned layer = 0; layer < KEYMAP_LAYERS_MAX; layer++) {
        for (size_t i = 0; i < keymap->count; i++) {
            const struct key_binding *binding = &keymap->bindings[i];

            if (binding->layer == layer && binding->key != PK_NONE)
                add_to_legend(legend->keys[binding->key], binding);
        }
    }
}
