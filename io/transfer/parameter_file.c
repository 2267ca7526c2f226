/* Parameters and pitch tables, one a line: as N and P words, or as KEY=VALUE. */
#include "core/data/decimal.h"
#include "core/data/key.h"
#include "io/transfer/data_forms.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { WORDS_SIZE = 96, NUMBER_MAX = 999 };

/* In this form the bit parameters, the others and the pitch tables share one range of numbers. */
static bool find_numbered(const struct control *control, unsigned number, struct datum *datum)
{
    const uint16_t *first_pitch = data_forms_of(control)->first_pitch;

    for (enum bank bank = BANK_DATA; bank <= BANK_BITS; bank++) {
        *datum = (struct datum){DATUM_PARAMETER, (uint8_t)bank, (uint16_t)number};
        if (data_exists(control, *datum))
            return true;
    }
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        *datum = (struct datum){DATUM_PITCH, (uint8_t)axis, (uint16_t)(number - first_pitch[axis])};
        if (first_pitch[axis] && number >= first_pitch[axis] && data_exists(control, *datum))
            return true;
    }
    return false;
}

static bool is_parameter(struct datum datum)
{
    return datum.kind == DATUM_PARAMETER || datum.kind == DATUM_PITCH;
}

void parameter_file_write(struct parcel *parcel, const struct data *data)
{
    bool numbered = data_forms_of(data->control)->numbered;
    char name[KEY_NAME_SIZE], value[KEY_VALUE_SIZE];
    struct datum datum;
    struct key key;

    for (unsigned number = 0; numbered && number <= NUMBER_MAX; number++) {
        if (find_numbered(data->control, number, &datum)) {
            key_value(data, key_of(datum), value);
            parcel_print(parcel, "N%03u P%s\n", number, value);
        }
    }
    for (size_t i = 0; !numbered && key_nth(data->control, i, &key); i++) {
        if (is_parameter(key.datum)) {
            key_name(data->control, key, name);
            key_value(data, key, value);
            parcel_print(parcel, "%s=%s\n", name, value);
        }
    }
}

struct entry {
    struct key key;
    char value[WORDS_SIZE];
    char message[KEY_MESSAGE_SIZE];
};

static bool misread(struct entry *entry, const char *words, const char *why)
{
    struct text message = text_start(entry->message, sizeof entry->message);

    key_add_excerpt(&message, words);
    text_add(&message, why);
    return false;
}

static bool parse_numbered(const struct control *control, const char *words, struct entry *entry)
{
    const char *at = words + 1;
    unsigned number = 0;
    struct datum datum;

    if (toupper((unsigned char)*words) != 'N' || !decimal_take_whole(&at, UINT16_MAX, &number) ||
        toupper((unsigned char)*at) != 'P' || !*++at)
        return misread(entry, words, ": a line is N and a number, then P and its value");
    if (!find_numbered(control, number, &datum))
        return misread(entry, words, ": this control has no such parameter");
    entry->key = key_of(datum);

    int zeros = datum.kind == DATUM_PARAMETER && bank_holds_bits(datum.field)
                    ? PARAMETER_BITS - (int)strlen(at)
                    : 0;

    snprintf(entry->value, sizeof entry->value, "%.*s%s", zeros > 0 ? zeros : 0, "00000000", at);
    return true;
}

static bool parse_keyed(const struct control *control, char *words, struct entry *entry)
{
    char *equals = strchr(words, '=');

    if (!equals)
        return misread(entry, words, ": a line is KEY=VALUE, such as param.22=4000");
    *equals = '\0';
    snprintf(entry->value, sizeof entry->value, "%s", equals + 1);
    return key_parse(control, words, &entry->key, entry->message) &&
           (is_parameter(entry->key.datum) || misread(entry, words, ": this is no parameter"));
}

/* A line without its comments and blanks. A blank inside a number is left, to be refused. */
static bool strip(const char *at, const char *end, char words[WORDS_SIZE])
{
    size_t length = 0;
    bool in_comment = false, gap = false;

    for (; at < end && length + 2 < WORDS_SIZE; at++) {
        if (in_comment || *at == '(' || *at == ' ' || *at == '\t') {
            in_comment = *at == '(' || (in_comment && *at != ')');
            gap = true;
            continue;
        }
        if (gap && length > 0 && isdigit((unsigned char)words[length - 1]) &&
            isdigit((unsigned char)*at))
            words[length++] = ' ';
        words[length++] = (char)(*at ? *at : '?');
        gap = false;
    }
    length -= length > 0 && words[length - 1] == ';';
    words[length] = '\0';
    return at == end;
}

static bool take_line(struct data_reading *reading, uint32_t line, char *words)
{
    const struct control *control = reading->data.control;
    struct entry entry;

    if (!(data_forms_of(control)->numbered ? parse_numbered(control, words, &entry)
                                           : parse_keyed(control, words, &entry)) ||
        !key_set(&reading->data, entry.key, entry.value, entry.message))
        return data_reading_fail(reading, line, "%s", entry.message);
    reading->values++;
    return true;
}

static bool looks_like_data(const char *words)
{
    return strchr(words, '=') ||
           (toupper((unsigned char)words[0]) == 'N' && isdigit((unsigned char)words[1]));
}

/* Prose above the % that opens the data is a title. */
static bool is_title(const struct parcel *text, const char *at, const char *words)
{
    const char *percent = memmem(text->bytes, text->size, "\n%", 2);

    return !looks_like_data(words) && !parcel_is_opened(text) && percent && at < percent &&
           percent + strlen("\n%\n") < text->bytes + text->size;
}

bool parameter_file_read(struct data_reading *reading)
{
    const char *at = reading->text.bytes, *end = at + reading->text.size;
    char words[WORDS_SIZE];

    for (uint32_t line = 1; at < end; line++) {
        const char *line_end = memchr(at, '\n', (size_t)(end - at));
        bool fits = strip(at, line_end, words);
        bool inert = !*words || strcmp(words, "%") == 0 ||
                     (reading->values == 0 && is_title(&reading->text, at, words));

        if (!inert && !fits)
            return data_reading_fail(reading, line, "the line is too long");
        if (!inert && !take_line(reading, line, words))
            return false;
        at = line_end + 1;
    }
    return true;
}
