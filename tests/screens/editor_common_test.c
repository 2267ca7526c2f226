/* What the editor does alike on every control. */
#include "tests/screens/editing.h"

#include "screens/layout.h"
#include "screens/program/proof.h"

#include <string.h>

#define EACH_CONTROL(control) \
    for (const struct control *const *control = controls; *control; control++)

TEST(editor_common, every_page_shows_the_program_or_its_own_frame)
{
    static const char *const pages[][3] = {
        {"c1000t", "[CONTENT]", "G0 X7;"},
        {"c1000t", "[MDI]", "PRG STATE"},
        {"c1000t", "[LIST]", "1 program,"},
        {"ky980tc", "[CONTENT]", "G0 X7;"},
        {"ky980tc", "[MDI]", "PRG STATE"},
        {"ky980tc", "[LIST]", "1 program,"},
        {"k1000t", "[PRGRM]", "G0 X7;"},
        {"k1000t", "[ADR]", "CURRENT BLOCK"},
        {"k1000t", "[INDEX]", "1 program,"},
        {"k1000t", "[NEXT]", "X7"},
        {"gsk218mc", "[PROGRAM]", "O00001 N00000"},
        {"gsk218mc", "[MDI]", "PROGRAM (MDI)"},
        {"gsk218mc", "[DIR]", "● O00001"},
        {"gsk218mc", "[CUR/MOD]", "CURRENT BLOCK"},
        {"gsk218mc", "[CUR/NXT]", "X7"},
        {"gsk218mc", "[B.EDIT]", "BACKGROUND EDIT"},
        {"iso-mill", "[PROGRAM]", "G0 X7;"},
        {"iso-mill", "[MDI]", "PROGRAM (MDI)"},
        {"iso-mill", "[DIR]", "● O0001"},
        {"iso-mill", "[CUR/MOD]", "CURRENT BLOCK"},
        {"iso-mill", "[CUR/NXT]", "X7"},
        {"iso-mill", "[B.EDIT]", "BACKGROUND EDIT"},
    };

    EACH_CONTROL(control)
    {
        struct bench *bench = editing_on((*control)->id, "\nG0 X7\n");

        for (size_t i = 0; i < COUNT_OF(pages); i++)
            if (strcmp(pages[i][0], (*control)->id) == 0)
                EXPECT_SHOWN(bench, pages[i][1], pages[i][2]);
        operator_close(bench);
    }
}

TEST(editor_common, blocks_are_typed_cut_copied_replaced_merged_and_undone)
{
    EACH_CONTROL(control)
    {
        struct bench *bench = editing_on((*control)->id, "");

        EXPECT_BLOCKS(bench, "m3;G0 X1{enter}X10 (X1);X1;", "M3\nG0 X1\nX10 (X1)\nX1\n");
        EXPECT_BLOCKS(bench, "2{enter}[CUT]{end}{end}[PASTE]", "G0 X1\nX10 (X1)\nX1\nM3\n");
        EXPECT_SHOWN(bench, "{reset}X1{down}X2[REPLACE]", "Replace X1 with X2, 2 in all");
        EXPECT_BLOCKS(bench, "y", "G0 X2\nX10 (X1)\nX2\nM3\n");
        EXPECT_BLOCKS(bench, "[UNDO]", "G0 X1\nX10 (X1)\nX1\nM3\n");
        EXPECT_BLOCKS(bench, "[REDO]3{enter}N{delete}[DEL BLK]", "G0 X2\nM3\n");
        EXPECT_BLOCKS(bench, "[COPY]{end}{change}", "G0 X2\nM3\nM3\n");
        operator_add_program(bench, 7, "O0007\nM8\nM9\n");
        EXPECT_BLOCKS(bench, "2{enter}{end}O7[MERGE]M5;", "G0 X2\nM8\nM9\nM5\nM3\nM3\n");
        EXPECT_BLOCKS(bench, "3{enter}M5{delete}y", "G0 X2\n\nM3\nM3\n");
        EXPECT_BLOCKS(bench, "2{enter}{end}[TYPE]5{insert}", "G0 X25\n\nM3\nM3\n");
        operator_close(bench);
    }
}

