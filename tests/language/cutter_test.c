#include "tests/language/lathe.h"

#include <stdio.h>

#define NOSE "offset.1.r=1 offset.1.t=0"
#define C1000T(program) toolpath_of("c1000t", NOSE, "T0101 F90\n" program)
#define K1000T(program) toolpath_of("k1000t", NOSE " param.49=0", "T0101 F90.\n" program)
/* Compensation starts in line with a cut toward -Z at X40, outside the part. */
#define ALONG "G0 X40. Z9.\nG42 Z2.\n"
#define STARTED "rapid X40 Z9, rapid X42 Z2, "

TEST(cutter, each_tip_shifts_the_centres_path)
{
    static const char *const ends[10] = {"X42 Z-8", "X44 Z-7", "X44 Z-9", "X40 Z-9", "X40 Z-7",
                                         "X42 Z-7", "X44 Z-8", "X42 Z-9", "X40 Z-8", "X42 Z-8"};

    for (int tip = 0; tip < 10; tip++) {
        char settings[40];

        snprintf(settings, sizeof settings, "offset.1.r=1 offset.1.t=%d", tip);
        EXPECT_CONTAINS(LATHE_WITH(settings, "T0101\n" ALONG "G1 Z-8\nG40 X50")->moves, ends[tip]);
    }
}

TEST(cutter, a_negative_radius_changes_the_side_but_not_the_tip)
{
    EXPECT_CONTAINS(LATHE_WITH("offset.1.r=-1 offset.1.t=2", "T0101\n" ALONG "G1 Z-8\nM30")->moves,
                    "line X40 Z-9");
}

TEST(cutter, inner_and_blunt_outer_corners_go_to_the_crossing)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nX50\nZ-20\nG40 X60")->moves,
                STARTED "line X42 Z-7 F90, line X52 Z-7 F90, line X52 Z-20 F90, line X60 Z-20 F90");
}

TEST(cutter, a_sharp_outer_corner_is_cut_off_by_a_link_at_the_next_feed)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nX34 Z-4 F40")->moves,
                STARTED "line X42 Z-9 F90, line X39.6 Z-9.4 F40, line X32.4 Z-4.6 F40");
}

TEST(cutter, an_arc_at_an_outer_corner_is_reached_along_its_tangent)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG2 X30 Z-13 K-5")->moves,
                STARTED "line X42 Z-9 F90, line X40 Z-9 F90, cw X32 Z-13 CX40 CZ-13 F90");
}

TEST(cutter, a_path_that_doubles_back_is_followed_round_its_end)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nZ0")->moves,
                STARTED "line X42 Z-9 F90, line X38 Z-9 F90, line X38 Z0 F90");
}

TEST(cutter, a_cusp_toward_the_tool_is_an_inner_corner_however_it_was_rounded)
{
    EXPECT_CONTAINS(C1000T(ALONG "G1 Z-8\nG3 X56 Z0 I8")->moves, "line X42 Z-2.343 F90, ccw");
    EXPECT_CONTAINS(C1000T(ALONG "G1 Z-8\nG3 X56 Z0 I8 K.001")->moves, "line X42 Z-2.342 F90, ccw");
    EXPECT_CONTAINS(C1000T(ALONG "G1 Z-8\nG3 X56 Z0 I8 K-.001")->moves,
                    "line X42 Z-2.344 F90, ccw");
}

TEST(cutter, a_full_circle_stays_one_full_circle)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG2 I5\nG1 Z-12")->moves,
                STARTED "line X42 Z-8 F90, cw X42 Z-8 CX50 CZ-8 F90, line X42 Z-12 F90");
    EXPECT_CONTAINS(C1000T(ALONG "G1 Z-8\nG2 I5 K.001\nG1 Z-12")->moves,
                    "line X42 Z-8 F90, cw X42 Z-8 CX50 CZ-7.999 F90, line");
}

TEST(cutter, a_fillet_of_the_tools_radius_is_a_point_and_a_smaller_one_alarms)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG2 X42 Z-9 R1\nG1 X50")->moves,
                STARTED "line X42 Z-8 F90, line X50 Z-8 F90");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG2 X41 Z-8.5 R.5\nG1 X50")->moves, STARTED "alarm 041");
}

