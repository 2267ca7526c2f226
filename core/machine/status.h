/* A snapshot of the machine: all that a page draws. The enums cross the link: only add to them. */
#ifndef CORE_MACHINE_STATUS_H
#define CORE_MACHINE_STATUS_H

#include "core/control/alarm.h"
#include "core/data/data.h"
#include "core/interp/modal.h"
#include "core/machine/command.h"
#include "core/machine/signals.h"

enum run_state {
    RUN_IDLE,     /* no cycle: CYCLE START begins one at the place it is given */
    RUN_RUNNING,  /* the CYCLE START lamp */
    RUN_HOLDING,  /* on its way to RUN_HELD: slowing down, or finishing a thread */
    RUN_HELD,     /* the FEED HOLD lamp */
    RUN_PAUSED,   /* between blocks: single block, M00, M01 */
    RUN_STOPPING, /* slowing down after RESET or an alarm, on its way to RUN_IDLE */
};

/* What the machine is doing or waiting for. */
enum activity {
    ACTIVITY_NONE,
    ACTIVITY_RAPID,
    ACTIVITY_CUT,
    ACTIVITY_THREAD,
    ACTIVITY_DWELL,
    ACTIVITY_CODE, /* an M, S or T */
    ACTIVITY_JOG,
    ACTIVITY_HOMING,
    ACTIVITY_WAIT_TEXT,
    ACTIVITY_WAIT_SPINDLE,  /* the block counts spindle turns and there are none */
    ACTIVITY_WAIT_OVERRIDE, /* the feed override is at 0% */
    ACTIVITY_WAIT_WHEEL,    /* the handwheel paces the program, and stands still */
    ACTIVITY_RETURNING,     /* to where the program stopped */
    ACTIVITY_SEARCHING,     /* for the block to start from */
};

/* How the last cycle ended, and so where the cursor belongs. */
enum cycle_end {
    END_NONE,
    END_DONE,      /* M02 or the end of the text: the cursor stays at `place` */
    END_REWIND,    /* the cursor goes to the top of `main_program` */
    END_RESET,     /* RESET or the emergency stop cut it short at `place` */
    END_ALARM,     /* `place` is the block at fault */
    END_SUSPENDED, /* left between blocks for EDIT or MDI: `place` is the block to run next */
};

enum { ALARMS_MAX = 4, WATCHED_COUNT = 16 };

struct alarm_report {
    char code[ALARM_CODE_SIZE];
    char text[ALARM_TEXT_SIZE];
    struct place place; /* program is PROGRAM_NONE if no block is to blame */
};

/* Lengths are slide travel in nm: see data_axis_scale(). */
struct status {
    uint8_t mode;      /* enum mode */
    uint8_t run;       /* enum run_state */
    uint8_t activity;  /* enum activity */
    uint8_t cycle_end; /* enum cycle_end */
    uint16_t latches;  /* bit n is enum latch n */
    uint8_t override[OVERRIDE_COUNT];
    uint16_t increment; /* least increments to a step */
    uint8_t hand_axis;  /* that the handwheel moves */
    bool off_path;      /* hand moves have taken the axes from where the program stopped */
    uint16_t wheel_count;
    bool emergency_stop;
    bool link_held; /* the hold is because the link fell silent */

    struct point machine, absolute, relative, to_go;
    int64_t pulses[AXIS_MAX]; /* net, since power-on */
    axis_mask referenced, at_reference, moving, moving_minus;

    struct modal modal;
    uint32_t main_program; /* of the present or last cycle; PROGRAM_MDI, or PROGRAM_NONE at first */
    struct place place;    /* the running block; while paused, the one just done */
    uint32_t sequence;     /* its N */
    uint32_t cycles_ended; /* goes up by one as each cycle ends */
    uint32_t blocks;       /* read in the present or last cycle */
    uint32_t ops;          /* begun in it, with those that a search passed over */

    float feed_mm_per_min; /* actual, along the path */
    float jog_mm_per_min;  /* what a direction key would give, with its override */

    int8_t spindle_direction; /* as commanded: +1 forward, -1 reverse, 0 stopped */
    float spindle_target_rpm; /* after G96, override and ceilings */
    float spindle_rpm;        /* from the encoder; never negative */
    float spindle_level;      /* the analog output, 0 to 1 */
    uint32_t spindle_count;
    uint8_t gear;  /* from 1; on a stepped spindle the speed in use, or 0 */
    uint16_t tool; /* the station in the cutting position */
    bool coolant, lube, chuck_clamped, tailstock_forward;
    uint32_t m_code, s_code, t_code; /* the last of each that was run */
    signal_mask inputs, outputs;
    signal_mask thrown; /* bit n is enum sim_switch n; 0 on a real board */

    uint32_t parts;
    uint32_t cut_seconds;
    uint64_t clock_ms; /* machine time since power-on */
    uint64_t cycle_ms; /* machine time that the present or last cycle has run */

    double watched[WATCHED_COUNT]; /* the variables from `watch` on; NAN if empty */
    uint16_t watch;                /* as COMMAND_WATCH last gave it */

    uint8_t refusal;   /* enum refusal: why the last refused command was refused */
    uint32_t refusals; /* goes up by one with each */

    uint32_t alarm_changes; /* differs whenever the list below does */
    uint8_t alarm_count;
    struct alarm_report alarms[ALARMS_MAX]; /* those active, oldest first */
};

static inline bool status_latched(const struct status *status, enum latch latch)
{
    return (status->latches >> latch & 1) != 0;
}

static inline bool run_in_motion(enum run_state run)
{
    return run == RUN_RUNNING || run == RUN_HOLDING || run == RUN_STOPPING;
}

/* Whether anything moves, or will move with no further key. */
static inline bool status_in_motion(const struct status *status)
{
    return status->moving || run_in_motion((enum run_state)status->run);
}

/* Whether a datum may be changed now. Offsets, variables and swarf's own keys always may; the rest
 * only at rest with no cycle under way. A program's text must not change unless `run` is RUN_IDLE
 * (EDIT mode leaves a cycle as soon as it is between blocks). */
enum refusal change_refusal(enum run_state run, bool moving, struct datum datum);

static inline enum refusal status_change_refusal(const struct status *status, struct datum datum)
{
    return change_refusal((enum run_state)status->run, status->moving != 0, datum);
}

#endif
