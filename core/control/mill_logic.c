#include "core/control/mill_logic.h"

#include "core/machine/diagnosis.h"

static const struct binding bindings[] = {
    BIND_FIXED(SETTING_TOOL_CHANGER, 1),
    BIND_FIXED(SETTING_SPINDLE_MAY_REVERSE, 1),
    BIND_FIXED(SETTING_M_CODE_MS, 50),
};

static const struct alarm_number alarms[] = {
    ALARM(PANEL_NO_PROGRAM, 71),         ALARM(PANEL_NUMBER_TAKEN, 73),
    ALARM(PANEL_BAD_PROGRAM_NUMBER, 74), ALARM(PROGRAM_SWITCH_OFF, 75),
    ALARM(PARAMETER_SWITCH_OFF, 68),     ALARM(PARAMETER_SWITCH_ON, 100),
    ALARM(M_HAS_NO_LOGIC, 181),          ALARM(NO_GEAR_CHANGE, 181),
    ALARM(SPINDLE_REVERSED, 181),        ALARM(NO_SUCH_SPEED_STEP, 182),
    ALARM(AXES_SHARE_LETTER, 250),       ALARM(EMERGENCY_STOP, 251),
    SW_ALARM(SPINDLE_NOT_TURNING, 2),    SW_ALARM(ENCODER_SILENT, 3),
    SW_ALARM(THREAD_OUTRUNS_AXIS, 4),    SW_ALARM(SPINDLE_NO_ANSWER, 6),
    SW_ALARM(CHANGER_TIMED_OUT, 7),      SW_ALARM(RELEASE_WHILE_TURNING, 8),
    SW_ALARM(START_TOOL_RELEASED, 8),    SW_ALARM(CHANGER_UNFINISHED, 9),
};

const struct control_part mill_logic_part = {bindings, COUNT_OF(bindings), alarms,
                                             COUNT_OF(alarms)};

