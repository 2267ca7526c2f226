/* PARAM, ALARM, DIAG and SETTING. */
#include "tests/support/operator.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <string.h>

TEST(parameters, are_written_only_with_the_switch_on_and_in_mdi)
{
    struct bench *bench = operator_open("parameter-guards.db");

    operator_type(bench, "{mode-auto}{parameter}{parameter}p22{enter}4321{enter}");
    EXPECT_CONTAINS(operator_row(bench, "switch is off"), "0068");
    operator_type(bench, "{setting}{right}");
    EXPECT_CONTAINS(operator_screen(bench), "ALARM 0100");
    operator_type(bench, "{reset}{parameter}4321{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "written in MDI mode");
    EXPECT_TEXT(operator_stored(bench, "param.22"), "5000");
    operator_type(bench, "{mode-mdi}{enter}");
    EXPECT_TEXT(operator_stored(bench, "param.22"), "4321");
    operator_type(bench, "-1{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "param.22");
    EXPECT_CONTAINS(operator_row(bench, "022 "), "4321*");
    operator_type(bench, "{setting}{left}{right}");
    EXPECT_TEXT(operator_row(bench, "ALARM 0100"), "");
    operator_close(bench);
}

TEST(parameters, a_byte_or_one_bit_is_written)
{
    struct bench *bench = operator_open("parameter-bits.db");

    operator_type(bench, OPERATOR_UNLOCK "{parameter}p205{enter}00001100{enter}{right}1{enter}");
    EXPECT_TEXT(operator_stored(bench, "bits.205"), "01001100");
    operator_type(bench, "101{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "all eight bits");
    operator_type(bench, "{change}1{right}0{change}");
    EXPECT_TEXT(operator_stored(bench, "bits.205"), "10001100");
    operator_type(bench, "{change}{position}{parameter}0");
    EXPECT_TEXT(operator_stored(bench, "bits.205"), "10001100");
    EXPECT_CONTAINS(operator_row(bench, "ABP5"), "(no effect)");
    CU_ASSERT_PTR_NULL(strstr(operator_row(bench, "MCL"), "no effect"));
    operator_close(bench);
}

TEST(parameters, own_keys_are_listed_and_written)
{
    struct bench *bench = operator_open("parameter-own.db");

    operator_type(bench, OPERATOR_UNLOCK "{parameter}{soft-3}2500{enter}{end}21,300{enter}");
    EXPECT_TEXT(operator_stored(bench, "axis.x.speed"), "2500");
    EXPECT_TEXT(operator_stored(bench, "m.ignore"), "21,300");
    operator_type(bench, "{delete}");
    EXPECT_TEXT(operator_stored(bench, "m.ignore"), "");
    operator_close(bench);
}

TEST(alarms, show_on_every_page_until_reset_and_stay_in_the_history)
{
    struct bench *bench = operator_open("alarms.db");

    operator_start(bench, "G04 P1\nG199");
    OPERATOR_AWAIT(bench, "ALARM 0010  O0001 line 3: G199");
    operator_type(bench, "{alarm}");
    EXPECT_CONTAINS(operator_screen(bench), "in O0001 line 3");
    operator_type(bench, "{reset}");
    EXPECT_CONTAINS(operator_screen(bench), "No alarm");
    operator_type(bench, "{alarm}");
    OPERATOR_AWAIT(bench, "0010  G199");
    operator_close(bench);

    bench = operator_open("alarms.db");
    operator_type(bench, "{alarm}{alarm}");
    EXPECT_CONTAINS(operator_screen(bench), "0010  G199");
    operator_close(bench);
}

TEST(diagnosis, a_bit_follows_the_machine)
{
    struct bench *bench = operator_open("diagnosis.db");

    operator_type(bench, "{mode-jog}{diagnosis}{diagnosis}y0{enter}");
    EXPECT_CONTAINS(operator_row(bench, "│ .0 "), ".0 0");
    operator_type(bench, "{coolant}");
    EXPECT_CONTAINS(operator_row(bench, "│ .0 "), ".0 1");
    operator_type(bench, "{diagnosis}");
    EXPECT_CONTAINS(operator_row(bench, "LINK"), "connected");
    operator_close(bench);
}

static void enter_path(struct bench *bench, const char *path)
{
    operator_type(bench, path);
    operator_type(bench, "{enter}");
}

TEST(backup, a_restore_shows_its_changes_asks_and_reaches_the_board)
{
    struct bench *bench = operator_open("backup.db");

    operator_type(bench, "{offset}{offset}z-7{enter}{setting}{setting}{enter}");
    EXPECT_CONTAINS(file_text(scratch_path("backup.backup")), "work.g54.z");
    operator_type(bench, "{offset}z-9{enter}{setting}{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "Replace");
    operator_type(bench, "n{down}{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "switch is off");
    operator_type(bench, OPERATOR_UNLOCK "{soft-2}{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "work.g54.z: -9 -> -7");
    operator_type(bench, "n");
    EXPECT_TEXT(operator_stored(bench, "work.g54.z"), "-9");
    operator_type(bench, "{enter}y{position}");
    OPERATOR_AWAIT(bench, "Z 7.000");
    operator_close(bench);
}

TEST(backup, bad_files_are_named_and_nothing_is_lost)
{
    struct bench *bench = operator_open("backup-bad.db");
    const char *notes = scratch_file("notes é.txt", "my notes\n");

    operator_type(bench, OPERATOR_UNLOCK "{soft-2}");
    enter_path(bench, notes);
    EXPECT_CONTAINS(operator_screen(bench), "Replace");
    operator_type(bench, "{enter}");
    EXPECT_TEXT(file_text(notes), "my notes\n");
    operator_type(bench, "{down}{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "é.txt:1:");
    operator_type(bench, "{up}");
    enter_path(bench, scratch_path("no-folder/a"));
    EXPECT_CONTAINS(operator_screen(bench), "Not backed up");
    operator_close(bench);
}

TEST(parameters, a_unit_that_begins_with_a_number_stands_apart)
{
    struct bench *bench = operator_open("units.db");

    operator_type(bench, "{parameter}{soft-2}p19{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "0.1 lead  Thread run-out");
    EXPECT_CONTAINS(operator_row(bench, "Factory value"), " x 0.1 lead");
    operator_close(bench);
}
