#ifndef TESTS_BENCH_EDITOR_BENCH_H
#define TESTS_BENCH_EDITOR_BENCH_H

/* The CPU time from a panel's start to O1001 of this database in the editor. */
double editor_open_s(const char *database);

#endif
