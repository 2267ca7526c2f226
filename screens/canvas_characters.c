/* Characters as a canvas shows them: their UTF-8, their widths and their stand-ins. */
#include "screens/canvas.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

enum { REPLACEMENT = 0xFFFD };

/* Texts are UTF-8 whatever the user's locale is. Only the panel's thread draws. */
static locale_t enter_utf8(void)
{
    static locale_t utf8;

    if (!utf8)
        utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    return uselocale(utf8);
}

static int width_or_unprintable(uint32_t code)
{
    if (code < 0x80)
        return code >= ' ' && code != 0x7F ? 1 : -1;
    locale_t before = enter_utf8();
    int width = wcwidth((wchar_t)code);
    uselocale(before);
    return width;
}

uint32_t canvas_printable(uint32_t code)
{
    if (code == '\t')
        return ' ';
    return width_or_unprintable(code) < 0 ? REPLACEMENT : code;
}

int canvas_code_width(uint32_t code)
{
    return abs(width_or_unprintable(code));
}

uint32_t canvas_next_code(const char **text)
{
    wchar_t code = (unsigned char)**text;
    size_t length = 1;

    if (code == 0)
        return 0;
    if (code >= 0x80) {
        mbstate_t state = {0};
        locale_t before = enter_utf8();
        length = mbrtowc(&code, *text, strnlen(*text, 4), &state);
        uselocale(before);
    }
    if (length > 4) {
        code = REPLACEMENT;
        length = 1;
    }
    *text += length;
    return canvas_printable((uint32_t)code);
}

size_t canvas_encode(uint32_t code, char bytes[CANVAS_CODE_SIZE])
{
    mbstate_t state = {0};
    locale_t before = enter_utf8();
    size_t length = wcrtomb(bytes, (wchar_t)canvas_printable(code), &state);

    uselocale(before);
    if (length >= CANVAS_CODE_SIZE) {
        bytes[0] = '?';
        length = 1;
    }
    bytes[length] = '\0';
    return length;
}

int canvas_text_width(const char *text)
{
    int width = 0;

    while (*text)
        width += canvas_code_width(canvas_next_code(&text));
    return width;
}

char canvas_ascii(uint32_t code)
{
    static const struct {
        const wchar_t *codes;
        char ascii;
    } stand_ins[] = {
        {L"─", '-'},  {L"│", '|'},  {L"┌┐└┘├┤┬┴┼±", '+'}, {L"█", '#'},  {L"▀", '"'},
        {L"▄", '='},  {L"●", '*'},  {L"○", 'o'},          {L"·…", '.'}, {L"▶→", '>'},
        {L"◀←", '<'}, {L"▲↑", '^'}, {L"▼↓", 'v'},         {L"²", '2'},  {L"³", '3'},
    };

    if (code < 0x80)
        return (char)(code >= ' ' && code != 0x7F ? code : ' ');
    for (size_t i = 0; i < sizeof stand_ins / sizeof stand_ins[0]; i++)
        if (wcschr(stand_ins[i].codes, (wchar_t)code))
            return stand_ins[i].ascii;
    return '?';
}
