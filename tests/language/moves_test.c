#include "tests/language/lathe.h"

TEST(moves, absolute_beats_incremental_and_the_two_mix)
{
    EXPECT_TEXT(LATHE("G0 X30 Z4\nG1 U-6 Z1 F80\nW-9 Z-2 U2 X20\n")->moves,
                "rapid X30 Z4, line X24 Z1 F80, line X20 Z-2 F80");
}

TEST(moves, radius_programming_and_inches_scale_the_words)
{
    EXPECT_TEXT(LATHE_WITH("param.1.2=1", "G0 X10")->moves, "rapid X20 Z0");
    EXPECT_TEXT(LATHE("G20\nG1 X1 Z-.5 F4")->moves, "line X25.4 Z-12.7 F101.6");
    EXPECT_TEXT(LATHE("G0 X1\nG21\nG20")->moves, "rapid X1 Z0, alarm 165");
}

TEST(moves, each_feed_mode_remembers_its_own_feed)
{
    EXPECT_TEXT(LATHE("G1 W-1\nG99 W-1 F.15\nG98 W-1\nG99 W-1")->moves,
                "line X0 Z-1 F300, line X0 Z-2 F0.15, line X0 Z-3 F300, line X0 Z-4 F0.15");
}

TEST(moves, arcs_by_radius_and_by_centre)
{
    EXPECT_TEXT(LATHE("G3 X16 Z-8 R8 F50\nG2 X24 Z-12 I4\nG2 K-3\nG2 R3")->moves,
                "ccw X16 Z-8 CX0 CZ-8 F50, cw X24 Z-12 CX24 CZ-8 F50, cw X24 Z-12 CX24 CZ-15 F50");
    EXPECT_TEXT(LATHE("G3 X16 Z-8 R-8 F50")->moves, "ccw X16 Z-8 CX16 CZ0 F50");
}

TEST(moves, an_arc_that_does_not_close_alarms)
{
    EXPECT_TEXT(LATHE("G3 X16 Z-8 R5")->moves, "alarm 020");
    EXPECT_TEXT(LATHE("G3 X16 Z-8 K-7")->moves, "alarm 020");
    EXPECT_TEXT(LATHE("G3 X16 Z-8")->moves, "alarm 022");
}

TEST(moves, simple_cycles_keep_their_words_until_another_motion_code)
{
    EXPECT_TEXT(LATHE("G0 X40 Z1\nG90 X36 Z-9 R-1 F90\nM8\nU-8\nG94 X8")->moves,
                "rapid X40 Z1, rapid X34 Z1, line X36 Z-9 F90, line X40 Z-9 F90, rapid X40 Z1, "
                "rapid X30 Z1, line X32 Z-9 F90, line X40 Z-9 F90, rapid X40 Z1, "
                "line X8 Z1 F90, rapid X40 Z1");
    EXPECT_TEXT(LATHE("G90 U-4 W-9 R3")->moves, "alarm 275");
    EXPECT_TEXT(LATHE("G94 U-4 W-2 R3")->moves, "alarm 276");
}

TEST(moves, work_systems_and_g50_rename_without_moving)
{
    EXPECT_TEXT(LATHE_WITH("work.g55.x=-80 work.g55.z=-30 work.ext.z=-1",
                           "G55 G0 X10\nZ0\nG50 W5\nZ0\nG54 U0")
                    ->machine,
                "rapid X-70 Z0, rapid X-70 Z-31, rapid X-70 Z-36");
}

TEST(moves, a_tool_offset_joins_the_move_of_its_block)
{
    const char *offsets = "offset.3.x=8 offset.3.z=-5 wear.3.x=0.2";

    EXPECT_TEXT(LATHE_WITH(offsets, "T0303\nG0 W-1")->machine, "rapid X0 Z-1");
    EXPECT_TEXT(LATHE_WITH(offsets, "T0303 G0 U0 W0\nT0300 U0")->machine,
                "rapid X8.2 Z-5, rapid X0 Z-5");
    EXPECT_TEXT(LATHE_WITH("offset.3.x=8 param.3.4=0 param.4.4=1", "T0303")->machine,
                "rapid X16 Z0");
}

TEST(moves, reference_return_drops_the_shift_and_offset_of_its_axes)
{
    EXPECT_TEXT(LATHE_WITH("offset.1.x=4 offset.1.z=3 param.120=6",
                           "G50 X50 Z50\nT0101 G0 X20 Z20\nG28 U2\nX-10 Z20")
                    ->machine,
                "rapid X-26 Z-27, rapid X-24 Z-27, rapid X6 Z-27, rapid X-10 Z-27");
}

TEST(moves, codes_come_before_or_after_the_move_as_the_table_says)
{
    const struct toolpath *path = LATHE("G0 X1 M8\nX2 M9\n");

    EXPECT_EQUAL(path->ops[0].op.kind, OP_M);
    EXPECT_EQUAL(path->ops[3].op.kind, OP_M);
    CU_ASSERT(path->ops[3].op.flags & OP_BLOCK_END);
    CU_ASSERT_FALSE(path->ops[2].op.flags & OP_BLOCK_END);
}

TEST(moves, a_move_stops_on_the_soft_limit)
{
    EXPECT_TEXT(LATHE_WITH("param.48=-10", "G1 X8 Z-20 F60\nX0")->moves,
                "line X4 Z-10 F60, alarm 502");
    EXPECT_TEXT(LATHE_WITH("param.48=-10", "G0 X8 Z-20")->moves, "rapid X8 Z-10, alarm 502");
    EXPECT_TEXT(LATHE_WITH("param.45=10", "G3 Z-20 R10 F60")->moves,
                "ccw X10 Z-1.34 CX0 CZ-10 F60, alarm 501");
    EXPECT_TEXT(LATHE_WITH("param.45=20", "G3 Z-20 R10 F60")->moves, "ccw X0 Z-20 CX0 CZ-10 F60");
    EXPECT_TEXT(LATHE_WITH("param.48=-10 param.206.0=1", "G0 Z-20")->moves, "alarm 502");
}

TEST(moves, an_axis_beyond_its_limit_may_only_come_back)
{
    EXPECT_TEXT(LATHE_WITH("param.46=-5", "G0 Z-1\nZ0")->moves, "rapid X0 Z-1, alarm 503");
}

TEST(moves, incremental_moves_never_drift)
{
    const struct toolpath *path =
        LATHE("O1\nG20\nM98 P99990002\nM30\nO2\nG1 U.0001 W-.0003\nM99\n");
    const struct point *end = &path->ops[path->count - 1].from;

    EXPECT_EQUAL(end->axis[AXIS_X], 9999 * 1270);
    EXPECT_EQUAL(end->axis[AXIS_Z], -9999 * 7620);
}
