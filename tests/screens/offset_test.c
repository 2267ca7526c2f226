/* POS and the pages of OFFSET. */
#include "tests/support/operator.h"
#include "tests/support/test.h"

static void run(struct bench *bench, const char *blocks)
{
    operator_start(bench, blocks);
    operator_await_rest(bench);
    EXPECT_EQUAL(session_status(bench->session)->alarm_count, 0);
}

TEST(position, the_relative_position_is_cleared_and_preset)
{
    struct bench *bench = operator_open("position.db");

    run(bench, "G00 X-4. Z-3.\nM30");
    operator_type(bench, "{soft-1}");
    EXPECT_CONTAINS(operator_row(bench, "RELATIVE POS"), "U -4.000 W -3.000");
    operator_type(bench, "u{cancel}w12.5{enter}");
    EXPECT_CONTAINS(operator_row(bench, "RELATIVE POS"), "U 0.000 W 12.500");
    EXPECT_CONTAINS(operator_row(bench, "PART CNT"), "PART CNT 1");
    operator_type(bench, "{cancel}ny{soft-2}");
    EXPECT_CONTAINS(operator_row(bench, "PART CNT"), "PART CNT 0");
    EXPECT_CONTAINS(operator_row(bench, "ABSOLUTE POS"), "X -4.000 Z -3.000");
    operator_close(bench);
}

TEST(offset, values_are_set_added_to_and_cleared)
{
    struct bench *bench = operator_open("offset-set.db");

    operator_type(bench, "{offset}p7{enter}2.25{enter}u1.5{enter}w-3{enter}r.8{enter}t3{enter}");
    EXPECT_CONTAINS(operator_row(bench, "007 "), "007 3.750 -3.000 0.800 3");
    EXPECT_TEXT(operator_stored(bench, "offset.7.x"), "3.75");
    operator_type(bench, "z{enter}");
    EXPECT_TEXT(operator_stored(bench, "offset.7.z"), "0");
    operator_close(bench);
}

TEST(offset, bad_entries_are_refused_and_change_nothing)
{
    static const char *const entries[][2] = {
        {"t12{enter}", "offset.1.t"},       {"u99999{enter}", "offset.1.x"},
        {"y1{enter}", "column's letter"},   {"x1u2{enter}", "column's letter"},
        {"1..2{enter}", "column's letter"}, {"p33{enter}", "P0 to P32"},
        {"{down}t1{enter}", "no T"},        {"u15{enter}", "decimal point"},
    };
    struct bench *bench = operator_open("offset-bad.db");

    operator_type(bench, "{offset}");
    for (size_t i = 0; i < COUNT_OF(entries); i++) {
        operator_type(bench, entries[i][0]);
        EXPECT_CONTAINS(operator_screen(bench), entries[i][1]);
    }
    EXPECT_CONTAINS(operator_row(bench, " 001 "), "001 0.000 0.000 0.000 0");
    EXPECT_TEXT(operator_stored(bench, "wear.1.x"), "0");
    operator_close(bench);
}

TEST(offset, after_a_trial_cut_the_tool_reads_what_was_measured)
{
    struct bench *bench = operator_open("offset-trial.db");

    /* Another offset, a work offset and wear are all in force when the cut is measured. */
    operator_type(bench, "{offset}u3{enter}w2{enter}{down}{down}{down}u-.04{enter}{up}"
                         "{soft-2}z-1.5{enter}{soft-1}");
    run(bench, "T0101\nG00 X-9. Z-4.\nM30");
    operator_type(bench, "x24.6{enter}z0{enter}x24.6{enter}");
    EXPECT_TEXT(operator_stored(bench, "offset.2.x"), "-30.56");
    run(bench, "T0102\nM30");
    operator_type(bench, "{position}");
    EXPECT_CONTAINS(operator_row(bench, "ABSOLUTE POS"), "X 24.600 Z 0.000");
    operator_close(bench);
}

TEST(offset, a_bare_increment_letter_takes_the_relative_position)
{
    struct bench *bench = operator_open("offset-relative.db");

    run(bench, "G00 U-2.4 W1.\nM30");
    operator_type(bench, "{offset}u{enter}w{enter}");
    EXPECT_CONTAINS(operator_row(bench, " 001 "), "001 -2.400 1.000");
    operator_close(bench);
}

TEST(offset, nothing_is_measured_while_the_tool_moves)
{
    struct bench *bench = operator_open("offset-moving.db");

    operator_start(bench, "G98 G01 W-500. F100");
    operator_type(bench, "{offset}z0{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "the machine is moving");
    operator_type(bench, "{down}w.02{enter}");
    EXPECT_TEXT(operator_stored(bench, "offset.1.z"), "0");
    EXPECT_TEXT(operator_stored(bench, "wear.1.z"), "0.02");
    operator_close(bench);
}

TEST(offset, inches_are_shown_and_typed_under_g20)
{
    struct bench *bench = operator_open("offset-inch.db");

    run(bench, "G20\nM30");
    operator_type(bench, "{offset}w.5{enter}");
    EXPECT_CONTAINS(operator_row(bench, " 001 "), "001 0.0000 0.5000");
    EXPECT_TEXT(operator_stored(bench, "offset.1.z"), "12.7");
    operator_close(bench);
}

TEST(work, an_origin_is_set_added_to_and_measured)
{
    struct bench *bench = operator_open("work.db");

    operator_type(bench, "{offset}{offset}z-120{enter}w.5{enter}=30{enter}");
    EXPECT_CONTAINS(operator_row(bench, "●G54"), "G54 -30.000 -119.500");
    operator_type(bench, "{down}=0{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "Only the system in force");
    operator_type(bench, "{position}");
    EXPECT_CONTAINS(operator_row(bench, "ABSOLUTE POS"), "X 30.000 Z 119.500");
    operator_close(bench);
}

TEST(variables, are_found_set_and_emptied)
{
    struct bench *bench = operator_open("variables.db");

    operator_type(bench, "{offset}{soft-3}p731{enter}-2.5{enter}");
    EXPECT_CONTAINS(operator_row(bench, "#731"), "#731 -2.5");
    EXPECT_TEXT(operator_stored(bench, "var.731"), "-2.5");
    operator_type(bench, "02.50{enter}");
    EXPECT_CONTAINS(operator_row(bench, "is now"), "#731 is now 2.5");
    operator_type(bench, "{down}");
    EXPECT_CONTAINS(operator_screen(bench), "P and a number finds. Kept at power-off");
    operator_type(bench, "{up}{delete}#300{enter}");
    EXPECT_CONTAINS(operator_row(bench, "#731"), "#731 empty");
    EXPECT_CONTAINS(operator_screen(bench), "no common variable #300");
    operator_close(bench);
}
