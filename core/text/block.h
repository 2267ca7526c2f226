/* A line to its words. What the words mean is the interpreter's business. */
#ifndef CORE_TEXT_BLOCK_H
#define CORE_TEXT_BLOCK_H

#include "core/text/line.h"

#include <string.h>

enum { BLOCK_G_MAX = 12, BLOCK_M_MAX = 6 };

/* An address is a letter, or one of these, which are written with a comma. */
enum { COMMA_A = 'Z' + 1, COMMA_C, COMMA_L, COMMA_R, ADDRESS_END };

#define ADDRESS_BIT(address) (UINT32_C(1) << ((address) - 'A'))

struct word {
    double value;
    uint16_t variable; /* if the word is a plain #n: n + 1 */
    uint8_t digits;    /* as typed, leading zeros included */
    uint8_t position;  /* among the block's words, from 1 */
    bool point;
    bool computed; /* from a variable or an expression */
};

struct block {
    uint32_t given, repeated; /* of ADDRESS_BIT */
    uint32_t empty;           /* those that were dropped because their variable is empty */
    struct word word[ADDRESS_END - 'A'];
    struct word g[BLOCK_G_MAX], m[BLOCK_M_MAX];
    uint8_t g_count, m_count;
};

struct block_parser {
    const char *at;   /* after a fault, where it lies */
    const char *word; /* the start of the word being read */
    bool skip;        /* a slash in mid-block drops the rest */
    /* Reads "#1" or "[...]" at *at and moves past it. A value of NAN drops the word. False stops
     * the parser, which then gives FAULT_MACRO_FORM. */
    bool (*evaluate)(void *context, const char **at, struct word *word);
    void *context;
};

enum fault block_parse(struct block_parser *parser, struct block *block);

/* An unsigned decimal at *at, which it moves past. */
enum fault block_read_number(const char **at, struct word *word);

static inline bool block_has(const struct block *block, int address)
{
    return (block->given & ADDRESS_BIT(address)) != 0;
}

/* The address of this letter after a comma, or 0. */
static inline int block_comma_address(char letter)
{
    switch (letter) {
    case 'A':
        return COMMA_A;
    case 'C':
        return COMMA_C;
    case 'L':
        return COMMA_L;
    case 'R':
        return COMMA_R;
    default:
        return 0;
    }
}

/* `letters` as ADDRESS_BITs. A lower-case letter stands for that letter after a comma. Inline, so
 * that the compiler works out a literal's bits. */
static inline uint32_t block_address_bits(const char *letters)
{
    size_t count = letters ? strlen(letters) : 0;
    uint32_t bits = 0;

#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++) {
        int address = is_letter(letters[i]) ? letters[i]
                                            : block_comma_address((char)(letters[i] - 'a' + 'A'));

        if (address)
            bits |= ADDRESS_BIT(address);
    }
    return bits;
}

#endif
