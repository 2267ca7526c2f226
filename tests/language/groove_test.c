#include "tests/language/lathe.h"

TEST(groove, a_face_is_drilled_in_pecks)
{
    EXPECT_TEXT(LATHE("G74 R.5\nG74 Z-5 Q3000 F60")->moves,
                "line X0 Z-3 F60, rapid X0 Z-2.5, line X0 Z-5 F60, rapid X0 Z0");
}

TEST(groove, the_last_column_is_clipped_and_the_relief_goes_against_the_steps)
{
    EXPECT_TEXT(LATHE("G75 U-4 W-1 P4000 Q3000 R.2 F60")->moves,
                "line X-4 Z0 F60, rapid X-4 Z0.2, rapid X0 Z0.2, rapid X0 Z-1, line X-4 Z-1 F60, "
                "rapid X-4 Z-0.8, rapid X0 Z-0.8, rapid X0 Z0");
}

TEST(groove, the_peck_in_x_is_a_diameter_or_a_radius_by_dialect)
{
    EXPECT_CONTAINS(LATHE("G75 U-9 P2000 F60")->moves, "line X-2 Z0");
    EXPECT_TEXT(toolpath_of("k1000t", "", "G75 U-4. P2000 F60.")->moves,
                "line X-4 Z0 F60, rapid X0 Z0");
}

TEST(groove, a_missing_word_alarms)
{
    EXPECT_TEXT(LATHE("G74 X4 P1000")->moves, "alarm 296");
    EXPECT_TEXT(LATHE("G74 Q1000 R2")->moves, "alarm 296");
    EXPECT_TEXT(LATHE("G74 Z-4")->moves, "alarm 297");
    EXPECT_TEXT(LATHE("G75 P1000")->moves, "alarm 298");
    EXPECT_TEXT(LATHE("G75 X-4")->moves, "alarm 299");
    EXPECT_TEXT(LATHE("G75 X-4 Z-4 P1000")->moves, "alarm 295");
}

TEST(groove, a_count_below_one_is_a_length_only_with_the_switch)
{
    EXPECT_TEXT(LATHE("G74 W-1 Q.5")->moves, "alarm 297");
    EXPECT_TEXT(LATHE("G74 W-1 Q500 P.5")->moves, "alarm 295");
    EXPECT_CONTAINS(EXTENDED_LATHE("G74 W-1 Q.5 F60")->moves, "line X0 Z-0.5 F60");
    EXPECT_TEXT(EXTENDED_LATHE("G74 W0 Q-.25")->moves, "");
}
