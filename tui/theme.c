#include "tui/theme.h"

#include <stdlib.h>

struct style_row {
    enum colour foreground, background;
    unsigned in_colour, in_mono;
};

#define AS_ROW(name, foreground, background, in_colour, in_mono) \
    {foreground, background, in_colour, in_mono},
static const struct style_row styles[STYLE_COUNT] = {STYLES(AS_ROW)};

/* Numbers in xterm's colour cube, which unlike the first sixteen are the same on every terminal.
 * The panel brings its own dark ground, so that it reads the same under a light desktop. */
static const struct {
    short text, ground;
} shades[] = {
    [INK_BLACK] = {16, 16},    [INK_RED] = {203, 160},   [INK_GREEN] = {84, 77},
    [INK_YELLOW] = {221, 220}, [INK_BLUE] = {67, 24},    [INK_MAGENTA] = {213, 91},
    [INK_CYAN] = {116, 74},    [INK_WHITE] = {231, 252}, [INK_DEFAULT] = {253, 233},
};

enum { SHADE_DIM = 244 };

static attr_t attributes_of(unsigned emphasis)
{
    return (emphasis & LOOK_BOLD ? A_BOLD : 0) | (emphasis & LOOK_DIM ? A_DIM : 0) |
           (emphasis & LOOK_REVERSE ? A_REVERSE : 0) |
           (emphasis & LOOK_UNDERLINE ? A_UNDERLINE : 0);
}

static struct look look_in_256(const struct style_row *style, short pair)
{
    short text = shades[style->foreground].text;

    if (style->in_colour & LOOK_DIM)
        text = SHADE_DIM;
    init_pair(pair, text, shades[style->background].ground);
    return (struct look){attributes_of(style->in_colour & ~(unsigned)LOOK_DIM), pair};
}

static struct look look_in_8(const struct style_row *style, short pair)
{
    init_pair(pair, (short)(style->foreground == INK_DEFAULT ? INK_WHITE : style->foreground),
              (short)(style->background == INK_DEFAULT ? INK_BLACK : style->background));
    return (struct look){attributes_of(style->in_colour), pair};
}

void theme_choose(struct theme *theme)
{
    const char *no_colour = getenv("NO_COLOR");
    bool coloured = !(no_colour && *no_colour) && has_colors() && start_color() == OK &&
                    COLORS >= 8 && COLOR_PAIRS > STYLE_COUNT;

    for (int i = 0; i < STYLE_COUNT; i++) {
        if (!coloured)
            theme->looks[i] = (struct look){attributes_of(styles[i].in_mono), 0};
        else if (COLORS == 256) /* more means direct colour, where the numbers are RGB */
            theme->looks[i] = look_in_256(&styles[i], (short)(i + 1));
        else
            theme->looks[i] = look_in_8(&styles[i], (short)(i + 1));
    }
}
