/* The PRG screen of the 980T family, as an operator works it. */
#include "db/programs.h"
#include "tests/screens/editing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* In the editor, on O0001 with the cursor at its top. */
static struct bench *editing(const char *database_name, const char *text)
{
    struct bench *bench = operator_open(database_name);

    operator_add_program(bench, 1, text);
    operator_type(bench, "{mode-edit}{program}O1{down}");
    return bench;
}

static void expect_edit(struct bench *bench, const char *keys, const char *text)
{
    editing_type(bench, keys);
    EXPECT_TEXT(stored(bench, 1), text);
}

static void expect_shown(struct bench *bench, const char *keys, const char *part)
{
    editing_type(bench, keys);
    EXPECT_CONTAINS(operator_screen(bench), part);
}

static void run(struct bench *bench, const char *keys)
{
    editing_type(bench, keys);
    operator_await_rest(bench);
}

static double z_mm(const struct bench *bench)
{
    return mm_from_nm(session_status(bench->session)->absolute.axis[AXIS_Z]);
}

static enum style style_of(struct bench *bench, uint32_t code, uint32_t next)
{
    const struct cell *cells = bench->canvas.cells;

    operator_screen(bench);
    for (int i = 3 * bench->canvas.width; i < 19 * bench->canvas.width; i++)
        if (cells[i].code == code && cells[i + 1].code == next)
            return cells[i].style;
    return STYLE_COUNT;
}

TEST(editor, a_program_just_typed_runs_from_its_top)
{
    struct bench *bench = operator_open("typed.db");

    expect_edit(bench, "{mode-edit}{program}O0001{enter}G0 W-1{enter}g0w-2;M30;{enter}",
                "O0001\nG0 W-1\nG0W-2\nM30\n");
    EXPECT_CONTAINS(operator_screen(bench), "AUTO starts at the top");
    run(bench, "{mode-auto}{cycle-start}");
    EXPECT_EQUAL(z_mm(bench), -3);
    EXPECT_CONTAINS(operator_row(bench, "▶"), "O0001;");
    operator_close(bench);
}

TEST(editor, auto_starts_at_the_cursor_and_reset_rewinds)
{
    struct bench *bench = editing("cursor.db", "O0001\nG0 W-1\nG0 W-2\nM30\n");

    expect_shown(bench, "{down}{down}{right}", "AUTO starts at line 3");
    expect_shown(bench, "{position}{mode-auto}", "Ctrl-R starts at line 3");
    expect_shown(bench, "{program}{down}{page-down}", "AUTO starts at line 3");
    run(bench, "{cycle-start}");
    EXPECT_EQUAL(z_mm(bench), -2);
    expect_shown(bench, "{mode-edit}{down}{down}{reset}", "AUTO starts at the top");
    run(bench, "{mode-auto}O2{cycle-start}");
    EXPECT_CONTAINS(operator_screen(bench), "not entered");
    EXPECT_EQUAL(z_mm(bench), -2);
    operator_close(bench);
}

TEST(editor, blocks_words_and_characters_are_inserted_altered_and_deleted)
{
    struct bench *bench = editing("words.db", "O0001\nG1 X10\nM30\n");

    expect_edit(bench, "M3{enter}M8{enter}", "O0001\nM3\nM8\nG1 X10\nM30\n");
    expect_edit(bench, "{end}Z-5{insert}", "O0001\nM3\nM8\nG1 X10 Z-5\nM30\n");
    expect_edit(bench, "M9{enter}", "O0001\nM3\nM8\nG1 X10 Z-5\nM9\nM30\n");
    expect_edit(bench, "x1{up}{right}X2.5{alter}", "O0001\nM3\nM8\nG1 X2.5 Z-5\nM9\nM30\n");
    expect_edit(bench, "{right}7{alter}", "O0001\nM3\nM8\nG1 X7.5 Z-5\nM9\nM30\n");
    expect_edit(bench, "F1{insert}", "O0001\nM3\nM8\nG1 X7.5 F1 Z-5\nM9\nM30\n");
    expect_edit(bench, "{delete}", "O0001\nM3\nM8\nG1 X7.5 F1Z-5\nM9\nM30\n");
    expect_edit(bench, "{home}F1{delete}", "O0001\nM3\nM8\nZ-5\nM9\nM30\n");
    expect_edit(bench, "2{enter}N{delete}", "O0001\nM8\nZ-5\nM9\nM30\n");
    expect_edit(bench, "M9{delete}n", "O0001\nM8\nZ-5\nM9\nM30\n");
    expect_edit(bench, "M9{delete}y", "O0001\n\nM30\n");
    expect_edit(bench, "[UNDO][UNDO]", "O0001\nM3\nM8\nZ-5\nM9\nM30\n");
    operator_close(bench);
}

