/* A control's diagnosis table: the vendor's addresses, and the live value that each shows. */
#ifndef CORE_MACHINE_DIAGNOSIS_H
#define CORE_MACHINE_DIAGNOSIS_H

#include "core/machine/status.h"

/* After each, what the row's `index` picks. */
enum probe {
    PROBE_NONE,          /* swarf has no source for this row; a page says so */
    PROBE_INPUT,         /* enum input */
    PROBE_OUTPUT,        /* enum output */
    PROBE_MODE,          /* enum mode */
    PROBE_LATCH,         /* enum latch */
    PROBE_RUN,           /* enum run_state */
    PROBE_ACTIVITY,      /* enum activity */
    PROBE_SETTING,       /* enum setting */
    PROBE_ALARM_NUMBER,  /* the number of an alarm, which is active or not */
    PROBE_INCREMENT,     /* least increments to a step */
    PROBE_M_IS,          /* an M code, which is the last one run or not */
    PROBE_STATION,       /* a station, at which the turret is or not */
    PROBE_MACRO_OUTPUT,  /* n of #1100+n */
    PROBE_SHARED_OUTPUT, /* SHARED_PIN() */
    PROBE_IN_CYCLE,
    PROBE_ALARM,
    PROBE_EMERGENCY_STOP,
    PROBE_HOURS_ON,
    PROBE_SPINDLE_COUNT,
    PROBE_WHEEL_COUNT,
    /* An axis. */
    PROBE_AXIS_IN_USE,
    PROBE_DRIVE_ON,
    PROBE_MOVING,
    PROBE_MOVING_MINUS,
    PROBE_REFERENCED,
    PROBE_AT_REFERENCE,
    PROBE_ON_LIMIT,
    PROBE_PULSES,
    /* A bit of the number. */
    PROBE_M_CODE,
    PROBE_S_CODE,
    PROBE_T_CODE,
    PROBE_M_DIGITS, /* the last two, four bits each */
    PROBE_S_DIGITS,
    PROBE_TOOL_DIGITS,
    PROBE_TOOL,
    PROBE_SPINDLE_RPM,
    PROBE_SPINDLE_LEVEL, /* 0 to 4095 */
    PROBE_FEED_OVERRIDE,
    PROBE_RAPID_OVERRIDE,
    PROBE_SPINDLE_OVERRIDE,
};

/* A pin that both a relay and a macro output drive. */
enum { MACRO_BITS = 16 };
#define SHARED_PIN(output, macro_bit) ((output)*MACRO_BITS + (macro_bit))

enum { DIAGNOSIS_WHOLE = -1 };

struct diagnosis_row {
    char area;  /* 0 for the CNC's own numbers, else the ladder's letter: X, Y, F, G, A */
    int8_t bit; /* 0 to 7, or DIAGNOSIS_WHOLE for a row that is a number */
    uint16_t number;
    uint8_t probe; /* enum probe */
    uint16_t index;
    const char *name; /* may be empty */
    const char *explanation;
};

/* clang-format off */
#define LIVE_ROW(area, number, bit, name, probe, index, explanation) \
    {area, bit, number, PROBE_##probe, index, name, explanation}
#define ABSENT_ROW(area, number, bit, name, explanation) \
    {area, bit, number, PROBE_NONE, 0, name, explanation}
/* clang-format on */

/* `control->logic`. The rows of one address are together, and addresses are in the order shown.
 * A bit with no row is unused. */
struct logic {
    const struct diagnosis_row *diagnosis;
    size_t diagnosis_count;
    const struct logic *next; /* more rows, which related controls share; or NULL */
};

/* 0 or 1 for a bit; 0 for PROBE_NONE. */
int64_t diagnosis_read(const struct diagnosis_row *row, const struct status *status,
                       const struct data *data);

/* Bit n is #1000+n: the pins X0.0 to X1.7 where a control has them, or else the user inputs. */
uint32_t diagnosis_macro_inputs(const struct logic *logic, const struct machine_inputs *inputs);

#endif
