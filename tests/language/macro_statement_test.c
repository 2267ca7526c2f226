/* Expressions, IF, GOTO and WHILE. */
#include "tests/language/driver.h"
#include "tests/language/table.h"

#include <string.h>

TEST(statements, operators_bind_in_order)
{
    EXPECT_VARIABLE("c1000t", "var.101=3", 100, {"#100=2+3*4", "14"}, {"#100=[2+3]*4", "20"},
                    {"#100=9-4-2", "3"}, {"#100=24/4/3", "2"}, {"#100=-#101*-2", "6"},
                    {"#100=4 OR 3 AND 1", "5"}, {"#100=6 XOR 3", "5"}, {"#100=17 MOD 5", "2"},
                    {"#100=#[98+#101]", "3"}, {"#[97+#101]=8", "8"}, {"#100=[0.3/0.1] AND 7", "3"});
}

TEST(statements, functions_work_in_degrees)
{
    EXPECT_VARIABLE("c1000t", "", 100, {"#100=SIN[210]", "-0.5"}, {"#100=cos[90]", "0"},
                    {"#100=TAN[-45]", "-1"}, {"#100=ASIN[-0.5]", "-30"}, {"#100=ACOS[-1]", "180"},
                    {"#100=ATAN[-1]", "-45"}, {"#100=ATAN[-1]/[-1]", "225"},
                    {"#100=ATAN[1]/2", "22.5"}, {"#100=SQRT[ABS[-49]]", "7"},
                    {"#100=LN[EXP[2]]", "2"}, {"#100=ROUND[-2.5]", "-3"}, {"#100=FIX[-2.9]", "-2"},
                    {"#100=FUP[-2.1]", "-3"}, {"#100=FIX[0.3/0.1]", "3"}, {"#100=BCD[19]", "25"},
                    {"#100=BIN[25]", "19"});
    EXPECT_VARIABLE("c1000t", "param.180.7=1", 100, {"#100=ASIN[-0.5]", "210"},
                    {"#100=ATAN[-1]/[-1]", "-135"});
}

TEST(statements, empty_is_zero_except_in_a_copy_or_a_test_of_equality)
{
    EXPECT_VARIABLE("c1000t", "var.100=1", 100, {"#100=#1", "empty"}, {"#100=#1+#2", "0"},
                    {"IF[#1 EQ 0]THEN #100=2", "1"}, {"IF[#1 EQ #0]THEN #100=2", "2"},
                    {"IF[#1 <> 0]THEN #100=2", "2"}, {"IF[#1 >= 0]THEN #100=2", "2"},
                    {"IF[#1 GT 0]THEN #100=2", "1"});
}

TEST(statements, each_mistake_has_its_alarm)
{
    EXPECT_MOVES(
        "c1000t", "", {"#1=1/0", "alarm 326"}, {"G0 X[2/#1]", "alarm 326"},
        {"#1=LN[0]", "alarm 328"}, {"#1=SQRT[-1]", "alarm 329"}, {"#1=TAN[90]", "alarm 330"},
        {"#1=ACOS[2]", "alarm 331"}, {"#1=EXP[999]", "alarm 111"}, {"#1=[1+2", "alarm 325"},
        {"#1=1+2]", "alarm 325"}, {"#1=[[[[[[[[[[[1]]]]]]]]]]]", "alarm 118"},
        {"#1=2+", "alarm 322"}, {"#1=SINH[1]", "alarm 322"}, {"#1", "alarm 322"},
        {"IF #1 GOTO 1", "alarm 322"}, {"IF[1 EQ 1]", "alarm 322"}, {"#1=2 G0 X1", "alarm 127"},
        {"G0 X1 #1=2", "alarm 127"}, {"G0 X1 GOTO 5", "alarm 127"}, {"#[-1]=2", "alarm 115"},
        {"GOTO 9", "alarm 128"}, {"GOTO #1", "alarm 128"}, {"WHILE[1 EQ 1]DO4\nEND4", "alarm 323"},
        {"WHILE[1 EQ 1]DO1\nG0 X1", "alarm 324"}, {"END2", "alarm 324"},
        {"DO1\nDO2\nEND1\nEND2", "alarm 324"}, {"DO1\nDO1\nEND1\nEND1", "alarm 324"});
}

TEST(statements, loops_nest_and_may_be_left)
{
    EXPECT_VARIABLE(
        "c1000t", "", 100,
        {"WHILE[#1 LT 2]DO1\n#2=0\nWHILE[#2 LT 3]DO2\n#3=0\nWHILE[#3 LT 4]DO3\n#100=#100+1\n"
         "#3=#3+1\nEND3\n#2=#2+1\nEND2\n#1=#1+1\nEND1",
         "24"},
        {"WHILE[1 EQ 2]DO1\n#100=1\nEND1", "empty"},
        {"DO1\nDO2\n#100=#100+1\nIF[#100 EQ 3]GOTO[4+5]\nEND2\nEND1\nN9 WHILE[#100 LT 7]DO1\n"
         "#100=#100+1\nEND1",
         "7"},
        {"O1\nWHILE[#100 LT 6]DO1\nG65 P2\nEND1\nM30\nO2\nWHILE[#1 LT 2]DO1\n#1=#1+1\n"
         "#100=#100+1\nEND1\nM99",
         "6"},
        {"WHILE[#1 LE 1]DO1\n#1=#1+0.1\n#100=#100+1\nEND1", "11"},
        {"WHILE[#100 LT 3]DO1;#100=#100+1;END1;#100=#100*2;", "6"});
}

TEST(statements, a_word_takes_an_expression)
{
    EXPECT_MOVES(
        "c1000t", "",
        {"N1 #1=#1+1\nG0 X[#1*2] Z-[#1/4]\nIF[#1 LT 2]GOTO 1", "rapid X2 Z-0.25, rapid X4 Z-0.5"});
}

TEST(statements, an_endless_loop_gives_way_and_a_trace_stops_it)
{
    struct driver *driver = driver_power_on("c1000t", "");

    EXPECT_EQUAL(driver_run_program(driver, "N1 GOTO 1"), INTERP_BUSY);
    interp_reset(&driver->interp);
    EXPECT_EQUAL(driver_run_program(driver, "G0 X2"), INTERP_END);
    EXPECT_EQUAL(LATHE("N1 GOTO 1")->alarm.fault, FAULT_ENDLESS);
}

TEST(statements, mdi_computes_but_does_not_jump_or_call)
{
    static const char *const cases[][2] = {
        {"#100=4", ""},    {"G65 H1 P#100 Q4", ""}, {"WHILE[1 EQ 2]DO1\nEND1", "321"},
        {"GOTO 1", "113"}, {"G65 H80 P1", "113"},   {"M98 P1", "113"},
        {"M99", "113"},    {"M9001", "113"},        {"G42 G0 X1", "240"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct driver *driver = driver_power_on("c1000t", "");

        driver_start_mdi(driver, cases[i][0]);
        driver_run(driver);
        EXPECT_TEXT(driver->alarm_code, cases[i][1]);
        EXPECT_EQUAL(driver_variable(driver, 100) == 4, !strlen(cases[i][1]));
    }
}
