#include "screens/widgets/word.h"

#include "core/data/decimal.h"
#include "screens/page.h"

#include <stdio.h>
#include <string.h>

bool typed_word_parse(const char *entry, struct typed_word *word)
{
    char number[ENTRY_SIZE];

    *word = (struct typed_word){0};
    if (*entry >= 'A' && *entry <= 'Z')
        word->letter = *entry++;
    snprintf(number, sizeof number, "%s", entry + strspn(entry, " "));
    for (size_t end = strlen(number); end > 0 && number[end - 1] == ' '; end--)
        number[end - 1] = '\0';
    word->has_number = *number != '\0';
    return word->has_number ? decimal_parse(number, &word->number) : word->letter != 0;
}
