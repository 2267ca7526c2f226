#include "tests/language/table.h"

#include <stdio.h>

#define EXTENDED "switch.extended=1 offset.1.h=20"

static const char *const mills[] = {"gsk218mc", "iso-mill"};

/* `expected` is in machine coordinates. */
static void expect_only_extended(const char *control, const struct outcome *rows)
{
    for (; rows->program; rows++) {
        const struct toolpath *path = toolpath_of(control, "offset.1.h=20", rows->program);

        if (path->alarm.setting != SETTING_EXTENDED)
            EXPECT_TEXT(rows->program, "a program whose alarm names the switch");
        path = toolpath_of(control, EXTENDED, rows->program);
        EXPECT_TEXT(path->alarm_code, "");
        EXPECT_TEXT(path->machine, rows->expected);
    }
}

TEST(mill_extended, forms_of_both_mills)
{
    for (size_t i = 0; i < COUNT_OF(mills); i++)
        expect_only_extended(
            mills[i],
            OUTCOMES(
                {"G52 X5.\nX1.\nG52 X0\nX1.\nM30", "rapid X6 Y0 Z0, rapid X1 Y0 Z0"},
                {"G10 L20 P3 X7.\nG54.1 P3 X1.\nG54 X1.\nM30", "rapid X8 Y0 Z0, rapid X1 Y0 Z0"},
                {"G51.1 X5.\nX1.\nG50.1\nX1.\nM30", "rapid X9 Y0 Z0, rapid X1 Y0 Z0"},
                {"G91.1 X1.\nX2.\nM30", "rapid X1 Y0 Z0, rapid X2 Y0 Z0"},
                {"G5.1 Q1 R5\nG8 P1\nG5 P10000\nX1.\nM30", "rapid X1 Y0 Z0"},
                {"G1 X5. F90 ,C1.\nY5.\nM30",
                 "line X4 Y0 Z0 F90, line X5 Y1 Z0 F90, line X5 Y5 Z0 F90"},
                {"G91 M97 P9 L2\nM30\nN9 X1.\nM99", "rapid X1 Y0 Z0, rapid X2 Y0 Z0"},
                {"O1\nM98 P2 Q9\nM30\nO2\nY1.\nN9 X1.\nM99", "rapid X1 Y0 Z0"},
                {"M98 Q9\nM30\nN9 X1.\nM99", "rapid X1 Y0 Z0"}, {"X#11001\nM30", "rapid X20 Y0 Z0"},
                {"#13001=2.5\nX#13001\nM30", "rapid X2.5 Y0 Z0"},
                {"S90\nG91 G81 X1. Z-1. R0 F90 L2\nM30",
                 "rapid X1 Y0 Z0, line X1 Y0 Z-1 F90, rapid X1 Y0 Z0, "
                 "rapid X2 Y0 Z0, line X2 Y0 Z-1 F90, rapid X2 Y0 Z0"}));
}

TEST(mill_extended, g09_stops_its_own_block)
{
    for (size_t i = 0; i < COUNT_OF(mills); i++) {
        const struct toolpath *path = toolpath_of(mills[i], EXTENDED, "G9 G1 X1. F90\nX2.\nM30");

        CU_ASSERT(path->ops[0].op.flags & OP_EXACT_STOP);
        CU_ASSERT_FALSE(path->ops[1].op.flags & OP_EXACT_STOP);
    }
}

TEST(mill_extended, a_look_ahead_code_loses_no_move)
{
    EXPECT_MOVES("iso-mill", EXTENDED, {"G5.1 Q1 X1.", "alarm 165"}, {"G8 P1 X1.", "alarm 165"});
}

