/* Variables, and the operations and calls of G65. */
#include "tests/language/driver.h"
#include "tests/language/table.h"

#include <stdio.h>

TEST(macro, each_operation_gives_its_result)
{
    EXPECT_VARIABLE("c1000t", "var.110=7.5 var.111=2", 120, {"G65 H1 P#120 Q-#110", "-7.5"},
                    {"G65 H2 P#120 Q#110 R#111", "9.5"}, {"G65 H3 P#120 Q1 R#110", "-6.5"},
                    {"G65 H4 P#120 Q#110 R-4", "-30"}, {"G65 H5 P#120 Q#110 R#111", "3.75"},
                    {"G65 H11 P#120 Q9 R3", "11"}, {"G65 H12 P#120 Q9 R3", "1"},
                    {"G65 H13 P#120 Q9 R3", "10"}, {"G65 H21 P#120 Q6.25", "2.5"},
                    {"G65 H22 P#120 Q-3", "3"}, {"G65 H23 P#120 Q-#110 R#111", "-1.5"},
                    {"G65 H24 P#120 Q66", "42"}, {"G65 H25 P#120 Q42", "66"},
                    {"#120=6\nG65 H26 P#120 Q5 R4", "7.5"}, {"G65 H27 P#120 Q5 R12", "13"},
                    {"G65 H31 P#120 Q8 R30", "4"}, {"G65 H32 P#120 Q8 R120", "-4"},
                    {"G65 H33 P#120 Q8 R45", "8"}, {"G65 H34 P#120 Q-2 R2", "-45"},
                    {"G65 H2 P#120 Q4", "4"}, {"#120=1\nG65 H1 P#120 Q#0", "empty"});
    EXPECT_VARIABLE("c1000t", "param.180.7=1", 120, {"G65 H34 P#120 Q-2 R2", "135"});
}

TEST(macro, a_faulty_operation_has_its_alarm)
{
    EXPECT_MOVES("c1000t", "", {"G65 H5 P#100 Q1 R0", "alarm 112"},
                 {"G65 H21 P#100 Q-1", "alarm 329"}, {"G65 H33 P#100 Q1 R270", "alarm 330"},
                 {"G65 H24 P#100 Q10", "alarm 332"}, {"G65 H7 P#100 Q1", "alarm 199"},
                 {"G65 H1 P100 Q1", "alarm 125"}, {"G65 H1 P#100 Q1 X2", "alarm 129"},
                 {"G65 H1 P#0 Q1", "alarm 116"}, {"G65 H1 P#5001 Q1", "alarm 116"},
                 {"G65 H1 P#200 Q1", "alarm 115"}, {"G65 H1 P#100 Q#51", "alarm 115"},
                 {"G65 H80 P44", "alarm 128"}, {"G65 H99 P33", "alarm 533"},
                 {"G0 X4\n#3000=12", "rapid X4 Z0, alarm 3012"});
}

TEST(macro, only_a_block_number_may_stand_before_g65)
{
    EXPECT_VARIABLE("c1000t", "", 100, {"N5 G65 H1 P#100 Q3", "3"},
                    {"H1 G65 P#100 Q3", "alarm 125"}, {"G99 G65 H1 P#100 Q3", "alarm 125"},
                    {"O1\nX4 G65 P2\nM30\nO2\nM99", "alarm 125"});
}

TEST(macro, each_comparison_jumps_when_it_holds)
{
    /* For H81 to H86, with Q below, at and above R. */
    static const char *const jumps[] = {"-j-", "j-j", "--j", "j--", "-jj", "jj-"};

    for (int code = 0; code < 6; code++) {
        for (int q = 0; q < 3; q++) {
            char program[64];

            snprintf(program, sizeof program, "#1=8\nG65 H%d P#1 Q%d R1\nG0 X1\nN8 M30", 81 + code,
                     q);
            EXPECT_TEXT(LATHE(program)->moves, jumps[code][q] == 'j' ? "" : "rapid X1 Z0");
        }
    }
}

TEST(macro, a_word_takes_a_variable_in_its_own_unit_and_drops_an_empty_one)
{
    EXPECT_MOVES(
        "c1000t", "var.100=12 var.101=0", {"G1 X#100 Z-#100 F#100", "line X12 Z-12 F12"},
        {"G0 Z5\nX1 Z#102\nX2 Z-#0\nZ#101", "rapid X0 Z5, rapid X1 Z5, rapid X2 Z5, rapid X2 Z0"},
        {"G4 P#100", "dwell 0.012"}, {"G#101 X1", "alarm 115"}, {"N#100", "alarm 115"},
        {"G0 X#100/2", "alarm 322"});
    EXPECT_TEXT(LATHE_WITH("var.100=8", "M#100 S#100")->codes, "S8 M8");
}

TEST(macro, a_call_passes_each_letter_to_its_local)
{
    const struct toolpath *path = LATHE(
        "O1\nG65 P2 A1 B2 C3 I4 J5 K6 D7 E8 F9 H11 M13 Q17 R18 S19 T20 U21 V22 W23 X0 X24 Y25 "
        "Z26\nM30\nO2\n#50=1\nWHILE[#50 LE 27]DO1\n#[100+#50]=#[#50]\n#50=#50+1\nEND1\nM99");

    for (unsigned local = 1; local <= 27; local++) {
        if (local == 10 || local == 12 || (local >= 14 && local <= 16) || local == 27)
            CU_ASSERT(isnan(toolpath_variable(path, 100 + local)))
        else
            EXPECT_EQUAL(toolpath_variable(path, 100 + local), local);
    }
    EXPECT_TEXT(path->codes, "M30");
    EXPECT_TEXT(path->moves, "");
}

