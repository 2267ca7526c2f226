#include "cli/json.h"

#include "core/base/text.h"
#include "db/printable.h"

#include <math.h>
#include <string.h>

void json_string(FILE *stream, const char *text)
{
    fputc('"', stream);
    for (size_t left = strlen(text); left > 0;) {
        size_t length = utf8_length(text, left);
        size_t step = length ? length : 1;

        if (*text == '"' || *text == '\\')
            fputc('\\', stream);
        /* In UTF-8 a control character's last byte is its code. */
        if (printable_length(text, left))
            fwrite(text, 1, length, stream);
        else
            fprintf(stream, "\\u%04x", (unsigned char)text[step - 1]);
        text += step;
        left -= step;
    }
    fputc('"', stream);
}

void json_number(FILE *stream, double value, int decimals)
{
    char digits[48];
    struct text text = text_start(digits, sizeof digits);

    if (!isfinite(value)) {
        fputs("null", stream);
    } else if (fabs(value) >= 1e9) {
        fprintf(stream, "%.15g", value);
    } else {
        text_add_number(&text, value, decimals);
        fputs(digits, stream);
    }
}
