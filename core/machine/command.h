/* What a panel can ask of the machine. Every value here crosses the link: only add to them. */
#ifndef CORE_MACHINE_COMMAND_H
#define CORE_MACHINE_COMMAND_H

#include "core/base/place.h"
#include "core/base/units.h"
#include "core/control/fault.h"

enum mode {
    MODE_EDIT,
    MODE_AUTO,
    MODE_MDI,
    MODE_JOG,
    MODE_STEP,
    MODE_HOME,
    MODE_WHEEL,
    MODE_PROGRAM_ZERO,
    MODE_COUNT
};

/* The keys that stay on until pressed again. */
enum latch {
    LATCH_SINGLE_BLOCK,
    LATCH_BLOCK_SKIP,
    LATCH_OPTIONAL_STOP,
    LATCH_DRY_RUN,
    LATCH_MACHINE_LOCK,
    LATCH_MST_LOCK,
    LATCH_RAPID,
    LATCH_ONCE,        /* not a key: M99 in a main program ends the cycle instead of repeating it */
    LATCH_SPINDLE_JOG, /* the spindle keys only inch it round */
    LATCH_WHEEL_PACED, /* a program runs only as the handwheel turns */
    LATCH_INTERRUPT,   /* a hand move in a hold shifts the rest of the program */
    LATCH_COUNT,
};

enum override {
    OVERRIDE_FEED,    /* 0 to 150 in tens; also scales the jog */
    OVERRIDE_RAPID,   /* 0 (which stands for the slow rate F0), 25, 50, 100 */
    OVERRIDE_SPINDLE, /* 50 to 120 in tens */
    OVERRIDE_COUNT,
};

enum turn { TURN_OFF, TURN_ON, TURN_OVER };

/* A jog has come to rest this long after the last COMMAND_JOG. */
enum { JOG_LEASE_MS = 150 };

/* After each kind, its arguments in order. */
enum command_kind {
    COMMAND_MODE = 1,           /* enum mode */
    COMMAND_CYCLE_START = 2,    /* program, offset, line: see command_start() */
    COMMAND_FEED_HOLD = 3,      /* none */
    COMMAND_RESET = 4,          /* none */
    COMMAND_EMERGENCY_STOP = 5, /* enum turn. Releasing it also resets */
    COMMAND_OVERRIDE = 6,       /* enum override, percent */
    COMMAND_OVERRIDE_STEP = 7,  /* enum override, +1 or -1 */
    COMMAND_LATCH = 8,          /* enum latch, enum turn */
    /* axis, +1 or -1 (0 ends a jog at once). The direction key of every hand mode: in JOG it takes
     * or renews the lease, in STEP it moves one increment, in WHEEL it picks the axis and then
     * counts as a detent, and in the two zero modes it sends the axis on its way. */
    COMMAND_JOG = 9,
    COMMAND_INCREMENT = 10,     /* 1, 10, 100 or 1000 least increments to a step */
    COMMAND_SPINDLE = 11,       /* +1 forward, -1 reverse, 0 stop */
    COMMAND_COOLANT = 12,       /* enum turn */
    COMMAND_LUBE = 13,          /* enum turn */
    COMMAND_NEXT_TOOL = 14,     /* none */
    COMMAND_CHUCK = 15,         /* enum turn: on is clamped */
    COMMAND_TAILSTOCK = 16,     /* enum turn: on is forward */
    COMMAND_SET_RELATIVE = 17,  /* axis, what it is to read, in nm of slide travel */
    COMMAND_CLEAR_PARTS = 18,   /* the count to go on from */
    COMMAND_CLEAR_TIME = 19,    /* none */
    COMMAND_RAISE = 20,         /* see command_raise() */
    COMMAND_THROW = 21,         /* enum sim_switch, enum turn. A real board refuses it */
    COMMAND_HOME_HERE = 25,     /* axis, which has no dog: where it stands is its reference point */
    COMMAND_SPINDLE_SPEED = 26, /* r/min, as an S word would give */
    COMMAND_WHEEL = 30,         /* detents, clockwise being plus, up to WHEEL_DETENTS_MAX */
    COMMAND_WATCH = 40,         /* a place in watch_nth()'s list, plus 1; 0 stops watching */
};

enum { WHEEL_DETENTS_MAX = 100 };

enum { COMMAND_ARGUMENTS = 3 };

/* The machine checks every argument, so a command may come straight from the wire. */
struct command {
    uint16_t kind;
    int64_t argument[COMMAND_ARGUMENTS];
};

/* Why a command or a change of data did nothing. */
enum refusal {
    REFUSAL_NONE,
    REFUSAL_UNKNOWN,
    REFUSAL_BAD_VALUE,
    REFUSAL_NEEDS_RUN_MODE,
    REFUSAL_NEEDS_HAND_MODE,
    REFUSAL_ALARM,
    REFUSAL_EMERGENCY_STOP,
    REFUSAL_IN_CYCLE,
    REFUSAL_MOVING,
    REFUSAL_NO_PROGRAM,
    REFUSAL_MOVED_IN_HOLD,
    REFUSAL_OTHER_CYCLE,
    REFUSAL_SPINDLE_TURNING,
    REFUSAL_SPINDLE_STOPPED,
    REFUSAL_TOOL_CHANGED,
    REFUSAL_NOT_FITTED,
    REFUSAL_MACHINE_LOCK,
    REFUSAL_EXTERNAL_HOLD,
    REFUSAL_NEEDS_WHEEL_MODE,
    REFUSAL_ONE_AXIS,
    REFUSAL_NOT_HOMED,
    REFUSAL_COUNT,
};

/* One line for the operator: the cause and what to do. Any number is safe to pass. */
const char *refusal_text(unsigned refusal);

static inline struct command command_make(enum command_kind kind, int64_t first, int64_t second)
{
    return (struct command){(uint16_t)kind, {first, second, 0}};
}

/* In AUTO, `place` is the start of the cursor's block; in MDI it is {PROGRAM_MDI, 0, 1}. A cycle
 * that is held or paused goes on from where it is, whatever the place. */
static inline struct command command_start(struct place place)
{
    return (struct command){COMMAND_CYCLE_START, {place.program, place.offset, place.line}};
}

/* Raises one of PANEL_FAULTS as an alarm. It bars the next CYCLE START until RESET, and does not
 * stop a running program. */
struct command command_raise(enum fault fault);
/* FAULT_NONE if this release does not know the fault. */
enum fault command_raised_fault(const struct command *command);

/* Those that must overtake anything queued on the link. */
bool command_is_stop(const struct command *command);

#endif
