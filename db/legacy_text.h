/* Program text is stored as it came, so a comment may be in GBK or in Windows-1252, which includes
 * Latin-1. No file says which, so this is a guess, and is used only to show the text. */
#ifndef DB_LEGACY_TEXT_H
#define DB_LEGACY_TEXT_H

#include <stddef.h>

enum text_encoding { TEXT_UTF8, TEXT_GBK, TEXT_WINDOWS_1252 };
enum { TEXT_CHARACTER_SIZE = 5 };

enum text_encoding text_encoding_of(const char *line, size_t size);

/* Gives the first character of `size` > 0 bytes in UTF-8 with a NUL after it, or "" if it is a
 * control character or none at all. Returns how many bytes it takes, at least 1. */
size_t text_character(enum text_encoding encoding, const char *bytes, size_t size,
                      char utf8[TEXT_CHARACTER_SIZE]);

#endif
