/* A line to its words. What the words mean is the interpreter's business. */
#ifndef CORE_TEXT_BLOCK_H
#define CORE_TEXT_BLOCK_H

#include "core/text/line.h"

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

/* `letters` as ADDRESS_BITs. A lower-case letter stands for that letter after a comma. */
uint32_t block_address_bits(const char *letters);

#endif