TEST(mill_extended, forms_of_the_gsk218mc)
{
    expect_only_extended(
        "gsk218mc",
        OUTCOMES({"O1\nG66 P2 Z3\nX1\nM8\nG67\nX2\nM30\nO2\nZ#26\nM99",
                  "rapid X1 Y0 Z0, rapid X1 Y0 Z3, rapid X2 Y0 Z3"},
                 {"O1\nG91 M98 P20002\nM30\nO2\nX1\nM99", "rapid X1 Y0 Z0, rapid X2 Y0 Z0"},
                 {"O1\nM98 P2\nX1\nN7 X2\nM30\nO2\nM99 P7", "rapid X2 Y0 Z0"},
                 {"O1\nM98 P2 L0\nM30\nO2\nX1\nM99", ""}, {"X1\nG30\nG28\nM30", "rapid X1 Y0 Z0"}));
}

TEST(mill_extended, forms_of_the_iso_mill)
{
    expect_only_extended("iso-mill",
                         OUTCOMES({"G2 Z-1. I5. F90", "cw X0 Y0 Z-1 CX5 CY0 F90"},
                                  {"G43 H1\nG53 Z-1.", "rapid X0 Y0 Z20, rapid X0 Y0 Z-1"},
                                  {"G69 G15 G64 X1.00000009", "rapid X1 Y0 Z0"},
                                  {"#1=2.5\nWHILE [#1 LT 4] DO1\nX#1\n#1=#1+1\nEND1",
                                   "rapid X2.5 Y0 Z0, rapid X3.5 Y0 Z0"},
                                  {"O1\nG65 P2 X1.5\nM30\nO2\nX#24\nM99", "rapid X1.5 Y0 Z0"},
                                  {"#5241=4\nG55 X1.", "rapid X5 Y0 Z0"},
                                  {"O1\n#100=0\nG66 P2 Z3.\nX1.\nG67\nM30\nO2\nZ#26\nM99",
                                   "rapid X1 Y0 Z0, rapid X1 Y0 Z3"}));
}

TEST(mill_extended, the_two_kinds_of_macro_do_not_mix)
{
    EXPECT_MOVES("iso-mill", EXTENDED, {"G65 H1 P#100 Q5000\n#101=1\nX#100", "alarm 125"},
                 {"#101=1\n(* #100 = 5000)\nX#100", "alarm 125"},
                 {"O1\nG66 P2\nX1.\nO2\nX[#8024]\nM99", "alarm 125"});
}

TEST(mill_extended, the_switch_changes_no_program_that_runs_without_it)
{
    static const char *const blocks[] = {"X1.",          "Y2.5",
                                         "G1 Z-1. F90",  "G91",
                                         "G90",          "G65 P#100 H1 Q7",
                                         "G65 P9 H80",   "X#100",
                                         "Y#1",          "M98 P2",
                                         "M98 P2 Q8",    "M98 P2 L2",
                                         "M98 P20002",   "G81 X1. Z-2. R1. F90 L2",
                                         "G80",          "G66 P2 X1.",
                                         "G67",          "G28",
                                         "G54 P1",       "G43 H1",
                                         "(* #100 = 3)", "#100=4",
                                         "G65 P2 H1 Q1"};
    uint64_t seed = 1;
    int legal = 0;

    for (int turn = 0; turn < 1500; turn++) {
        char program[512];
        char plain[2048];
        struct text text = text_start(program, sizeof program);

        text_add(&text, "O1\nS90\n");
        for (int i = 0; i < 4; i++) {

            text_add(&text, blocks[random_below(&seed, COUNT_OF(blocks))]);
            text_add(&text, "\n");
        }
        /* The gsk218mc has no G67 of its own. */
        text_add(&text, turn % 2 ? "N9 G67\n" : "N9\n");
        text_add(&text, "M30\nO2\nY7.\nN8 Y8.\nM99\n");

        const struct toolpath *path = toolpath_of(mills[turn % 2], "offset.1.h=20", program);

        if (path->alarm.fault)
            continue;
        legal++;
        snprintf(plain, sizeof plain, "%s", path->moves);
        expect_moves(mills[turn % 2], EXTENDED, OUTCOMES({program, plain}));
    }
    CU_ASSERT(legal > 200);
}