/* The manuals give these signals no addresses: numbers and names are swarf's own. */
static const struct diagnosis_row rows[] = {
    LIVE_ROW(0, 0, 3, "TFIN", INPUT, INPUT_TOOL_CHANGED, "Input: the tool change is done"),
    LIVE_ROW(0, 0, 2, "ORAR", INPUT, INPUT_SPINDLE_ORIENTED, "Input: the spindle is oriented"),
    LIVE_ROW(0, 0, 1, "SKIP", INPUT, INPUT_SKIP, "Input: skip signal of G31"),
    LIVE_ROW(0, 0, 0, "ESP", INPUT, INPUT_EMERGENCY_STOP, "Input: emergency stop"),
    LIVE_ROW(0, 10, 7, "TSTP", OUTPUT, OUTPUT_CHANGER_STEP,
             "Output: one step of the changer, named by the M code"),
    LIVE_ROW(0, 10, 6, "TCHG", OUTPUT, OUTPUT_TOOL_CHANGE, "Output: change tools"),
    LIVE_ROW(0, 10, 5, "TREL", OUTPUT, OUTPUT_TOOL_RELEASE, "Output: release the tool"),
    LIVE_ROW(0, 10, 4, "SNEU", OUTPUT, OUTPUT_SPINDLE_NEUTRAL, "Output: spindle in neutral"),
    LIVE_ROW(0, 10, 3, "ORCM", OUTPUT, OUTPUT_SPINDLE_ORIENT, "Output: orient the spindle"),
    LIVE_ROW(0, 10, 2, "SSTP", OUTPUT, OUTPUT_SPINDLE_STOP, "Output: spindle stop"),
    LIVE_ROW(0, 10, 1, "SRV", OUTPUT, OUTPUT_SPINDLE_REVERSE, "Output: spindle reverse"),
    LIVE_ROW(0, 10, 0, "SFR", OUTPUT, OUTPUT_SPINDLE_FORWARD, "Output: spindle forward"),
    LIVE_ROW(0, 11, 5, "FRE4", OUTPUT, OUTPUT_AXIS_FREE, "Output: the clamp of axis 4 is lifted"),
    LIVE_ROW(0, 11, 4, "LUBE", OUTPUT, OUTPUT_LUBE, "Output: lubrication"),
    LIVE_ROW(0, 11, 3, "CONV", OUTPUT, OUTPUT_CONVEYOR, "Output: chip conveyor"),
    LIVE_ROW(0, 11, 2, "FLSH", OUTPUT, OUTPUT_FLUSH, "Output: chip flush"),
    LIVE_ROW(0, 11, 1, "AIR", OUTPUT, OUTPUT_AIR, "Output: air blast"),
    LIVE_ROW(0, 11, 0, "COOL", OUTPUT, OUTPUT_COOLANT, "Output: coolant"),
    LIVE_ROW(0, 12, 3, "ALM", OUTPUT, OUTPUT_LAMP_ALARM, "Output: alarm lamp"),
    LIVE_ROW(0, 12, 2, "RUN", OUTPUT, OUTPUT_LAMP_RUNNING, "Output: running lamp"),
    LIVE_ROW(0, 12, 1, "IDLE", OUTPUT, OUTPUT_LAMP_IDLE, "Output: idle lamp"),
    LIVE_ROW(0, 12, 0, "DRV", OUTPUT, OUTPUT_DRIVES_ON, "Output: drives on"),
    LIVE_ROW(0, 20, 4, "TXT", ACTIVITY, ACTIVITY_WAIT_TEXT, "Waiting for program text"),
    LIVE_ROW(0, 20, 3, "SPW", ACTIVITY, ACTIVITY_WAIT_SPINDLE, "Waiting for the spindle to turn"),
    LIVE_ROW(0, 20, 2, "OVZ", ACTIVITY, ACTIVITY_WAIT_OVERRIDE,
             "Waiting: the feed override is at 0 %"),
    LIVE_ROW(0, 20, 1, "DWL", ACTIVITY, ACTIVITY_DWELL, "A dwell is running"),
    LIVE_ROW(0, 20, 0, "MST", ACTIVITY, ACTIVITY_CODE, "An M, S or T code is running"),
    LIVE_ROW(0, 21, 4, "MV5", MOVING, AXIS_5, "Axis 5 is moving"),
    LIVE_ROW(0, 21, 3, "MV4", MOVING, AXIS_4, "Axis 4 is moving"),
    LIVE_ROW(0, 21, 2, "MV3", MOVING, AXIS_Z, "Axis 3 is moving"),
    LIVE_ROW(0, 21, 1, "MV2", MOVING, AXIS_Y, "Axis 2 is moving"),
    LIVE_ROW(0, 21, 0, "MV1", MOVING, AXIS_X, "Axis 1 is moving"),
    LIVE_ROW(0, 22, 4, "ZRF5", REFERENCED, AXIS_5, "Axis 5 has been homed"),
    LIVE_ROW(0, 22, 3, "ZRF4", REFERENCED, AXIS_4, "Axis 4 has been homed"),
    LIVE_ROW(0, 22, 2, "ZRF3", REFERENCED, AXIS_Z, "Axis 3 has been homed"),
    LIVE_ROW(0, 22, 1, "ZRF2", REFERENCED, AXIS_Y, "Axis 2 has been homed"),
    LIVE_ROW(0, 22, 0, "ZRF1", REFERENCED, AXIS_X, "Axis 1 has been homed"),
    LIVE_ROW(0, 31, DIAGNOSIS_WHOLE, "", PULSES, AXIS_X, "Pulses sent to axis 1"),
    LIVE_ROW(0, 32, DIAGNOSIS_WHOLE, "", PULSES, AXIS_Y, "Pulses sent to axis 2"),
    LIVE_ROW(0, 33, DIAGNOSIS_WHOLE, "", PULSES, AXIS_Z, "Pulses sent to axis 3"),
    LIVE_ROW(0, 34, DIAGNOSIS_WHOLE, "", PULSES, AXIS_4, "Pulses sent to axis 4"),
    LIVE_ROW(0, 35, DIAGNOSIS_WHOLE, "", PULSES, AXIS_5, "Pulses sent to axis 5"),
    LIVE_ROW(0, 40, DIAGNOSIS_WHOLE, "", M_CODE, 0, "The last M code"),
    LIVE_ROW(0, 41, DIAGNOSIS_WHOLE, "", S_CODE, 0, "The last S code"),
    LIVE_ROW(0, 42, DIAGNOSIS_WHOLE, "", T_CODE, 0, "The last T code"),
    LIVE_ROW(0, 43, DIAGNOSIS_WHOLE, "", TOOL, 0, "The tool in the spindle"),
    LIVE_ROW(0, 44, DIAGNOSIS_WHOLE, "", SPINDLE_RPM, 0, "Spindle speed from the encoder"),
    LIVE_ROW(0, 45, DIAGNOSIS_WHOLE, "", SPINDLE_LEVEL, 0, "Analog speed output, 0 to 4095"),
};

const struct logic mill_logic = {rows, COUNT_OF(rows), NULL};
