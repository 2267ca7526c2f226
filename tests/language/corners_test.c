#include "tests/language/lathe.h"

#define K1000T(program) toolpath_of("k1000t", "offset.1.r=1", "T0101 F90.\n" program)
#define FROM "G0 X20. Z0 F90.\n"
#define AT "rapid X20 Z0, "

TEST(corners, l_is_the_chamfers_own_length_and_c_comes_off_each_leg)
{
    EXPECT_TEXT(LATHE(FROM "G1 Z-9 L2\nX40")->moves,
                AT "line X20 Z-7.586 F90, line X22.828 Z-9 F90, line X40 Z-9 F90");
    EXPECT_TEXT(EXTENDED_LATHE(FROM "G1 Z-9 ,C2\nX40")->moves,
                AT "line X20 Z-7 F90, line X24 Z-9 F90, line X40 Z-9 F90");
}

TEST(corners, arcs_follow_each_other_and_increments_count_from_the_sharp_corner)
{
    EXPECT_TEXT(LATHE(FROM "G1 W-9 D2\nU8 D2\nW-5")->moves,
                AT "line X20 Z-7 F90, cw X24 Z-9 CX24 CZ-7 F90, ccw X28 Z-11 CX24 CZ-11 F90, "
                   "line X28 Z-14 F90");
}

TEST(corners, a_corner_arc_touches_an_arc)
{
    EXPECT_CONTAINS(LATHE(FROM "G1 Z-9 D2\nG3 X36 Z-17 K-8")->moves,
                    "line X20 Z-7.202 F90, cw X23.2 Z-9.162 CX24 CZ-7.202 F90, ccw X36 Z-17");
}

TEST(corners, a_joint_that_is_smooth_but_for_rounding_gets_none)
{
    EXPECT_TEXT(LATHE(FROM "G1 Z-9 L1\nZ-12")->moves, AT "line X20 Z-9 F90, line X20 Z-12 F90");
    EXPECT_CONTAINS(LATHE(FROM "G1 Z-9 D5\nG2 X24 Z-11 I2 K-.001")->moves, "line X20 Z-9 F90, cw");
}

TEST(corners, one_that_does_not_fit_alarms_before_its_block_moves)
{
    EXPECT_TEXT(LATHE(FROM "G1 Z-9 D3\nX24")->moves, AT "alarm 055");
    EXPECT_TEXT(LATHE(FROM "G1 Z-1 L3\nX40")->moves, AT "alarm 055");
    EXPECT_TEXT(EXTENDED_LATHE(FROM "G1 Z-9 ,C1\nZ0")->moves, AT "alarm 055");
}

TEST(corners, the_next_move_must_be_a_cut_and_a_block_has_one_corner)
{
    EXPECT_TEXT(LATHE(FROM "G1 Z-9 D1\nG0 X40")->moves, AT "alarm 051");
    EXPECT_TEXT(LATHE(FROM "G1 Z-9 D1")->moves, AT "alarm 051");
    EXPECT_TEXT(LATHE(FROM "G1 Z-9 D1 L1\nX40")->moves, AT "alarm 053");
    EXPECT_TEXT(toolpath_of("k1000t", "switch.extended=1", FROM "G1 Z-9. I1. ,R1.\nX40.")->moves,
                AT "alarm 053");
}

TEST(corners, the_common_forms_need_the_switch)
{
    EXPECT_CONTAINS(LATHE(FROM "G1 Z-9 ,R1\nX40")->alarm_text, "switch.extended");
    EXPECT_CONTAINS(LATHE(FROM "G1 Z-9 R1\nX40")->alarm_text, "switch.extended");
}

TEST(corners, the_k1000t_foretells_the_next_move_and_the_last_word_wins)
{
    EXPECT_TEXT(K1000T(FROM "G1 Z-9. R3. I2.\nX40.")->moves,
                AT "line X20 Z-7 F90, line X24 Z-9 F90, line X40 Z-9 F90");
    EXPECT_TEXT(K1000T(FROM "G1 Z-9. I-2.\nX40.")->alarm_code, "052");
    EXPECT_TEXT(K1000T(FROM "G1 Z-9. I2.\nX40. Z-10.")->alarm_code, "052");
    EXPECT_TEXT(K1000T(FROM "G1 X22. Z-9. I2.\nX40.")->alarm_code, "054");
}

TEST(corners, the_k1000t_compensates_a_corner_only_between_steady_moves)
{
    EXPECT_TEXT(K1000T(FROM "G42 G1 Z-9. I2.\nX40.")->alarm_code, "039");
    EXPECT_TEXT(K1000T("G42 " FROM "G1 Z-9. I2.\nG40 X40.")->alarm_code, "039");
    EXPECT_TEXT(K1000T("G42 " FROM "G1 Z-9. I2.\nG41 X40.")->alarm_code, "039");
    EXPECT_TEXT(K1000T("G42 " FROM "G1 Z-9. I2.\nX40.")->alarm_code, "");
    EXPECT_TEXT(K1000T(FROM "G40 G1 Z-9. I2.\nX40.")->alarm_code, "");
}

TEST(corners, an_inner_corner_smaller_than_the_nose_alarms)
{
    EXPECT_TEXT(K1000T("G42 " FROM "G1 Z-9. I.8\nX40.")->alarm_code, "039");
    EXPECT_TEXT(K1000T("G41 " FROM "G1 Z-9. I.8\nX40.")->alarm_code, "");
    EXPECT_TEXT(LATHE_WITH("offset.1.r=1", "T0101\nG42 " FROM "G1 Z-9 D.8\nX40")->alarm_code,
                "041");
}

TEST(corners, an_angle_gives_the_missing_coordinate)
{
    EXPECT_TEXT(EXTENDED_LATHE(FROM "G1 Z-4 ,A135\nX34 A135")->moves,
                AT "line X28 Z-4 F90, line X34 Z-7 F90");
    EXPECT_TEXT(EXTENDED_LATHE(FROM "G1 X30 ,A179.5")->alarm_code, "135");
}

TEST(corners, a_lone_angle_ends_where_it_meets_the_next_line)
{
    EXPECT_TEXT(EXTENDED_LATHE(FROM "G1 ,A180 ,C1\nX30 Z-9 ,A90")->moves,
                AT "line X20 Z-8 F90, line X22 Z-9 F90, line X30 Z-9 F90");
    EXPECT_TEXT(EXTENDED_LATHE(FROM "G1 ,A180\nX30 Z-9 ,A90 F400")->moves,
                AT "line X20 Z-9 F90, line X30 Z-9 F400");
    EXPECT_TEXT(EXTENDED_LATHE(FROM "G1 ,A180\nU10 Z-9 ,A90")->alarm_code, "058");
    EXPECT_TEXT(EXTENDED_LATHE(FROM "G1 ,A180\nG42 X30 Z-9 ,A90")->alarm_code, "058");
}
