#include "tests/language/gsk218mc.h"
#include "tests/language/table.h"

TEST(gsk218mc, a_lone_incremental_angle_steps_round_the_pole)
{
    EXPECT_TEXT(GSK("G16 G0 X8 Y0\nG91 Y90")->moves, "rapid X8 Y0 Z0, rapid X0 Y8 Z0");
    EXPECT_CONTAINS(GSK("G0 X5\nG16 G91 X2 Y0\nY90")->moves, "rapid X5 Y2 Z0");
}

TEST(gsk218mc, g15_forgets_a_pole_that_was_moved)
{
    EXPECT_CONTAINS(GSK("G0 X5\nG16 G91 X2 Y0\nG15\nG16 Y90")->moves, "rapid X0 Y7 Z0");
}

TEST(gsk218mc, polar_words_stay_modal_at_a_radius_of_zero_or_less)
{
    EXPECT_CONTAINS(GSK("G16 G0 X0 Y90\nX6")->moves, "rapid X0 Y6 Z0");
    EXPECT_TEXT(GSK("G16 G0 X-6 Y0\nY90\nX2")->moves,
                "rapid X-6 Y0 Z0, rapid X0 Y-6 Z0, rapid X0 Y2 Z0");
}

TEST(gsk218mc, unequal_ratios_keep_an_arc_round_or_alarm)
{
    EXPECT_TEXT(GSK("G51 X0 Y0 I2 J1\nG2 X10 R5")->moves, "cw X20 Y0 Z0 CX10 CY0 F300");
    EXPECT_TEXT(GSK("G51 X0 Y0 I2 J1\nG2 X5 Y5 I5")->alarm_code, "020");
}

TEST(gsk218mc, a_cycle_is_scaled_in_the_plane_only)
{
    EXPECT_CONTAINS(GSK("S500\nG51 X0 Y0 Z0 P2\nG81 X4 Z-3 R1")->moves,
                    "rapid X8 Y0 Z1, line X8 Y0 Z-3");
}

TEST(gsk218mc, rotations_add_up_under_g91)
{
    EXPECT_TEXT(GSK("G91 G68 R90\nG0 X5\nG68 R90\nX5")->moves, "rapid X0 Y5 Z0, rapid X-5 Y5 Z0");
}

TEST(gsk218mc, transforms_bar_what_names_a_fixed_point)
{
    EXPECT_TEXT(GSK("G51 P2\nG28 X0")->alarm_code, "164");
    EXPECT_TEXT(GSK("G68 R5\nG55")->alarm_code, "163");
    EXPECT_TEXT(GSK("G16\nG18")->alarm_code, "161");
    EXPECT_TEXT(GSK("G16\nG2 X5 Y10 I1")->alarm_code, "160");
    EXPECT_TEXT(GSK("G68 R5\nG20")->alarm_code, "220");
    EXPECT_TEXT(GSK("G51 P2\nG31 X1")->alarm_code, "216");
    EXPECT_TEXT(GSK("G51 P0")->alarm_code, "142");
}

TEST(gsk218mc, a_length_offset_moves_at_once_but_h0_waits)
{
    EXPECT_TEXT(GSK_WITH("offset.1.h=7", "G44 H1\nH0\nX1\nZ0")->machine,
                "rapid X0 Y0 Z-7, rapid X1 Y0 Z-7, rapid X1 Y0 Z0");
    EXPECT_TEXT(GSK_WITH("offset.1.h=7", "G18 G43 H1 Y1\nG49")->machine,
                "rapid X0 Y8 Z0, rapid X0 Y1 Z0");
}

TEST(gsk218mc, g53_suspends_the_length_offset_until_the_axis_moves)
{
    EXPECT_TEXT(GSK_WITH("offset.1.h=7", "G43 H1 Z5\nG53 Z0\nX1\nZ5")->machine,
                "rapid X0 Y0 Z12, rapid X0 Y0 Z0, rapid X1 Y0 Z0, rapid X1 Y0 Z12");
    EXPECT_TEXT(GSK("G91 G53 X5")->moves, "");
}

TEST(gsk218mc, g92_floats_until_a_work_system_is_chosen)
{
    EXPECT_TEXT(GSK_WITH("work.g54.x=100", "G92 X5\nX0\nG54 X0")->machine,
                "rapid X-5 Y0 Z0, rapid X100 Y0 Z0");
}

TEST(gsk218mc, g60_comes_from_one_side)
{
    EXPECT_TEXT(GSK_WITH("param.335=2", "G60 X-5")->moves, "rapid X-7 Y0 Z0, rapid X-5 Y0 Z0");
}

TEST(gsk218mc, g10_sets_and_adds)
{
    EXPECT_TEXT(GSK("G10 L20 P4 X6\nG91 G10 L20 P4 X1\nG90 G54 P4 X0")->machine, "rapid X7 Y0 Z0");
    EXPECT_TEXT(GSK("G10 L10 P2 R6\nG10 L11 P2 R-1\nG43 H2 Z0")->machine, "rapid X0 Y0 Z5");
}

TEST(gsk218mc, g10_is_checked)
{
    EXPECT_TEXT(GSK_WITH("param.291=2", "G10 L13 P1 R2.5")->alarm_code, "032");
    EXPECT_TEXT(GSK("G10 L10 P0 R1")->alarm_code, "031");
    EXPECT_TEXT(GSK("G10 L50 N0 P7 R0")->alarm_code, "117");
    EXPECT_TEXT(GSK("G10 L51 N5 R3")->alarm_code, "117");
    EXPECT_TEXT(GSK("G1 G10 L2 P1 X5")->alarm_code, "165");
    EXPECT_TEXT(GSK("G10 L51 N295 R1\nG0 X1")->alarm_code, "208");
}

TEST(gsk218mc, a_forbidden_box_stops_a_move_through_it)
{
    const char *program = "G12 X20 Y5 Z5 I10 J-5 K-5\nG1 X30\nM30";

    CU_ASSERT(toolpath_of("gsk218mc", "param.11.0=0", program)->alarm.fault != FAULT_NONE);
    EXPECT_TEXT(GSK_WITH("param.11.0=0", "G12 X20 Y5 Z5 I10 J-5 K-5\nG13\nG1 X30")->moves,
                "line X30 Y0 Z0 F300");
}

TEST(gsk218mc, a_move_from_inside_the_forbidden_box_may_only_leave_it)
{
#define INSIDE "G12 X20 Y9 Z9 I-2 J-9 K-9\n"
    EXPECT_MOVES("gsk218mc", "param.11.0=0", {INSIDE "G0 X-3\nM30", "rapid X-3 Y0 Z0"},
                 {INSIDE "G0 Z10\nM30", "rapid X0 Y0 Z10"}, {INSIDE "G0 X-1", "alarm 501"},
                 {INSIDE "G0 X30", "alarm 501"});
#undef INSIDE
}
