#include "tests/language/lathe.h"

TEST(thread, the_simple_cycles_keep_their_corner)
{
    EXPECT_TEXT(LATHE("G90 X-2 Z-5 F80\nX-4")->moves,
                "rapid X-2 Z0, line X-2 Z-5 F80, line X0 Z-5 F80, rapid X0 Z0, "
                "rapid X-4 Z0, line X-4 Z-5 F80, line X0 Z-5 F80, rapid X0 Z0");
    EXPECT_TEXT(LATHE("G94 X-8 Z-2 R-1 F80")->moves,
                "rapid X0 Z-3, line X-8 Z-2 F80, line X-8 Z0 F80, rapid X0 Z0");
    EXPECT_TEXT(LATHE("G90 U-2 W-5 R2")->moves, "alarm 275");
}

TEST(thread, the_lead_may_be_threads_per_inch)
{
    EXPECT_TEXT(LATHE("G32 W-9 I10")->moves, "thread X0 Z-9 F2.54");
    EXPECT_TEXT(LATHE("G32 W-9")->moves, "alarm 011");
    EXPECT_TEXT(LATHE("G34 W-90 F1 R-.5")->moves, "alarm 311");
}

TEST(thread, the_run_out_lifts_toward_the_start_and_never_past_it)
{
    EXPECT_TEXT(LATHE("G92 U-6 W-9 F2")->moves,
                "rapid X-6 Z0, thread X-6 Z-8 F2, thread X-4 Z-9 F2, rapid X0 Z-9, rapid X0 Z0");
    EXPECT_TEXT(LATHE("G92 U2 W-9 F2 J3")->moves,
                "rapid X2 Z0, thread X2 Z-6 F2, thread X0 Z-9 F2, rapid X0 Z0");
}

TEST(thread, starts_are_spread_evenly)
{
    const struct toolpath *path = LATHE("G92 U-6 W-9 F2 J0 L3");
    int starts = 0;

    for (size_t i = 0; i < path->count; i++)
        if (path->ops[i].op.kind == OP_THREAD)
            EXPECT_NEAR(path->ops[i].op.move.start_degrees, 120 * starts++, 1e-3);
    EXPECT_EQUAL(starts, 3);
}

TEST(thread, passes_go_down_one_flank_and_finish_at_the_root)
{
    EXPECT_TEXT(LATHE("G76 P010090 R.1\nG76 U-6 W-9 P600 Q400 F1")->moves,
                "rapid X-5.6 Z-0.4, thread X-5.6 Z-9 F1, rapid X0 Z-9, rapid X0 Z0, "
                "rapid X-5.8 Z-0.5, thread X-5.8 Z-9 F1, rapid X0 Z-9, rapid X0 Z0, "
                "rapid X-6 Z-0.5, thread X-6 Z-9 F1, rapid X0 Z-9, rapid X0 Z0");
    EXPECT_TEXT(LATHE("G76 U-6 W-9 Q400 F1")->moves, "alarm 308");
    EXPECT_TEXT(LATHE("G76 U-6 W-9 P600 F1")->moves, "alarm 309");
    EXPECT_TEXT(LATHE("G76 U-1 W-9 P600 Q400 F1")->moves, "alarm 312");
}

TEST(thread, a_tap_goes_along_z_and_back)
{
    EXPECT_TEXT(LATHE("G33 W-9 F1")->moves, "thread X0 Z-9 F1, thread X0 Z0 F1");
    EXPECT_TEXT(LATHE("G33 U1 W-9 F1")->moves, "alarm 273");
    EXPECT_TEXT(toolpath_of("k1000t", "", "G93 W9. F1.")->moves, "alarm 012");
}

TEST(thread, an_inside_taper_beyond_the_axis_is_cut_parallel_to_its_root)
{
    EXPECT_TEXT(LATHE("G0 X-20\nG76 P010000\nG76 X-24 W10 R-.5 P1000 Q600 F2")->moves,
                "rapid X-20 Z0, rapid X-24.2 Z0, thread X-23.2 Z10 F2, rapid X-20 Z10, "
                "rapid X-20 Z0, rapid X-24.697 Z0, thread X-23.697 Z10 F2, rapid X-20 Z10, "
                "rapid X-20 Z0, rapid X-25 Z0, thread X-24 Z10 F2, rapid X-20 Z10, rapid X-20 Z0, "
                "rapid X-25 Z0, thread X-24 Z10 F2, rapid X-20 Z10, rapid X-20 Z0");
}
