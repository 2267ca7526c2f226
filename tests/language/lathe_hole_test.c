#include "tests/language/lathe.h"

TEST(lathe_hole, a_drill_clears_its_chips_at_the_r_level)
{
    EXPECT_TEXT(LATHE_WITH("switch.extended=1 param.56=.5", "G83 W-5 R-1 Q3000 P200 F60")->moves,
                "rapid X0 Z-1, line X0 Z-4 F60, rapid X0 Z-1, rapid X0 Z-3.5, line X0 Z-6 F60, "
                "dwell 0.2, rapid X0 Z-1, rapid X0 Z0");
    EXPECT_TEXT(LATHE("G83 W-5 F60")->moves, "alarm 010");
}

TEST(lathe_hole, a_rigid_tap_backs_off_between_pecks)
{
    EXPECT_TEXT(LATHE("M29 S200\nG84 Z-5 Q3000 R1 F1")->moves,
                "thread X0 Z-3 F1, thread X0 Z-2 F1, thread X0 Z-5 F1, thread X0 Z0 F1");
    EXPECT_TEXT(LATHE("M29 S200\nG84 Z-5")->moves, "alarm 201");
}

TEST(lathe_hole, the_p_of_a_call_is_no_dwell)
{
    EXPECT_TEXT(EXTENDED_LATHE("O1\nG83 Z-5 F60\nM98 P900\nM30\nO900\nX4\nM99")->moves,
                "line X0 Z-5 F60, rapid X0 Z0, rapid X4 Z0, line X4 Z-5 F60, rapid X4 Z0");
}

TEST(lathe_hole, a_bottom_on_one_axis_never_serves_for_the_other)
{
    EXPECT_TEXT(EXTENDED_LATHE("G83 Z-5 F60\nG87 Z-2")->moves,
                "line X0 Z-5 F60, rapid X0 Z0, alarm 207");
}
