/* Faults of the machine and its link. */
#ifndef CORE_CONTROL_FAULTS_MACHINE_H
#define CORE_CONTROL_FAULTS_MACHINE_H

/* clang-format off */
#define MACHINE_FAULTS(X) \
    X(EMERGENCY_STOP, "Emergency stop: clear the cause first") \
    X(HARD_LIMIT_PLUS, "the axis is on its plus limit switch: press RESET and jog it off") \
    X(HARD_LIMIT_MINUS, "the axis is on its minus limit switch: press RESET and jog it off") \
    X(DRIVE_ALARM, "the drive reports a fault: clear it there, press RESET and home the axis") \
    X(PULSES_FAILED, "the board could not send its pulses in time: press RESET and home the axes") \
    X(HOMING_FAILED, "homing did not find the dog, or its index pulse: check them and the speeds") \
    X(SEARCH_DIFFERS, "The search did not end where it was shown: press RESET, home the axes, try again") \
    X(RUN_BEFORE_HOMING, "the axis has not been homed: home it in ZERO mode first") \
    X(G28_BEFORE_HOMING, "G28 may not home this axis: home it in ZERO mode first") \
    X(NO_PROGRAM_ZERO, "no program has set a program zero since power-on: run one that does") \
    X(HAND_LIMIT_PLUS, "the axis has reached its plus soft limit: press RESET and move it back") \
    X(HAND_LIMIT_MINUS, "the axis has reached its minus soft limit: press RESET and move it back") \
    X(SPINDLE_NOT_TURNING, "The block counts spindle turns but the spindle is stopped: " \
                           "give M03 or M04 and an S first, or feed per minute") \
    X(ENCODER_SILENT, "The spindle is on but its encoder gives no pulses: " \
                      "check the drive, the belt and the encoder's cable") \
    X(THREAD_OUTRUNS_AXIS, "The slides cannot keep up with this thread: lower the spindle speed") \
    X(SPINDLE_REVERSED, "the spindle is turning the other way: stop it with M05 first") \
    X(NO_SUCH_SPEED_STEP, "a stepped spindle has only S0 to S4: use one of them") \
    X(NO_GEAR_CHANGE, "automatic gear change is off: remove the code, or turn it on") \
    X(M_HAS_NO_LOGIC, "swarf has no machine logic for this code: remove it") \
    X(TURRET_TIMED_OUT, "The turret did not reach the station in time: check its motor and sensor") \
    X(TURRET_NOT_LOCKED, "The turret did not report that it is locked: check its switch") \
    X(TURRET_UNFINISHED, "A tool change was cut short and the turret may be loose: change tools again") \
    X(SPINDLE_NO_ANSWER, "The spindle did not come to rest, or did not report that it is oriented: " \
                         "check its drive") \
    X(CHANGER_TIMED_OUT, "The tool changer did not finish in time: check it, then change tools again") \
    X(CHANGER_UNFINISHED, "A tool change was cut short and the tool may be loose: give T and M06 again") \
    X(RELEASE_WHILE_TURNING, "the tool may not be released while the spindle turns: stop it first") \
    X(START_TOOL_RELEASED, "the spindle may not start with the tool released: clamp it first") \
    X(TURRET_WRONG_STATION, "The turret locked away from its station: check its sensor, then change tools again") \
    X(TURRET_LOCK_LOST, "The turret's locked signal went off as it clamped: check it, then change tools again") \
    X(TURRET_LOOSE, "The turret is not locked during a cut: check it, then change tools again") \
    X(TURRET_LEFT_UNFINISHED, "A tool change was unfinished at power-off: change tools again") \
    X(TURRET_UNKNOWN_TYPE, "swarf has no sequence for this type of turret: choose method A or B") \
    X(DOOR_OPEN_AT_START, "The door is open: close it, press RESET and start again") \
    X(DOOR_OPENED, "The door was opened during the cycle: close it, press RESET and start again") \
    X(PRESSURE_LOW, "The chuck's pressure is low: restore it, then press RESET") \
    X(CHUCK_GRIP_LOST, "The chuck's clamped signal went off while the spindle turned: check the part") \
    X(SPINDLE_DRIVE, "The spindle drive reports a fault: clear it at the drive, then press RESET") \
    X(SPINDLE_NOT_AT_SPEED, "The spindle did not report that it is at speed: check its drive") \
    X(SPINDLE_MODE_TIMED_OUT, "The spindle drive did not switch between speed and position control: check it") \
    X(SPINDLE_JOG_NOT_ANALOG, "Spindle jog needs an analog spindle") \
    X(CLAMP_WHILE_TURNING, "the spindle may not be clamped while it turns: stop it first") \
    X(START_CLAMPED, "the spindle is clamped: release it with M21 first") \
    X(START_IN_POSITION_MODE, "the spindle is under position control: go back to speed control first") \
    X(GEAR_NOT_ENGAGED, "The gear did not report that it is engaged: check it, then change gear again") \
    X(NO_CHUCK, "chuck control is off: remove the code, or turn it on") \
    X(CHUCK_WHILE_TURNING, "the chuck may not open while the spindle turns: stop it first") \
    X(CHUCK_NO_ANSWER, "The chuck did not reach its position: check the pressure and its switches") \
    X(START_CHUCK_OPEN, "the spindle may not start with the chuck open: clamp it first") \
    X(START_CHUCK_UNCONFIRMED, "the chuck does not report that it is clamped: check its switch") \
    X(NO_TAILSTOCK, "tailstock control is off: remove the code, or turn it on") \
    X(TAILSTOCK_WHILE_TURNING, "the tailstock may not go back while the spindle turns: stop it first") \
    X(START_TAILSTOCK_BACK, "the spindle may not start with the tailstock back: advance it first")
/* clang-format on */

#endif
