#include "io/program_file.h"
#include "tests/language/lathe.h"

#include <string.h>

TEST(flow, a_call_repeats_and_returns)
{
    EXPECT_TEXT(LATHE("O1\nG0 X5 M98 P20007\nX9\nM30\nO7\nW-2\nM99\n")->moves,
                "rapid X5 Z0, rapid X5 Z-2, rapid X5 Z-4, rapid X9 Z-4");
}

TEST(flow, a_return_may_name_its_block)
{
    EXPECT_TEXT(LATHE("O1\nM98 P7\nX1\nN40 X2\nM30\nO7\nM99 P40\n")->moves, "rapid X2 Z0");
    EXPECT_TEXT(LATHE("O1\nM98 P7\nM30\nO7\nM99 P40\n")->moves, "alarm 060");
}

TEST(flow, faulty_calls_alarm_at_the_call)
{
    EXPECT_TEXT(LATHE("M98")->moves, "alarm 076");
    EXPECT_TEXT(LATHE("O1\nM98 P1\n")->moves, "alarm 077");
    EXPECT_TEXT(LATHE("O1\nM98 P2\nO2\nG0 X1\n")->moves, "rapid X1 Z0, alarm 124");

    const struct toolpath *path = LATHE("O1\nG0 X1\nM98 P2\n");

    EXPECT_TEXT(path->alarm_code, "059");
    EXPECT_EQUAL(path->alarm.place.line, 3);
}

TEST(flow, a_trace_ends_at_the_end_code_or_a_main_programs_m99)
{
    EXPECT_TEXT(LATHE("M0\nG0 X1 M2\nX2")->moves, "rapid X1 Z0");
    EXPECT_TEXT(LATHE("G0 U1\nM99")->moves, "rapid X1 Z0");
}

TEST(flow, a_reset_returns_to_the_state_that_the_machine_had_reached)
{
    static const char program[] = "G1 X1 F70\nG55 G99 G2 X3 R5 F.1\nG50 X77\n";
    static struct data data;
    static struct interp interp;
    struct program_set set = {0};
    struct live live = {0};
    struct op first;
    struct op later;

    data_init(&data, control_find("c1000t"));
    CU_ASSERT_FATAL(program_set_add(&set, "test", program, strlen(program)));
    interp_init(&interp, &data, program_set_source(&set));
    interp_start(&interp, (struct place){0, 0, 1}, &live);
    EXPECT_EQUAL(interp_next(&interp, &first), INTERP_OP);
    interp_reached(&interp, &first.mark);
    while (interp_next(&interp, &later) == INTERP_OP)
        EXPECT_EQUAL(interp_modal(&interp)->code[GROUP_WORK], 540);
    interp_reset(&interp);
    EXPECT_EQUAL(interp_modal(&interp)->code[GROUP_MOTION], 10);
    EXPECT_EQUAL(interp_modal(&interp)->feed, 70);
    EXPECT_EQUAL(interp_modal(&interp)->origin.axis[AXIS_X], 0);
    CU_ASSERT_FALSE(interp_modal(&interp)->per_rev);
    program_set_free(&set);
}

TEST(flow, a_mills_call_runs_at_least_once)
{
    EXPECT_TEXT(toolpath_of("gsk218mc", "", "O1\nM98 P2 L0\nM30\nO2\nM99\n")->alarm_code, "173");
}