TEST(cutter, type_b_starts_and_cancels_round_an_outer_corner_and_type_a_does_not)
{
#define FACE_FIRST "G0 X30. Z0\nG42 G1 X40.\nZ-8.\nG40 X30."
    EXPECT_TEXT(C1000T(FACE_FIRST)->moves,
                "rapid X30 Z0, line X40 Z1 F90, line X42 Z1 F90, line X42 Z-9 F90, "
                "line X40 Z-9 F90, line X30 Z-8 F90");
    EXPECT_TEXT(K1000T(FACE_FIRST)->moves,
                "rapid X30 Z0, line X42 Z0 F90, line X42 Z-8 F90, line X30 Z-8 F90");
}

TEST(cutter, a_start_or_cancel_at_a_spike_does_not_go_round_it)
{
    EXPECT_TEXT(C1000T("G0 X39.9 Z-8\nG42 G1 X40 Z2\nZ-8\nG40 X39.9 Z2")->moves,
                "rapid X39.9 Z-8, line X42 Z2 F90, line X42 Z-8 F90, line X39.9 Z2 F90");
}

TEST(cutter, an_arc_can_neither_start_nor_cancel)
{
    EXPECT_TEXT(C1000T("G42 G2 X10 Z-5 R5")->moves, "alarm 034");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG40 G2 X50 Z-13 R5")->alarm_code, "034");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG40\nG2 X50 Z-13 R5")->alarm_code, "034");
}

TEST(cutter, a_lone_g40_leaves_the_tool_aside_until_the_next_move)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG40\nW-2")->moves,
                STARTED "line X42 Z-8 F90, line X40 Z-10 F90");
}

TEST(cutter, a_thread_never_starts_beside_its_line)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG32 Z-20 F2")->alarm_code, "131");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG40\nG32 Z-20 F2")->moves,
                STARTED "line X42 Z-8 F90, alarm 131");
}

TEST(cutter, a_change_of_side_goes_to_the_crossing_or_steps_across)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG41 X50")->moves,
                STARTED "line X42 Z-9 F90, line X50 Z-9 F90");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG41 Z-12")->moves,
                STARTED "line X42 Z-8 F90, line X38 Z-8 F90, line X38 Z-12 F90");
}

TEST(cutter, one_idle_block_is_read_through_and_two_end_the_move_square)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG4 X1\nX50")->moves,
                STARTED "line X42 Z-7 F90, dwell 1, line X50 Z-7 F90");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nM8\nG4 X1\nX50")->moves,
                STARTED "line X42 Z-8 F90, dwell 1, line X42 Z-7 F90, line X50 Z-7 F90");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nM0\nX50")->moves,
                STARTED "line X42 Z-7 F90, line X50 Z-7 F90");
}

TEST(cutter, after_a_square_end_the_tool_backs_up_along_its_arc)
{
    EXPECT_CONTAINS(C1000T(ALONG "G1 Z0\nG3 X32 Z-4 I-4\nM8\nM9\nG1 Z-12")->moves,
                    "ccw X32 Z-5 CX32 CZ0 F90, cw X34 Z-4.899 CX32 CZ0 F90, line X34 Z-12 F90");
    EXPECT_TEXT(C1000T(ALONG "G1 Z1.5\nM8\nM9\nX50")->alarm_code, "041");
}

TEST(cutter, the_k1000t_ends_square_at_a_zero_move_or_a_repeated_code)
{
    EXPECT_CONTAINS(K1000T(ALONG "G1 Z-8.\nU0\nX50.")->moves, "line X42 Z-8 F90");
    EXPECT_CONTAINS(K1000T(ALONG "G1 Z-8.\nG42 X50.")->moves, "line X42 Z-8 F90");
    EXPECT_CONTAINS(C1000T(ALONG "G1 Z-8.\nG42 X50.")->moves, "Z2, line X42 Z-7 F90");
}

TEST(cutter, a_link_below_the_k1000ts_limit_is_left_out)
{
    EXPECT_TEXT(
        toolpath_of("k1000t", NOSE " param.49=1500", "T0101 F90.\n" ALONG "G1 Z-8.\nX34. Z-4.")
            ->moves,
        STARTED "line X42 Z-9 F90, line X32.4 Z-4.6 F90");
}

#define FIVE_IDLE "M8\nM9\nM8\nM9\nM8\n"
#define TEN_IDLE FIVE_IDLE FIVE_IDLE

