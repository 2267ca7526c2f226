#include "tui/display.h"

#include <wchar.h>

void display_open(struct display *display)
{
    *display = (struct display){.repertoire = terminal_repertoire()};
    display->canvas.lacks_braille = display->repertoire != REPERTOIRE_UNICODE;
    display->canvas.lacks_blocks = display->repertoire == REPERTOIRE_ASCII;
    theme_choose(&display->theme);
}

void display_close(struct display *display)
{
    canvas_free(&display->canvas);
    canvas_free(&display->shown);
}

void display_forget(struct display *display)
{
    for (int i = 0; i < display->shown.width * display->shown.height; i++)
        display->shown.cells[i].style = STYLE_COUNT;
    clearok(curscr, TRUE);
}

bool display_fit(struct display *display)
{
    if (display->shown.width == COLS && display->shown.height == LINES)
        return true;
    if (!canvas_resize(&display->canvas, COLS, LINES) ||
        !canvas_resize(&display->shown, COLS, LINES))
        return false;
    display_forget(display);
    return true;
}

static void put_character(const struct display *display, int x, int y, uint32_t code, uint8_t style)
{
    const struct look *look = &display->theme.looks[style];
    wchar_t text[] = {(wchar_t)code, 0};
    cchar_t character;

    setcchar(&character, text, look->attributes, look->pair, NULL);
    mvadd_wch(y, x, &character);
}

static bool can_show(const struct display *display, uint32_t code)
{
    enum { FIRST_SYMBOL = 0x2000 };
    static const wchar_t console_symbols[] = L"─│┌┐└┘├┤┬┴┼═║▀▄█▌▐░▒■▲▼←↑→↓";

    if (display->repertoire == REPERTOIRE_CONSOLE)
        return code < FIRST_SYMBOL || wcschr(console_symbols, (wchar_t)code);
    return display->repertoire == REPERTOIRE_UNICODE;
}

static void put_cell(const struct display *display, int x, int y, struct cell cell)
{
    int width = canvas_code_width(cell.code);

    /* Where the C library disagrees about a width, the rest of the row would slide. */
    if (can_show(display, cell.code) && wcwidth((wchar_t)cell.code) == width) {
        put_character(display, x, y, cell.code, cell.style);
        return;
    }
    for (int i = 0; i < width; i++)
        put_character(display, x + i, y, (unsigned char)canvas_ascii(cell.code), cell.style);
}

static bool rows_differ(const struct cell *a, const struct cell *b, int width)
{
    for (int x = 0; x < width; x++) {
        if (a[x].code != b[x].code || a[x].style != b[x].style)
            return true;
    }
    return false;
}

static bool put_row(struct display *display, int y)
{
    int width = display->canvas.width;
    const struct cell *row = display->canvas.cells + (ptrdiff_t)y * width;
    struct cell *shown = display->shown.cells + (ptrdiff_t)y * width;

    if (!rows_differ(row, shown, width))
        return false;
    for (int x = 0; x < width; x++) {
        if (row[x].code != CELL_WIDE_TAIL)
            put_cell(display, x, y, row[x]);
        shown[x] = row[x];
    }
    return true;
}

bool display_show(struct display *display)
{
    const struct canvas *canvas = &display->canvas;
    bool has_caret = canvas->caret_x >= 0 && canvas->caret_y >= 0;
    bool changed =
        canvas->caret_x != display->shown.caret_x || canvas->caret_y != display->shown.caret_y;

    for (int y = 0; y < canvas->height; y++)
        changed |= put_row(display, y);
    if (!changed)
        return false;
    display->shown.caret_x = canvas->caret_x;
    display->shown.caret_y = canvas->caret_y;
    leaveok(stdscr, !has_caret);
    if (has_caret)
        move(canvas->caret_y, canvas->caret_x);
    refresh();
    curs_set(has_caret);
    return true;
}
