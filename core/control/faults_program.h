/* Faults in a part program. Most texts follow the word at fault, so they start in lower case. */
#ifndef CORE_CONTROL_FAULTS_PROGRAM_H
#define CORE_CONTROL_FAULTS_PROGRAM_H

/* clang-format off */
#define PROGRAM_FAULTS(X) \
    X(LINE_TOO_LONG, "The block has more than 1024 characters of code: split it") \
    X(OPEN_COMMENT, "A comment's brackets do not pair up: close each one") \
    X(BAD_CHARACTER, "not a word: remove it, or put a remark in round brackets") \
    X(NO_ADDRESS, "a number with no address letter: add the letter") \
    X(NO_VALUE, "an address with no number: add the number") \
    X(BAD_MINUS, "a minus sign is not allowed here: remove it") \
    X(TWO_POINTS, "two decimal points in one number: remove one") \
    X(POINT_NOT_ALLOWED, "this word takes a whole number: remove the fraction") \
    X(TOO_MANY_DIGITS, "the number is too large: check its digits and its decimal point") \
    X(TOO_MANY_WORDS, "too many words in one block: split it") \
    X(BAD_ADDRESS, "this address is not allowed here: remove it") \
    X(NO_SUCH_AXIS, "the machine has no such axis: remove the word") \
    X(ADDRESS_TWICE, "the address stands twice in the block: remove one") \
    X(MACRO_FORM, "not a well-formed macro: check its brackets and operators") \
    X(VARIABLE_NOT_ALLOWED, "this address cannot take a variable: write a number") \
    X(UNKNOWN_G, "this control has no such G code: remove or replace it") \
    X(UNKNOWN_M, "this control has no such M code: remove it, or list it in m.ignore") \
    X(TWO_M_CODES, "too many M codes in one block: give this one its own") \
    X(ONE_SHOT_WITH_MOTION, "a one-shot code and a motion code share a block: split it") \
    X(NOT_IN_MDI, "not possible in MDI: put it in a program") \
    X(NO_FEED, "a cutting move with no feed: give F") \
    X(FEED_PER_REV_TOO_HIGH, "more than 500 mm a revolution: lower F, or select feed per minute") \
    X(UNIT_AFTER_MOVE, "the unit changes after a move: put the code at the head of the program") \
    X(PLANE_LACKS_AXIS, "the machine lacks an axis of this plane: remove the code") \
    X(DWELL_FORM, "a dwell takes one time word and no axis: remove the others") \
    X(ARC_NO_CENTRE, "the arc has no radius and no centre: give R, or I, J and K") \
    X(ARC_RADIUS_TOO_SMALL, "the radius is less than half the way to the end point: check both") \
    X(ARC_END_OFF_CIRCLE, "the end point is off the circle: check it and the centre") \
    X(AXIS_OUTSIDE_PLANE, \
      "the arc moves an axis outside its plane: remove it, or select the plane") \
    X(S_OUT_OF_RANGE, "the spindle speed is out of range: check S") \
    X(T_FORM, "write two digits for the tool and two for its offset, as in T0101") \
    X(NO_SUCH_OFFSET, "there is no such offset number: choose one on the OFFSET screen") \
    X(NO_SUCH_STATION, "the turret has no such station: choose another tool") \
    X(CYCLE_NEEDS_ZX, "this cycle works in the ZX plane only: give G18 first") \
    X(TURN_TAPER_TOO_STEEP, \
      "the taper R starts the cut beyond the start point: start farther out in X") \
    X(FACE_TAPER_TOO_STEEP, \
      "the taper R starts the cut beyond the start point: start farther out in Z") \
    X(NO_PROGRAM_NUMBER, "the call names no program: add P") \
    X(NO_SUCH_PROGRAM, "there is no such program: load it, or correct the call") \
    X(NO_SUCH_BLOCK, "there is no such block number: add it, or correct the jump") \
    X(CALLS_TOO_DEEP, "calls are nested too deep: check that each subprogram ends in M99") \
    X(NO_RETURN, "the subprogram ends without M99: add it") \
    X(TOO_MANY_IDLE_BLOCKS, "too many blocks without a move under compensation: cancel it first") \
    X(ENDLESS, "Stopped at the limit of a trace: end the loop, or raise --limit") \
    X(PROGRAM_PAST_PLUS_LIMIT, \
      "the move passes the plus soft limit: check the program and the offsets") \
    X(PROGRAM_PAST_MINUS_LIMIT, \
      "the move passes the minus soft limit: check the program and the offsets")
/* clang-format on */

#endif
