/* Numbers as users type them, read and written without the C library or its locale. */
#ifndef CORE_DATA_DECIMAL_H
#define CORE_DATA_DECIMAL_H

#include <stdbool.h>

#include "core/base/text.h"

/* All of `string` must be a sign, digits and a point, such as "-1.5", "2." or ".5". */
bool decimal_parse(const char *string, double *value);
/* The same, and then perhaps a power of ten: "1.5e20". */
bool decimal_parse_scientific(const char *string, double *value);
/* To 15 significant digits, with a power of ten only when very large or small. */
void decimal_add_scientific(struct text *text, double value);

/* Reads the digits at *cursor and steps past them. False if there are none, or above `max`. */
bool decimal_take_whole(const char **cursor, unsigned max, unsigned *value);

#endif
