/* The values of keys, as text. */
#include <string.h>

#include "core/data/decimal.h"
#include "core/data/key.h"

enum { DECIMALS = 9 };

static bool is_byte(struct key key)
{
    return key.datum.kind == DATUM_PARAMETER && bank_holds_bits(key.datum.field) &&
           key.bit == WHOLE_PARAMETER;
}

static void add_m_codes(struct text *text, const struct data *data)
{
    if (data_ignores_m(data, M_IGNORE_MAX + 1)) {
        text_add(text, "all");
        return;
    }
    for (uint32_t code = 0; code <= M_IGNORE_MAX; code++) {
        if (data_ignores_m(data, code)) {
            text_add(text, text->length ? "," : "");
            text_add_whole(text, code, 1);
        }
    }
}

void key_value(const struct data *data, struct key key, char value[KEY_VALUE_SIZE])
{
    struct text text = text_start(value, KEY_VALUE_SIZE);
    double number = data_get(data, key.datum);

    if (isnan(number))
        return;
    if (key.datum.kind == DATUM_M_IGNORE)
        add_m_codes(&text, data);
    else if (key.datum.kind == DATUM_VARIABLE)
        decimal_add_scientific(&text, number);
    else if (key.bit != WHOLE_PARAMETER)
        text_add_whole(&text, (unsigned)number >> key.bit & 1U, 1);
    else if (!is_byte(key))
        text_add_number(&text, number, DECIMALS);
    else
        for (int bit = PARAMETER_BITS - 1; bit >= 0; bit--)
            text_add_whole(&text, (unsigned)number >> bit & 1U, 1);
}

static bool set_m_codes(struct data *data, const char *list)
{
    uint32_t words[M_IGNORE_WORDS] = {0};

    if (strcmp(list, "all") == 0) {
        memset(words, 0xff, sizeof words);
        list = "";
    }
    for (const char *at = list; *at;) {
        unsigned code;

        if (at != list && *at++ != ',')
            return false;
        if (!decimal_take_whole(&at, M_IGNORE_MAX, &code))
            return false;
        words[code / 32] |= UINT32_C(1) << code % 32;
    }
    for (size_t i = 0; i < M_IGNORE_WORDS; i++)
        data_set(data, (struct datum){DATUM_M_IGNORE, 0, (uint16_t)i}, words[i]);
    return true;
}

static bool read_byte(const char *digits, double *number)
{
    *number = 0;
    for (int i = 0; i < PARAMETER_BITS; i++) {
        if (digits[i] != '0' && digits[i] != '1')
            return false;
        *number = *number * 2 + (digits[i] - '0');
    }
    return digits[PARAMETER_BITS] == '\0';
}

static bool read_number(struct key key, const char *value, double *number)
{
    if (is_byte(key))
        return read_byte(value, number);
    if (key.datum.kind != DATUM_VARIABLE)
        return decimal_parse(value, number);
    *number = NAN;
    return !*value || decimal_parse_scientific(value, number);
}

/* NULL once the value is stored, else what is wrong with it. */
static const char *try_value(struct data *data, struct key key, const char *value)
{
    double number;

    if (key.datum.kind == DATUM_M_IGNORE)
        return set_m_codes(data, value) ? NULL : "is not a list of M codes";
    if (!read_number(key, value, &number))
        return is_byte(key) ? "is not a byte" : "is not a number";
    switch (key.bit == WHOLE_PARAMETER ? data_set(data, key.datum, number)
                                       : data_set_bit(data, key.datum, key.bit, number)) {
    case DATA_OK:
        return NULL;
    case DATA_NOT_WHOLE:
        return "has a fraction";
    default:
        return "is out of range";
    }
}

static void add_allowed(struct text *text, const struct control *control, struct key key)
{
    struct data_range range = data_range(control, key.datum);

    if (key.datum.kind == DATUM_M_IGNORE) {
        text_add(text, "numbers from 0 to 999 with commas between them, or all, or nothing");
    } else if (is_byte(key)) {
        text_add(text, "eight digits, each 0 or 1, bit 7 first");
    } else if (key.bit != WHOLE_PARAMETER || (!range.decimals && !range.min && range.max == 1)) {
        text_add(text, "0 or 1");
    } else {
        text_add(text, range.decimals ? "" : "a whole number from ");
        decimal_add_scientific(text, range.min);
        text_add(text, " to ");
        decimal_add_scientific(text, range.max);
        text_add_unit(text, range.unit);
        text_add(text, range.may_be_empty ? ", or nothing" : "");
    }
}

bool key_set(struct data *data, struct key key, const char *value, char message[KEY_MESSAGE_SIZE])
{
    struct text text = text_start(message, KEY_MESSAGE_SIZE);
    const char *fault = try_value(data, key, value);
    char name[KEY_NAME_SIZE];

    if (!fault)
        return true;
    key_name(data->control, key, name);
    text_add(&text, name);
    text_add(&text, ": ");
    key_add_excerpt(&text, *value ? value : "an empty value");
    text_add_char(&text, ' ');
    text_add(&text, fault);
    text_add(&text, ": give ");
    add_allowed(&text, data->control, key);
    return false;
}

bool key_assign(struct data *data, const char *assignment, char message[KEY_MESSAGE_SIZE])
{
    const char *equals = strchr(assignment, '=');
    char name[2 * KEY_NAME_SIZE]; /* so that a name that is cut off here is still too long */
    struct text text = text_start(name, sizeof name);
    struct key key;

    if (!equals) {
        text = text_start(message, KEY_MESSAGE_SIZE);
        key_add_excerpt(&text, assignment);
        text_add(&text, ": no value: write KEY=VALUE");
        return false;
    }
    for (const char *at = assignment; at < equals; at++)
        text_add_char(&text, *at);
    return key_parse(data->control, name, &key, message) && key_set(data, key, equals + 1, message);
}
