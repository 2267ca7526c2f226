/* The switches and faults of a simulated machine, which COMMAND_THROW throws. The list is here
 * because both ends of the link need it; what each does is in board/sim. Their numbers are sent:
 * only add at the end. */
#ifndef CORE_LINK_SWITCHES_H
#define CORE_LINK_SWITCHES_H

#include "core/machine/signals.h"

enum sim_switch_kind {
    SIM_LEVER,  /* stays as it is thrown */
    SIM_BUTTON, /* springs back after SIM_BUTTON_MS */
    SIM_FAULT,  /* a lever that breaks something */
};

enum { SIM_BUTTON_MS = 300, SIM_NO_INPUT = -1 };
enum { ON_LATHE = 1, ON_MILL = 2, ON_ALL = ON_LATHE | ON_MILL };

/* id, kind, machines, the input that it turns on or SIM_NO_INPUT, name, meaning */
/* clang-format off */
#define SIM_SWITCHES(X) \
    X(EMERGENCY_STOP, LEVER, ALL, INPUT_EMERGENCY_STOP, "Emergency stop", "The machine's own button is pressed") \
    X(DOOR_OPEN, LEVER, ALL, INPUT_DOOR_OPEN, "Door open", "On a lathe, acts if the parameters turn the door check on") \
    X(START, BUTTON, ALL, INPUT_START, "External start", "The same as CYCLE START") \
    X(HOLD, LEVER, ALL, INPUT_HOLD, "External hold", "Holds the feed: the middle of a three-position switch") \
    X(SPINDLE_HOLD, LEVER, LATHE, INPUT_SPINDLE_HOLD, "Spindle hold", "k1000t with D201.2: holds the feed, then the spindle") \
    X(CHUCK_PEDAL, BUTTON, LATHE, INPUT_CHUCK_PEDAL, "Chuck pedal", "Clamps or opens the chuck") \
    X(TAILSTOCK_PEDAL, BUTTON, LATHE, INPUT_TAILSTOCK_PEDAL, "Tailstock pedal", "Moves the tailstock forward or back") \
    X(USER_1, LEVER, ALL, INPUT_USER_1, "User input 1", "#1000 on the mills and the k1000t, where it is also M91I") \
    X(USER_2, LEVER, ALL, INPUT_USER_2, "User input 2", "#1001 on the mills and the k1000t, where it is also M93I") \
    X(USER_3, LEVER, ALL, INPUT_USER_3, "User input 3", "#1002 on the mills and the k1000t, where it is also M21I") \
    X(USER_4, LEVER, ALL, INPUT_USER_4, "User input 4", "#1003 on the mills and the k1000t, where it is also M23I") \
    X(TURRET_STUCK, FAULT, LATHE, SIM_NO_INPUT, "Turret stuck", "Its motor cannot turn it") \
    X(TURRET_LOOSE, FAULT, LATHE, SIM_NO_INPUT, "Turret loose", "It does not report that it is locked") \
    X(CHUCK_STUCK, FAULT, LATHE, SIM_NO_INPUT, "Chuck stuck", "Neither of its switches answers") \
    X(PRESSURE_LOW, FAULT, LATHE, INPUT_PRESSURE_LOW, "Pressure low", "Alarms after the time that the parameters give, if they give one") \
    X(GEAR_STUCK, FAULT, LATHE, SIM_NO_INPUT, "Gear stuck", "A gear change never engages") \
    X(CHANGER_STUCK, FAULT, MILL, SIM_NO_INPUT, "Changer stuck", "A tool change never finishes") \
    X(SPINDLE_FAULT, FAULT, ALL, INPUT_SPINDLE_FAULT, "Spindle drive fault", "The drive trips and the spindle runs down") \
    X(ENCODER_DEAD, FAULT, ALL, SIM_NO_INPUT, "Encoder dead", "The spindle's encoder gives no pulses") \
    X(PROBE, LEVER, ALL, SIM_NO_INPUT, "Probe block", "Sets a 10 mm cube round the tool; touching it gives the skip input") \
    X(WHEEL_PLUS, BUTTON, ALL, SIM_NO_INPUT, "Handwheel +", "Turns the machine's handwheel clockwise") \
    X(WHEEL_MINUS, BUTTON, ALL, SIM_NO_INPUT, "Handwheel -", "Turns it the other way") \
    X(LIMIT_X_PLUS, LEVER, ALL, SIM_NO_INPUT, "X+ limit switch", "It is pressed") \
    X(LIMIT_Z_MINUS, LEVER, ALL, SIM_NO_INPUT, "Z- limit switch", "It is pressed") \
    X(X_DRIVE_FAULT, FAULT, ALL, INPUT_DRIVE_ALARM + AXIS_X, "X drive fault", "The drive trips and takes no pulses") \
    X(Z_DRIVE_FAULT, FAULT, ALL, INPUT_DRIVE_ALARM + AXIS_Z, "Z drive fault", "The drive trips and takes no pulses") \
    X(DOGS_DEAD, FAULT, ALL, SIM_NO_INPUT, "Home dogs dead", "No homing switch answers") \
    X(INDEX_DEAD, FAULT, ALL, SIM_NO_INPUT, "Index pulses dead", "No feed motor gives its index pulse") \
    X(BLOCK_SKIP, LEVER, LATHE, INPUT_BLOCK_SKIP, "External block skip", "The same as the SKIP key") \
    /* end */
/* clang-format on */

#define SIM_SWITCH_AS_ENUM(id, kind, machines, input, name, meaning) SIM_##id,
enum sim_switch { SIM_SWITCHES(SIM_SWITCH_AS_ENUM) SIM_SWITCH_COUNT };

_Static_assert(SIM_SWITCH_COUNT <= 64, "they must fit a signal_mask");

#endif
