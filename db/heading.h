/* A program's O line. */
#ifndef DB_HEADING_H
#define DB_HEADING_H

#include "db/programs.h"

enum { HEADING_SIZE_MAX = 256 }; /* so much of a stored program is searched for it */

enum heading_kind {
    HEADING_NONE,
    HEADING_GOOD,
    HEADING_BAD, /* an O whose number has letters in it, or too many digits */
};

struct heading {
    enum heading_kind kind;
    uint32_t number;
    size_t start, length; /* of the O or colon with its number; 0 and 0 for HEADING_NONE */
};

/* Both look only at the first line of `text`. */
struct heading heading_read(const char *text, size_t size);
void heading_title(const char *text, size_t size, char title[DB_TITLE_SIZE]);

#endif
