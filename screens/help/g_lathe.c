/* The lathes' G codes: the 980T family's, then where the k1000t differs. */
#include "screens/help/codes.h"

#define ARC "X Z R F, or X Z I K F"
#define ARC_TEXT                                                                                 \
    "As seen with Z to the right and X up. R is the radius; I and K lead from the start to the " \
    "centre, I as a radius."
#define NOSE                                                                                    \
    "As seen along the move, with Z to the right and X up. The offset gives the nose radius R " \
    "and the tip T."
#define PROFILE                                                                                    \
    "P and Q number the profile's first and last block. U and W in that block are the allowance; " \
    "a bore takes a negative U."
#define PECKS                                                                                     \
    "The first R is the lift between pecks. P (in X) and Q (in Z) count least increments: Q3000 " \
    "is 3 mm. The second R is the relief at the bottom."
#define HOLE "R leads from the start level, Q is the peck, P a dwell in ms and K the repeats."
#define NO_EFFECT "Accepted, so that programs for other controls run."

/* clang-format off */
#define NOTHING_TO_END "Safety lines give it to end a mode that this control does not have."

const struct g_help lathe_g_help[] = {
    {20, "Clockwise arc", ARC, ARC_TEXT},
    {30, "Counter-clockwise arc", ARC, ARC_TEXT},
    {50, "Arc through a point", "X Z I K F", "I (a radius) and K lead from the start to a point on the arc."},
    {51, "Arc through an absolute point", "X Z I K F", "I (a diameter) and K are the coordinates of a point on the arc."},
    {100, "Data input", "P X Z R Q, or with L", "P3 writes the wear of offset 3, and P10003 the offset; U and W add. L2 writes a work offset, L50 a bit, L51 a data parameter, and L3 the tool groups."},
    {120, "Travel zone on", "X Z I K", "X Z is its plus corner and I K its minus corner, in machine coordinates."},
    {320, "Thread", "X Z F or I, J K Q", "One pass. F is the lead and I threads per inch. J and K give a run-out, Q the start angle in thousandths of a degree. Feed override does not act."},
    {330, "Tap along Z", "Z F", "Taps in at the lead F and out again. The spindle stays off afterwards."},
    {340, "Thread of changing lead", "X Z F R", "As G32, with R added to the lead at each turn."},
    {410, "Nose compensation, tool on the left", "", NOSE},
    {420, "Nose compensation, tool on the right", "", NOSE},
    {490, "No effect", "", NO_EFFECT},
    {500, "Set coordinates, or the top spindle speed", "X Z, or S", "X and Z name the point where the tool stands; nothing moves. S is the ceiling under G96."},
    {700, "Finishing cycle", "P Q", "Runs the blocks from P to Q with their own F, S and T, then rapids back to the start."},
    {710, "Roughing cycle along Z", "U R, then G71 P Q U W F", "In the first block U is the depth of cut (a radius) and R the lift. " PROFILE},
    {720, "Roughing cycle across the face", "W R, then G72 P Q U W F", "In the first block W is the depth of cut and R the lift. " PROFILE},
    {730, "Pattern roughing cycle", "U W R, then G73 P Q U W F", "For a casting: R passes along the whole profile take off the stock U (a radius) and W. " PROFILE},
    {740, "Peck along Z: drill or face groove", "R, then G74 X Z P Q R F", PECKS},
    {750, "Peck along X: groove or part off", "R, then G75 X Z P Q R F", PECKS},
    {760, "Threading cycle of many passes", "Pmmrraa Q R, then G76 X Z R P Q F", "First block: finishing passes, run-out and tool angle; least cut; allowance. Second: the root at the thread's end, taper, height, first cut and lead. Both Q and the second P count least increments."},
    {830, "Drill along Z", "X Z R Q P F K", HOLE},
    {840, "Rigid tap along Z", "X Z R Q P F K", "F is the lead, negative for a left hand. " HOLE},
    {870, "Drill along X", "Z X R Q P F K", HOLE},
    {880, "Rigid tap along X", "Z X R Q P F K", "F is the lead, negative for a left hand. " HOLE},
    {900, "Turning cycle of one pass", "X Z R F", "Rapid in X, cut to X Z, feed out and rapid back. R is a taper, as a radius. A block with a new X cuts again."},
    {90, "Exact stop", "", "This block ends at rest."},
    {131, "No effect", "", NOTHING_TO_END},
    {150, "No effect", "", NOTHING_TO_END},
    {640, "No effect", "", NOTHING_TO_END},
    {690, "No effect", "", NOTHING_TO_END},
    {920, "Threading cycle of one pass", "X Z R F or I, J K L Q", "As G90, with a thread of lead F. J and K shape the run-out, L is the starts and Q the start angle."},
    {940, "Facing cycle of one pass", "X Z R F", "Rapid in Z, cut to X Z, feed out and rapid back. R is a taper. A block with a new Z cuts again."},
    {960, "Constant surface speed", "S", "S is in m/min, or ft/min under G20. The spindle speeds up toward the centre: limit it with G50 S first."},
    {980, "Feed per minute", "", "F is in mm or inches a minute."},
    {990, "Feed per revolution", "", "F is in mm or inches a turn, so the spindle must run."},
    {0},
};

#define MEASURE "The word is the probe's position. The tool rapids near it and feeds until the probe trips; the error goes into the offset in force."

const struct g_help k1000t_g_help[] = {
    {100, "Data input", "P X Z R Q, or L2 P X Z", "Sets tool offset P; U and W add. With L2 it sets a work offset, P0 being G54."},
    {320, "Thread", "X Z F or I, Q", "One pass. F is the lead, I threads per inch and Q the start angle in degrees. Feed override does not act."},
    {340, "Thread of changing lead", "X Z F K", "As G32, with K added to the lead at each turn."},
    {360, "Measure the tool in X", "X", MEASURE},
    {370, "Measure the tool in Z", "Z", MEASURE},
    {680, "X mirror on", "", "For a tool on the far side of the spindle: moves in X are reversed."},
    {690, "X mirror off", "", "Ends G68."},
    {930, "Tap along Z", "Z F P", "Taps toward minus Z at the lead F and out again. The spindle then runs as before."},
    {0},
};
/* clang-format on */
