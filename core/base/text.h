/* Building short texts without stdio. What does not fit is cut off; the NUL is always there. */
#ifndef CORE_BASE_TEXT_H
#define CORE_BASE_TEXT_H

#include <stddef.h>
#include <stdint.h>

struct text {
    char *bytes;
    size_t size, length;
};

struct text text_start(char *bytes, size_t size);
void text_add(struct text *text, const char *string);
void text_add_char(struct text *text, char character);
/* With leading zeros up to `digits`. */
void text_add_whole(struct text *text, uint64_t value, int digits);
/* Rounded to `decimals` (0 to 9), all of which are written. Never "-0". */
void text_add_fixed(struct text *text, double value, int decimals);
/* After a number: " mm", " x 0.1 lead", or nothing for an empty unit. */
void text_add_unit(struct text *text, const char *unit);
/* As text_add_fixed, less trailing zeros and a trailing point. */
void text_add_number(struct text *text, double value, int decimals);

#endif
