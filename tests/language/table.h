/* Tests that are tables of short programs. A failure prints the program beside its result. */
#ifndef TESTS_LANGUAGE_TABLE_H
#define TESTS_LANGUAGE_TABLE_H

#include "tests/language/lathe.h"

struct outcome {
    const char *program, *expected;
};

#define OUTCOMES(...) ((const struct outcome[]){__VA_ARGS__, {NULL, NULL}})

/* Each takes rows of {program, expected}. */
#define EXPECT_MOVES(control, settings, ...) expect_moves(control, settings, OUTCOMES(__VA_ARGS__))
/* The variable's value to six decimals, "empty", or "alarm 112". */
#define EXPECT_VARIABLE(control, settings, number, ...) \
    expect_variable(control, settings, number, OUTCOMES(__VA_ARGS__))

void expect_moves(const char *control, const char *settings, const struct outcome *rows);
void expect_variable(const char *control, const char *settings, unsigned number,
                     const struct outcome *rows);

#endif
