/* CUnit with self-registering tests: TEST(suite, name) { CU_ASSERT(...); } */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <CUnit/CUnit.h>
#include <stdint.h>

void test_register(const char *suite, const char *name, void (*run)(void));

#define TEST(suite, name)                                               \
    static void suite##_##name(void);                                   \
    __attribute__((constructor)) static void add_##suite##_##name(void) \
    {                                                                   \
        test_register(#suite, #name, suite##_##name);                   \
    }                                                                   \
    static void suite##_##name(void)

/* Assertions that print both values when they fail. */
#define EXPECT_TEXT(actual, expected) expect_text(actual, expected, __FILE__, __LINE__)
#define EXPECT_CONTAINS(text, part) expect_contains(text, part, __FILE__, __LINE__)
#define EXPECT_NEAR(actual, expected, tolerance) \
    expect_near((double)(actual), (double)(expected), tolerance, __FILE__, __LINE__)
#define EXPECT_EQUAL(actual, expected) EXPECT_NEAR(actual, expected, 0)

void expect_text(const char *actual, const char *expected, const char *file, unsigned line);
void expect_contains(const char *text, const char *part, const char *file, unsigned line);
void expect_near(double actual, double expected, double tolerance, const char *file, unsigned line);

/* Repeatable random numbers for property tests. Any seed will do. */
uint32_t random_below(uint64_t *seed, uint32_t bound);
double random_between(uint64_t *seed, double low, double high);

/* A path in a folder that is removed when the test program ends. Valid until then. */
const char *scratch_path(const char *name);

#endif
