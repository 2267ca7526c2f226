/* A list of bytes above, and the one at the cursor explained bit by bit below. */
#ifndef SCREENS_WIDGETS_BITS_H
#define SCREENS_WIDGETS_BITS_H

#include "screens/widgets/grid.h"

enum { BYTE_BITS = 8, BITS_ITEM_WIDTH = 15, BITS_DETAIL_HEIGHT = BYTE_BITS + 3 };

/* Starts as {0}, on the first byte's bit 7. */
struct bits_cursor {
    struct grid grid;
    int place; /* counted from the left */
};

struct bit_line {
    const char *name, *meaning; /* NULL for a bit that is not used */
    const char *mark;           /* a caveat that goes before the meaning, or NULL */
    bool value;
};

static inline int bits_cursor_bit(const struct bits_cursor *cursor)
{
    return BYTE_BITS - 1 - cursor->place;
}

/* LEFT and RIGHT pick the bit; the other cursor keys pick the byte. */
bool bits_key(struct bits_cursor *cursor, int count, enum panel_key key);
/* Frames the list and arranges its grid. Returns the area below, for bits_draw_detail(). */
struct rect bits_arrange(struct bits_cursor *cursor, struct canvas *canvas, struct rect area,
                         const char *title, int count);
/* Returns the column where the item's value goes. */
int bits_draw_label(const struct bits_cursor *cursor, struct canvas *canvas, int index,
                    const char *label);
/* Bits outside `live` are drawn faint. */
void bits_draw_byte(const struct bits_cursor *cursor, struct canvas *canvas, int index,
                    const char *label, unsigned value, unsigned live);
void bits_draw_detail(const struct bits_cursor *cursor, struct canvas *canvas, struct rect area,
                      const char *title, const struct bit_line lines[BYTE_BITS]);

#endif
