/* The editing that only some controls have. */
#include "tests/screens/editing.h"

#include "screens/access.h"

#include <string.h>

static const char *const by_word[] = {"k1000t", "iso-mill", "gsk218mc"};
static const char *const inserting_after[] = {"k1000t", "iso-mill"};
static const char *const mills[] = {"iso-mill", "gsk218mc"};

static double machine_mm(struct bench *bench, enum axis axis)
{
    operator_await_rest(bench);
    return mm_from_nm(session_status(bench->session)->machine.axis[axis]);
}

TEST(editor_habits, the_cursor_and_the_keys_take_whole_words)
{
    for (size_t i = 0; i < COUNT_OF(by_word); i++) {
        struct bench *bench = editing_on(by_word[i], " G1  X12.5 Z3 F9\nS120 (S12)\nS12 M3\n");

        EXPECT_BLOCKS(bench, "{down}{right}{delete}", " G1  Z3 F9\nS120 (S12)\nS12 M3\n");
        EXPECT_BLOCKS(bench, "5{alter}{insert}{cancel}X4{alter}",
                      " G1  X4 F9\nS120 (S12)\nS12 M3\n");
        EXPECT_BLOCKS(bench, "{end}{left}{delete}", " G1  X4\nS120 (S12)\nS12 M3\n");
        EXPECT_SHOWN(bench, "{left}{left}{left}", "Line 1 of 4");
        EXPECT_SHOWN(bench, "S12{down}", "Line 4 of 4");
        EXPECT_SHOWN(bench, "{down}", "S12: Not found");
        EXPECT_SHOWN(bench, "S1{up}", "S1: Not found");
        EXPECT_BLOCKS(bench, "X{up}Z1{alter}", " G1  Z1\nS120 (S12)\nS12 M3\n");
        operator_close(bench);
    }
}

TEST(editor_habits, a_block_is_built_word_by_word_after_the_cursor)
{
    for (size_t i = 0; i < COUNT_OF(inserting_after); i++) {
        struct bench *bench = editing_on(inserting_after[i], "");

        EXPECT_BLOCKS(bench, "G0{insert}X1{insert};{insert}M30{insert};{insert}", "G0 X1\nM30\n");
        EXPECT_BLOCKS(bench, "G0{up}Z2{insert}", "G0 Z2 X1\nM30\n");
        EXPECT_BLOCKS(bench, "{end}M3{insert}S5;M8;", "G0 Z2 X1\nM3 S5\nM8\nM30\n");
        EXPECT_BLOCKS(bench, "O{up}Z2{down}{enter}{enter}", "G0 Z2 X1\nM3 S5\nM8\nM30\n");
        EXPECT_BLOCKS(bench, ";", "G0 Z2\nX1\nM3 S5\nM8\nM30\n");
        operator_close(bench);
    }
}

TEST(editor_habits, the_gsk218mc_inserts_before_the_cursor_and_deletes_to_a_number)
{
    struct bench *bench = editing_on("gsk218mc", "G0 X1\nN5 M3\nM30\n");

    EXPECT_BLOCKS(bench, "X1{down}Y2{insert}Z3{insert}", "G0 Y2 Z3 X1\nN5 M3\nM30\n");
    EXPECT_BLOCKS(bench, "{home}M8{insert};", "M8\nG0 Y2 Z3 X1\nN5 M3\nM30\n");
    EXPECT_BLOCKS(bench, "Y{down}Z3[CUT]{end}[PASTE]", "M8\nG0  X1 Y2 Z3\nN5 M3\nM30\n");
    EXPECT_BLOCKS(bench, "N5{delete}", "M8\nM30\n");
    EXPECT_SHOWN(bench, "{mode-jog}{position}{mode-edit}", "M8;");
    operator_close(bench);
}

TEST(editor_habits, the_k1000t_counts_blocks_and_may_wait_for_insert)
{
    struct bench *bench = editing_on("k1000t", "X1\nX2\nX3\nX4\nN2 X5\n");

    EXPECT_BLOCKS(bench, "{down}N2{delete}", "X3\nX4\nN2 X5\n");
    EXPECT_SHOWN(bench, "N4{delete}", "not so many");
    EXPECT_BLOCKS(bench, "{down}N-2{delete}", "N2 X5\n");
    session_set_setting(bench->session, SETTING_EOB_WAITS_FOR_INSERT, 1);
    EXPECT_BLOCKS(bench, "M8;M9;", "N2 X5\n");
    EXPECT_BLOCKS(bench, "{insert}", "N2 X5\nM8\nM9\n");
    operator_close(bench);
}

TEST(editor_habits, a_block_number_is_found_in_auto)
{
    for (size_t i = 0; i < COUNT_OF(inserting_after); i++) {
        struct bench *bench = editing_on(inserting_after[i], "M8\nN0020 M9\nM30\n");

        EXPECT_SHOWN(bench, "{mode-auto}N20{down}", "AUTO starts at line 3");
        EXPECT_SHOWN(bench, "N30{down}", "No block has that number");
        EXPECT_SHOWN(bench, "O{up}", "AUTO starts at the top");
        operator_close(bench);
    }
}

