/* What libFuzzer asks of a target. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

#define REQUIRE(condition) fuzz_require(condition, #condition)

static inline void fuzz_require(int holds, const char *condition)
{
    if (holds)
        return;
    fprintf(stderr, "this does not hold: %s\n", condition);
    abort();
}

#endif
