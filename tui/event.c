/* The meaning of control sequences: xterm's keys and mouse, and the kitty keyboard protocol. */
#include "tui/event.h"

#include <string.h>

enum { FIELDS_MAX = 3, PARTS_MAX = 3, PARAMETER_MAX = 0x10FFFF, OPENING_BRACKET = 200 };

/* 1:2;3 is two fields, of which the first has two parts. */
struct parameters {
    unsigned fields[FIELDS_MAX][PARTS_MAX];
};

static const struct event nothing;

uint32_t event_lettered_key(unsigned char letter)
{
    if (letter >= 'A' && letter <= 'D')
        return CHORD_UP + (uint32_t)(letter - 'A');
    if (letter >= 'P' && letter <= 'S')
        return CHORD_F1 + (uint32_t)(letter - 'P');
    if (letter == 'H')
        return CHORD_HOME;
    return letter == 'F' ? CHORD_END : CHORD_NONE;
}

/* The number of ESC [ 5 ~. The VT220 left a gap between each group of function keys. */
static uint32_t numbered_key(unsigned number)
{
    static const uint32_t editing[] = {CHORD_NONE,      CHORD_HOME, CHORD_INSERT,
                                       CHORD_DELETE,    CHORD_END,  CHORD_PAGE_UP,
                                       CHORD_PAGE_DOWN, CHORD_HOME, CHORD_END};
    static const uint8_t function[] = {11, 12, 13, 14, 15, 17, 18, 19, 20, 21,
                                       23, 24, 25, 26, 28, 29, 31, 32, 33, 34};

    if (number < sizeof editing / sizeof *editing)
        return editing[number];
    for (uint32_t i = 0; i < sizeof function; i++) {
        if (function[i] == number)
            return CHORD_F1 + i;
    }
    return CHORD_NONE;
}

static bool read_parameters(const unsigned char *bytes, size_t length,
                            struct parameters *parameters)
{
    size_t field = 0;
    size_t part = 0;

    *parameters = (struct parameters){0};
    for (size_t i = 0; i < length; i++) {
        unsigned *value = &parameters->fields[field][part];

        if (bytes[i] == ';' && field + 1 < FIELDS_MAX) {
            field++;
            part = 0;
        } else if (bytes[i] == ':' && part + 1 < PARTS_MAX) {
            part++;
        } else if (bytes[i] >= '0' && bytes[i] <= '9' && *value <= PARAMETER_MAX) {
            *value = *value * 10 + (unsigned)(bytes[i] - '0');
        } else {
            return false;
        }
    }
    return true;
}

struct event event_from_mouse(unsigned button, unsigned x, unsigned y)
{
    enum { FIRST = 0, ANY_UP = 3, WHEEL_UP = 64, WHEEL_DOWN = 65 };

    if (button == WHEEL_UP || button == WHEEL_DOWN)
        return (struct event){.kind = EVENT_PRESS,
                              .chord = {CHORD_WHEEL_UP + button - WHEEL_UP, 0}};
    if (button == FIRST)
        return (struct event){.kind = EVENT_CLICK, .x = (int)x - 1, .y = (int)y - 1};
    return (struct event){.kind = button == ANY_UP ? EVENT_LET_GO : EVENT_NONE};
}

/* Kitty numbers the pad's keys in Unicode's private use area. The last is the 5 without Num Lock.
 */
static uint32_t pad_key(unsigned number)
{
    enum { FIRST = 57399 };
    static const uint32_t keys[] = {'0',        '1',        '2',           '3',
                                    '4',        '5',        '6',           '7',
                                    '8',        '9',        '.',           '/',
                                    '*',        '-',        '+',           CHORD_ENTER,
                                    '=',        ',',        CHORD_LEFT,    CHORD_RIGHT,
                                    CHORD_UP,   CHORD_DOWN, CHORD_PAGE_UP, CHORD_PAGE_DOWN,
                                    CHORD_HOME, CHORD_END,  CHORD_INSERT,  CHORD_DELETE,
                                    '5'};

    return number >= FIRST && number - FIRST < sizeof keys / sizeof *keys ? keys[number - FIRST]
                                                                          : CHORD_NONE;
}