TEST(editor, typing_in_place_stores_each_character)
{
    struct bench *bench = editing("place.db", "O0001\nG1 X1\n");

    expect_edit(bench, "{down}{end}{insert}5", "O0001\nG1 X15\n");
    expect_edit(bench, "(aØ{backspace};b);m", "O0001\nG1 X15(a;b)\nM\n");
    expect_edit(bench, "30{enter}{insert}", "O0001\nG1 X15(a;b)\nM30\n");
    EXPECT_CONTAINS(operator_screen(bench), "AUTO starts at the top");
    operator_close(bench);
}

TEST(editor, the_number_cannot_be_edited_in_the_text)
{
    struct bench *bench = editing("heading.db", "O0001\n5\n");

    expect_edit(bench, "{delete}N{delete}{end}{delete}7{insert}", "O0001\n5\n");
    EXPECT_CONTAINS(operator_screen(bench), "renames");
    expect_edit(bench, "{cancel}X{insert}{cancel}", "O0001\n5\n");
    expect_edit(bench, "{cancel}(Pin){insert}", "O0001 (Pin)\n5\n");
    operator_close(bench);
}

TEST(editor, a_block_that_overflows_the_entry_line_is_not_entered)
{
    struct bench *bench = editing("overflow.db", "O0001\n");
    char keys[400];

    snprintf(keys, sizeof keys, "(%0250d) X123{enter}", 0);
    expect_edit(bench, keys, "O0001\n");
    expect_shown(bench, "{mode-mdi}{program}", "PRG STATE");
    expect_shown(bench, keys, "Too long for the entry line");
    operator_close(bench);
}

TEST(editor, ranges_go_by_the_whole_block_number)
{
    struct bench *bench = editing("range.db", "O0001\nN5 M3\nN100 M8\nN010 M9\nM30\n");

    expect_edit(bench, "{down}N10{output}{end}{end}{change}",
                "O0001\nN5 M3\nN100 M8\nN010 M9\nM30\nN5 M3\nN100 M8\nN010 M9\n");
    expect_shown(bench, "2{enter}N7{delete}", "Not found after the cursor: N7");
    expect_edit(bench, "N10{delete}", "O0001\nM30\nN5 M3\nN100 M8\nN010 M9\n");
    operator_type(bench, "{output}O2{enter}{change}");
    EXPECT_TEXT(stored(bench, 2), "O0002\nM30\n");
    operator_close(bench);
}

TEST(editor, search_repeats_and_goes_round)
{
    struct bench *bench = editing("find.db", "O0001\nG0 X5\nM3\ng0x5\nM30\n");

    expect_shown(bench, "G0X5{down}", "Line 2 of 5");
    expect_shown(bench, "{down}", "Line 4 of 5");
    expect_shown(bench, "{down}", "went on from the top");
    expect_shown(bench, "{up}", "Line 4 of 5");
    expect_edit(bench, "{enter}", "O0001\nG0 X5\nM3\ng0x5\nM30\n");
    expect_shown(bench, "T9{down}", "Not found: T9");
    expect_shown(bench, "6{enter}", "There is no line 6");
    expect_shown(bench, "[FIND]m3{enter}", "Line 5 of 5");
    expect_shown(bench, "[GO TO]3{enter}", "Line 3 of 5");
    operator_close(bench);
}

TEST(editor, automatic_numbers_never_repeat_a_neighbour)
{
    struct bench *bench = editing("numbers.db", "O0001\n");

    expect_edit(bench, "[AUTO N]M3;(Note);/M8;N21 M9;M30;",
                "O0001\nN0010 M3\n(Note)\n/N0020 M8\nN21 M9\nN0031 M30\n");
    expect_edit(bench, "5{enter}T1;3{enter}T2;",
                "O0001\nN0010 M3\nN0015 T2\n(Note)\n/N0020 M8\nT1\nN21 M9\nN0031 M30\n");
    operator_close(bench);
}

