/* A grid of character cells that pages draw on and a terminal shows. All drawing is clipped, and
 * no cell ever holds a control character, whatever text it was given. */
#ifndef SCREENS_CANVAS_H
#define SCREENS_CANVAS_H

#include "screens/keys.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { CANVAS_MIN_WIDTH = 80, CANVAS_MIN_HEIGHT = 24, CANVAS_CODE_SIZE = 8 };

/* The first eight are in the order of the ANSI colours. */
enum colour {
    INK_BLACK,
    INK_RED,
    INK_GREEN,
    INK_YELLOW,
    INK_BLUE,
    INK_MAGENTA,
    INK_CYAN,
    INK_WHITE,
    INK_DEFAULT,
};

enum emphasis { LOOK_PLAIN = 0, LOOK_BOLD = 1, LOOK_DIM = 2, LOOK_REVERSE = 4, LOOK_UNDERLINE = 8 };

/* X(NAME, foreground, background, emphasis in colour, emphasis without colour) */
/* clang-format off */
#define STYLES(X) \
    X(TEXT,         INK_DEFAULT, INK_DEFAULT, LOOK_PLAIN, LOOK_PLAIN) \
    X(FAINT,        INK_DEFAULT, INK_DEFAULT, LOOK_DIM,   LOOK_DIM) \
    X(FRAME,        INK_BLUE,    INK_DEFAULT, LOOK_BOLD,  LOOK_PLAIN) \
    X(TITLE,        INK_CYAN,    INK_DEFAULT, LOOK_BOLD,  LOOK_BOLD) \
    X(LABEL,        INK_CYAN,    INK_DEFAULT, LOOK_PLAIN, LOOK_PLAIN) \
    X(VALUE,        INK_DEFAULT, INK_DEFAULT, LOOK_BOLD,  LOOK_BOLD) \
    X(READOUT,      INK_GREEN,   INK_DEFAULT, LOOK_BOLD,  LOOK_BOLD) \
    X(GOOD,         INK_GREEN,   INK_DEFAULT, LOOK_PLAIN, LOOK_PLAIN) \
    X(CAUTION,      INK_YELLOW,  INK_DEFAULT, LOOK_BOLD,  LOOK_BOLD) \
    X(FAULT,        INK_RED,     INK_DEFAULT, LOOK_BOLD,  LOOK_BOLD) \
    X(KEY,          INK_YELLOW,  INK_DEFAULT, LOOK_PLAIN, LOOK_BOLD) \
    X(CURSOR,       INK_BLACK,   INK_YELLOW,  LOOK_PLAIN, LOOK_REVERSE) \
    X(SELECTED,     INK_BLACK,   INK_CYAN,    LOOK_PLAIN, LOOK_REVERSE) \
    X(BAR,          INK_WHITE,   INK_BLUE,    LOOK_PLAIN, LOOK_PLAIN) \
    X(BAR_STRONG,   INK_WHITE,   INK_BLUE,    LOOK_BOLD,  LOOK_BOLD) \
    X(BAR_KEY,      INK_YELLOW,  INK_BLUE,    LOOK_BOLD,  LOOK_BOLD) \
    X(LIT_GREEN,    INK_BLACK,   INK_GREEN,   LOOK_PLAIN, LOOK_REVERSE) \
    X(LIT_YELLOW,   INK_BLACK,   INK_YELLOW,  LOOK_PLAIN, LOOK_REVERSE) \
    X(LIT_RED,      INK_WHITE,   INK_RED,     LOOK_BOLD,  LOOK_REVERSE | LOOK_BOLD) \
    X(LIT_MAGENTA,  INK_WHITE,   INK_MAGENTA, LOOK_BOLD,  LOOK_REVERSE) \
    X(CODE_G,       INK_GREEN,   INK_DEFAULT, LOOK_PLAIN, LOOK_PLAIN) \
    X(CODE_M,       INK_MAGENTA, INK_DEFAULT, LOOK_BOLD,  LOOK_PLAIN) \
    X(CODE_FEED,    INK_YELLOW,  INK_DEFAULT, LOOK_PLAIN, LOOK_PLAIN)
/* clang-format on */

#define STYLE_AS_ENUM(name, foreground, background, in_colour, in_mono) STYLE_##name,
enum style { STYLES(STYLE_AS_ENUM) STYLE_COUNT };

#define CELL_WIDE_TAIL 0 /* the second column of the wide character to its left */

struct cell {
    uint32_t code; /* a printable Unicode code point, or CELL_WIDE_TAIL */
    uint8_t style;
    uint16_t button; /* the enum panel_key that a click here presses */
};

struct rect {
    int x, y, width, height;
};

/* Starts as {0}. */
struct canvas {
    int width, height;
    struct cell *cells;   /* row after row */
    int caret_x, caret_y; /* where the terminal's own cursor stands; -1 hides it */
    bool lacks_braille;   /* the terminal cannot show U+2800 to U+28FF */
    bool lacks_blocks;    /* nor half blocks */
};

bool canvas_resize(struct canvas *canvas, int width, int height); /* false: out of memory */
void canvas_free(struct canvas *canvas);
void canvas_clear(struct canvas *canvas);

/* These three return the column after what they drew. Text is UTF-8 and takes at most `width`
 * columns; control characters and broken bytes show as U+FFFD, a tab as a space. */
int canvas_put(struct canvas *canvas, int x, int y, enum style style, uint32_t code);
int canvas_text(struct canvas *canvas, int x, int y, int width, enum style style, const char *text);
int canvas_print(struct canvas *canvas, int x, int y, int width, enum style style,
                 const char *format, ...) __attribute__((format(printf, 6, 7)));

/* Ends just before column `end_x`; returns the column where it began. */
int canvas_text_right(struct canvas *canvas, int end_x, int y, enum style style, const char *text);
/* On the area's first row; ends with an ellipsis if it had to be cut. */
void canvas_line(struct canvas *canvas, struct rect area, enum style style, const char *text);
/* Breaks lines at spaces. Returns the rows that all of the text needs, drawn or not; an area of no
 * height only measures. */
int canvas_wrap(struct canvas *canvas, struct rect area, enum style style, const char *text);

void canvas_fill(struct canvas *canvas, struct rect area, enum style style, uint32_t code);
void canvas_restyle(struct canvas *canvas, struct rect area, enum style style);
/* Makes what has been drawn in the area a button: a click on it presses `key`. Drawing over a cell
 * takes that away. */
void canvas_button(struct canvas *canvas, struct rect area, enum panel_key key);
enum panel_key canvas_button_at(const struct canvas *canvas, int x, int y); /* or PK_NONE */
/* A frame with its title. Returns the inside, less a column of margin on either side. */
struct rect canvas_box(struct canvas *canvas, struct rect area, const char *title);

uint32_t canvas_printable(uint32_t code); /* the character that is drawn for this one */
/* Takes one character from the text, as it would be drawn, and steps past it. 0 at the end. */
uint32_t canvas_next_code(const char **text);
int canvas_code_width(uint32_t code); /* 0, 1 or 2; a character of no width is not drawn */
int canvas_text_width(const char *text);
/* One character as UTF-8 with a NUL, as it would be drawn. Returns its length. */
size_t canvas_encode(uint32_t code, char bytes[CANVAS_CODE_SIZE]);

/* One row as UTF-8 without trailing spaces. */
void canvas_row_text(const struct canvas *canvas, int y, char *text, size_t size);
/* What stands in for a character on a terminal that has only ASCII. */
char canvas_ascii(uint32_t code);

#endif