TEST(cutter, too_many_idle_blocks_alarm)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\n" TEN_IDLE "Z-9")->alarm_code, "");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\n" TEN_IDLE "M9\nZ-9")->alarm_code, "042");
    EXPECT_TEXT(C1000T("G1 Z-8 D1\n" TEN_IDLE TEN_IDLE TEN_IDLE TEN_IDLE "X20")->moves,
                "alarm 042");
}

TEST(cutter, g50_suspends_it_and_the_next_move_starts_it_again)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG50 X40 Z0\nZ-2\nZ-5")->machine,
                STARTED "line X42 Z-8 F90, line X42 Z-10 F90, line X42 Z-13 F90");
}

TEST(cutter, a_turning_cycle_starts_and_cancels_it_by_itself)
{
    EXPECT_CONTAINS(K1000T("G0 X50. Z2.\nG41\nG90 X40. Z-8.")->moves,
                    "rapid X42 Z2, line X42 Z-7 F90, line X50 Z-7 F90, rapid X50 Z2");
    EXPECT_CONTAINS(C1000T("G0 X50 Z2\nG41\nG94 X20 Z-3")->moves,
                    "rapid X50 Z-2, line X22 Z-2 F90, line X22 Z2 F90, rapid X50 Z2");
}

TEST(cutter, a_narrow_groove_alarms_before_the_tool_enters_it)
{
    const struct toolpath *path = C1000T(ALONG "G1 Z-8\nX30\nZ-9.5\nX40\nZ-20");

    EXPECT_TEXT(path->moves, STARTED "line X42 Z-9 F90, alarm 041");
    EXPECT_EQUAL(path->alarm.place.line, 6);
}

TEST(cutter, offset_paths_that_never_cross_alarm)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG2 X46 Z-5 K3")->alarm_code, "");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG2 X43 Z-6.5 K1.5")->alarm_code, "033");
}

TEST(cutter, a_step_lower_than_the_nose_passes)
{
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nX40.6\nZ-12")->moves,
                STARTED "line X42 Z-7 F90, line X42.6 Z-7 F90, line X42.6 Z-12 F90");
    EXPECT_TEXT(C1000T(ALONG "G1 Z-8\nG2 X40.6 Z-8.03 R2\nG1 Z-12")->alarm_code, "");
}

TEST(cutter, a_neck_narrower_than_the_tool_alarms)
{
#define DOVETAIL(mouth) ALONG "G1 Z-8\nX24 Z-2\nZ-16\nX40 Z" mouth "\nZ-30\nG40 X50"
    EXPECT_TEXT(C1000T(DOVETAIL("-9.5"))->alarm_code, "041");
    EXPECT_TEXT(C1000T(DOVETAIL("-12"))->alarm_code, "");
}

TEST(cutter, leads_overlaps_and_laps_are_no_necks)
{
    /* A closed pocket between a line and an arc that lead in, and the same that lead out. */
    EXPECT_TEXT(C1000T("G0 X20 Z0\nG41 X26\nG1 X23 Z-1.5\nG3 X20 Z0 R1.5\nG1 Z3\nX27\nZ-3\nX20\n"
                       "Z0\nG3 X23 Z1.5 R1.5\nG1 X26 Z0\nG40 X25")
                    ->alarm_code,
                "");
    /* A boss whose last side crosses its first. */
    EXPECT_TEXT(C1000T("G42 G0 X20 Z-4\nG1 Z-2\nZ9\nX40\nZ0\nX16\nX12\nG40 X8")->alarm_code, "");
    /* A spiral whose laps are half a radius apart. */
    EXPECT_TEXT(C1000T("G41 G0 X20 Z0\nG1 Z20\nX60\nZ0\nX21\nZ19.5\nX59\nZ.5\nX22\nZ19\nG40 X30")
                    ->alarm_code,
                "");
}

TEST(cutter, the_gsk218mc_needs_a_start_as_long_as_the_radius)
{
#define START_BY(length) "G0 X0 Y0\nG41 D1 G1 X" length " F90\nX30\nG40 X50\nM30"
    EXPECT_TEXT(toolpath_of("gsk218mc", "offset.1.d=10", START_BY("4"))->alarm_code, "041");
    EXPECT_TEXT(toolpath_of("gsk218mc", "offset.1.d=10", START_BY("6"))->alarm_code, "");
}
