/* Plays the machine to an interpreter, for tests that work its inputs or interrupt it. */
#ifndef TESTS_LANGUAGE_DRIVER_H
#define TESTS_LANGUAGE_DRIVER_H

#include "core/interp/interp.h"
#include "io/program_file.h"

struct driver {
    struct data data;
    struct interp interp;
    struct program_set programs;
    struct live live;
    /* If `trips`, a move that the skip input may end stops at this machine position. */
    bool trips;
    struct point trip_at;
    char alarm_code[ALARM_CODE_SIZE]; /* "" unless the last run ended in an alarm */
};

/* Power-on at machine zero, referenced. Valid until the next call. */
struct driver *driver_power_on(const char *control, const char *settings);

/* Both keep the modal state and the position. */
void driver_start(struct driver *driver, const char *programs);
void driver_start_mdi(struct driver *driver, const char *blocks);

/* Does ops until the interpreter ends, alarms or waits for the machine, which the next call then
 * answers. INTERP_BUSY means that it loops without doing any of these. */
enum interp_status driver_run_to_wait(struct driver *driver);
/* The same, but answers every wait. */
enum interp_status driver_run(struct driver *driver);
enum interp_status driver_run_program(struct driver *driver, const char *programs);

double driver_variable(const struct driver *driver, unsigned number);
double driver_slide_mm(const struct driver *driver, enum axis axis);

#endif
