/* What shops write for other controls, and switch.extended accepts. */
#include "tests/support/test.h"
#include "tests/support/toolpath.h"

#include <stdlib.h>
#include <string.h>

#define EXTENDED "switch.extended=1"

/* `form` needs the switch, says so, and then moves as `plain` does without it. */
static void expect_same(const char *control, const char *form, const char *plain)
{
    EXPECT_CONTAINS(toolpath_of(control, "", form)->alarm_text, "switch.extended");
    EXPECT_TEXT(toolpath_of(control, "", plain)->alarm_text, "");

    char *moves = strdup(toolpath_of(control, "", plain)->moves);

    CU_ASSERT(moves[0] != '\0');
    EXPECT_TEXT(toolpath_of(control, EXTENDED, form)->moves, moves);
    free(moves);
}

#define INCH "G20 G98 F5.\nG0 X2. Z.1\n"
#define PROFILE "N1 G0 X1.\nG1 Z-.5\nN2 X2.\n"

TEST(shop_forms, cycle_values_too_large_for_units_are_increments)
{
    expect_same("c1000t", INCH "G71 U800 R300\nG71 P1 Q2 U2 W1\n" PROFILE "M30",
                INCH "G71 U.08 R.03\nG71 P1 Q2 U.0002 W.0001\n" PROFILE "M30");
    expect_same("c1000t", INCH "G71 U.08 R.03\nG71 P1 Q2 U200 W40\n" PROFILE "M30",
                INCH "G71 U.08 R.03\nG71 P1 Q2 U.02 W.004\n" PROFILE "M30");
    expect_same("c1000t", INCH "G74 R20\nG74 Z-.2 Q1000\nM30",
                INCH "G74 R.002\nG74 Z-.2 Q1000\nM30");
}

TEST(shop_forms, a_program_that_mixes_both_readings_stops)
{
    const struct toolpath *path = toolpath_of("c1000t", EXTENDED, "G71 U2000\nG0 X50\nM30");

    EXPECT_TEXT(path->moves, "alarm 237");
    EXPECT_TEXT(toolpath_of("c1000t", EXTENDED, "G0 X50\nG71 U2000\nM30")->alarm_code, "287");
    EXPECT_TEXT(toolpath_of("c1000t", EXTENDED, "G71 U99\nG0 X50 Z0\nM30")->moves, "rapid X50 Z0");
}

#define START "G98 F80.\nG0 X40. Z2.\n"

TEST(shop_forms, grooves_take_i_k_and_d)
{
    expect_same("c1000t", START "G75 X30. Z-4. I2. K3. D.5\nM30",
                START "G75 X30. Z-4. P4000 Q3000 R.5\nM30");
    expect_same("c1000t", START "G74 Z-4. K2500\nM30", START "G74 Z-4. Q2500\nM30");
    expect_same("k1000t", START "G74 X30. Z-4. I2. K3.\nM30",
                START "G74 X30. Z-4. P2000 Q3000\nM30");
}

TEST(shop_forms, names_and_print_statements_do_nothing)
{
    static const char *const ids[] = {"c1000t", "k1000t", "gsk218mc", "iso-mill"};

    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        expect_same(ids[i], "<FLANGE-2> (A)\nG0 X1.\nM30", "G0 X1.\nM30");
        expect_same(ids[i], "Oflange\nG0 X1.\nM30", "G0 X1.\nM30");
        expect_same(ids[i], "POPEN\nN5 DPRNT[X*#100[33]]\nPCLOS\nG0 X1.\nM30", "G0 X1.\nM30");
        CU_ASSERT(toolpath_of(ids[i], EXTENDED, "Oflange G0 X1\nM30")->alarm.fault != 0);
        CU_ASSERT(toolpath_of(ids[i], EXTENDED, "DPRNT[A] X1\nM30")->alarm.fault != 0);
    }
}

TEST(shop_forms, a_lathe_takes_foreign_cancels_and_m06)
{
    expect_same("c1000t", "G13.1 G15 G64 G69\nM6 T101\nG0 X1.\nM30", "T101\nG0 X1.\nM30");
    EXPECT_TEXT(toolpath_of("c1000t", "m.ignore=6", "M6\nM30")->alarm_text, "");
}

TEST(shop_forms, calls_of_other_controls_run_and_are_never_ignored)
{
    static const char twice[] = "G0 X1.\nX2.\nX1.\nX2.\nM30";

    expect_same("c1000t", "M97 P7 L2\nM30\nN7 G0 X1.\nX2.\nM99", twice);
    expect_same("gsk218mc", "M98 H7 L2\nM30\nN7 G0 X1.\nX2.\nM99", twice);
    expect_same("gsk218mc", "M198 P7 L2\nM30\nO7\nG0 X1.\nX2.\nM99", twice);
    CU_ASSERT(toolpath_of("c1000t", "m.ignore=all", "M198 P7\nM30")->alarm.fault != 0);
}

TEST(shop_forms, long_numbers_name_programs_and_blocks)
{
    static const char both[] = "M98 P20007\nM30\nO7\nG0 U1.\nM99\nO20007\nG0 X9.\nM99";

    expect_same("c1000t", "M98 P20007\nM30\nO20007\nG0 X1.\nM99", "G0 X1.\nM30");
    EXPECT_TEXT(toolpath_of("c1000t", EXTENDED, both)->moves, "rapid X1 Z0, rapid X2 Z0");
    EXPECT_CONTAINS(toolpath_of("c1000t", EXTENDED, "M98 P20007\nM30")->alarm_text, "O7:");
    expect_same("iso-mill", "N1234567 G0 X1.\nM30", "G0 X1.\nM30");
}
