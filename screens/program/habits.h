/* How a control's editor differs from that of the 980T family, which has none of these. */
#ifndef SCREENS_PROGRAM_HABITS_H
#define SCREENS_PROGRAM_HABITS_H

enum editor_habit {
    HABIT_BY_WORD = 1 << 0,         /* the cursor, DELETE and searches take whole words */
    HABIT_INSERTS_AFTER = 1 << 1,   /* what is typed goes after the cursor, not before it */
    HABIT_N_COUNTS_BLOCKS = 1 << 2, /* N3, DELETE takes three blocks, not those up to N3 */
    HABIT_O_UP_REWINDS = 1 << 3,    /* in place of selecting the previous program */
    HABIT_SEEKS_IN_AUTO = 1 << 4,   /* N50, cursor down moves the cursor there too */
    HABIT_ONE_BLOCK_MDI = 1 << 5,   /* it has no MDI text of several blocks */
    HABIT_KEEPS_A_PROGRAM = 1 << 6, /* deleting the last one leaves an empty program 1 */
    HABIT_HIDES_PROTECTED = 1 << 7,
    HABIT_N_SAVES_SLOT = 1 << 8, /* N2, OUTPUT saves all data in slot 2, and copies no blocks */
};

enum {
    HABITS_PLAIN = HABIT_BY_WORD | HABIT_INSERTS_AFTER | HABIT_O_UP_REWINDS | HABIT_SEEKS_IN_AUTO,
    HABITS_ISO_MILL = HABITS_PLAIN,
    HABITS_K1000T = HABITS_PLAIN | HABIT_N_COUNTS_BLOCKS | HABIT_ONE_BLOCK_MDI |
                    HABIT_HIDES_PROTECTED | HABIT_N_SAVES_SLOT,
    HABITS_GSK218MC = HABIT_BY_WORD | HABIT_KEEPS_A_PROGRAM,
};

#endif