static uint32_t unicode_key(unsigned number)
{
    enum { SURROGATES = 0xD800, F13 = 57376, F20 = 57383, PRIVATE_END = 0xF8FF };

    switch (number) {
    case 0x1B:
        return CHORD_ESC;
    case '\r':
        return CHORD_ENTER;
    case '\t':
        return CHORD_TAB;
    case 0x7F:
        return CHORD_BACKSPACE;
    default:
        if (number >= F13 && number <= F20)
            return CHORD_F20 - (F20 - number);
        if (number < ' ' || number >= CHORD_ESC || (number >= SURROGATES && number <= PRIVATE_END))
            return CHORD_NONE;
        return number;
    }
}

/* ESC [ KEY : SHIFTED : LATIN u, made into the chord that other terminals send for the same keys,
 * so that one keymap serves both. */
static struct chord kitty_chord(const unsigned key[PARTS_MAX], uint8_t modifiers)
{
    static const char aliases[] = "hijm[";
    static const uint32_t aliased[] = {CHORD_BACKSPACE, CHORD_TAB, CHORD_ENTER, CHORD_ENTER,
                                       CHORD_ESC};
    uint32_t code = unicode_key(key[0]);

    if (pad_key(key[0]) != CHORD_NONE)
        return (struct chord){pad_key(key[0]), modifiers | ON_PAD};
    if (code == CHORD_TAB)
        return (struct chord){code, modifiers};
    if (code >= CHORD_ESC && code < CHORD_UP)
        return (struct chord){code, 0};
    if (code >= CHORD_UP)
        return (struct chord){code, modifiers};
    /* Ctrl-X must stop the machine under a Cyrillic layout too. */
    if (code > '~' && key[2] && (modifiers & (WITH_CTRL | WITH_ALT)))
        code = unicode_key(key[2]);
    else if (key[1] && (modifiers & WITH_SHIFT))
        code = unicode_key(key[1]);
    modifiers &= (uint8_t)~WITH_SHIFT;
    const char *alias = code > 0 && code <= '~' ? strchr(aliases, (int)code) : NULL;

    if (alias && modifiers == WITH_CTRL)
        return (struct chord){aliased[alias - aliases], 0};
    return (struct chord){code, modifiers};
}

static struct chord chord_of(const unsigned key[PARTS_MAX], uint8_t modifiers, unsigned char final)
{
    if (final == 'u' || (final == '~' && pad_key(key[0]) != CHORD_NONE))
        return kitty_chord(key, modifiers);
    if (final == '~')
        return (struct chord){numbered_key(key[0]), modifiers};
    if (key[0] > 1)
        return nothing.chord;
    if (final == 'Z')
        return (struct chord){CHORD_TAB, WITH_SHIFT};
    if (final == 'E')
        return (struct chord){'5', modifiers | ON_PAD};
    return (struct chord){event_lettered_key(final), modifiers};
}

/* KEY ; MODIFIERS : KIND */
static struct event key_event(const struct parameters *parameters, unsigned char final)
{
    enum { LOCKS = 64 | 128, REPEATED = 2, RELEASED = 3 };
    const unsigned *how = parameters->fields[1];
    unsigned modifiers = (how[0] > 0 ? how[0] - 1 : 0) & ~(unsigned)LOCKS;
    struct chord chord = chord_of(parameters->fields[0], (uint8_t)modifiers, final);

    if (how[1] == RELEASED)
        return (struct event){.kind = EVENT_RELEASE};
    if (modifiers > (WITH_SHIFT | WITH_ALT | WITH_CTRL) || how[1] > RELEASED ||
        chord.code == CHORD_NONE)
        return nothing;
    return (struct event){
        .kind = how[1] == REPEATED ? EVENT_REPEAT : EVENT_PRESS, .chord = chord, .coded = true};
}

struct event event_from_sequence(const unsigned char *bytes, size_t length)
{
    unsigned char final = bytes[length - 1];
    bool of_mouse = bytes[2] == '<';
    size_t start = of_mouse ? 3 : 2;
    struct parameters parameters;

    if (!read_parameters(bytes + start, length - 1 - start, &parameters))
        return nothing;
    if (final == (of_mouse ? 'm' : 'O'))
        return (struct event){.kind = EVENT_LET_GO};
    if (of_mouse && final == 'M')
        return event_from_mouse(parameters.fields[0][0], parameters.fields[1][0],
                                parameters.fields[2][0]);
    if (final == '~' && parameters.fields[0][0] == OPENING_BRACKET)
        return (struct event){.kind = EVENT_PASTE};
    return of_mouse ? nothing : key_event(&parameters, final);
}
