#include "screens/widgets/large_text.h"

#include <string.h>

enum { FONT_ROWS = 5, DOT_MAX = 6 };

static const struct glyph {
    char character;
    const char *rows[FONT_ROWS];
} font[] = {
    {' ', {" ", " ", " ", " ", " "}},
    {'.', {" ", " ", " ", " ", "#"}},
    {'-', {"   ", "   ", "###", "   ", "   "}},
    {'0', {"###", "# #", "# #", "# #", "###"}},
    {'1', {"## ", " # ", " # ", " # ", "###"}},
    {'2', {"###", "  #", "###", "#  ", "###"}},
    {'3', {"###", "  #", "###", "  #", "###"}},
    {'4', {"# #", "# #", "###", "  #", "  #"}},
    {'5', {"###", "#  ", "###", "  #", "###"}},
    {'6', {"###", "#  ", "###", "# #", "###"}},
    {'7', {"###", "  #", "  #", "  #", "  #"}},
    {'8', {"###", "# #", "###", "# #", "###"}},
    {'9', {"###", "# #", "###", "  #", "###"}},
    {'A', {" ### ", "#   #", "#####", "#   #", "#   #"}},
    {'B', {"#### ", "#   #", "#### ", "#   #", "#### "}},
    {'C', {" ####", "#    ", "#    ", "#    ", " ####"}},
    {'U', {"#   #", "#   #", "#   #", "#   #", " ### "}},
    {'V', {"#   #", "#   #", "#   #", " # # ", "  #  "}},
    {'W', {"#   #", "#   #", "# # #", "## ##", "#   #"}},
    {'X', {"#   #", " # # ", "  #  ", " # # ", "#   #"}},
    {'Y', {"#   #", " # # ", "  #  ", "  #  ", "  #  "}},
    {'Z', {"#####", "   # ", "  #  ", " #   ", "#####"}},
};

static const struct glyph *glyph_of(char character)
{
    for (size_t i = 0; i < sizeof font / sizeof font[0]; i++)
        if (font[i].character == character)
            return &font[i];
    return &font[0];
}

static int glyph_width(const struct glyph *glyph, struct large_size size)
{
    return (int)strlen(glyph->rows[0]) * size.dot;
}

int large_text_width(const char *text, struct large_size size)
{
    int width = -size.gap;

    if (size.dot == 0)
        return canvas_text_width(text);
    for (; *text; text++)
        width += glyph_width(glyph_of(*text), size) + size.gap;
    return width;
}

int large_text_height(struct large_size size)
{
    return size.dot == 0 ? 1 : (FONT_ROWS * size.dot + 1) / 2;
}

struct large_size large_text_fit(const char *widest, int rows, struct rect area)
{
    for (int dot = DOT_MAX; dot > 0; dot--) {
        for (int gap = dot; 2 * gap >= dot; gap--) {
            struct large_size size = {dot, gap};
            if (large_text_width(widest, size) <= area.width &&
                rows * (large_text_height(size) + 1) - 1 <= area.height)
                return size;
        }
    }
    return (struct large_size){0, 0};
}

/* An odd dot needs half blocks, and digits made of their ASCII stand-ins are easily misread. */
struct large_size large_text_legible(const struct canvas *canvas, struct large_size size)
{
    if (canvas->lacks_blocks && size.dot % 2 != 0)
        return (struct large_size){size.dot - 1, size.gap - 1};
    return size;
}

static bool is_inked(const struct glyph *glyph, int column, int half_row, int dot)
{
    return half_row / dot < FONT_ROWS && glyph->rows[half_row / dot][column / dot] != ' ';
}

void large_text_draw(struct canvas *canvas, int x, int y, enum style style, const char *text,
                     struct large_size size)
{
    static const uint32_t halves[2][2] = {{' ', U'▄'}, {U'▀', U'█'}};

    if (size.dot == 0) {
        canvas_text(canvas, x, y, canvas->width, style, text);
        return;
    }
    for (; *text; text++) {
        const struct glyph *glyph = glyph_of(*text);
        for (int row = 0; row < large_text_height(size); row++)
            for (int column = 0; column < glyph_width(glyph, size); column++)
                canvas_put(canvas, x + column, y + row, style,
                           halves[is_inked(glyph, column, 2 * row, size.dot)]
                                 [is_inked(glyph, column, 2 * row + 1, size.dot)]);
        x += glyph_width(glyph, size) + size.gap;
    }
}
