#include "tests/support/test.h"

#include <CUnit/Basic.h>
#include <ftw.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TEST_MAX = 4096, SCRATCH_PATH_MAX = 4096 };

static struct {
    const char *suite, *name;
    void (*run)(void);
} tests[TEST_MAX];
static size_t test_count;

static char scratch_folder[] = "/tmp/swarf-test-XXXXXX";
static char *scratch_paths[SCRATCH_PATH_MAX];
static size_t scratch_count;

void test_register(const char *suite, const char *name, void (*run)(void))
{
    if (test_count == TEST_MAX)
        abort();
    tests[test_count].suite = suite;
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

static void judge(bool passed, const char *message, const char *file, unsigned line)
{
    CU_assertImplementation(passed, line, message, file, "", CU_FALSE);
}

static void judge_texts(bool passed, const char *actual, const char *relation, const char *expected,
                        const char *file, unsigned line)
{
    char *message = NULL;

    if (asprintf(&message, "got:\n%s\n%s:\n%s\n", actual ? actual : "NULL", relation, expected) < 0)
        abort();
    judge(passed, message, file, line);
    free(message);
}

void expect_text(const char *actual, const char *expected, const char *file, unsigned line)
{
    judge_texts(actual && strcmp(actual, expected) == 0, actual, "expected", expected, file, line);
}

void expect_contains(const char *text, const char *part, const char *file, unsigned line)
{
    judge_texts(text && strstr(text, part), text, "expected it to contain", part, file, line);
}

void expect_near(double actual, double expected, double tolerance, const char *file, unsigned line)
{
    char message[96] = "";
    bool passed = fabs(actual - expected) <= tolerance;

    if (!passed)
        snprintf(message, sizeof message, "got %.15g, expected %.15g", actual, expected);
    judge(passed, message, file, line);
}

/* SplitMix64. */
static uint64_t random_next(uint64_t *seed)
{
    uint64_t mixed = *seed += 0x9E3779B97F4A7C15U;

    mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBU;
    return mixed ^ (mixed >> 31);
}

uint32_t random_below(uint64_t *seed, uint32_t bound)
{
    return (uint32_t)(random_next(seed) % bound);
}

double random_between(uint64_t *seed, double low, double high)
{
    return low + (high - low) * ldexp((double)(random_next(seed) >> 11), -53);
}

const char *scratch_path(const char *name)
{
    if (scratch_count == SCRATCH_PATH_MAX ||
        asprintf(&scratch_paths[scratch_count], "%s/%s", scratch_folder, name) < 0)
        abort();
    return scratch_paths[scratch_count++];
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status;
    (void)type;
    (void)walk;
    return remove(path);
}

static void add_tests(const char *only)
{
    for (size_t i = 0; i < test_count; i++) {
        if (!strstr(tests[i].suite, only) && !strstr(tests[i].name, only))
            continue;
        CU_pSuite suite = CU_get_suite(tests[i].suite);

        if (!suite)
            suite = CU_add_suite(tests[i].suite, NULL, NULL);
        if (!CU_add_test(suite, tests[i].name, tests[i].run))
            abort();
    }
}

int main(int argc, char **argv)
{
    if (CU_initialize_registry() != CUE_SUCCESS || !mkdtemp(scratch_folder))
        return 2;
    /* No test may find or touch the user's own machines. */
    setenv("XDG_DATA_HOME", scratch_path("data"), 1);
    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
    add_tests(argc > 1 ? argv[1] : "");
    CU_basic_set_mode(CU_BRM_NORMAL);

    /* CU_basic_run_tests() succeeds even when tests fail or none ran. */
    bool passed = CU_basic_run_tests() == CUE_SUCCESS && CU_get_number_of_failure_records() == 0 &&
                  CU_get_number_of_tests_run() > 0;

    CU_cleanup_registry();
    nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    return passed ? 0 : 1;
}