TEST(macro, g65_has_its_own_locals_and_m98_shares_the_callers)
{
    EXPECT_VARIABLE("c1000t", "", 100, {"O1\n#1=5\nG65 P2 A9\n#100=#1\nM30\nO2\n#1=0\nM99", "5"},
                    {"O1\n#1=5\nG65 P2\nM30\nO2\n#100=#1\nM99", "empty"},
                    {"O1\n#1=5\nM98 P2\n#100=#1\nM30\nO2\n#1=#1+1\nM99", "6"},
                    {"O1\nG65 P2 L3 A2\nM30\nO2\n#100=#100+#1\nM99", "6"},
                    {"O1\nG65 P2 L0\nM30\nO2\nM99", "alarm 173"}, {"G65 P2", "alarm 059"},
                    {"G65 L2", "alarm 076"});
}

TEST(macro, calls_of_each_kind_nest_four_deep)
{
    const struct toolpath *path = LATHE("O1\nG65 P2\nO2\n#100=#100+1\nG65 P2\n");

    EXPECT_TEXT(path->alarm_code, "122");
    EXPECT_EQUAL(toolpath_variable(path, 100), 4);
    path = LATHE("O1\nG65 P2\nO2\n#100=#100+1\nM98 P2\n");
    EXPECT_TEXT(path->alarm_code, "077");
    EXPECT_EQUAL(toolpath_variable(path, 100), 5);
    EXPECT_TEXT(LATHE("O1\nM9012\nM30\nO9012\nG0 X3\nM99")->moves, "rapid X3 Z0");
}

TEST(macro, system_variables_tell_the_modes_and_positions)
{
    EXPECT_VARIABLE(
        "c1000t", "work.g56.z=-40 offset.2.x=6 wear.2.z=0.25", 100, {"G3\n#100=#4001", "3"},
        {"G96\n#100=#4002", "96"}, {"G56\n#100=#4005", "56"}, {"G20\n#100=#4006", "20"},
        {"#100=#4007", "40"}, {"#100=#4016", "18"}, {"G20\nF2.5\n#100=#4109", "2.5"},
        {"S340\n#100=#4119", "340"}, {"T0302\n#100=#4120", "302"}, {"M8\n#100=#4121", "8"},
        {"M1\n#100=#4121", "1"}, {"N77 #100=#4122", "77"}, {"O31\n#100=#4123", "31"},
        {"T0102 G0 X30\n#100=#5001", "30"}, {"T0102 G0 X30\n#100=#5006", "36"},
        {"G56 G0 Z3\n#100=#5002", "3"}, {"G56 G0 Z3\n#100=#5007", "-37"},
        {"G56 G0 Z3\n#100=#5012", "3"}, {"#100=#5217", "-40"}, {"#100=#1501", "6"},
        {"#100=#2001", "0.25"}, {"G20\n#100=#1501*25.4", "6"}, {"#100=#1532", "alarm 115"});
}

TEST(macro, a_written_tool_offset_acts_at_the_next_t_and_a_work_offset_at_once)
{
    EXPECT_TEXT(LATHE("T0101\n#1600=-4\nG0 Z1\nT0101 Z1\n#5207=-10\nZ1")->machine,
                "rapid X0 Z1, rapid X0 Z-3, rapid X0 Z-13");
    EXPECT_TEXT(LATHE("#1600=10000")->moves, "alarm 032");
}

TEST(macro, outputs_are_bits_and_a_word_and_change_with_their_block)
{
    struct driver *driver = driver_power_on("c1000t", "");

    driver_run_program(driver, "#1132=5\n#1101=7\n#1100=0\n#1133=70000\n#100=#1132\n#101=#1102");
    EXPECT_EQUAL(driver_variable(driver, 100), 6);
    EXPECT_EQUAL(driver_variable(driver, 101), 1);
    EXPECT_EQUAL(interp_modal(&driver->interp)->outputs, 6);
    EXPECT_EQUAL(interp_modal(&driver->interp)->output_word, 70000);
}

TEST(macro, a_loop_that_waits_for_an_input_sees_it_change)
{
    static const char *const programs[] = {
        "N1 G65 H81 P1 Q#1003 R0\n#100=#1032",
        "WHILE[#1003 EQ 0]DO1\nEND1\n#100=#1032",
        "O1\nN1 M98 P2\n#100=#1032\nM30\nO2\nIF[#1003 EQ 1]GOTO 2\nM99 P1\nN2 M99",
    };

    for (size_t i = 0; i < COUNT_OF(programs); i++) {
        struct driver *driver = driver_power_on("c1000t", "");

        EXPECT_EQUAL(driver_run_program(driver, programs[i]), INTERP_WAIT_IDLE);
        driver->live.inputs = 9;
        EXPECT_EQUAL(driver_run(driver), INTERP_END);
        EXPECT_EQUAL(driver_variable(driver, 100), 9);
    }
}

TEST(macro, a_kept_variable_waits_for_the_machine_but_not_in_a_loop)
{
    struct driver *driver = driver_power_on("c1000t", "var.500=0");

    driver_start(driver, "G1 W-9\n#100=1\n#500=#500+1");
    EXPECT_EQUAL(driver_run_to_wait(driver), INTERP_WAIT_IDLE);
    EXPECT_EQUAL(driver_variable(driver, 100), 1);
    EXPECT_EQUAL(driver_variable(driver, 500), 0);
    EXPECT_EQUAL(driver_run_to_wait(driver), INTERP_END);
    EXPECT_EQUAL(driver_variable(driver, 500), 1);
    driver_start(driver, "WHILE[#500 LT 5]DO1\nG1 W-1\n#500=#500+1\nEND1");
    EXPECT_EQUAL(driver_run_to_wait(driver), INTERP_END);
}
