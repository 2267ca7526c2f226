/* Program text to lines: one block's characters, in upper case, without blanks or comments. */
#ifndef CORE_TEXT_LINE_H
#define CORE_TEXT_LINE_H

#include "core/base/place.h"
#include "core/control/fault.h"
#include "core/text/source.h"

#include <stdbool.h>

enum { LINE_CODE_MAX = 1024, LABEL_MAX = 99999999 };

enum line_status {
    LINE_READY,
    LINE_BUSY, /* a very long line: call again */
    LINE_WAIT,
    LINE_END, /* of the program's text */
    LINE_NO_PROGRAM,
};

struct line {
    struct place place, next;
    enum fault fault;
    bool has_comment;
    uint16_t length;
    char code[LINE_CODE_MAX + 1];
};

/* How far the reading of a line has come, so that it can stop anywhere for want of text. */
struct line_scan {
    uint32_t offset;
    uint32_t block_end; /* the offset after the first `;`, or 0 */
    uint32_t depth;     /* of brackets round a comment */
    char previous;      /* the last character that was not blank */
    bool closed;        /* a bracket has closed in the present comment */
    uint8_t starred;    /* how much of the comment could open a statement, from its star on */
    char opening[sizeof "*GOTO#"];
    bool statement; /* inside (* ), which is code */
};

struct line_reader {
    struct source source;
    bool starred_statements;
    struct line line;
    struct line_scan scan;
    enum { READER_IDLE, READER_SCANNING, READER_HOLDS_LINE } state;
    struct place chained; /* a block known to share its line with the one before */
};

/* Reads the block at `place` into reader->line. Asking again for the same place costs nothing. */
enum line_status line_read(struct line_reader *reader, struct place place);

/* The text may have changed. */
void line_forget(struct line_reader *reader);

/* What stands before a block's words. */
struct line_head {
    const char *rest;
    uint32_t label;
    bool has_label;
    uint8_t slashes;
};

struct line_head line_head(const struct line *line);

/* A program's first line that names it in place of a number: <BRACKET-2> or OBRACKET. */
bool line_is_name(const struct line *line);

static inline bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static inline bool is_letter(char character)
{
    return character >= 'A' && character <= 'Z';
}

#endif
