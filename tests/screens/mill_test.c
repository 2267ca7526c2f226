/* The shared pages on a mill. */
#include "tests/support/operator.h"
#include "tests/support/test.h"

static struct bench *mill_at(const char *control, const char *database, const char *blocks)
{
    struct bench *bench = operator_open_as(control, database);

    operator_start(bench, blocks);
    operator_await_rest(bench);
    EXPECT_EQUAL(session_status(bench->session)->alarm_count, 0);
    return bench;
}

TEST(mill_pages, an_offset_has_h_d_and_their_wear_in_one_row)
{
    struct bench *bench = operator_open_as("gsk218mc", "mill-offset.db");

    operator_type(bench, "{offset}p255{enter}-120{enter}d10{enter}{right}.1{enter}-.3{soft-7}");
    EXPECT_CONTAINS(operator_row(bench, "NO."), "H H WEAR D D WEAR");
    EXPECT_CONTAINS(operator_row(bench, "255 "), "255 -120.000 -0.200 10.000 0.000");
    operator_type(bench, "x{soft-7}");
    EXPECT_CONTAINS(operator_screen(bench), "Type a number first");
    operator_close(bench);
}

TEST(mill_pages, a_length_is_measured_whichever_is_in_force)
{
    struct bench *bench =
        mill_at("iso-mill", "mill-length.db", "G10 P1 R-1.\nG43 G00 Z-2. H1\nM00\nM30");

    operator_type(bench, "{offset}p2{enter}=0.5{enter}{down}z1{enter}");
    EXPECT_TEXT(operator_stored(bench, "offset.2.h"), "-3.5");
    EXPECT_TEXT(operator_stored(bench, "offset.3.h"), "-2");
    operator_close(bench);
}

TEST(mill_pages, an_extra_work_system_is_marked_and_set_from_the_machine)
{
    struct bench *bench = mill_at("gsk218mc", "mill-work.db", "G54 P50\nG00 X-3 Y2\nM30");

    operator_type(bench, "{offset}{offset}p50{enter}x{enter}y1{enter}");
    EXPECT_CONTAINS(operator_row(bench, "●G54"), "●G54 P50 -3.000 3.000 0.000 0.000");
    operator_type(bench, "g55{enter}7{enter}");
    EXPECT_TEXT(operator_stored(bench, "param.20"), "7");
    operator_close(bench);
}

TEST(mill_pages, the_gsk218mc_makes_programs_of_five_digits)
{
    struct bench *bench = operator_open_as("gsk218mc", "mill-number.db");

    operator_type(bench, "{mode-edit}{program}o12345{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "O12345 is new");
    operator_close(bench);
}
