#include "tui/chord.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

struct named {
    const char *name;
    uint32_t value;
};

/* Where a key has several names, the first is the one shown. */
static const struct named keys[] = {
    {"Esc", CHORD_ESC},
    {"Escape", CHORD_ESC},
    {"Enter", CHORD_ENTER},
    {"Return", CHORD_ENTER},
    {"Tab", CHORD_TAB},
    {"Backspace", CHORD_BACKSPACE},
    {"Space", ' '},
    {"Hash", '#'},
    {"Up", CHORD_UP},
    {"Down", CHORD_DOWN},
    {"Right", CHORD_RIGHT},
    {"Left", CHORD_LEFT},
    {"Home", CHORD_HOME},
    {"End", CHORD_END},
    {"PgUp", CHORD_PAGE_UP},
    {"PageUp", CHORD_PAGE_UP},
    {"PgDn", CHORD_PAGE_DOWN},
    {"PageDown", CHORD_PAGE_DOWN},
    {"Ins", CHORD_INSERT},
    {"Insert", CHORD_INSERT},
    {"Del", CHORD_DELETE},
    {"Delete", CHORD_DELETE},
    {"WheelUp", CHORD_WHEEL_UP},
    {"WheelDown", CHORD_WHEEL_DOWN},
    {NULL, 0},
};

static const struct named modifiers[] = {
    {"Ctrl", WITH_CTRL}, {"Alt", WITH_ALT}, {"Shift", WITH_SHIFT}, {"Pad", ON_PAD}, {NULL, 0}};

static uint32_t upper(uint32_t code)
{
    return code >= 'a' && code <= 'z' ? code - 'a' + 'A' : code;
}

bool chord_equal(struct chord a, struct chord b)
{
    return upper(a.code) == upper(b.code) && a.modifiers == b.modifiers;
}

static const char *take_modifiers(const char *name, uint8_t *taken)
{
    for (const struct named *modifier = modifiers; modifier->name;) {
        size_t length = strlen(modifier->name);

        if (strncasecmp(name, modifier->name, length) == 0 &&
            (name[length] == '-' || name[length] == '+')) {
            *taken |= (uint8_t)modifier->value;
            name += length + 1;
            modifier = modifiers;
        } else {
            modifier++;
        }
    }
    return name;
}

static void name_code(uint32_t code, char *name, size_t size)
{
    const struct named *key = keys;

    while (key->name && key->value != code)
        key++;
    if (key->name)
        snprintf(name, size, "%s", key->name);
    else if (code >= CHORD_F1)
        snprintf(name, size, "F%u", (code - CHORD_F1 + 1) % 100);
    else
        snprintf(name, size, "%c", (char)upper(code));
}

static uint32_t find_code(const char *name)
{
    if (name[0] > ' ' && name[0] <= '~' && !name[1])
        return upper((uint32_t)name[0]);
    for (const struct named *key = keys; key->name; key++) {
        if (strcasecmp(name, key->name) == 0)
            return key->value;
    }
    for (uint32_t code = CHORD_F1; code <= CHORD_F20; code++) {
        char candidate[CHORD_NAME_SIZE];

        name_code(code, candidate, sizeof candidate);
        if (strcasecmp(name, candidate) == 0)
            return code;
    }
    return CHORD_NONE;
}

static bool is_on_pad(uint32_t code)
{
    return (code >= '*' && code <= '9') || code == CHORD_ENTER ||
           (code >= CHORD_UP && code <= CHORD_DELETE);
}

/* A binding that can never fire is a trap, so chords that terminals do not send are refused. */
static const char *why_unsendable(struct chord chord)
{
    if (chord.modifiers & ON_PAD)
        return chord.modifiers == ON_PAD && is_on_pad(chord.code)
                   ? NULL
                   : "the numeric pad has no such key";
    if (chord.modifiers == 0 || chord.code >= CHORD_UP)
        return NULL;
    if (chord.code == CHORD_TAB && chord.modifiers == WITH_SHIFT)
        return NULL;
    if (chord.code >= CHORD_ESC)
        return "terminals do not tell this chord from the plain key";
    if (chord.modifiers == WITH_ALT)
        return strchr("O[]", (int)chord.code) ? "this chord begins the codes of other keys" : NULL;
    if (chord.modifiers != WITH_CTRL)
        return "a character goes with Ctrl or with Alt, not with both and not with Shift";
    if (strchr("HIJM[", (int)chord.code))
        return "terminals send Ctrl-H, -I, -J, -M and -[ as Backspace, Tab, Enter and Esc";
    if (chord.code != ' ' && (chord.code < 'A' || chord.code > '_'))
        return "terminals send Ctrl only with a letter, Space, \\, ], ^ or _";
    return NULL;
}

const char *chord_parse(const char *name, struct chord *chord)
{
    chord->modifiers = 0;
    chord->code = find_code(take_modifiers(name, &chord->modifiers));
    if (chord->code == CHORD_NONE)
        return "no terminal key has this name";
    return why_unsendable(*chord);
}

void chord_name(struct chord chord, char name[CHORD_NAME_SIZE])
{
    char *end = name;

    for (const struct named *modifier = modifiers; modifier->name; modifier++) {
        if (chord.modifiers & modifier->value)
            end = stpcpy(stpcpy(end, modifier->name), "-");
    }
    name_code(chord.code, end, CHORD_NAME_SIZE - (size_t)(end - name));
}
