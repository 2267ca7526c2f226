/* The names of keys. */
#include <string.h>

#include "core/data/decimal.h"
#include "core/data/key.h"
#include "core/data/own.h"

static const char *const bank_names[BANK_COUNT] = {
    [BANK_DATA] = "param.",
    [BANK_BITS] = "bits.",
    [BANK_LADDER_BITS] = "ladder.k.",
    [BANK_LADDER_TIMES] = "ladder.dt.",
    [BANK_LADDER_COUNTS] = "ladder.dc.",
    [BANK_DIAGNOSIS] = "diag.",
    [BANK_DIAGNOSIS_BITS] = "diagbits.",
    [BANK_CHOICES] = "setting.",
};

static const char *const life_names[LIFE_FIELD_COUNT] = {
    [LIFE_TOOL] = ".tool",
    [LIFE_LIMIT] = ".limit",
    [LIFE_IN_MINUTES] = ".minutes",
    [LIFE_USED] = ".used",
};

static const char *const state_names[STATE_FIELD_COUNT] = {
    [STATE_POSITION] = "position",   [STATE_RELATIVE_ZERO] = "relative",
    [STATE_SHIFT] = "shift",         [STATE_TOOL_SHIFT] = "toolshift",
    [STATE_TOOL] = "tool",           [STATE_OFFSET_NUMBER] = "offset",
    [STATE_WORK_SYSTEM] = "work",    [STATE_PARTS] = "parts",
    [STATE_CUT_SECONDS] = "seconds", [STATE_GEAR] = "gear",
    [STATE_SPINDLE_TOOL] = "loaded", [STATE_TOOL_LOOSE] = "loose",
};

/* A parameter can change the letter of the 4th and 5th axes, and a key must not change. */
static const char axis_names[] = "xyz45";
static const char m_ignore_name[] = "m.ignore";

static const char *offset_field_names(const struct control *control)
{
    return control->kind == MACHINE_LATHE ? "xyzrht" : "xyzdht";
}

struct key key_of(struct datum datum)
{
    if (datum.kind == DATUM_M_IGNORE)
        datum.number = 0;
    return (struct key){datum, WHOLE_PARAMETER};
}

bool key_nth(const struct control *control, size_t index, struct key *key)
{
    struct datum datum;

    if (!data_nth(control, index, &datum))
        return false;
    /* The words of m.ignore make one key. */
    bool past_first_word =
        datum.kind > DATUM_M_IGNORE || (datum.kind == DATUM_M_IGNORE && datum.number > 0);

    if (past_first_word && !data_nth(control, index + M_IGNORE_WORDS - 1, &datum))
        return false;
    *key = key_of(datum);
    return true;
}

static void add_numbered(struct text *text, const char *stem, unsigned number)
{
    text_add(text, stem);
    text_add_whole(text, number, 1);
}

static void add_letter(struct text *text, char letter)
{
    text_add_char(text, '.');
    text_add_char(text, letter);
}

static void add_parameter_name(struct text *text, struct key key)
{
    bool is_bit = key.bit != WHOLE_PARAMETER;
    enum bank bank = is_bit && key.datum.field == BANK_BITS ? BANK_DATA : key.datum.field;

    add_numbered(text, bank_names[bank], key.datum.number);
    if (is_bit)
        add_numbered(text, ".", (unsigned)key.bit);
}

static void add_work_name(struct text *text, struct datum datum)
{
    if (datum.number == WORK_EXTERNAL)
        text_add(text, "work.ext");
    else if (datum.number < WORK_EXTRA_1)
        add_numbered(text, "work.g", datum.number + 54U - WORK_G54);
    else
        add_numbered(text, "work.p", datum.number + 1U - WORK_EXTRA_1);
    add_letter(text, axis_names[datum.field]);
}

void key_name(const struct control *control, struct key key, char name[KEY_NAME_SIZE])
{
    struct text text = text_start(name, KEY_NAME_SIZE);
    struct datum datum = key.datum;

    if (!data_exists(control, datum))
        return;
    switch (datum.kind) {
    case DATUM_PARAMETER:
        add_parameter_name(&text, key);
        break;
    case DATUM_OFFSET:
        add_numbered(&text, datum.field < OFFSET_WEAR ? "offset." : "wear.", datum.number);
        add_letter(&text, offset_field_names(control)[datum.field % OFFSET_WEAR]);
        break;
    case DATUM_WORK:
        add_work_name(&text, datum);
        break;
    case DATUM_VARIABLE:
        add_numbered(&text, "var.", datum.number);
        break;
    case DATUM_OWN:
        text_add(&text, own_key_nth(datum.number)->name);
        break;
    case DATUM_M_IGNORE:
        text_add(&text, m_ignore_name);
        break;
    case DATUM_PITCH:
        add_numbered(&text, "pitch.", datum.number);
        add_letter(&text, axis_names[datum.field]);
        break;
    case DATUM_TOOL_LIFE:
        add_numbered(&text, "life.", datum.number / LIFE_GROUP_TOOLS + 1U);
        add_numbered(&text, ".", datum.number % LIFE_GROUP_TOOLS + 1U);
        text_add(&text, life_names[datum.field]);
        break;
    default:
        text_add(&text, "state.");
        text_add(&text, state_names[datum.field]);
        if (datum.field < STATE_TOOL)
            add_letter(&text, axis_names[datum.number]);
    }
}

