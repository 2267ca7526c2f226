/* What a program may store: G10, G11, G12 and G13. */
#include "tests/language/table.h"

static double offset(const struct toolpath *path, int field, uint16_t row)
{
    return data_get(&path->data, (struct datum){DATUM_OFFSET, (uint8_t)field, row});
}

TEST(input, g10_sets_or_adds_to_wear_and_shape)
{
    const struct toolpath *path = LATHE("G10 P10004 X-30 Z8 R0.4 Q3\nG10 P10004 U1\nG10 P4 W-.05");

    EXPECT_TEXT(path->moves, "");
    EXPECT_EQUAL(offset(path, OFFSET_X, 4), -29);
    EXPECT_EQUAL(offset(path, OFFSET_Z, 4), 8);
    EXPECT_NEAR(offset(path, OFFSET_RADIUS, 4), 0.4, 1e-9);
    EXPECT_EQUAL(offset(path, OFFSET_TIP, 4), 3);
    EXPECT_NEAR(offset(path, OFFSET_WEAR + OFFSET_Z, 4), -0.05, 1e-9);
    EXPECT_TEXT(LATHE("T0101\nG10 P1 Z2\nG0 Z5\nT0101 Z5")->machine, "rapid X0 Z5, rapid X0 Z7");
}

TEST(input, a_refused_block_stores_none_of_its_words)
{
    const struct toolpath *path = LATHE("G10 P10002 U3 Z20000");

    EXPECT_TEXT(path->alarm_code, "032");
    EXPECT_EQUAL(offset(path, OFFSET_X, 2), 0);
    EXPECT_EQUAL(offset(LATHE("G10 P10002 W3 Q12"), OFFSET_Z, 2), 0);
    EXPECT_EQUAL(
        data_get(&LATHE("G10 L2 P1 U3 Z20000")->data, (struct datum){DATUM_WORK, AXIS_X, WORK_G54}),
        0);
}

TEST(input, a_work_offset_acts_at_once)
{
    EXPECT_TEXT(
        LATHE("G10 L2 P1 X-20 Z-50\nG10 L2 P0 W-1\nG0 X0 Z0\nG10 L2 P2 Z-9\nG55 Z0")->machine,
        "rapid X-20 Z-51, rapid X-20 Z-10");
}

TEST(input, parameters_follow_until_g11)
{
    EXPECT_MOVES("c1000t", "", {"G10 L51 N120 R-8\nN121 R-6\nG11\nG28 U0 W0", "rapid X-8 Z-6"},
                 {"G10 P10001 Z2\nG10 L50\nN3 P4 R0\nG11\nT0101", "rapid X0 Z0"});
}

TEST(input, a_program_may_not_change_what_its_numbers_mean)
{
    EXPECT_EQUAL(LATHE("G10 L50 N1 P2 R1")->alarm.fault, FAULT_INPUT_LOCKED);
}

TEST(input, each_mistake_has_its_alarm)
{
    EXPECT_MOVES("c1000t", "", {"G10 X1", "alarm 031"}, {"G10 P33 X1", "alarm 031"},
                 {"G10 P10000 X1", "alarm 031"}, {"G10 L2 P7 X1", "alarm 031"},
                 {"G10 L2 X1", "alarm 031"}, {"G10 L9 P1", "alarm 067"}, {"G11", "alarm 272"},
                 {"G10 L51\nG0 X1", "alarm 208"}, {"G10 L51\nN22 R900", "alarm 267"},
                 {"G10 L51\nM30", "alarm 267"}, {"G10 L51 N9999 R1", "alarm 231"},
                 {"G10 L51 N22 R-5", "alarm 231"}, {"G10 L50 N3 P8 R1", "alarm 231"},
                 {"G10 L50 N1 R1", "alarm 231"}, {"G10 L3", "alarm 271"});
}

TEST(input, a_zone_holds_from_g12_to_g13)
{
    EXPECT_MOVES("c1000t", "", {"G12 X20 Z5 I-10 K-30\nG1 Z-40 F90", "line X0 Z-30 F90, alarm 502"},
                 {"G12 X20 Z5 I-10 K-30\nG0 X-12", "rapid X-10 Z0, alarm 500"},
                 {"G12 X20\nG13\nG0 X30", "rapid X30 Z0"},
                 {"G12 X20\nG13\nG12 Z5\nG0 X30", "rapid X20 Z0, alarm 501"},
                 {"G12 G98 X20", "alarm 025"});
}
