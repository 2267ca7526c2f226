/* Runs the real program, which $SWARF names, and handles the files it reads and writes. */
#ifndef TESTS_SUPPORT_SWARF_H
#define TESTS_SUPPORT_SWARF_H

#include <stddef.h>

struct outcome {
    int status; /* the exit status, or 128 plus the signal */
    const char *out, *err;
};

/* SWARF("get", "--db", path, "param.22"). The texts are valid until the test program ends. */
#define SWARF(...) swarf_run("", (const char *const[]){__VA_ARGS__, NULL})
#define SWARF_WITH_INPUT(input, ...) swarf_run(input, (const char *const[]){__VA_ARGS__, NULL})

struct outcome swarf_run(const char *input, const char *const *arguments);

/* Writes a file in the scratch folder and returns its path. */
const char *scratch_file(const char *name, const char *text);
/* A file's text, valid until the test program ends; "" if there is no such file. */
const char *file_text(const char *path);

#endif
