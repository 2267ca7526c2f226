/* Keys that only the gsk218mc or the k1000t has. */
#include "db/programs.h"
#include "db/snapshots.h"
#include "screens/page.h"
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdlib.h>

TEST(own_habits, the_gsk218mc_takes_a_spindle_speed_on_pos)
{
    struct bench *bench = operator_open_fresh("gsk218mc");

    operator_type(bench, "s750{enter}");
    EXPECT_EQUAL(session_status(bench->session)->modal.spindle_rpm, 750);
    operator_type(bench, "s-5{enter}s99999{enter}");
    EXPECT_EQUAL(session_status(bench->session)->modal.spindle_rpm, 750);
    operator_close(bench);
}

TEST(own_habits, a_bit_stops_a_screen_key_from_turning_pages)
{
    struct bench *bench = operator_open_fresh("gsk218mc");

    CU_ASSERT(panel_store_setting(bench->panel, SETTING_SCREEN_KEYS_TURN, 0xf6));
    operator_type(bench, "{position}{position}");
    EXPECT_TEXT(panel_title(bench->panel), "RELATIVE POS");
    operator_type(bench, "{alarm}{alarm}");
    EXPECT_TEXT(panel_title(bench->panel), "ALARM HISTORY");
    operator_close(bench);
}

TEST(own_habits, a_renamed_gsk218mc_program_keeps_five_digits)
{
    struct bench *bench = operator_open_fresh("gsk218mc");
    char *text = NULL;
    size_t size = 0;

    operator_add_program(bench, 12345, "O12345\nM30\n");
    EXPECT_EQUAL(db_program_rename(bench->db, 12345, 7), DB_OK);
    EXPECT_EQUAL(db_program_get(bench->db, 7, &text, &size), DB_OK);
    CU_ASSERT_NSTRING_EQUAL(text, "O00007\n", 7);
    free(text);
    operator_close(bench);
}

TEST(own_habits, the_k1000t_sets_a_floating_home_only_on_an_axis_with_no_dog)
{
    struct bench *bench = operator_open_fresh("k1000t");
    const struct status *status = session_status(bench->session);

    CU_ASSERT(panel_store_setting(bench->panel, SETTING_HOME_HAS_DOG + AXIS_Z, 0));
    operator_start(bench, "G0 U-2. W-3.\nM30\n");
    operator_await_rest(bench);
    operator_type(bench, "{position}{soft-3}{cancel}xy{cancel}zy");
    EXPECT_EQUAL(status->machine.axis[AXIS_X], nm_from_mm(-1));
    EXPECT_EQUAL(status->machine.axis[AXIS_Z], 0);
    operator_close(bench);
}

TEST(own_habits, the_k1000t_numbers_its_failed_searches_and_saves_a_slot_by_n)
{
    struct bench *bench = operator_open_fresh("k1000t");
    struct db_snapshots kept;

    operator_type(bench, "{mode-edit}{program}O1{enter}G0X1{enter}M8{down}");
    EXPECT_CONTAINS(operator_screen(bench), "142)");
    operator_type(bench, "{cancel}T{down}");
    EXPECT_CONTAINS(operator_screen(bench), "143)");
    operator_type(bench, "{cancel}T{up}");
    EXPECT_CONTAINS(operator_screen(bench), "144)");
    operator_type(bench, "{cancel}N4{output}");
    EXPECT_CONTAINS(operator_screen(bench), "N1 to N3");
    operator_type(bench, "N2{output}");
    EXPECT_EQUAL(db_snapshot_list(bench->db, &kept), DB_OK);
    CU_ASSERT(db_snapshot_in_slot(&kept, 2) && !db_snapshot_in_slot(&kept, 1));
    operator_close(bench);
}

TEST(own_habits, the_k1000t_edits_in_an_alarm_only_if_a_bit_allows)
{
    struct bench *bench = operator_open_fresh("k1000t");

    operator_start(bench, "G77\nM30\n");
    operator_await_rest(bench);
    operator_type(bench, "{mode-edit}{program}M8{insert}");
    EXPECT_CONTAINS(operator_screen(bench), "not changed during an alarm");
    CU_ASSERT(panel_store_setting(bench->panel, SETTING_ALARM_BARS_EDITING, 0));
    operator_type(bench, "{cancel}M9{insert}");
    EXPECT_TEXT(panel_entry(bench->panel), "");
    EXPECT_CONTAINS(operator_screen(bench), "M9");
    operator_close(bench);
}

TEST(own_habits, a_mills_external_start_button_goes_on_with_the_program)
{
    struct bench *bench = operator_open_fresh("iso-mill");

    operator_start(bench, "M0\nG0 Z-1.25\nM30\n");
    operator_await_rest(bench);
    operator_turn_to(bench, "{diagnosis}", "SIMULATED MACHINE");
    operator_type(bench, "{down}{down}{enter}{position}{soft-3}");
    OPERATOR_AWAIT(bench, "-1.250");
    operator_close(bench);
}
