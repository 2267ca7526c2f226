/* Measures the samples of `swarf run` against their program, with none of the planner's code. */
#ifndef TESTS_BENCH_JUDGE_H
#define TESTS_BENCH_JUDGE_H

struct verdict {
    double seconds;
    double peak[3];       /* of any axis, over steps of 4 ms: mm/s, mm/s2, mm/s3 */
    double path_error_mm; /* from the first cut on; infinite if the path was not finished */
};

/* The program has only absolute G00 and G01 in X, Y and Z, and starts at zero. */
struct verdict judge_samples(const char *program, const char *samples);

#endif
