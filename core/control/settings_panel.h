/* Settings that only the panel reads. */
#ifndef CORE_CONTROL_SETTINGS_PANEL_H
#define CORE_CONTROL_SETTINGS_PANEL_H

/* clang-format off */
#define PANEL_SETTINGS(ONE, PER_AXIS) \
    ONE(AUTO_SEQUENCE, 0) /* a new block gets the next N */ \
    ONE(SEQUENCE_STEP, 10) \
    ONE(MDI_ERASE_AFTER_RUN, 1) \
    ONE(MDI_ERASE_ON_RESET, 1) \
    ONE(MDI_FROM_CURSOR, 0) /* else the MDI text runs from its first block */ \
    ONE(RESET_ALWAYS_REWINDS, 0) /* else only in EDIT */ \
    ONE(EDIT_SHOWS_PROGRAM, 0) /* the EDIT key also turns to PRG */ \
    ONE(EOB_WAITS_FOR_INSERT, 0) \
    ONE(PROTECT_EIGHTS, 0) /* O8000 to O8999, or O80000 to O89999 */ \
    ONE(PROTECT_NINES, 0) \
    ONE(SERIAL_BAUD, 9600) /* of the second port, as are the next two */ \
    ONE(SERIAL_FRAME, 810) /* data bits, stop bits, parity: 0 none, 1 odd, 2 even */ \
    ONE(SERIAL_CHANNEL, 0) /* 1: XModem; else Xon/Xoff */ \
    ONE(PARAMETERS_NEED_LEVEL, 1) /* else the parameter switch alone guards them */ \
    ONE(SCREEN_KEYS_TURN, 255) /* a bit for each screen whose key, pressed again, turns its page */ \
    ONE(ALARM_BARS_EDITING, 0) /* one of the program's, and not of the machine */ \
    ONE(ALARM_SHOWS_SCREEN, 0) \
    ONE(MONITOR_SHOWS_MODAL, 1) /* else the machine position */ \
    ONE(OPEN_ON_ABSOLUTE, 1) /* else on the relative position */ \
    ONE(MONITOR_SHOWS_TO_GO, 1) /* beside the program; else the relative position */ \
    ONE(TRIAL_CUT, 1) /* X or Z on the offset page gives the tool's position, not its offset */ \
    ONE(COUNTER_INPUT, 1) /* a letter alone takes the relative position */ \
    ONE(AXIS_LETTER_COUNTS, 0) /* so do X and Z, which otherwise clear */ \
    ONE(MEASURED_APART, 0) /* trial cuts have a page of their own, with rows from 100 */ \
    ONE(OFFSETS_ONLY_ADD, 0) /* U and W on the offsets, X and Z on that page */ \
    ONE(LOCK_GEOMETRY, 0) \
    ONE(LOCK_WEAR, 0) \
    ONE(LOCK_FIRST_OFFSET, 0) \
    ONE(LOCK_OFFSET_COUNT, 0) \
    ONE(LOCK_VARIABLES, 0) \
    ONE(LOCK_WORK, 0) \
    ONE(LOCK_WORK_IN_PAUSE, 0) \
    ONE(VARIABLES_NEED_MDI, 0) \
    ONE(HAS_TOOL_SETTER, 0) \
    ONE(WORK_ENTRY_SIGN, 0) /* X5 on WORK is the machine's X plus this times 5; 0: just 5 */ \
    ONE(WEAR_STEP_MAX_MM, 0) /* 0: no limit */
/* clang-format on */

#endif
