/* Password levels, on the controls that have them. */
#include "screens/access.h"
#include "tests/support/operator.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <string.h>

#define LOWER "{up}{enter}{enter}"

static const char *const lathes[] = {"c1000t", "ky980tc"};

static void on_password_page(struct bench *bench, const char *keys)
{
    operator_type(bench, "{position}");
    operator_turn_to(bench, "{setting}", "PASSWORD");
    operator_type(bench, keys);
}

TEST(passwords, each_level_of_a_980t_allows_less)
{
    for (size_t i = 0; i < COUNT_OF(lathes); i++) {
        struct bench *bench = operator_open_fresh(lathes[i]);

        operator_type(bench, OPERATOR_UNLOCK);
        on_password_page(bench, LOWER);
        EXPECT_CONTAINS(operator_screen(bench), "CURRENT LEVEL: 3");
        operator_type(bench, "{parameter}{soft-4}5{enter}");
        EXPECT_CONTAINS(operator_row(bench, "higher password level"), "Level 2");
        operator_type(bench, "{alarm}{soft-2}{delete}y{soft-3}{delete}y");
        EXPECT_CONTAINS(operator_screen(bench), "switch.parameter");
        operator_type(bench, "{soft-2}");
        EXPECT_CONTAINS(operator_screen(bench), "0100");
        operator_type(bench, "{setting}{soft-2}{down}{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "(0017)");
        operator_type(bench, "{parameter}{soft-2}p22{enter}4000{enter}");
        on_password_page(bench, LOWER "{parameter}3000{enter}{offset}p1{enter}r.4{enter}");
        on_password_page(bench, LOWER "{offset}r.8{enter}{setting}{soft-1}{down}{left}");
        EXPECT_TEXT(operator_stored(bench, "pitch.0.x"), "0");
        EXPECT_TEXT(operator_stored(bench, "param.22"), "4000");
        EXPECT_TEXT(operator_stored(bench, "offset.1.r"), "0.4");
        EXPECT_TEXT(operator_stored(bench, "switch.program"), "1");
        on_password_page(bench, "{enter}");
        EXPECT_EQUAL(access_level(bench->panel), LEVEL_BUILDER);
        operator_close(bench);
    }
}

TEST(passwords, are_typed_twice_never_shown_and_outlast_a_restart)
{
    struct bench *bench = operator_open("password.db");

    on_password_page(bench, "{down}Qx7é");
    EXPECT_TEXT(operator_row(bench, "> *"), " > ****");
    operator_type(bench, "{enter}qx7é{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "The two differ");
    operator_type(bench, "Qx7é{enter}Qx7é");
    CU_ASSERT_PTR_NULL(strstr(operator_screen(bench), "Qx7"));
    operator_type(bench, "{enter}");
    EXPECT_CONTAINS(operator_row(bench, "ALTER PASSWORD 2"), "set");
    operator_close(bench);

    bench = operator_open("password.db");
    on_password_page(bench, "{enter}wrong{enter}{down}mine{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "Only level 2");
    on_password_page(bench, LOWER);
    operator_close(bench);

    bench = operator_open("password.db");
    EXPECT_EQUAL(access_level(bench->panel), LEVEL_TECHNICIAN);
    on_password_page(bench, "Qx7é{enter}{down}{enter}y");
    EXPECT_CONTAINS(operator_row(bench, "ALTER PASSWORD 2"), "none");
    operator_close(bench);
}

TEST(passwords, a_gsk218mc_starts_logged_out_and_unlock_is_the_way_back)
{
    struct bench *bench = operator_open_as("gsk218mc", "password-mill.db");

    operator_type(bench, OPERATOR_UNLOCK "{parameter}p54{enter}{right}{right}1{enter}");
    on_password_page(bench, "{up}{up}abc{enter}abc{enter}");
    operator_close(bench);

    bench = operator_open_as("gsk218mc", "password-mill.db");
    operator_type(bench, "{mode-mdi}{parameter}{soft-2}p88{enter}4000{enter}");
    EXPECT_CONTAINS(operator_row(bench, "higher password level"), "Level 4");
    operator_type(bench, "{offset}p1{enter}-7{enter}");
    EXPECT_TEXT(operator_stored(bench, "offset.1.h"), "-7");
    on_password_page(bench, "abc{enter}{parameter}4000{enter}");
    EXPECT_TEXT(operator_stored(bench, "param.88"), "4000");
    on_password_page(bench, LOWER "{enter}");
    EXPECT_EQUAL(access_level(bench->panel), LEVEL_OPERATOR);
    EXPECT_EQUAL(SWARF("--db", scratch_path("password-mill.db"), "unlock").status, 0);
    operator_type(bench, "{enter}");
    EXPECT_EQUAL(access_level(bench->panel), LEVEL_BUILDER);
    operator_close(bench);
}