TEST(editor_common, programs_are_made_copied_renamed_and_deleted)
{
    EACH_CONTROL(control)
    {
        struct bench *bench = editing_on((*control)->id, "M30\n");
        bool five = layout_find(*control)->highest_number > 9999;

        editing_type(bench, "O2{insert}M8;O3[COPY]O4{alter}");
        EXPECT_TEXT(stored(bench, 2), five ? "O00002\nM8\n" : "O0002\nM8\n");
        EXPECT_TEXT(stored(bench, 3), "missing");
        EXPECT_TEXT(stored(bench, 4), five ? "O00004\nM8\n" : "O0004\nM8\n");
        EXPECT_SHOWN(bench, "O2{alter}", "number is taken");
        EXPECT_SHOWN(bench, "O{down}", "M30;");
        editing_type(bench, "O2{delete}y");
        EXPECT_TEXT(stored(bench, 2), "missing");
        editing_type(bench, "O-9999{delete}y");
        EXPECT_TEXT(stored(bench, 4), "missing");
        EXPECT_TEXT(stored(bench, 1), five ? "O00001\n" : "missing");
        operator_close(bench);
    }
}

TEST(editor_common, new_blocks_are_numbered)
{
    EACH_CONTROL(control)
    {
        struct bench *bench = editing_on((*control)->id, "");

        session_set_setting(bench->session, SETTING_SEQUENCE_STEP, 5);
        editing_type(bench, "[AUTO N]M3;M5;");
        EXPECT_TEXT(stored(bench, 1), layout_find(*control)->highest_number > 9999
                                          ? "O0001\nN00005 M3\nN00010 M5\n"
                                          : "O0001\nN0005 M3\nN0010 M5\n");
        operator_close(bench);
    }
}

TEST(editor_common, a_faulty_block_is_marked_as_it_is_typed_and_found_again)
{
    EACH_CONTROL(control)
    {
        struct bench *bench = editing_on((*control)->id, "");

        editing_type(bench, "G777");
        EXPECT_TEXT(operator_row(bench, "! "), "");
        EXPECT_SHOWN(bench, " X", "! G777");
        editing_type(bench, "1;M3;");
        EXPECT_CONTAINS(operator_row(bench, "G777 X1;"), "2!");
        EXPECT_EQUAL(strchr(operator_row(bench, "M3;"), '!') != NULL, false);
        EXPECT_SHOWN(bench, "[CHECK]", "Line 2: G777");
        EXPECT_SHOWN(bench, "G0{alter}[CHECK]", "No block is faulty");
        operator_close(bench);
    }
}

TEST(editor_common, only_faults_that_hold_wherever_the_block_stands_are_marked)
{
    static const char *const good[] = {"",        "%",    "(Note)", "#1=1/#2",  "G#1 X#2",
                                       "M98 P#3", "END1", "GOTO 5", "X1 Q2 R3", "WHILE[#1LT2]DO1"};
    static const char *const bad[] = {"X",         "X1.2.3",   "#1=[2", "G1 X1 X2",
                                      "M3; G777;", "G777 X#1", "/M98"};
    static struct data data;

    data_init(&data, control_find("gsk218mc"));

    struct proof *proof = proof_open(&data, 1);

    for (size_t i = 0; i < COUNT_OF(good); i++)
        EXPECT_TEXT(proof_finds_fault(proof, good[i], strlen(good[i]), NULL) ? good[i] : "", "");
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        EXPECT_TEXT(proof_finds_fault(proof, bad[i], strlen(bad[i]), NULL) ? "" : bad[i], "");
    proof_close(proof);
}

TEST(editor_common, pasted_text_is_never_taken_for_keys)
{
    EACH_CONTROL(control)
    {
        struct bench *bench = editing_on((*control)->id, "");

        panel_paste(bench->panel, "%\nM3\n12\n(y)\n%\n");
        EXPECT_BLOCKS(bench, "", "M3\n12\n(y)\n");
        EXPECT_BLOCKS(bench, "[UNDO]", "");
        panel_paste(bench->panel, "m8;m9");
        EXPECT_BLOCKS(bench, "", "");
        EXPECT_BLOCKS(bench, "{enter}", "M8\nM9\n");
        panel_paste(bench->panel, "O0001\nM5\n");
        EXPECT_SHOWN(bench, "", "number is taken");
        panel_paste(bench->panel, "O0002\nM5\nO0003\nM5\n");
        EXPECT_SHOWN(bench, "", "one program at a time");
        panel_paste(bench->panel, "%\n\nO0002 (Pin)\nM30");
        EXPECT_TEXT(stored(bench, 2), "O0002 (Pin)\nM30\n");
        editing_type(bench, "O1{down}{mode-auto}");
        panel_paste(bench->panel, "M5\n");
        EXPECT_BLOCKS(bench, "", "M8\nM9\n");
        operator_close(bench);
    }
}