TEST(editor, programs_are_copied_renamed_and_deleted)
{
    struct bench *bench = editing("manage.db", "O0001 (Pin)\nM30\n");

    operator_type(bench, "O2{change}O3{alter}");
    EXPECT_TEXT(stored(bench, 2), "missing");
    EXPECT_TEXT(stored(bench, 3), "O0003 (Pin)\nM30\n");
    expect_shown(bench, "O1{alter}", "is taken");
    expect_shown(bench, "O9{down}", "No such program");
    expect_shown(bench, "O12345{enter}", "Not a program number");
    expect_shown(bench, "O{down}", "O0001 (Pin);");
    expect_edit(bench, "O1{delete}n", "O0001 (Pin)\nM30\n");
    expect_edit(bench, "O1{delete}y", "missing");
    EXPECT_CONTAINS(operator_screen(bench), "No program is selected");
    operator_type(bench, "O-9999{delete}y");
    EXPECT_TEXT(stored(bench, 3), "missing");
    operator_close(bench);
}

TEST(editor, the_list_manages_the_marked_program)
{
    struct bench *bench = editing("list.db", "O0001 (Pin)\nM30\n");

    operator_add_program(bench, 5, "O0005 (Bush)\nM8\n");
    expect_shown(bench, "{soft-3}{down}", "M8;");
    EXPECT_CONTAINS(operator_row(bench, "O0005 Bush"), "16 B");
    expect_shown(bench, "{soft-7}7{enter}{soft-8}{soft-1}8{enter}", "3 programs");
    EXPECT_TEXT(stored(bench, 8), "O0008 (Bush)\nM8\n");
    expect_shown(bench, "{up}{delete}y", "2 programs");
    EXPECT_TEXT(stored(bench, 5), "missing");
    expect_shown(bench, "{home}{enter}", "PRG CONTENT");
    EXPECT_EQUAL(panel_program(bench->panel), 1);
    operator_close(bench);
}

TEST(editor, changes_need_edit_mode_and_the_switch)
{
    struct bench *bench = editing("guard.db", "O0001\nM30\n");

    expect_edit(bench, "{down}{mode-auto}{delete}M3{enter}{cancel}O2{enter}", "O0001\nM30\n");
    CU_ASSERT(session_set_setting(bench->session, SETTING_PROGRAM_SWITCH, 0));
    expect_edit(bench, "{mode-edit}{delete}O2{enter}O2{change}O1{delete}y{cancel}M3{enter}",
                "O0001\nM30\n");
    EXPECT_CONTAINS(operator_screen(bench), "program switch is off");
    EXPECT_TEXT(stored(bench, 2), "missing");
    operator_close(bench);
}

TEST(editor, the_cursor_follows_into_a_subprogram_which_cannot_be_changed)
{
    struct bench *bench = editing("follow.db", "O0001\nM98 P2\nM30\n");

    operator_add_program(bench, 2, "O0002\nG98 G1 W-90 F10\nM99\n");
    operator_type(bench, "{mode-auto}{cycle-start}");
    OPERATOR_AWAIT(bench, "▶ G98 G1 W-90 F10;");
    EXPECT_CONTAINS(operator_screen(bench), "subprogram O0002");
    run(bench, "{feed-hold}");
    expect_shown(bench, "{mode-edit}{delete}", "under way");
    expect_edit(bench, "O1{delete}y{cancel}O2{delete}y{cancel}", "O0001\nM98 P2\nM30\n");
    EXPECT_TEXT(stored(bench, 2), "O0002\nG98 G1 W-90 F10\nM99\n");
    run(bench, "{reset}");
    EXPECT_CONTAINS(operator_row(bench, "▶"), "O0001;");
    operator_close(bench);
}

TEST(editor, a_fault_in_a_subprogram_is_mended_there_but_not_started_there)
{
    struct bench *bench = editing("fault.db", "O0001\nM98 P2\nM30\n");

    operator_add_program(bench, 2, "O0002\nG0 W-1\nG999\nM99\n");
    run(bench, "{mode-auto}{cycle-start}");
    EXPECT_CONTAINS(operator_row(bench, "▶"), "G999;");
    EXPECT_EQUAL(style_of(bench, 'G', '9'), STYLE_LIT_RED);
    run(bench, "{reset}{mode-edit}W-2{alter}{mode-auto}{cycle-start}");
    EXPECT_CONTAINS(operator_screen(bench), "Cannot start in a subprogram");
    EXPECT_EQUAL(z_mm(bench), -1);
    run(bench, "{cycle-start}");
    EXPECT_EQUAL(z_mm(bench), -4);
    operator_close(bench);
}

