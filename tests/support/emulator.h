/* The firmware in the folder $FIRMWARE, on QEMU's STM32F405. Its clock counts 8 ns an instruction,
 * so a busy host cannot make it late. Any failure here ends the program. */
#ifndef TESTS_SUPPORT_EMULATOR_H
#define TESTS_SUPPORT_EMULATOR_H

#include <stdio.h>
#include <sys/types.h>

struct emulator {
    pid_t process;
    FILE *answers;
    int monitor, line;
    char board[64]; /* for --board */
};

/* QEMU has no GPIO, but writes each access to `log`, which may be NULL. `chip` is as in the name of
 * the firmware's file. */
void emulator_start(struct emulator *emulator, const char *chip, const char *log);
void emulator_stop(struct emulator *emulator);

/* So far. The firmware sleeps when it has nothing to do. */
double emulator_instructions(struct emulator *emulator);

/* The settings that a board with nothing wired, and a clock of its own, needs. */
#define EMULATOR_SETTINGS "--set", "board.bench=1", "--set", "link.timeout=0"

#endif
