#include "tests/language/lathe.h"

#define KND(program) toolpath_of("k1000t", "param.13.6=0 param.13.3=1", program)
#define BEGIN "G0 X20 Z1\nG71 U2 R.5\nG71 P1 Q2 F90\n"
#define STEP "N1 G0 X14\nG1 Z-6 F40\nN2 X20\n"
#define STEP_ROUGHED                                                                         \
    "rapid X20 Z1, rapid X16 Z1, line X16 Z-6 F90, line X17 Z-5.5 F90, rapid X17 Z1, rapid " \
    "X14 Z1, line X14 Z-6 F90, line X20 Z-6 F90, rapid X20 Z1"
#define STEP_FINISHED "rapid X14 Z1, line X14 Z-6 F40, line X20 Z-6 F40, rapid X20 Z1"

TEST(rough, roughing_ignores_the_profiles_feed_and_finishing_obeys_it)
{
    EXPECT_TEXT(LATHE(BEGIN STEP "G70 P1 Q2")->moves, STEP_ROUGHED ", " STEP_FINISHED);
    EXPECT_TEXT(KND(BEGIN STEP "G70 P1 Q2")->moves, STEP_ROUGHED ", " STEP_FINISHED);
}

TEST(rough, the_one_line_form_needs_the_switch_and_its_numbers)
{
    EXPECT_TEXT(
        LATHE_WITH("switch.extended=1 param.52=.5", "G0 X20 Z1\nG71 P1 Q2 D2000 F90\n" STEP)->moves,
        STEP_ROUGHED);
    EXPECT_TEXT(LATHE("G71 P1 Q2 D2000\n" STEP)->moves, "alarm 009");
    EXPECT_TEXT(EXTENDED_LATHE("G71 U.4 D2000\n" STEP)->moves, "alarm 280");
    EXPECT_TEXT(EXTENDED_LATHE("G73 U.4 D2\n" STEP)->moves, "alarm 280");
}

TEST(rough, the_last_block_may_be_empty)
{
    EXPECT_TEXT(LATHE(BEGIN "N1 G0 X14\nG1 Z-6 F40\nX20\nN2 (END)\nG70 P1 Q2")->moves,
                STEP_ROUGHED ", " STEP_FINISHED);
}

TEST(rough, a_skipped_block_still_ends_the_profile)
{
    EXPECT_TEXT(LATHE_WITH("switch.skip=1", BEGIN "N1 G0 X14\nG1 Z-6\nX20\n/N2 Z-9\nG0 X30")->moves,
                STEP_ROUGHED ", rapid X30 Z1");
}

TEST(rough, a_call_or_return_may_not_share_the_cycles_p)
{
    EXPECT_TEXT(LATHE(BEGIN STEP "G70 P1 Q2 M99")->moves, STEP_ROUGHED ", alarm 258");
    EXPECT_TEXT(KND("G71 U2\nG71 P1 Q2 M98\n" STEP)->moves, "alarm 066");
}

TEST(rough, the_cycles_own_block_ends_after_its_moves)
{
    EXPECT_TEXT(LATHE("G0 X20 Z1\nG71 U2 R.5\nG71 P1 Q2 F90 M30\n" STEP "G0 X99")->moves,
                STEP_ROUGHED);
    EXPECT_TEXT(LATHE("O1\nM98 P2\nG0 X99\nM30\nO2\n" BEGIN STEP "G70 P1 Q2\nM99\n")->moves,
                STEP_ROUGHED ", " STEP_FINISHED ", rapid X99 Z1");
}

TEST(rough, a_corner_in_the_profile_is_roughed)
{
    EXPECT_CONTAINS(LATHE(BEGIN "N1 G0 X14\nG1 Z-6 D2\nN2 X20")->moves,
                    "line X14 Z-4 F90, cw X18 Z-6 CX18 CZ-4 F90, line X20 Z-6 F90");
}

