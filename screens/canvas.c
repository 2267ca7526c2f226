#include "screens/canvas.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PRINT_SIZE = 1024 };

bool canvas_resize(struct canvas *canvas, int width, int height)
{
    width = width < 1 ? 1 : width;
    height = height < 1 ? 1 : height;
    struct cell *cells = calloc((size_t)width * (size_t)height, sizeof *cells);

    if (!cells)
        return false;
    free(canvas->cells);
    canvas->cells = cells;
    canvas->width = width;
    canvas->height = height;
    canvas_clear(canvas);
    return true;
}

void canvas_free(struct canvas *canvas)
{
    free(canvas->cells);
    *canvas = (struct canvas){0};
}

void canvas_clear(struct canvas *canvas)
{
    for (int i = 0; i < canvas->width * canvas->height; i++)
        canvas->cells[i] = (struct cell){' ', STYLE_TEXT, PK_NONE};
    canvas->caret_x = canvas->caret_y = -1;
}

static struct cell *cell_at(const struct canvas *canvas, int x, int y)
{
    if (x < 0 || y < 0 || x >= canvas->width || y >= canvas->height)
        return NULL;
    return &canvas->cells[y * canvas->width + x];
}

/* Drawing over half of a wide character blanks its other half. */
static void set_cell(struct canvas *canvas, int x, int y, enum style style, uint32_t code)
{
    struct cell *cell = cell_at(canvas, x, y);
    struct cell *right = cell_at(canvas, x + 1, y);

    if (!cell)
        return;
    if (cell->code == CELL_WIDE_TAIL)
        cell[-1].code = ' ';
    if (right && right->code == CELL_WIDE_TAIL)
        right->code = ' ';
    *cell = (struct cell){code, (uint8_t)style, PK_NONE};
}

int canvas_put(struct canvas *canvas, int x, int y, enum style style, uint32_t code)
{
    code = canvas_printable(code);
    int width = canvas_code_width(code);

    if (width == 1)
        set_cell(canvas, x, y, style, code);
    if (width == 2 && cell_at(canvas, x, y) && cell_at(canvas, x + 1, y)) {
        set_cell(canvas, x, y, style, code);
        set_cell(canvas, x + 1, y, style, CELL_WIDE_TAIL);
    }
    return x + width;
}

static int draw_span(struct canvas *canvas, int x, int y, int width, enum style style,
                     const char *text, const char *end)
{
    int first_x = x;

    while (text < end) {
        uint32_t code = canvas_next_code(&text);
        if (x - first_x + canvas_code_width(code) > width)
            break;
        x = canvas_put(canvas, x, y, style, code);
    }
    return x;
}

int canvas_text(struct canvas *canvas, int x, int y, int width, enum style style, const char *text)
{
    return draw_span(canvas, x, y, width, style, text, text + strlen(text));
}

int canvas_print(struct canvas *canvas, int x, int y, int width, enum style style,
                 const char *format, ...)
{
    char text[PRINT_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return canvas_text(canvas, x, y, width, style, text);
}

int canvas_text_right(struct canvas *canvas, int end_x, int y, enum style style, const char *text)
{
    int width = canvas_text_width(text);

    canvas_text(canvas, end_x - width, y, width, style, text);
    return end_x - width;
}

void canvas_line(struct canvas *canvas, struct rect area, enum style style, const char *text)
{
    bool cut = canvas_text_width(text) > area.width;
    int x = canvas_text(canvas, area.x, area.y, area.width - cut, style, text);

    if (cut && area.width > 0)
        canvas_put(canvas, x, area.y, style, U'…');
}

/* At the last space that fits, or within a word that is longer than the line. */
static const char *line_end(const char *start, int width)
{
    const char *space = NULL;
    const char *text = start;

    for (int used = 0; *text;) {
        const char *here = text;
        uint32_t code = canvas_next_code(&text);
        if (code == ' ' && here > start)
            space = here;
        used += canvas_code_width(code);
        if (used > width && here > start)
            return space ? space : here;
    }
    return text;
}

int canvas_wrap(struct canvas *canvas, struct rect area, enum style style, const char *text)
{
    int rows = 0;

    for (; *text; rows++) {
        const char *end = line_end(text, area.width);
        if (rows < area.height)
            draw_span(canvas, area.x, area.y + rows, area.width, style, text, end);
        text = end + strspn(end, " ");
    }
    return rows;
}

void canvas_fill(struct canvas *canvas, struct rect area, enum style style, uint32_t code)
{
    code = canvas_code_width(code) == 1 ? canvas_printable(code) : ' ';
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            set_cell(canvas, x, y, style, code);
}

void canvas_button(struct canvas *canvas, struct rect area, enum panel_key key)
{
    for (int i = 0; area.width > 0 && i < area.width * area.height; i++) {
        struct cell *cell = cell_at(canvas, area.x + i % area.width, area.y + i / area.width);

        if (cell)
            cell->button = (uint16_t)key;
    }
}

enum panel_key canvas_button_at(const struct canvas *canvas, int x, int y)
{
    const struct cell *cell = cell_at(canvas, x, y);

    return cell ? (enum panel_key)cell->button : PK_NONE;
}

void canvas_restyle(struct canvas *canvas, struct rect area, enum style style)
{
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            struct cell *cell = cell_at(canvas, x, y);
            if (cell)
                cell->style = (uint8_t)style;
        }
    }
}

struct rect canvas_box(struct canvas *canvas, struct rect area, const char *title)
{
    int right = area.x + area.width - 1;
    int bottom = area.y + area.height - 1;

    canvas_fill(canvas, (struct rect){area.x, area.y, area.width, 1}, STYLE_FRAME, U'─');
    canvas_fill(canvas, (struct rect){area.x, bottom, area.width, 1}, STYLE_FRAME, U'─');
    canvas_fill(canvas, (struct rect){area.x, area.y, 1, area.height}, STYLE_FRAME, U'│');
    canvas_fill(canvas, (struct rect){right, area.y, 1, area.height}, STYLE_FRAME, U'│');
    canvas_put(canvas, area.x, area.y, STYLE_FRAME, U'┌');
    canvas_put(canvas, right, area.y, STYLE_FRAME, U'┐');
    canvas_put(canvas, area.x, bottom, STYLE_FRAME, U'└');
    canvas_put(canvas, right, bottom, STYLE_FRAME, U'┘');
    if (title && *title)
        canvas_print(canvas, area.x + 1, area.y, area.width - 2, STYLE_TITLE, " %s ", title);
    return (struct rect){area.x + 2, area.y + 1, area.width - 4, area.height - 2};
}

void canvas_row_text(const struct canvas *canvas, int y, char *text, size_t size)
{
    size_t length = 0;

    for (int x = 0; cell_at(canvas, x, y) && length + CANVAS_CODE_SIZE <= size; x++) {
        uint32_t code = cell_at(canvas, x, y)->code;
        if (code != CELL_WIDE_TAIL)
            length += canvas_encode(code, text + length);
    }
    while (length > 0 && text[length - 1] == ' ')
        length--;
    text[length] = '\0';
}
