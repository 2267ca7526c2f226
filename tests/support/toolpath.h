/* Runs a program through the real interpreter and keeps what it gave. */
#ifndef TESTS_SUPPORT_TOOLPATH_H
#define TESTS_SUPPORT_TOOLPATH_H

#include "core/trace/tracer.h"

struct traced_op {
    struct op op;
    struct point from;   /* machine coordinates */
    struct point origin; /* in force for it */
};

struct toolpath {
    struct data data; /* as the run left it */
    struct traced_op *ops;
    size_t count;
    /* The ops as "rapid X50 Z2, line X50 Z-5 F100, cw X60 Z-10 CX60 CZ-5 F100, dwell 1.5", in work
     * coordinates to three decimals, a lathe's X as a diameter; then any "alarm 010". */
    char *moves;
    char *machine; /* the same in machine coordinates */
    char *codes;   /* "T101 S500 M3" */
    struct alarm alarm;
    char alarm_code[ALARM_CODE_SIZE]; /* "" if there was none */
    char alarm_text[ALARM_TEXT_SIZE];
};

/* `settings` is "KEY=VALUE KEY=VALUE". `programs` is a file's text. The source makes the
 * interpreter wait before each few bytes, as a slow link would. Valid until the next call. */
const struct toolpath *toolpath_of(const char *control, const char *settings, const char *programs);

double toolpath_variable(const struct toolpath *path, unsigned number);

#endif