TEST(rough, a_faulty_profile_alarms_before_any_cut)
{
    EXPECT_TEXT(LATHE(BEGIN "N1 G0 X14\nG1 Z-6")->moves, "rapid X20 Z1, alarm 279");
    EXPECT_TEXT(LATHE(BEGIN "N1 (START)\nG0 X14\nN2 G1 Z-6")->moves, "rapid X20 Z1, alarm 282");
    EXPECT_TEXT(LATHE(BEGIN "N1 G0 X14 W0\nN2 G1 Z-6")->moves, "rapid X20 Z1, alarm 289");
    EXPECT_TEXT(LATHE(BEGIN "N1 G0 X14\nG28 U0\nN2 G1 Z-6")->moves, "rapid X20 Z1, alarm 284");
    EXPECT_TEXT(LATHE(BEGIN "N1 G0 X14\nM30\nN2 G1 Z-6")->moves, "rapid X20 Z1, alarm 281");
    EXPECT_TEXT(LATHE(BEGIN "N1 G0 U0\nN2 G1 W0")->moves, "rapid X20 Z1, alarm 282");
    EXPECT_TEXT(LATHE("G71 U1\nG71 P1 Q1\nN1 G0 X-4")->moves, "alarm 282");
    EXPECT_TEXT(LATHE("G71 P1 Q2\n" STEP)->moves, "alarm 287");
    EXPECT_TEXT(KND(BEGIN "N1 G0 X14\nG28 U0\nN2 G1 Z-6")->moves, "rapid X20 Z1, alarm 066");
    EXPECT_TEXT(EXTENDED_LATHE(BEGIN "N1 G0 X14 W0\nG1 Z-6\nN2 X24")->moves,
                "rapid X20 Z1, alarm 310");
}

TEST(rough, a_pattern_closes_in_by_equal_steps_and_may_be_one_block)
{
    EXPECT_TEXT(LATHE("G73 U2 W1 R3\nG73 P1 Q1 F70\nN1 G1 X-8 Z-5")->moves,
                "rapid X4 Z1, line X-4 Z-4 F70, rapid X2 Z0.5, line X-6 Z-4.5 F70, rapid X0 Z0, "
                "line X-8 Z-5 F70, rapid X0 Z0");
}

TEST(rough, inches_and_radius_programming_scale_the_depth_and_the_allowance)
{
    EXPECT_CONTAINS(
        LATHE("G20\nG0 X1 Z.1\nG71 U.1 R0\nG71 P1 Q2 U.02 W.01 F4\nN1 G0 X.7\nG1 Z-1\nN2 X1")
            ->moves,
        "rapid X25.908 Z2.794, rapid X20.828 Z2.794, line X20.828 Z-25.146 F101.6");
    EXPECT_CONTAINS(
        LATHE_WITH("param.1.2=1", "G0 X10 Z1\nG71 U2\nG71 P1 Q2 U.2\nN1 G0 X7\nG1 Z-6\nN2 X10")
            ->moves,
        "rapid X20.4 Z1, rapid X16.4 Z1");
}

static int stops_in(const struct toolpath *path)
{
    int stops = 0;

    for (size_t i = 0; i < path->count; i++)
        stops += op_is_move(&path->ops[i].op) && path->ops[i].op.flags & OP_BLOCK_END;
    return stops;
}

TEST(rough, single_block_stops_at_each_leg_or_each_pass_by_dialect)
{
    EXPECT_EQUAL(stops_in(LATHE(BEGIN STEP)), 9);
    EXPECT_EQUAL(stops_in(KND(BEGIN STEP)), 3);
}

TEST(rough, reading_the_profile_leaves_no_trace_of_its_codes)
{
    const struct toolpath *path =
        LATHE(BEGIN "N1 G0 X14 S700 T0202 M8\nG99 G1 Z-6 F.1\nN2 X20\nG1 W1");

    EXPECT_TEXT(path->moves, STEP_ROUGHED ", line X20 Z2 F90");
    EXPECT_TEXT(path->codes, "");
}