static bool take(const char **at, const char *word)
{
    size_t length = strlen(word);

    if (strncmp(*at, word, length) != 0)
        return false;
    *at += length;
    return true;
}

static bool take_number(const char **at, uint16_t *number)
{
    unsigned value;

    if (!decimal_take_whole(at, INT16_MAX, &value))
        return false;
    *number = (uint16_t)value;
    return true;
}

/* The place among `letters` of a name's ending, such as ".x"; or -1. */
static int last_letter(const char *at, const char *letters)
{
    const char *found = at[0] == '.' && at[1] && !at[2] ? strchr(letters, at[1]) : NULL;

    return found ? (int)(found - letters) : -1;
}

static bool read_parameter(const char *at, enum bank bank, struct key *key)
{
    key->datum = (struct datum){DATUM_PARAMETER, (uint8_t)bank, 0};
    if (!take_number(&at, &key->datum.number))
        return false;
    if (!*at)
        return true;
    if (bank == BANK_DATA)
        key->datum.field = BANK_BITS;
    key->bit = (int8_t)last_letter(at, "01234567");
    return key->bit >= 0 && bank_holds_bits(key->datum.field);
}

static bool read_offset(const struct control *control, const char *at, int base,
                        struct datum *datum)
{
    if (!take_number(&at, &datum->number))
        return false;
    int field = last_letter(at, offset_field_names(control));

    datum->kind = DATUM_OFFSET;
    datum->field = (uint8_t)(base + field);
    return field >= 0;
}

static bool read_work(const char *at, struct datum *datum)
{
    uint16_t number = 0;

    if (take(&at, "ext")) {
        number = WORK_EXTERNAL;
    } else if (take(&at, "g")) {
        if (!take_number(&at, &number) || number < 54 || number > 59)
            return false;
        number -= 54 - WORK_G54;
    } else if (take(&at, "p") && take_number(&at, &number) && number > 0) {
        number += WORK_EXTRA_1 - 1;
    } else {
        return false;
    }
    int axis = last_letter(at, axis_names);

    *datum = (struct datum){DATUM_WORK, (uint8_t)axis, number};
    return axis >= 0;
}

static bool read_state(const char *name, struct datum *datum)
{
    for (int field = 0; field < STATE_FIELD_COUNT; field++) {
        const char *at = name;

        if (!take(&at, state_names[field]))
            continue;
        int axis = field < STATE_TOOL ? last_letter(at, axis_names) : *at ? -1 : 0;

        *datum = (struct datum){DATUM_STATE, (uint8_t)field, (uint16_t)axis};
        if (axis >= 0)
            return true;
    }
    return false;
}

static bool read_life(const char *at, struct datum *datum)
{
    uint16_t group, place;

    if (!take_number(&at, &group) || !take(&at, ".") || !take_number(&at, &place))
        return false;
    /* Group 0 is on no control, so it stands for whatever does not fit in a datum's number. */
    if (group > UINT8_MAX || place < 1 || place > LIFE_GROUP_TOOLS) {
        group = 0;
        place = 1;
    }
    for (int field = 0; field < LIFE_FIELD_COUNT; field++) {
        *datum = data_life(group, place - 1U, (enum life_field)field);
        if (strcmp(at, life_names[field]) == 0)
            return true;
    }
    return false;
}

static bool read_pitch(const char *at, struct datum *datum)
{
    if (!take_number(&at, &datum->number))
        return false;
    int axis = last_letter(at, axis_names);

    datum->kind = DATUM_PITCH;
    datum->field = (uint8_t)axis;
    return axis >= 0;
}

static bool read_own(const char *name, struct datum *datum)
{
    for (size_t number = 0; number < own_key_count(); number++) {
        *datum = (struct datum){DATUM_OWN, 0, (uint16_t)number};
        if (strcmp(name, own_key_nth(number)->name) == 0)
            return true;
    }
    *datum = (struct datum){DATUM_M_IGNORE, 0, 0};
    return strcmp(name, m_ignore_name) == 0;
}

