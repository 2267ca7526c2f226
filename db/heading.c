#include "db/heading.h"

#include "db/legacy_text.h"

#include <ctype.h>
#include <string.h>

static size_t skip(const char *text, size_t size, size_t at, int (*belongs)(int))
{
    while (at < size && belongs((unsigned char)text[at]))
        at++;
    return at;
}

/* Words may follow the number with no blank, as in O12G50X100. */
static bool ends_number(const char *text, size_t size, size_t at)
{
    if (at == size || (!isalpha((unsigned char)text[at]) && text[at] != '.'))
        return true;
    return strchr("GMNSTgmnst", text[at]) && skip(text, size, at + 1, isdigit) > at + 1;
}

struct heading heading_read(const char *text, size_t size)
{
    size_t start = skip(text, size, 0, isblank);

    if (start == size || (toupper((unsigned char)text[start]) != 'O' && text[start] != ':'))
        return (struct heading){HEADING_NONE, 0, 0, 0};

    size_t digits = skip(text, size, start + 1, isblank);
    size_t end = skip(text, size, digits, isdigit);
    uint64_t number = 0;

    for (size_t at = digits; at < end && number <= DB_PROGRAM_NUMBER_MAX; at++)
        number = number * 10 + (uint64_t)(text[at] - '0');
    if (end > digits && number <= DB_PROGRAM_NUMBER_MAX && ends_number(text, size, end))
        return (struct heading){HEADING_GOOD, (uint32_t)number, start, end - start};
    return (struct heading){HEADING_BAD, 0, start, skip(text, size, digits, isalnum) - start};
}

static void copy_title(char title[DB_TITLE_SIZE], const char *bytes, size_t size)
{
    enum text_encoding encoding = text_encoding_of(bytes, size);
    char character[TEXT_CHARACTER_SIZE];

    for (size_t at = 0, written = 0; at < size;) {
        at += text_character(encoding, bytes + at, size - at, character);

        const char *shown = character[0] ? character : "?";

        if (written + strlen(shown) >= DB_TITLE_SIZE)
            break;
        memcpy(title + written, shown, strlen(shown) + 1);
        written += strlen(shown);
    }
}

void heading_title(const char *text, size_t size, char title[DB_TITLE_SIZE])
{
    const char *line_end = memchr(text, '\n', size);
    size_t length = line_end ? (size_t)(line_end - text) : size;
    const char *open = memchr(text, '(', length);

    title[0] = '\0';
    if (!open || heading_read(text, size).kind == HEADING_NONE)
        return;

    size_t start = skip(text, length, (size_t)(open - text) + 1, isblank), end = start;

    for (int depth = 1; end < length; end++) {
        depth += (text[end] == '(') - (text[end] == ')');
        if (depth == 0)
            break;
    }
    while (end > start && isblank((unsigned char)text[end - 1]))
        end--;
    copy_title(title, text + start, end - start);
}
