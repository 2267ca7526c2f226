#include "tests/language/lathe.h"

#include <stdio.h>
#include <string.h>

TEST(words, spelling_does_not_change_the_path)
{
    static const char *const spellings[] = {
        "G00 X31.5 Z-4.\n",         "g0x31.5z-4",
        "N7 G0 X 31.5\tZ-04.0 ;\n", "G0 (A (B) C) X+31.5 Z-4",
        "G0 X31.5 Z-4 ; X9 go",     "G0 X31.4996 Z-4.0004 *\n",
        "%\nO12\n\nZ-4 X31.5\n%\n", "G0 X31.5 Z-4 (a (b)\n",
    };

    for (size_t i = 0; i < COUNT_OF(spellings); i++)
        EXPECT_TEXT(LATHE(spellings[i])->moves, "rapid X31.5 Z-4");
}

TEST(words, blocks_may_share_a_line_that_ends_in_a_semicolon)
{
    EXPECT_TEXT(LATHE("G0 X1;X2; X3;\nX4;X5\n;X6;\n")->moves,
                "rapid X1 Z0, rapid X2 Z0, rapid X3 Z0, rapid X4 Z0");
}

TEST(words, each_mistake_has_its_alarm_and_moves_nothing)
{
    static const char *const cases[][2] = {
        {"G0 X", "alarm 005"},         {"G0 X1.2.3", "alarm 007"},  {"12 G0", "alarm 004"},
        {"G0 X--1", "alarm 006"},      {"G0 X1 $", "alarm 009"},    {"G0 X1 X2", "alarm 238"},
        {"G0 X1 Y2", "alarm 133"},     {"G27.5", "alarm 010"},      {"M77 G0 X1", "alarm 181"},
        {"M3 M8", "alarm 119"},        {"G0 X100000", "alarm 002"}, {"G1 X1 F0", "alarm 011"},
        {"G99 G1 X1", "alarm 011"},    {"G1 X1 F-5", "alarm 006"},  {"G0 G28 U0", "alarm 165"},
        {"T0501", "alarm 262"},        {"T0133", "alarm 261"},      {"T1", "alarm 183"},
        {"S10000", "alarm 182"},       {"G17", "alarm 028"},        {"G4 X1 P5", "alarm 026"},
        {"G0 (a (b) X1", "alarm 026"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++)
        EXPECT_TEXT(LATHE(cases[i][0])->moves, cases[i][1]);
}

TEST(words, an_alarm_names_the_line_and_the_word)
{
    const struct toolpath *path = LATHE("O5\nG0 X1\n\nM3 S200 G0 X2 E4\n");

    EXPECT_EQUAL(path->alarm.place.program, 5);
    EXPECT_EQUAL(path->alarm.place.line, 4);
    EXPECT_CONTAINS(path->alarm_text, "E4");
    EXPECT_TEXT(path->codes, "");
}

TEST(words, an_alarm_says_when_the_extended_switch_would_allow_the_form)
{
    EXPECT_CONTAINS(LATHE("M3 M8")->alarm_text, "switch.extended");
    EXPECT_TEXT(EXTENDED_LATHE("M3 M8")->codes, "M3 M8");
}

TEST(words, listed_m_codes_do_nothing)
{
    EXPECT_TEXT(LATHE_WITH("m.ignore=77", "M77 G0 X1")->moves, "rapid X1 Z0");
}

TEST(words, a_slash_skips_only_while_the_switch_is_on)
{
    const char *program = "/G0 X1\nN5/X2\nX3/Z3\n";

    EXPECT_TEXT(LATHE(program)->moves, "rapid X1 Z0, rapid X2 Z0, rapid X3 Z3");
    EXPECT_TEXT(LATHE_WITH("switch.skip=1", program)->moves, "rapid X3 Z0");
}

TEST(words, an_overlong_block_alarms_but_a_long_comment_does_not)
{
    char program[8000];

    snprintf(program, sizeof program, "G0 X1 (%06000d)\nX%01100d\n", 0, 0);
    EXPECT_TEXT(LATHE(program)->moves, "rapid X1 Z0, alarm 026");
}

TEST(words, random_text_always_ends)
{
    static const char alphabet[] = "GGGXZUWIKRFMSTPN0011223456789..-/();#[],\n\n ";
    uint64_t seed = 1;

    for (int round = 0; round < 1500; round++) {
        char program[48] = "G1";

        for (size_t i = 2; i + 1 < sizeof program; i++)
            program[i] = alphabet[random_below(&seed, sizeof alphabet - 1)];

        const struct toolpath *path = LATHE(program);

        CU_ASSERT(!path->alarm.fault || (path->alarm_code[0] && strlen(path->alarm_text) > 10));
    }
}
