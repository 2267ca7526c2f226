/* What is typed to set a length: an address, a number, or both. */
#ifndef SCREENS_WIDGETS_WORD_H
#define SCREENS_WIDGETS_WORD_H

#include <stdbool.h>

struct typed_word {
    char letter; /* 0 if there is none */
    bool has_number;
    double number; /* 0 if there is none */
};

/* False unless the entry is exactly that. Spaces may stand around the number. */
bool typed_word_parse(const char *entry, struct typed_word *word);

#endif
