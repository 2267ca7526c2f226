/* The mills' G codes: the gsk218mc's, then where the iso-mill differs. */
#include "screens/help/codes.h"

#define ARC "axes R F, or axes I J K F"
#define ARC_TEXT                                                                             \
    "R is the radius, negative for more than half a turn. I J K lead from the start to the " \
    "centre; with no end point they give a full circle."
#define HOLE                                                                                     \
    " The tool first rapids to X Y and to the level R; Z is the bottom and K the repeats. Each " \
    "later block with an axis word makes another hole."
#define POCKET                                                                                    \
    " The tool (D) goes down W on a helix, cuts laps L apart, and deepens by Q from V above the " \
    "last floor."
#define ROUND_POCKET "X Y Z R I L W Q V D F", "A circle of radius I about X Y." POCKET
#define SQUARE_POCKET "X Y Z R I J L U W Q V D F", "I by J about X Y, with corner radius U." POCKET
#define LEAD_IN " X Y is where the lead-in starts, not the centre: look at GRAPH before you run it."
#define ROUND_FINISH "X Y Z R I J D F", "Once round the radius I; J sizes the lead-in." LEAD_IN
#define SQUARE_FINISH \
    "X Y Z R I J L U D F", "Once round I by J with corner radius U; L sizes the lead-in." LEAD_IN
#define NO_EFFECT "Accepted, so that programs for other controls run."
#define LOOK_AHEAD "Look-ahead is always on. " NO_EFFECT

