/* Faults in a part program. Most texts follow the word at fault, so they start in lower case. */
#ifndef CORE_CONTROL_FAULTS_PROGRAM_H
#define CORE_CONTROL_FAULTS_PROGRAM_H

/* The variant of an arithmetic fault that an expression raises, as against G65 H. */
enum { FAULT_IN_EXPRESSION = 1 };

/* clang-format off */
#define PROGRAM_FAULTS(X) \
    X(LINE_TOO_LONG, "The block has more than 1024 characters of code: split it") \
    X(OPEN_COMMENT, "A comment's brackets do not pair up: close each one") \
    X(BAD_CHARACTER, "not a word: remove it, or put a remark in round brackets") \
    X(NO_ADDRESS, "a number with no address letter: add the letter") \
    X(NO_VALUE, "an address with no number: add the number") \
    X(BAD_MINUS, "a minus sign is not allowed here: remove it") \
    X(TWO_POINTS, "two decimal points in one number: remove one") \
    X(POINT_NOT_ALLOWED, "this word takes a whole number: write it without a point") \
    X(TOO_MANY_DIGITS, "the number is too large: check its digits and its decimal point") \
    X(TOO_MANY_WORDS, "too many words in one block: split it") \
    X(BAD_ADDRESS, "this address is not allowed here: remove it") \
    X(AXES_SHARE_LETTER, "two axes have this letter: give one of them another") \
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
    X(FEED_TOO_HIGH, "above the highest cutting feed: lower F") \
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
    X(POINT_MISSING, "no decimal point: add one, or this reads as least increments") \
    X(NEGATIVE_RADIUS, "a radius may not be negative: split the arc, or give I and K") \
    X(NO_THIRD_POINT, "I and K must give a third point that is not in line with the ends") \
    X(NOT_ALONE, "this code needs a block of its own: split the block") \
    X(ZONE_NOT_ALONE, "no other G code may share its block: split the block") \
    X(NO_SUCH_REFERENCE, "there is no such reference point: check P") \
    X(NOT_REFERENCED, "the axis has not been homed: home it first, or give G28") \
    X(OFF_REFERENCE, "the move did not end on the reference point: check it and the offsets") \
    X(SKIP_UNDER_CUTTER, "not possible under radius compensation: give G40 first") \
    X(PROBE_MISSED, "the probe did not trip within its window: check the probe and the offset") \
    X(MEASURE_BEFORE_T, "no offset is in force: give T in a block before") \
    X(MEASURE_WITH_T, "T may not share this block: put it in the block before") \
    X(MEASURE_AXIS, "G36 takes X alone and G37 Z alone, both absolute: correct the word") \
    X(INPUT_FORM, "G10 has no such form: check L") \
    X(INPUT_NUMBER, "no offset has this number: check P") \
    X(OFFSET_TOO_LARGE, "the value is out of an offset's range: check it") \
    X(INPUT_PARAMETER, "no such parameter, or the value is out of its range: check N, P and R") \
    X(INPUT_BLOCK, "only parameters may stand between G10 and G11: give G11 first") \
    X(INPUT_IN_CYCLE, "a drilling or tapping cycle is in force: give G80 first") \
    X(INPUT_NOT_OPEN, "no G10 came before it: remove it") \
    X(INPUT_LEFT_OPEN, "the input that G10 began is still open: add G11") \
    X(LIFE_OFF, "tool life is switched off: switch it on") \
    X(LIFE_FORM, "write a group as P, then each tool as T, its life L, and N0 or N1") \
    X(LIFE_GROUP_NUMBER, "tool groups are numbered from 1 to 32: check the number") \
    X(LIFE_GROUP_FULL, "a group holds eight tools: remove one") \
    X(LIFE_NO_GROUP, "this tool group is not defined: define it with G10 L3") \
    X(LIFE_GROUP_EMPTY, "this tool group has no tool: add one with G10 L3") \
    X(LIFE_SPENT, "every tool of the group is worn out: change them and clear their use") \
    X(TWO_CORNERS, "the block asks for two corners: remove one") \
    X(CORNER_NEXT_BLOCK, \
      "A chamfer or corner needs a cutting move after it: add one, or remove the word") \
    X(CORNER_NEXT_DIRECTION, \
      "The next move does not go the way that the corner's word says: check its sign") \
    X(CORNER_ON_TAPER, "this corner needs a move along one axis only: remove the other axis") \
    X(CORNER_ON_RAPID, "a corner or an angle needs G01: change the code, or remove the word") \
    X(CORNER_ON_THREAD, "a thread cannot end in a corner: remove the word") \
    X(CORNER_TOO_LARGE, \
      "The chamfer or corner does not fit between its two moves: make it smaller") \
    X(CORNER_OUTSIDE_PLANE, "A move beside the corner leaves the plane: remove the other axis") \
    X(ANGLE_NEXT_BLOCK, "After a lone angle the next block must give G01 with X, Z and an angle") \
    X(ANGLE_PARALLEL, "the line never meets what should end it: check the angle") \
    X(CUTTER_STARTS_ON_ARC, \
      "Radius compensation starts or ends on an arc: put a G00 or G01 there") \
    X(CUTTER_IN_MDI, "radius compensation is not possible in MDI: put it in a program") \
    X(NO_CROSSING, \
      "The compensated paths do not meet here: change the corner, or use a smaller tool") \
    X(INTERFERENCE, \
      "The tool is too large for this move and would overcut: use a smaller radius") \
    X(CORNER_INTERFERES, \
      "The corner cannot be compensated: make it larger than the tool, away from G40-G42") \
    X(PLANE_UNDER_CUTTER, "the plane changes under radius compensation: give G40 first") \
    X(TOOL_UNDER_CUTTER, "the tool changes under radius compensation: give G40 first") \
    X(THREAD_UNDER_CUTTER, "no thread can be cut under radius compensation: give G40 first") \
    X(CALL_UNDER_CUTTER, "a call under radius compensation: give G40 first") \
    X(RETURN_UNDER_CUTTER, "a return under radius compensation: give G40 first") \
    X(PROFILE_IN_MDI, "this cycle is not possible in MDI: put it in a program") \
    X(PROFILE_NO_NUMBERS, "the profile's first or last block is not named: give P and Q") \
    X(PROFILE_NO_BLOCK, "the profile's block is not in this program: add it, or correct P or Q") \
    X(PROFILE_ORDER, "the block of Q comes before that of P: exchange them") \
    X(PROFILE_FIRST_BLOCK, \
      "The profile's first block must be a move with G00 or G01: add the code") \
    X(PROFILE_FIRST_CODE, "not allowed in the profile's first block: remove it") \
    X(PROFILE_CODE, "not allowed between P and Q: move it out of the profile") \
    X(PROFILE_END_LEAVES, "not allowed in the block of P or Q: move it out of the profile") \
    X(PROFILE_LEAVES, "a profile may not call, jump or end: move this out of it") \
    X(PROFILE_TOO_LONG, "the profile has more than 31 blocks: split it") \
    X(PROFILE_TOO_MANY_MOVES, "The profile has more than 160 moves: split it") \
    X(PROFILE_ENDS_IN_CORNER, \
      "The profile ends in a chamfer, corner or lone angle: add a move after it") \
    X(PROFILE_NO_SHAPE, \
      "the profile does not go in and then along: check it and the start point") \
    X(PROFILE_TURNS_BACK, "the profile turns back on itself: correct it, or use G73") \
    X(PROFILE_PASSES_START, "the profile reaches beyond the start point: start farther out") \
    X(ROUGH_FIRST_HAS_Z, \
      "the first block of a G71 profile may move only X: give Z its own block") \
    X(ROUGH_FIRST_HAS_X, \
      "the first block of a G72 profile may move only Z: give X its own block") \
    X(ROUGH_DEPTH, "the depth of cut is missing or out of range: give it in the first block") \
    X(ROUGH_LIFT, "the retract is out of range: check R") \
    X(ONE_LINE_FORM, "the one-line form of this cycle has no such word: remove it") \
    X(PATTERN_RELIEF, "the total relief is out of range: check U and W") \
    X(PATTERN_PASSES, "the number of passes must be from 1 to 9999: give it in the first block") \
    X(PECK_LIFT, "the retract is out of range: check R") \
    X(GROOVE_RELIEF, "the relief may not be negative: remove the sign") \
    X(GROOVE_STEP, "the step is missing or negative: give it in least increments") \
    X(GROOVE_NO_Z, "the depth is missing: give Z or W") \
    X(GROOVE_NO_Q, "the peck is missing: give Q in least increments") \
    X(GROOVE_NO_X, "the depth is missing: give X or U") \
    X(GROOVE_NO_P, "the peck is missing: give P in least increments") \
    X(NO_LEAD, "a thread with no lead: give F, or I in threads per inch") \
    X(LEAD_OUT_OF_RANGE, "the lead must be above 0 and at most 500 mm: check it") \
    X(LEAD_CHANGE, "the lead would fall to zero or pass 500 mm: make its change smaller") \
    X(THREAD_FEED_TOO_HIGH, "lead times spindle speed is above the highest feed: lower S") \
    X(S_IN_THREAD, "the speed may not change in a thread block: give S in the block before") \
    X(THREAD_STARTS, "the number of starts must be from 1 to 99: check L") \
    X(THREAD_ANGLE, "the start angle must be from 0 to a full turn: check Q") \
    X(THREAD_TAPER, "the taper starts the thread beyond the start point: start farther out") \
    X(THREAD_LEAST_CUT, "the least cut is out of range: check Q") \
    X(THREAD_ALLOWANCE, "the finishing allowance is out of range: check R") \
    X(THREAD_HEIGHT, "the thread's height is not above the finishing allowance: check both") \
    X(THREAD_PASS_COUNT, \
      "the number of finishing passes is out of range: check the first two digits") \
    X(RUN_OUT_WIDTH, "the run-out is out of range: check the middle two digits") \
    X(THREAD_TOOL_ANGLE, "the tool angle is out of range: check it") \
    X(THREAD_NO_TRAVEL, \
      "the thread's end must differ from the start point in X and in Z: check both") \
    X(THREAD_NO_HEIGHT, "the thread's height is missing: give P in least increments") \
    X(THREAD_NO_FIRST_CUT, "the first cut is missing: give Q in least increments") \
    X(THREAD_START_INSIDE, "the start point lies within the thread's height: start farther out") \
    X(TAP_FORM, "this tap runs along Z alone, into the part: check X and Z") \
    X(TAP_NO_LEAD, "a tap with no lead: give F") \
    X(TAP_SPEED, "too fast for rigid tapping: lower S") \
    X(MOVE_AFTER_RIGID, \
      "a move stands between M29 and its tapping cycle: put M29 just before it") \
    X(LEVEL_PAST_BOTTOM, "the R level lies beyond the bottom of the hole: check both") \
    X(HOLE_NO_BOTTOM, "the hole has no depth: give it in the cycle's first block") \
    X(REPEAT_COUNT, "the count must be from 1 to 9999: check it") \
    X(END_IN_SUBPROGRAM, "a subprogram may not end the program: end it with M99") \
    X(NO_JUMP_TARGET, "the jump names no block: add P") \
    X(NO_JUMP_BLOCK, "there is no such block number to jump to: add it, or correct the jump") \
    X(JUMP_IN_MDI, "A jump is not possible in MDI: put it in a program") \
    X(MACROS_TOO_DEEP, "macro calls are nested too deep: check that each macro ends in M99") \
    X(NO_SUCH_VARIABLE, "there is no such variable: check its number") \
    X(READ_ONLY_VARIABLE, "this variable can only be read: choose another") \
    X(NO_EXPRESSIONS, "this control has no expressions or statements: use G65 H") \
    X(MACRO_KINDS_MIXED, \
      "this run mixes whole-number macros with macro B, whose units differ: use one kind") \
    X(NO_ARGUMENT_FOR_WORD, "G66 cannot hand this word to the macro: move it past G67") \
    X(STATEMENT_WITH_WORDS, "a macro statement and words share a block: split it") \
    X(BRACKETS, "the square brackets do not pair up: check them") \
    X(BRACKETS_TOO_DEEP, "the expression is nested too deep: split it") \
    X(UNKNOWN_OPERATION, "G65 has no such operation: check H") \
    X(WORD_BEFORE_G65, "only a block number may stand before it: move the other words") \
    X(OPERATION_WORDS, "an operation takes only H, P, Q and R: remove the rest") \
    X(OPERATION_TARGET, "P must be a variable, or for a jump a block number: check it") \
    X(LOOP_IN_MDI, "A loop is not possible in MDI: put it in a program") \
    X(LOOP_NUMBER, "DO and END take the number 1, 2 or 3: check it") \
    X(LOOP_FORM, "each DO needs its own END, and loops may not cross: check their numbers") \
    X(MACRO_OVERFLOW, "the result is too large: check the values") \
    X(DIVISION_BY_ZERO, "Division by zero: check the divisor") \
    X(ROOT_OF_NEGATIVE, "Square root of a negative number: check the value") \
    X(LOGARITHM_RANGE, "LN of zero or less: check the value") \
    X(TANGENT_INFINITE, "TAN of 90 degrees is infinite: check the angle") \
    X(ARC_SINE_RANGE, "ASIN and ACOS take a value from -1 to 1: check it") \
    X(BAD_BCD, "Not a number that BCD can hold: check the value") \
    X(MACRO_ALARM, "Raised by the program itself: see the block") \
    X(MACRO_ALARM_VARIABLE, "Raised by the program through #3000: see the block") \
    X(TWO_CODES_OF_GROUP, "two G codes of one group share the block: remove one") \
    X(T_OUT_OF_RANGE, "a tool number has at most four digits: check it") \
    X(NO_END_CODE, "The program ends without M02, M30 or M99: add one") \
    X(END_MARK_RUN, "The program runs into its closing %: add M30 before it") \
    X(CALL_NUMBER, "a program's number is whole and not negative: check P") \
    X(CODE_SWITCHED_OFF, "this function is switched off: switch it on, or remove the code") \
    X(NO_ENCODER, "feed per revolution needs a spindle encoder: use G94") \
    X(SURFACE_SPEED_AXIS, "P must name an axis in use, from 1 to 4: check it") \
    X(NO_SUCH_WORK_SYSTEM, "there is no such extra work system: check P") \
    X(WORK_UNDER_CUTTER, "the work system changes under radius compensation: give G40 first") \
    X(LENGTH_WITH_G92, "length compensation may not start in this block: give it its own") \
    X(REFERENCE_NO_AXIS, "the return names no axis: add those that are to go") \
    X(REFERENCE_IN_CYCLE, "a reference return inside a canned cycle: give G80 first") \
    X(TOO_MANY_HELIX_AXES, \
      "a helix may move two axes outside its plane, not three: split the block") \
    X(HELIX_NO_TURN, "a helix of a whole turn cannot be given by R: give I, J and K") \
    X(POLAR_ARC, "an arc in polar input needs R: give it, or G15 first") \
    X(ROUND_CORNER_FORM, "G39 stands alone in its block: remove the other words") \
    X(SCALING_OFF, "scaling is switched off: switch it on") \
    X(SCALE_RATIO, "a ratio may not be 0 or beyond 9999.9999: check it") \
    X(BARRED_BY_SCALING, "not possible under scaling: give G50 first") \
    X(BARRED_BY_ROTATION, "not possible under rotation: give G69 first") \
    X(BARRED_BY_POLAR, "not possible in polar input: give G15 first") \
    X(PLANE_UNDER_ROTATION, "the plane differs from that of the rotation: give G69 first") \
    X(UNIT_UNDER_TRANSFORM, \
      "the unit changes under scaling, rotation or polar input: end those first") \
    X(SKIP_UNDER_TRANSFORM, \
      "not possible under scaling, rotation or polar input: end those first") \
    X(INPUT_UNDER_TRANSFORM, \
      "no offset may change under scaling, rotation or polar input: end those first") \
    X(INPUT_LOCKED, \
      "a running program may not change this parameter: set it on the PARAM screen") \
    X(ZONE_ENTERED_PLUS, "the move enters the zone that G12 forbids: check both") \
    X(ZONE_ENTERED_MINUS, "the move enters the zone that G12 forbids: check both") \
    X(PLANE_IN_CYCLE, "the plane changes inside a canned cycle: give G80 first") \
    X(CYCLE_NEEDS_XY, "this cycle works in the XY plane only: give G17 first") \
    X(CYCLE_NO_SPEED, "a canned cycle with no spindle speed: give S first") \
    X(HOLE_Z_ABOVE_R, "the bottom Z lies above the R level: check both") \
    X(HOLE_Z_BELOW_R, "back boring cuts upward, so Z must lie above the R level: check both") \
    X(HOLE_NO_PECK, "the peck is missing: give Q") \
    X(NO_ORIENTATION, "this cycle orients the spindle, which a stepped one cannot do: use G86") \
    X(TAP_NO_SPEED, "rigid tapping with no spindle speed: give S with M29") \
    X(TAP_SURFACE_SPEED, "tapping under constant surface speed: give G97 and S first") \
    X(PLANE_IN_RIGID_TAP, "the plane changes during rigid tapping: give G80 first") \
    X(RIGID_IN_CYCLE, "M29 inside a canned cycle: give G80 first") \
    X(MILLING_MIRRORED, "a milling cycle cannot be mirrored or scaled unequally: end that first") \
    X(MILLING_NO_D, "the tool's radius is missing or zero: give D, and set that offset") \
    X(MILLING_NO_I, "the size is missing or zero: give I") \
    X(MILLING_NO_J, "the size is missing or zero: give J") \
    X(MILLING_NO_Q, "the depth of each floor is missing or zero: give Q") \
    X(MILLING_NO_V, "the clearance must be above zero: give V") \
    X(MILLING_NO_W, "the first depth must be above zero: give W") \
    X(MILLING_L_SMALL, "L is missing, or too small for the tool: make it larger") \
    X(MILLING_L_LARGE, "L is too large for the tool or the shape: make it smaller") \
    X(MILLING_U_SMALL, "the corner is tighter than the tool: make U larger") \
    X(MILLING_U_LARGE, "the corners do not fit the rectangle: make U smaller") \
    X(MILLING_TOOL_LARGE, "the tool is too large for this shape: take a smaller one") \
    X(ARGUMENT_ADDRESS, "this letter cannot be a macro's argument: choose another") \
    X(ENDLESS, "Stopped at the limit of a trace: end the loop, or raise --limit") \
    X(PROGRAM_PAST_PLUS_LIMIT, \
      "the move passes the plus soft limit: check the program and the offsets") \
    X(PROGRAM_PAST_MINUS_LIMIT, \
      "the move passes the minus soft limit: check the program and the offsets")
/* clang-format on */

#endif
