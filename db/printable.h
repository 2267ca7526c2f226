/* Users' bytes, made fit to show. */
#ifndef DB_PRINTABLE_H
#define DB_PRINTABLE_H

#include <stddef.h>

/* The length of the well-formed UTF-8 character that `bytes` starts with, or 0. */
size_t utf8_length(const char *bytes, size_t size);
/* As utf8_length(), but also 0 for a control character. */
size_t printable_length(const char *bytes, size_t size);
/* Copies the whole characters that fit, with '?' for each byte that is not printable UTF-8. */
void printable_copy(char *to, size_t room, const char *bytes, size_t size);

#endif
