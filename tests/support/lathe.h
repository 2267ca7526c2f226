/* The real machine, interpreter and planner, wired to the simulated iron, on a clock of our own. */
#ifndef TESTS_SUPPORT_LATHE_H
#define TESTS_SUPPORT_LATHE_H

#include "board/sim/iron.h"
#include "core/machine/machine.h"
#include "io/program_file.h"

struct lathe {
    struct data data;
    struct machine machine;
    struct iron iron;
    struct machine_outputs outputs; /* of the last tick */
    struct status status;           /* after the last call here */
    struct motion_block look_ahead[64];
    struct program_set programs;
    const char *mdi;
    const char *restart; /* the text of PROGRAM_RESTART */
    bool text_withheld;
    uint8_t lag_ms; /* before the outputs reach the iron */
    struct machine_outputs lagging[LAG_MS_MAX + 1];
    /* Faults of the iron. */
    signal_mask stuck_on, stuck_off; /* inputs */
    signal_mask dead_relays;
    bool dead_encoder;
};

/* In AUTO, referenced. `settings` is "KEY=VALUE KEY=VALUE"; `programs` is a file's text, whose
 * first program is the main one. Valid until the next call. */
struct lathe *lathe_open(const char *settings, const char *programs);
struct lathe *lathe_open_as(const char *control, const char *settings, const char *programs);
/* Power off and on again, with the data as it stands. */
void lathe_restart(struct lathe *lathe);

enum refusal lathe_press(struct lathe *lathe, enum command_kind kind, int64_t first,
                         int64_t second);
/* CYCLE START at the top of the main program, or where a suspended cycle left the cursor. */
enum refusal lathe_start(struct lathe *lathe);
enum refusal lathe_change(struct lathe *lathe, const char *key, double value);

void lathe_wait(struct lathe *lathe, int ms);
/* Until nothing is in motion; returns the ms that took. Fails the test after ten minutes. */
int lathe_settle(struct lathe *lathe);
/* Starts and settles. */
int lathe_run(struct lathe *lathe);
/* Runs blocks in MDI mode, and stays in it. */
int lathe_mdi(struct lathe *lathe, const char *blocks);

/* Machine coordinates in mm, X as a diameter. */
double lathe_x(const struct lathe *lathe);
double lathe_z(const struct lathe *lathe);
/* The first active alarm's number, or "". */
const char *lathe_alarm(const struct lathe *lathe);
bool lathe_relay(const struct lathe *lathe, enum output output);
/* The byte or number that DIAG shows at an address. */
int64_t lathe_diagnosis(const struct lathe *lathe, char area, int number);

#endif
