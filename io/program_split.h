/* Finds the programs in a file's lines. */
#ifndef IO_PROGRAM_SPLIT_H
#define IO_PROGRAM_SPLIT_H

#include "io/program_file.h"

struct program_split {
    const char *at, *end; /* what is left of the text, whose last byte is an LF */
    uint32_t line;        /* the number of the line at `at`; start with 1 */
    bool found;           /* a program has been given */
};

enum split_item {
    SPLIT_END,
    SPLIT_PROGRAM,
    SPLIT_TITLE,    /* prose above the first O line, with no % between; `first_line` tells */
    SPLIT_LEFT_OUT, /* text after a % that no O line claims; only `first_line` tells */
};

enum split_item program_split_next(struct program_split *split, struct file_program *program);

#endif