/* clang-format off */
const struct g_help mill_g_help[] = {
    {20, "Clockwise arc", ARC, ARC_TEXT},
    {30, "Counter-clockwise arc", ARC, ARC_TEXT},
    {50, "No effect", "P", LOOK_AHEAD},
    {51, "No effect", "Q R", LOOK_AHEAD},
    {80, "No effect", "P", LOOK_AHEAD},
    {90, "Exact stop", "", "This block ends at rest."},
    {100, "Data input", "L P, and R or axes", "L2 writes a work offset and L20 an extra one. L10 to L13 write a length, its wear, D and its wear. L50 and L51 write parameters, until G11."},
    {120, "Travel zone on", "X Y Z I J K", "A box from X Y Z down to I J K, in machine coordinates. B011.0 picks whether its outside or its inside is forbidden."},
    {150, "Polar input off", "", "Ends G16."},
    {160, "Polar input on", "", "The plane's first axis is now a radius, and its second an angle in degrees."},
    {220, "Round pocket, counter-clockwise", ROUND_POCKET},
    {230, "Round pocket, clockwise", ROUND_POCKET},
    {240, "Finish a bore, counter-clockwise", ROUND_FINISH},
    {250, "Finish a bore, clockwise", ROUND_FINISH},
    {260, "Finish a boss, counter-clockwise", ROUND_FINISH},
    {320, "Finish a boss, clockwise", ROUND_FINISH},
    {330, "Rectangular pocket, counter-clockwise", SQUARE_POCKET},
    {340, "Rectangular pocket, clockwise", SQUARE_POCKET},
    {350, "Finish inside a rectangle, counter-clockwise", SQUARE_FINISH},
    {360, "Finish inside a rectangle, clockwise", SQUARE_FINISH},
    {370, "Finish outside a rectangle, counter-clockwise", SQUARE_FINISH},
    {380, "Finish outside a rectangle, clockwise", SQUARE_FINISH},
    {390, "Arc round a corner", "", "Under G41 or G42, the cutter goes round this corner on an arc."},
    {410, "Cutter compensation, tool on the left", "D", "D names the offset. Start it on a straight move that is longer than the tool's radius."},
    {420, "Cutter compensation, tool on the right", "D", "D names the offset. Start it on a straight move that is longer than the tool's radius."},
    {430, "Add the tool's length", "Z H", "H names the offset."},
    {440, "Subtract the tool's length", "Z H", "H names the offset."},
    {490, "Length compensation off", "", "Ends G43 and G44. Keep the tool clear: Z shifts by the length."},
    {500, "Scaling off", "", "Ends G51."},
    {501, "Mirror off", "axes", "Ends G51.1 for the named axes, or for all."},
    {510, "Scaling on", "X Y Z P, or X Y Z I J K", "Scales about X Y Z by P, or each axis by I, J and K. A negative ratio mirrors. Offsets are not scaled."},
    {511, "Mirror on", "axes", "Mirrors the named axes about these coordinates. Arcs and compensation change sides."},
    {541, "Extra work system", "P", "P is its number."},
    {600, "Approach from one side", "axes", "A rapid whose last stretch always runs the same way, against backlash."},
    {610, "Exact stop mode", "", "Every block ends at rest, until G64."},
    {620, "Corner mode", "", "It acts as G64."},
    {630, "Tapping mode", "", "Feed override and FEED HOLD do not act, until G64."},
    {640, "Continuous mode", "", "Cuts blend into each other."},
    {660, "Modal macro call", "P L arguments", "After each block that moves, calls program P as G65 would, until G67."},
    {670, "Modal macro call off", "", "Ends G66."},
    {680, "Rotation on", "X Y R", "Turns the path about X Y by R degrees, counter-clockwise."},
    {690, "Rotation off", "", "Ends G68."},
    {730, "Drill and break the chip", "X Y Z R Q F K", "Pecks of Q, backing off a little after each." HOLE},
    {740, "Tap, left hand", "X Y Z R P F K", "The pitch is F / S. M29 S before it makes it rigid." HOLE},
    {760, "Fine boring", "X Y Z R Q P F K", "At the bottom it orients the spindle, shifts by Q and rapids out." HOLE},
    {810, "Drill", "X Y Z R F K", "Feeds in and rapids out." HOLE},
    {820, "Drill and dwell", "X Y Z R P F K", "Waits P ms at the bottom." HOLE},
    {830, "Deep drill", "X Y Z R Q F K", "Pecks of Q, out to R after each." HOLE},
    {840, "Tap, right hand", "X Y Z R P F K", "The pitch is F / S. M29 S before it makes it rigid." HOLE},
    {850, "Ream", "X Y Z R F K", "Feeds in and feeds out." HOLE},
    {860, "Bore", "X Y Z R F K", "Stops the spindle at the bottom and rapids out." HOLE},
    {870, "Back boring", "X Y Z R Q P F K", "Enters oriented and shifted by Q, rapids down to R, which lies below Z, and cuts upward to Z."},
    {880, "Bore and stop", "X Y Z R P F K", "Stops the spindle and the program at the bottom; CYCLE START goes out." HOLE},
    {890, "Ream and dwell", "X Y Z R P F K", "Waits P ms at the bottom and feeds out." HOLE},
    {900, "Absolute coordinates", "", "An axis word is a position."},
    {910, "Incremental coordinates", "", "An axis word is a distance from where the tool is."},
    {911, "No effect", "", "Arc centres are always incremental. " NO_EFFECT},
    {920, "Set coordinates", "axes", "Names the point where the tool stands. Nothing moves."},
    {940, "Feed per minute", "", "F is in mm or inches a minute."},
    {950, "Feed per revolution", "", "F is in mm or inches a turn, so the spindle must run."},
    {960, "Constant surface speed", "S P", "S is the surface speed, and P the axis whose coordinate is the radius. G92 S sets the ceiling."},
    {980, "Cycles return to the initial level", "", "After each hole the tool goes back to the height at which the cycle began."},
    {990, "Cycles return to R", "", "After each hole the tool goes back only to R. Mind the clamps."},
    {0},
};

const struct g_help iso_mill_g_help[] = {
    {100, "Data input", "P R, or L2 P axes", "Sets tool offset P to R. With L2 it sets a work offset, P0 being the external one. G91 adds. L50 writes a parameter."},
    {150, "No effect", "", NO_EFFECT},
    {300, "Return to the second reference point", "axes", "As G28. Home the axes first."},
    {330, "Thread", "axes F", "One pass at the lead F, in step with the spindle."},
    {640, "No effect", "", NO_EFFECT},
    {660, "Hand blocks to a macro", "P", "Until G67, each block calls program P in place of running. The macro finds the words from #8000 on."},
    {690, "No effect", "", NO_EFFECT},
    {0},
};
/* clang-format on */
