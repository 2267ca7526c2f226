/* Axis letters and numbers that can be read from across the shop. */
#ifndef SCREENS_WIDGETS_LARGE_TEXT_H
#define SCREENS_WIDGETS_LARGE_TEXT_H

#include "screens/canvas.h"

struct large_size {
    int dot; /* a dot of the font is this many columns wide and half rows high; 0: plain text */
    int gap; /* columns between characters */
};

/* The largest size at which `rows` lines like `widest` fit, with a blank row between them. */
struct large_size large_text_fit(const char *widest, int rows, struct rect area);
/* That size, or the next smaller one that this canvas can show. */
struct large_size large_text_legible(const struct canvas *canvas, struct large_size size);
int large_text_width(const char *text, struct large_size size);
int large_text_height(struct large_size size);
void large_text_draw(struct canvas *canvas, int x, int y, enum style style, const char *text,
                     struct large_size size);

#endif
