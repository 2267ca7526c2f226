/* The wires between the control and the machine, by name. A control's diagnosis table gives them
 * the vendor's addresses. Their numbers cross the link: only add to them. */
#ifndef CORE_MACHINE_SIGNALS_H
#define CORE_MACHINE_SIGNALS_H

#include "core/base/units.h"

typedef uint64_t signal_mask;
#define SIGNAL_BIT(signal) ((signal_mask)1 << (signal))

enum { GEAR_COUNT = 4, LAG_MS_MAX = 12 };

/* 1 means what the name says, whichever way the contact is wired. The chuck's inputs and outputs
 * are named for an inner chuck; an outer one swaps them. */
enum input {
    INPUT_EMERGENCY_STOP,
    INPUT_SKIP,
    INPUT_CHUCK_CLAMPED,
    INPUT_CHUCK_OPEN,
    INPUT_TURRET_LOCKED,
    INPUT_SPINDLE_ORIENTED,
    INPUT_TOOL_CHANGED, /* answers OUTPUT_TOOL_CHANGE */
    INPUT_DOOR_OPEN,
    INPUT_START,
    INPUT_HOLD,
    INPUT_SPINDLE_HOLD,
    INPUT_CHUCK_PEDAL,
    INPUT_TAILSTOCK_PEDAL,
    INPUT_PRESSURE_LOW,
    INPUT_SPINDLE_FAULT,
    INPUT_SPINDLE_AT_SPEED,
    INPUT_SPINDLE_POSITION_MODE,
    INPUT_GEAR_1, /* is engaged */
    INPUT_GEAR_4 = INPUT_GEAR_1 + GEAR_COUNT - 1,
    INPUT_USER_1, /* the builder's own */
    INPUT_USER_2,
    INPUT_USER_3,
    INPUT_USER_4,
    /* One of each for every axis: add the axis. */
    INPUT_DOG,
    INPUT_LIMIT_PLUS = INPUT_DOG + AXIS_MAX,
    INPUT_LIMIT_MINUS = INPUT_LIMIT_PLUS + AXIS_MAX,
    INPUT_DRIVE_ALARM = INPUT_LIMIT_MINUS + AXIS_MAX,
    INPUT_LAST_DRIVE_ALARM = INPUT_DRIVE_ALARM + AXIS_MAX - 1,
    INPUT_BLOCK_SKIP,
};

enum output {
    OUTPUT_DRIVES_ON,
    OUTPUT_SPINDLE_FORWARD,
    OUTPUT_SPINDLE_REVERSE,
    OUTPUT_SPINDLE_STOP,
    OUTPUT_SPINDLE_BRAKE,
    OUTPUT_COOLANT,
    OUTPUT_LUBE,
    OUTPUT_CHUCK_CLAMP,
    OUTPUT_CHUCK_OPEN,
    OUTPUT_TAILSTOCK_FORWARD,
    OUTPUT_TAILSTOCK_BACK,
    OUTPUT_TURRET_INDEX,
    OUTPUT_TURRET_LOCK,
    OUTPUT_LAMP_IDLE,
    OUTPUT_LAMP_RUNNING,
    OUTPUT_LAMP_ALARM,
    OUTPUT_GEAR_1, /* a gear, or one of the speeds of a stepped spindle */
    OUTPUT_GEAR_4 = OUTPUT_GEAR_1 + GEAR_COUNT - 1,
    OUTPUT_AIR,
    OUTPUT_FLUSH,
    OUTPUT_CONVEYOR,
    OUTPUT_AXIS_FREE, /* lifts the clamp of the 4th axis */
    OUTPUT_SPINDLE_ORIENT,
    OUTPUT_SPINDLE_NEUTRAL,
    OUTPUT_TOOL_RELEASE,
    OUTPUT_TOOL_CHANGE,
    OUTPUT_CHANGER_STEP, /* on while a code for one step of the changer runs */
    OUTPUT_SPINDLE_CLAMP,
    OUTPUT_SPINDLE_SERVO_OFF,
    OUTPUT_SPINDLE_POSITION_MODE,
    OUTPUT_SPINDLE2_FORWARD,
    OUTPUT_SPINDLE2_REVERSE,
    OUTPUT_SPINDLE2_POSITION_MODE,
    OUTPUT_USER_1,
    OUTPUT_USER_2,
    OUTPUT_BUZZER,
    OUTPUT_DOOR_OPEN,
    OUTPUT_PROGRAM_ENDED,
    OUTPUT_BATCH_DONE,
};

/* As they stand at the start of a tick. */
struct machine_inputs {
    signal_mask switches;
    uint8_t station;        /* that the turret's sensor reads; 0 between two */
    uint32_t spindle_count; /* encoder edges, four to a line; rises going forward, and wraps */
    uint32_t index_count;   /* `spindle_count` at the last index pulse */
    bool index_seen;        /* there has been one */
    axis_mask axis_index;   /* the motors that gave their index pulse during the last tick */
    uint16_t wheel_count;   /* detents of the handwheel; rises clockwise, and wraps */
    uint8_t lag_ms;         /* from this reading to the start of the tick's pulses */
    bool pulses_failed;     /* the board has not sent some as it was told to */
};

struct machine_outputs {
    int32_t pulses[AXIS_MAX]; /* to send during this tick; the sign is the direction wire */
    signal_mask relays;
    uint16_t macro;      /* bit n is #1100+n */
    float spindle_level; /* the analog speed output, 0 to 1 of its 10 V */
};

static inline bool signal_on(signal_mask signals, int signal)
{
    return (signals & SIGNAL_BIT(signal)) != 0;
}

static inline void signal_set(signal_mask *signals, int signal, bool on)
{
    *signals = on ? *signals | SIGNAL_BIT(signal) : *signals & ~SIGNAL_BIT(signal);
}

#endif
