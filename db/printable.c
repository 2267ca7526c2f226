#include "db/printable.h"

#include <stdint.h>
#include <string.h>

size_t utf8_length(const char *bytes, size_t size)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *at = (const unsigned char *)bytes;

    if (size == 0)
        return 0;
    if (at[0] < 0x80)
        return 1;

    size_t length = at[0] >= 0xF0 ? 4 : at[0] >= 0xE0 ? 3 : 2;
    uint32_t code = at[0] & (0x7FU >> length);

    if (at[0] < 0xC0 || at[0] > 0xF4 || length > size)
        return 0;
    for (size_t i = 1; i < length; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (at[i] & 0x3FU);
    }
    if (code < least[length] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return 0;
    return length;
}

size_t printable_length(const char *bytes, size_t size)
{
    const unsigned char *at = (const unsigned char *)bytes;
    size_t length = utf8_length(bytes, size);

    if (length == 1 && (at[0] < ' ' || at[0] == 0x7F))
        return 0;
    if (length == 2 && at[0] == 0xC2 && at[1] < 0xA0)
        return 0;
    return length;
}

void printable_copy(char *to, size_t room, const char *bytes, size_t size)
{
    size_t written = 0;

    while (written < size) {
        size_t length = printable_length(bytes + written, size - written);
        size_t step = length ? length : 1;

        if (written + step >= room)
            break;
        memcpy(to + written, length ? bytes + written : "?", step);
        written += step;
    }
    to[written] = '\0';
}