TEST(editor_habits, the_gsk218mc_protects_its_high_numbers)
{
    static const char *const changes[] = {"M8{enter}{cancel}", "O2{alter}", "O90001{delete}",
                                          "O80000{enter}"};
    struct bench *bench = editing_on("gsk218mc", "M30\n");

    operator_add_program(bench, 90001, "O90001\nM99\n");
    EXPECT_SHOWN(bench, "O80000{change}", "protected (0075)");
    EXPECT_SHOWN(bench, "O90001{down}", "M99;");
    for (size_t i = 0; i < COUNT_OF(changes); i++)
        editing_type(bench, changes[i]);
    editing_type(bench, "O-99999{delete}y");
    EXPECT_TEXT(stored(bench, 1), "missing");
    EXPECT_TEXT(stored(bench, 80000), "missing");
    EXPECT_TEXT(stored(bench, 90001), "O90001\nM99\n");
    session_set_setting(bench->session, SETTING_PROTECT_NINES, 0);
    editing_type(bench, "O90001{down}M8;");
    EXPECT_TEXT(stored(bench, 90001), "O90001\nM8\nM99\n");
    operator_close(bench);
}

TEST(editor_habits, the_k1000t_also_hides_them)
{
    static const char *const tries[] = {
        "O9001[MERGE]{cancel}", "O9001{down}", "O2{change}", "[NEXT]", "[INDEX]",
        "{position}[MONI]"};
    struct bench *bench = editing_on("k1000t", "");

    operator_add_program(bench, 9001, "O9001\nX4321\n");
    session_set_setting(bench->session, SETTING_PROTECT_NINES, 1);
    for (size_t i = 0; i < COUNT_OF(tries); i++) {
        editing_type(bench, tries[i]);
        EXPECT_EQUAL(strstr(operator_screen(bench), "4321") != NULL, false);
    }
    operator_close(bench);
}

TEST(editor_habits, a_cycle_never_sees_a_background_edit)
{
    for (size_t i = 0; i < COUNT_OF(mills); i++) {
        struct bench *bench = editing_on(mills[i], "M0\nM98 P2\nM30\n");

        operator_add_program(bench, 2, "O0002\nG91 G0 X-1.\nM99\n");
        editing_type(bench, "{mode-auto}{cycle-start}");
        operator_await_rest(bench);
        EXPECT_SHOWN(bench, "[B.EDIT]O1{down}M8;", "in the foreground");
        editing_type(bench, "{cancel}O2{down}X{down}X-3.{alter}O3{enter}M8;");
        EXPECT_TEXT(stored(bench, 2), "O0002\nG91 G0 X-3.\nM99\n");
        EXPECT_CONTAINS(stored(bench, 3), "3\nM8\n");
        editing_type(bench, "{cycle-start}");
        EXPECT_EQUAL(machine_mm(bench, AXIS_X), -1);
        EXPECT_EQUAL(panel_program(bench->panel), 1);
        editing_type(bench, "{cycle-start}");
        operator_await_rest(bench);
        editing_type(bench, "{cycle-start}");
        EXPECT_EQUAL(machine_mm(bench, AXIS_X), -4);
        operator_close(bench);
    }
}

TEST(editor_habits, the_k1000t_gathers_one_mdi_block_and_runs_it_once)
{
    struct bench *bench = editing_on("k1000t", "");

    editing_type(
        bench,
        "{mode-mdi}G1{input}W-5.{input}U-2.{input}G0W-1.{enter}U{cancel}{input}{cycle-start}");
    EXPECT_EQUAL(machine_mm(bench, AXIS_Z), -1);
    EXPECT_EQUAL(machine_mm(bench, AXIS_X), 0);
    EXPECT_SHOWN(bench, "{cycle-start}", "There is no MDI block");
    operator_close(bench);
}

TEST(editor_habits, a_single_block_runs_in_place_of_the_mdi_text)
{
    for (size_t i = 0; i < COUNT_OF(mills); i++) {
        struct bench *bench = editing_on(mills[i], "");

        editing_type(bench, "{mode-mdi}");
        panel_paste(bench->panel, "G91 G0 Y-2.\nY-1.\n");
        editing_type(bench, "[CUR/MOD]G91G0X-1.Z-1.{enter}Z{delete}{position}{cycle-start}");
        EXPECT_EQUAL(machine_mm(bench, AXIS_X), -1);
        EXPECT_EQUAL(machine_mm(bench, AXIS_Z), 0);
        EXPECT_SHOWN(bench, "{cycle-start}", "There is no MDI block");
        editing_type(bench, "{program}{cycle-start}");
        EXPECT_EQUAL(machine_mm(bench, AXIS_Y), -3);
        operator_close(bench);
    }
}

TEST(editor_habits, the_gsk218mc_chooses_where_mdi_starts_and_when_reset_rewinds)
{
    struct bench *bench = editing_on("gsk218mc", "M8\nM30\n");

    EXPECT_SHOWN(bench, "3{enter}{mode-auto}{reset}", "AUTO starts at line 3");
    session_set_setting(bench->session, SETTING_RESET_ALWAYS_REWINDS, 1);
    EXPECT_SHOWN(bench, "{reset}", "AUTO starts at the top");
    session_set_setting(bench->session, SETTING_MDI_FROM_CURSOR, 1);
    editing_type(bench, "{mode-mdi}G91G0X-1;G91G0Y-1;{cycle-start}");
    EXPECT_EQUAL(machine_mm(bench, AXIS_Y), -1);
    EXPECT_EQUAL(machine_mm(bench, AXIS_X), 0);
    operator_close(bench);
}

TEST(editor_habits, the_980t_guards_programs_by_its_password_level)
{
    struct bench *bench = editing_on("c1000t", "");

    operator_add_program(bench, 2, "O0002\n");
    access_set_level(bench->panel, 3);
    EXPECT_BLOCKS(bench, "O9000{enter}M8;", "M8\n");
    EXPECT_TEXT(stored(bench, 9000), "missing");
    access_set_level(bench->panel, LEVEL_OPERATOR);
    EXPECT_BLOCKS(bench, "O2{down}M9;", "M8\n");
    EXPECT_EQUAL(panel_program(bench->panel), 1);
    operator_close(bench);
}
