#include "core/text/block.h"

#include <math.h>

/* Fifteen digits fit a double exactly. */
enum { DIGITS_MAX = 15 };

enum fault block_read_number(const char **at, struct word *word)
{
    static const double scales[DIGITS_MAX + 1] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                  1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const char *next = *at;
    uint64_t mantissa = 0;
    int digits = 0;

    for (; is_digit(*next) && digits < DIGITS_MAX; digits++)
        mantissa = mantissa * 10 + (uint64_t)(*next++ - '0');

    int whole_digits = digits;
    bool point = *next == '.';

    for (next += point; point && is_digit(*next); next++) {
        if (digits < DIGITS_MAX) {
            mantissa = mantissa * 10 + (uint64_t)(*next - '0');
            digits++;
        }
    }
    *at = next;
    word->point = point;
    word->digits = (uint8_t)digits;
    if (is_digit(*next) || *next == '.')
        return point ? FAULT_TWO_POINTS : FAULT_TOO_MANY_DIGITS;
    word->value = (double)(int64_t)mantissa / scales[digits - whole_digits];
    return digits ? FAULT_NONE : FAULT_NO_VALUE;
}

static enum fault read_value(struct block_parser *parser, struct word *word)
{
    bool negative = *parser->at == '-';
    enum fault fault = FAULT_NONE;

    if (negative || *parser->at == '+')
        parser->at++;
    if (*parser->at == '#' || *parser->at == '[') {
        word->computed = true;
        if (!parser->evaluate(parser->context, &parser->at, word))
            return FAULT_MACRO_FORM;
        /* X#1/2 lacks its brackets. It must not pass for a block skip. */
        if (parser->at[0] == '/' && !is_letter(parser->at[1]))
            return FAULT_MACRO_FORM;
    } else if (*parser->at == '-') {
        fault = FAULT_BAD_MINUS;
    } else {
        fault = block_read_number(&parser->at, word);
    }
    if (negative)
        word->value = -word->value;
    return fault;
}

static enum fault read_address(struct block_parser *parser, int *address)
{
    char first = *parser->at;

    if (is_letter(first) || first == ':') {
        *address = first == ':' ? 'O' : first;
        parser->at++;
        return FAULT_NONE;
    }
    if (first == ',' && block_comma_address(parser->at[1])) {
        *address = block_comma_address(parser->at[1]);
        parser->at += 2;
        return FAULT_NONE;
    }
    if (first == '-')
        return FAULT_BAD_MINUS;
    return is_digit(first) || first == '.' ? FAULT_NO_ADDRESS : FAULT_BAD_CHARACTER;
}

static enum fault store(struct block *block, int address, struct word word)
{
    if (word.computed && (address == 'N' || address == 'O'))
        return FAULT_VARIABLE_NOT_ALLOWED;
    if (isnan(word.value)) {
        block->empty |= ADDRESS_BIT(address);
        if (!block_has(block, address))
            block->word[address - 'A'] = word;
        return FAULT_NONE;
    }
    if (address == 'G') {
        if (block->g_count == BLOCK_G_MAX)
            return FAULT_TOO_MANY_WORDS;
        block->g[block->g_count++] = word;
    } else if (address == 'M') {
        if (block->m_count == BLOCK_M_MAX)
            return FAULT_TOO_MANY_WORDS;
        block->m[block->m_count++] = word;
    } else {
        block->repeated |= block->given & ADDRESS_BIT(address);
    }
    block->given |= ADDRESS_BIT(address);
    block->word[address - 'A'] = word;
    return FAULT_NONE;
}

enum fault block_parse(struct block_parser *parser, struct block *block)
{
    enum fault fault = FAULT_NONE;
    uint8_t position = 0;

    block->given = block->repeated = block->empty = 0;
    block->g_count = block->m_count = 0;
    while (*parser->at && !fault) {
        if (*parser->at == '/') {
            if (parser->skip)
                break;
            parser->at++;
            continue;
        }
        struct word word = {.position = ++position};
        int address = 0;

        parser->word = parser->at;
        fault = position == UINT8_MAX ? FAULT_TOO_MANY_WORDS : read_address(parser, &address);
        if (!fault)
            fault = read_value(parser, &word);
        if (!fault)
            fault = store(block, address, word);
    }
    return fault;
}