TEST(editor, a_program_replaced_beside_the_panel_is_not_spliced)
{
    struct bench *bench = editing("beside.db", "O0001\nM3\n");
    struct db *other = connect_beside(bench);

    operator_type(bench, "{down}");
    CU_ASSERT(db_program_put(other, 1, "O0001\nM4\n", 9) == DB_OK);
    panel_key(bench->panel, (struct keystroke){PK_DELETE, 0});
    EXPECT_TEXT(stored(bench, 1), "O0001\nM4\n");
    EXPECT_CONTAINS(operator_screen(bench), "changed outside");
    EXPECT_CONTAINS(operator_screen(bench), "M4;");
    db_close(other);
    operator_close(bench);
}

TEST(editor, words_are_coloured_and_long_lines_scroll)
{
    char text[400];

    snprintf(text, sizeof text, "O0001\nG1 X5 M8 (Ø12 外圆)\n(%0200d) T7\n(\033[2J\xff)\n", 0);

    struct bench *bench = editing("look.db", text);

    EXPECT_EQUAL(style_of(bench, 'G', '1'), STYLE_CODE_G);
    EXPECT_EQUAL(style_of(bench, 'X', '5'), STYLE_VALUE);
    EXPECT_EQUAL(style_of(bench, 'M', '8'), STYLE_CODE_M);
    EXPECT_EQUAL(style_of(bench, U'Ø', '1'), STYLE_LABEL);
    EXPECT_CONTAINS(operator_screen(bench), "G1 X5 M8 (Ø12 外圆);");
    EXPECT_CONTAINS(operator_screen(bench), "(\uFFFD[2Jÿ);");
    EXPECT_CONTAINS(operator_screen(bench), "000→");
    expect_shown(bench, "3{enter}{end}", "000) T7;");
    operator_close(bench);
}

TEST(editor, a_long_program_is_edited_anywhere)
{
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);

    fputs("O0001\n", stream);
    for (int line = 2; line <= 200000; line++)
        fprintf(stream, "X%d\n", line);
    fclose(stream);

    struct bench *bench = editing("long.db", text);

    operator_type(bench, "150000{enter}M8{enter}");
    EXPECT_CONTAINS(operator_row(bench, "M8;"), "150000 M8;");
    expect_shown(bench, "{end}{end}{page-up}{page-down}", "200001   X200000;");
    expect_shown(bench, "M8{up}", "Line 150000 of 200001");
    free(text);
    operator_close(bench);
}

TEST(mdi, a_new_block_does_not_run_the_old_one_again)
{
    struct bench *bench = operator_open("mdi.db");

    run(bench, "{mode-mdi}{program}G0 W-1{enter}w-2;{cycle-start}");
    EXPECT_EQUAL(z_mm(bench), -3);
    run(bench, "W-4{cycle-start}");
    EXPECT_CONTAINS(operator_screen(bench), "not entered");
    run(bench, "{enter}{cycle-start}");
    EXPECT_EQUAL(z_mm(bench), -7);
    run(bench, "{cycle-start}");
    EXPECT_EQUAL(z_mm(bench), -11);
    run(bench, "W-50{enter}{reset}W-1{enter}{cycle-start}");
    EXPECT_EQUAL(z_mm(bench), -12);
    operator_close(bench);
}

TEST(mdi, its_text_is_edited_kept_and_erased_as_the_parameters_say)
{
    struct bench *bench = operator_open("kept.db");

    operator_type(bench, "{mode-mdi}{program}G0 W-1;G999;{delete}{alter}{backspace}2{alter}");
    operator_close(bench);
    bench = operator_open("kept.db");
    operator_type(bench, "{mode-mdi}{program}");
    CU_ASSERT(session_set_setting(bench->session, SETTING_MDI_ERASE_AFTER_RUN, 1));
    CU_ASSERT(session_set_setting(bench->session, SETTING_MDI_ERASE_ON_RESET, 1));
    run(bench, "{cycle-start}");
    EXPECT_EQUAL(z_mm(bench), -2);
    expect_shown(bench, "{cycle-start}", "There is no MDI block");
    expect_shown(bench, "W-1{enter}{reset}{cycle-start}", "There is no MDI block");
    operator_close(bench);
}
