/* Operators wait on a stack until one that binds less tightly follows, so nothing recurses. */
#include "core/macro/expression.h"

#include "core/interp/word.h"
#include "core/macro/arithmetic.h"
#include "core/macro/macro.h"
#include "core/macro/variables.h"

#include <string.h>

enum { STACK_MAX = 48, BRACKETS_MAX = 10 };

enum binding_power { BINDS_BRACKET, BINDS_COMPARISON, BINDS_SUM, BINDS_PRODUCT, BINDS_PREFIX };

/* Stack entries that are no arithmetic. */
enum { BRACKET = 100, VARIABLE };

struct symbol {
    const char *name;
    uint8_t operation, power;
};

/* A name stands before any that begins it. */
static const struct symbol infixes[] = {
    {"+", OPERATION_ADD, BINDS_SUM},
    {"-", OPERATION_SUBTRACT, BINDS_SUM},
    {"*", OPERATION_MULTIPLY, BINDS_PRODUCT},
    {"/", OPERATION_DIVIDE, BINDS_PRODUCT},
    {"AND", OPERATION_AND, BINDS_PRODUCT},
    {"MOD", OPERATION_REMAINDER, BINDS_PRODUCT},
    {"OR", OPERATION_OR, BINDS_SUM},
    {"XOR", OPERATION_XOR, BINDS_SUM},
    {"EQ", OPERATION_EQUAL, BINDS_COMPARISON},
    {"==", OPERATION_EQUAL, BINDS_COMPARISON},
    {"NE", OPERATION_UNEQUAL, BINDS_COMPARISON},
    {"<>", OPERATION_UNEQUAL, BINDS_COMPARISON},
    {"GE", OPERATION_AT_LEAST, BINDS_COMPARISON},
    {">=", OPERATION_AT_LEAST, BINDS_COMPARISON},
    {"LE", OPERATION_AT_MOST, BINDS_COMPARISON},
    {"<=", OPERATION_AT_MOST, BINDS_COMPARISON},
    {"GT", OPERATION_GREATER, BINDS_COMPARISON},
    {">", OPERATION_GREATER, BINDS_COMPARISON},
    {"LT", OPERATION_LESS, BINDS_COMPARISON},
    {"<", OPERATION_LESS, BINDS_COMPARISON},
};

static const struct symbol functions[] = {
    {"SIN", OPERATION_SIN, BINDS_PREFIX},     {"COS", OPERATION_COS, BINDS_PREFIX},
    {"TAN", OPERATION_TAN, BINDS_PREFIX},     {"ASIN", OPERATION_ASIN, BINDS_PREFIX},
    {"ACOS", OPERATION_ACOS, BINDS_PREFIX},   {"ATAN", OPERATION_ATAN, BINDS_PREFIX},
    {"SQRT", OPERATION_SQRT, BINDS_PREFIX},   {"ABS", OPERATION_ABS, BINDS_PREFIX},
    {"LN", OPERATION_LN, BINDS_PREFIX},       {"EXP", OPERATION_EXP, BINDS_PREFIX},
    {"ROUND", OPERATION_ROUND, BINDS_PREFIX}, {"FIX", OPERATION_FIX, BINDS_PREFIX},
    {"FUP", OPERATION_FUP, BINDS_PREFIX},     {"BIN", OPERATION_BIN, BINDS_PREFIX},
    {"BCD", OPERATION_BCD, BINDS_PREFIX},
};

struct reader {
    struct interp *interp;
    const char *at;
    double values[STACK_MAX + 1];
    struct {
        uint8_t operation, power;
    } waiting[STACK_MAX];
    int value_count, waiting_count, brackets;
};

bool expression_accept(const char **at, const char *keyword)
{
    size_t length = keyword[0] == **at ? strlen(keyword) : 0;

    if (!length || strncmp(*at, keyword, length) != 0)
        return false;
    *at += length;
    return true;
}

static bool refuse(const struct reader *reader, enum fault fault)
{
    return fail_text(reader->interp, fault, reader->at);
}

static bool push(struct reader *reader, int operation, enum binding_power power)
{
    int deepest = reader->interp->language->macro->bracket_depth;

    if (!deepest || flag(reader->interp, SETTING_EXTENDED))
        deepest = BRACKETS_MAX;
    if (reader->waiting_count == STACK_MAX ||
        (operation == BRACKET && ++reader->brackets > deepest))
        return refuse(reader, FAULT_BRACKETS_TOO_DEEP);
    reader->waiting[reader->waiting_count].operation = (uint8_t)operation;
    reader->waiting[reader->waiting_count++].power = (uint8_t)power;
    return true;
}