/* True if the name has the form of a key, whether or not this control has the datum. */
static bool read_name(const struct control *control, const char *at, struct key *key)
{
    *key = key_of((struct datum){DATUM_VARIABLE, 0, 0});
    for (int bank = 0; bank < BANK_COUNT; bank++)
        if (take(&at, bank_names[bank]))
            return read_parameter(at, (enum bank)bank, key);
    if (take(&at, "offset."))
        return read_offset(control, at, 0, &key->datum);
    if (take(&at, "wear."))
        return read_offset(control, at, OFFSET_WEAR, &key->datum);
    if (take(&at, "work."))
        return read_work(at, &key->datum);
    if (take(&at, "var."))
        return take_number(&at, &key->datum.number) && !*at;
    if (take(&at, "state."))
        return read_state(at, &key->datum);
    if (take(&at, "life."))
        return read_life(at, &key->datum);
    if (take(&at, "pitch."))
        return read_pitch(at, &key->datum);
    return read_own(at, &key->datum);
}

static void add_span(struct text *text, const char *before, unsigned first, unsigned last)
{
    add_numbered(text, before, first);
    add_numbered(text, " to ", last);
}

static void explain_absence(struct text *text, const struct control *control, struct datum datum)
{
    const struct data_shape *shape = control->shape;

    text_add(text, control->id);
    switch (datum.kind) {
    case DATUM_PARAMETER:
        text_add(text, datum.field == BANK_BITS ? " has no such bit parameter"
                                                : " has no such parameter");
        if (datum.field == BANK_DATA && parameter_find(control, BANK_BITS, datum.number)) {
            add_numbered(text, "; for the bit parameter, use bits.", datum.number);
            add_numbered(text, " or param.", datum.number);
            text_add(text, ".BIT");
        }
        break;
    case DATUM_OFFSET:
        if (datum.number >= shape->offset_first && datum.number <= shape->offset_last)
            text_add(text, " has no such field in an offset");
        else
            add_span(text, " has offsets ", shape->offset_first, shape->offset_last);
        break;
    case DATUM_VARIABLE:
        for (int i = 0; i < VARIABLE_RANGES && shape->variables[i].count; i++)
            add_span(text, i ? " and " : " has variables ", shape->variables[i].first,
                     shape->variables[i].first + shape->variables[i].count - 1U);
        break;
    case DATUM_TOOL_LIFE:
        if (shape->life_groups) {
            add_span(text, " has tool groups ", 1, shape->life_groups);
            add_span(text, ", each with places ", 1, LIFE_GROUP_TOOLS);
        } else {
            text_add(text, " does not count tool life");
        }
        break;
    case DATUM_PITCH:
        if (shape->pitch_axes & AXIS_BIT(datum.field))
            add_span(text, " has pitch rows ", 0, shape->pitch_rows - 1U);
        else
            text_add(text, " has no pitch table for this axis");
        break;
    default:
        text_add(text, " has no such work system");
    }
}

bool key_parse(const struct control *control, const char *name, struct key *key,
               char message[KEY_MESSAGE_SIZE])
{
    struct text text = text_start(message, KEY_MESSAGE_SIZE);
    char lower[KEY_NAME_SIZE] = "";
    size_t length = strlen(name);

    for (size_t i = 0; i < length && length < sizeof lower; i++)
        lower[i] = (char)(name[i] >= 'A' && name[i] <= 'Z' ? name[i] - 'A' + 'a' : name[i]);
    bool is_key = read_name(control, lower, key);

    if (is_key && data_exists(control, key->datum))
        return true;
    key_add_excerpt(&text, length ? name : "\"\"");
    text_add(&text, ": ");
    if (is_key)
        explain_absence(&text, control, key->datum);
    else
        text_add(&text, "no such key; keys look like param.22, param.4.5, offset.1.x, "
                        "work.g54.z, var.500 or switch.skip");
    return false;
}

void key_add_excerpt(struct text *text, const char *typed)
{
    for (size_t i = 0; typed[i]; i++) {
        if (i == KEY_NAME_SIZE) {
            text_add(text, "...");
            return;
        }
        text_add_char(text, (char)(typed[i] >= ' ' && typed[i] <= '~' ? typed[i] : '?'));
    }
}

const char *key_help(const struct control *control, struct key key)
{
    struct datum datum = key.datum;

    if (!data_exists(control, datum))
        return "";
    if (datum.kind == DATUM_OWN)
        return own_key_nth(datum.number)->help;
    if (datum.kind == DATUM_M_IGNORE)
        return "Unknown M codes that do nothing instead of raising an alarm";
    if (datum.kind != DATUM_PARAMETER)
        return "";
    if (key.bit == WHOLE_PARAMETER)
        return parameter_find(control, datum.field, datum.number)->meaning;
    const struct parameter_bit *bit =
        parameter_find_bit(control, datum.field, datum.number, key.bit);

    return bit ? bit->meaning : "";
}
