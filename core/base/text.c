#include "core/base/text.h"

#include <math.h>
#include <stdbool.h>

struct text text_start(char *bytes, size_t size)
{
    bytes[0] = '\0';
    return (struct text){bytes, size, 0};
}

void text_add_char(struct text *text, char character)
{
    if (text->length + 1 >= text->size)
        return;
    text->bytes[text->length++] = character;
    text->bytes[text->length] = '\0';
}

void text_add(struct text *text, const char *string)
{
    char *at = text->bytes + text->length;
    const char *last = text->bytes + text->size - 1;

    while (*string && at < last)
        *at++ = *string++;
    *at = '\0';
    text->length = (size_t)(at - text->bytes);
}

void text_add_whole(struct text *text, uint64_t value, int digits)
{
    char figures[sizeof "18446744073709551615"];
    char *end = figures + sizeof figures - 1;
    char *first = end;

    *end = '\0';
    do {
        *--first = (char)('0' + value % 10);
        value /= 10;
    } while (value);
    for (ptrdiff_t i = end - first; i < digits; i++)
        text_add_char(text, '0');
    text_add(text, first);
}

static void add_decimal(struct text *text, double value, int decimals, bool trim)
{
    static const uint32_t scales[] = {1,      10,      100,      1000,      10000,
                                      100000, 1000000, 10000000, 100000000, 1000000000};
    double size = fabs(value);

    if (!(size < 1e19)) {
        text_add(text, "********");
        return;
    }
    uint64_t whole = (uint64_t)size;
    uint64_t fraction = (uint64_t)llround((size - (double)whole) * scales[decimals]);

    if (fraction == scales[decimals]) {
        whole++;
        fraction = 0;
    }
    if (value < 0 && (whole || fraction))
        text_add_char(text, '-');
    text_add_whole(text, whole, 1);
    if (trim && !fraction)
        return;
    for (; trim && decimals && fraction % 10 == 0; decimals--)
        fraction /= 10;
    if (decimals) {
        text_add_char(text, '.');
        text_add_whole(text, fraction, decimals);
    }
}

void text_add_fixed(struct text *text, double value, int decimals)
{
    add_decimal(text, value, decimals, false);
}

void text_add_number(struct text *text, double value, int decimals)
{
    add_decimal(text, value, decimals, true);
}

void text_add_unit(struct text *text, const char *unit)
{
    if (*unit)
        text_add(text, *unit >= '0' && *unit <= '9' ? " x " : " ");
    text_add(text, unit);
}