/* Does the waiting operations that bind at least this tightly. */
static bool reduce(struct reader *reader, enum binding_power power)
{
    while (reader->waiting_count && reader->waiting[reader->waiting_count - 1].power >= power) {
        int operation = reader->waiting[--reader->waiting_count].operation;
        double *top = &reader->values[reader->value_count - 1];

        if (operation == VARIABLE) {
            if (!variable_get(reader->interp, isnan(*top) ? 0 : *top, top))
                return false;
        } else if (operation_takes_two((enum operation)operation)) {
            top[-1] = arithmetic(reader->interp, (enum operation)operation, top[-1], *top);
            reader->value_count--;
        } else {
            *top = arithmetic(reader->interp, (enum operation)operation, *top, 0);
        }
    }
    if (reader->interp->alarm.fault == FAULT_DIVISION_BY_ZERO)
        reader->interp->alarm.variant = FAULT_IN_EXPRESSION;
    return !failed(reader->interp);
}

/* The first two letters of its name will do. */
static bool read_function(struct reader *reader)
{
    size_t length = 0;

    while (is_letter(reader->at[length]))
        length++;
    for (size_t i = 0; length >= 2 && reader->at[length] == '[' && i < COUNT_OF(functions); i++) {
        if (strncmp(reader->at, functions[i].name, length) == 0) {
            reader->at += length;
            return push(reader, functions[i].operation, BINDS_PREFIX);
        }
    }
    return refuse(reader, FAULT_MACRO_FORM);
}

static bool read_prefix(struct reader *reader)
{
    if (expression_accept(&reader->at, "["))
        return push(reader, BRACKET, BINDS_BRACKET);
    if (expression_accept(&reader->at, "#"))
        return is_digit(*reader->at) || *reader->at == '[' ? push(reader, VARIABLE, BINDS_PREFIX)
                                                           : refuse(reader, FAULT_MACRO_FORM);
    if (expression_accept(&reader->at, "-"))
        return push(reader, OPERATION_NEGATE, BINDS_PREFIX);
    return expression_accept(&reader->at, "+") || read_function(reader);
}

static bool read_number(struct reader *reader)
{
    struct word number = {0};

    while (!is_digit(*reader->at) && *reader->at != '.')
        if (!read_prefix(reader))
            return false;

    enum fault fault = block_read_number(&reader->at, &number);

    reader->values[reader->value_count++] = number.value;
    return !fault || refuse(reader, fault);
}

/* ATAN[y]/[x] is one function of two values. True if the second now follows. */
static bool becomes_bearing(struct reader *reader)
{
    if (!reader->waiting_count ||
        reader->waiting[reader->waiting_count - 1].operation != OPERATION_ATAN ||
        strncmp(reader->at, "/[", 2) != 0)
        return false;
    reader->waiting[reader->waiting_count - 1].operation = OPERATION_ATAN2;
    reader->at++;
    return true;
}

/* A number with all that opens before it and closes after it. */
static bool read_term(struct reader *reader)
{
    for (bool needs_number = true; needs_number;) {
        if (!read_number(reader))
            return false;
        needs_number = false;
        while (!needs_number && reader->brackets && expression_accept(&reader->at, "]")) {
            if (!reduce(reader, BINDS_COMPARISON))
                return false;
            reader->waiting_count--;
            reader->brackets--;
            needs_number = becomes_bearing(reader);
        }
    }
    return true;
}

static const struct symbol *read_infix(struct reader *reader)
{
    for (size_t i = 0; *reader->at && i < COUNT_OF(infixes); i++)
        if (expression_accept(&reader->at, infixes[i].name))
            return &infixes[i];
    return NULL;
}

static bool read(struct interp *interp, const char **at, double *value, bool one_operand)
{
    struct reader reader;
    const struct symbol *infix;

    reader.interp = interp;
    reader.at = *at;
    reader.value_count = reader.waiting_count = reader.brackets = 0;
    do {
        if (!read_term(&reader))
            return false;
        infix = one_operand && !reader.brackets ? NULL : read_infix(&reader);
        if (!reduce(&reader, infix ? infix->power : BINDS_COMPARISON))
            return false;
    } while (infix && push(&reader, infix->operation, infix->power));
    if (infix || reader.brackets)
        return fail_text(interp, FAULT_BRACKETS, *at);
    *at = reader.at;
    *value = reader.values[0];
    return true;
}

bool expression_read(struct interp *interp, const char **at, double *value)
{
    return read(interp, at, value, false);
}

bool expression_read_operand(struct interp *interp, const char **at, double *value)
{
    return read(interp, at, value, true);
}

bool expression_of_word(void *context, const char **at, struct word *word)
{
    struct interp *interp = context;
    bool plain = (*at)[0] == '#' && is_digit((*at)[1]);
    double number;

    if (!plain && !macro_allows_statements(interp, *at))
        return false;
    if (**at == '[')
        return expression_read_operand(interp, at, &word->value);
    ++*at;
    if (!expression_read_operand(interp, at, &number) || !variable_resolve(interp, &number) ||
        !variable_get(interp, isnan(number) ? 0 : number, &word->value))
        return false;
    word->variable = (uint16_t)((isnan(number) ? 0 : number) + 1 + 1e-9);
    return true;
}
