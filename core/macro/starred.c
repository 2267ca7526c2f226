/* The statements that stand in a starred bracket: one G65 operation each, written as a formula. */
#include "core/interp/word.h"
#include "core/macro/expression.h"
#include "core/macro/macro.h"

enum { H_ASSIGN = 1, H_JUMP = 80 };

struct spelling {
    const char *name;
    uint8_t code;
};

static const struct spelling prefixes[] = {{"SQRT", 21}, {"ABS", 22}, {"BIN", 24}, {"BCD", 25}};

/* A name stands before any that begins it. */
static const struct spelling infixes[] = {
    {"*SIN", 31}, {"*COS", 32}, {"*TAN", 33}, {"*ATAN", 34}, {"SIN", 31},  {"COS", 32}, {"TAN", 33},
    {"ATAN", 34}, {"+", 2},     {"-", 3},     {"*", 4},      {"/", 5},     {"OR", 11},  {"AND", 12},
    {"XOR", 13},  {"TRNC", 23}, {"CMDV", 26}, {"SQRA", 27},  {"SQRS", 28},
};

static const struct spelling comparisons[] = {{"EQ", 81}, {"NE", 82}, {"GT", 83},
                                              {"LT", 84}, {"GE", 85}, {"LE", 86}};

static unsigned accept_one(const char **at, const struct spelling *spellings, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (expression_accept(at, spellings[i].name))
            return spellings[i].code;
    return 0;
}

static bool expect(struct interp *interp, const char **at, const char *keyword)
{
    return expression_accept(at, keyword) || fail_text(interp, FAULT_MACRO_FORM, *at);
}

static bool read_word(struct interp *interp, const char **at, struct word *word)
{
    bool negative = expression_accept(at, "-");

    *word = (struct word){0};
    if (**at == '#' ? !expression_of_word(interp, at, word)
                    : block_read_number(at, word) != FAULT_NONE)
        return !interp->needs_idle && fail_text(interp, FAULT_MACRO_FORM, *at);
    word->value = macro_operand(interp, word) * (negative ? -1 : 1);
    return true;
}

static bool operate(struct interp *interp, const char *rest, unsigned code, double target, double j,
                    double k)
{
    return *rest ? fail_text(interp, FAULT_MACRO_FORM, rest)
                 : macro_operate(interp, code, target, j, k);
}

static bool assign(struct interp *interp, const char *at)
{
    struct word target;
    struct word j;
    struct word k = {0};

    if (!read_word(interp, &at, &target) || !expect(interp, &at, "="))
        return false;

    unsigned code = accept_one(&at, prefixes, COUNT_OF(prefixes));

    if (!read_word(interp, &at, &j))
        return false;
    if (!code && (code = accept_one(&at, infixes, COUNT_OF(infixes))) &&
        !read_word(interp, &at, &k))
        return false;
    return operate(interp, at, code ? code : H_ASSIGN, target.variable - 1, j.value, k.value);
}

bool macro_run_starred(struct interp *interp, const char *at)
{
    struct word j = {0};
    struct word k = {0};
    struct word label;
    unsigned code = H_JUMP;

    if (*at == '#')
        return assign(interp, at);
    if (expression_accept(&at, "IF")) {
        if (!read_word(interp, &at, &j))
            return false;
        code = accept_one(&at, comparisons, COUNT_OF(comparisons));
        if (!code)
            return fail_text(interp, FAULT_MACRO_FORM, at);
        if (!read_word(interp, &at, &k))
            return false;
    }
    return expect(interp, &at, "GOTO") && read_word(interp, &at, &label) &&
           operate(interp, at, code, label.value, j.value, k.value);
}
