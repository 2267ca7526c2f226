#include "core/data/decimal.h"

#include <math.h>
#include <string.h>

enum { SIGNIFICANT = 15, POWER_MAX = 99, DIGITS_MAX = 60 };

static bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

/* Powers of ten up to the 22nd are exact, so an everyday number is rounded only once. */
static double times_ten_to(double value, int power)
{
    double scale = 1;

    for (int i = power < 0 ? -power : power; i > 0; i--)
        scale *= 10;
    return power < 0 ? value / scale : value * scale;
}

bool decimal_take_whole(const char **cursor, unsigned max, unsigned *value)
{
    const char *at = *cursor;
    uint64_t sum = 0;

    for (; is_digit(*at) && sum <= max; at++)
        sum = sum * 10 + (uint64_t)(*at - '0');
    if (at == *cursor || sum > max)
        return false;
    *cursor = at;
    *value = (unsigned)sum;
    return true;
}

static int take_sign(const char **cursor)
{
    if (**cursor != '-' && **cursor != '+')
        return 1;
    return *(*cursor)++ == '-' ? -1 : 1;
}

/* The number at *cursor is *mantissa times ten to the *power. */
static bool take_mantissa(const char **cursor, double *mantissa, int *power)
{
    int sign = take_sign(cursor);
    uint64_t sum = 0;
    int digits = 0;
    bool past_point = false;

    for (*power = 0; digits <= DIGITS_MAX; ++*cursor) {
        if (**cursor == '.' && !past_point) {
            past_point = true;
            continue;
        }
        if (!is_digit(**cursor))
            break;
        digits++;
        *power -= past_point;
        if (sum < UINT64_MAX / 10 - 1)
            sum = sum * 10 + (uint64_t)(**cursor - '0');
        else
            ++*power;
    }
    for (; sum && sum % 10 == 0; sum /= 10)
        ++*power;
    *mantissa = sum ? sign * (double)sum : 0;
    return digits > 0 && digits <= DIGITS_MAX;
}

static bool parse(const char *string, bool scientific, double *value)
{
    double mantissa;
    int power;

    if (!take_mantissa(&string, &mantissa, &power))
        return false;
    if (scientific && (*string == 'e' || *string == 'E')) {
        string++;
        int sign = take_sign(&string);
        unsigned written;

        if (!decimal_take_whole(&string, POWER_MAX, &written))
            return false;
        power += sign * (int)written;
    }
    if (*string)
        return false;
    *value = times_ten_to(mantissa, power);
    return true;
}

bool decimal_parse(const char *string, double *value)
{
    return parse(string, false, value);
}

bool decimal_parse_scientific(const char *string, double *value)
{
    return parse(string, true, value);
}

/* Writes the digits of `size` less trailing zeros, and returns the power of ten of the first. */
static int significant_digits(double size, char digits[SIGNIFICANT + 2])
{
    struct text text = text_start(digits, SIGNIFICANT + 2);
    int power = (int)floor(log10(size));

    /* log10 rounds up just below a power of ten. */
    if (times_ten_to(size, SIGNIFICANT - 1 - power) < times_ten_to(1, SIGNIFICANT - 1))
        power--;
    text_add_whole(&text, (uint64_t)llround(times_ten_to(size, SIGNIFICANT - 1 - power)), 1);
    power += (int)text.length - SIGNIFICANT;
    while (text.length > 1 && digits[text.length - 1] == '0')
        digits[--text.length] = '\0';
    return power;
}

static void add_digits(struct text *text, const char *digits, int before_point)
{
    int count = (int)strlen(digits);

    for (int i = before_point > 0 ? 0 : before_point - 1; i < count || i < before_point; i++) {
        if (i == before_point)
            text_add_char(text, '.');
        if (i >= 0 && i < count)
            text_add_char(text, digits[i]);
        else
            text_add_char(text, '0');
    }
}

void decimal_add_scientific(struct text *text, double value)
{
    char digits[SIGNIFICANT + 2] = "";

    if (!isfinite(value) || fabs(value) < times_ten_to(1, -POWER_MAX)) {
        text_add_number(text, value, 0);
        return;
    }
    int power = significant_digits(fabs(value), digits);
    bool plain = power >= -6 && power < SIGNIFICANT;

    text_add(text, value < 0 ? "-" : "");
    add_digits(text, digits, plain ? power + 1 : 1);
    if (!plain) {
        text_add_char(text, 'e');
        text_add_number(text, power, 0);
    }
}
