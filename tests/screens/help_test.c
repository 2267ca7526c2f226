#include "screens/help/codes.h"
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

static void expect_entry(bool written, const struct control *control, char letter, double number)
{
    char missing[64];

    snprintf(missing, sizeof missing, "%s has no help on %c%g", control->id, letter, number);
    EXPECT_TEXT(written ? "" : missing, "");
}

TEST(help, every_code_of_every_control_has_an_entry)
{
    for (const struct control *const *control = controls; *control; control++) {
        for (const struct code_list *const *list = (*control)->language->lists; *list; list++) {
            for (size_t i = 0; i < (*list)->g_count; i++)
                expect_entry(help_find_g(*control, (*list)->g[i].number), *control, 'G',
                             (*list)->g[i].number / 10.0);
            for (size_t i = 0; i < (*list)->m_count; i++)
                expect_entry(help_m_title((*list)->m[i].action), *control, 'M',
                             (*list)->m[i].number);
        }
    }
}

TEST(help, every_page_is_searched_by_typing)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);
        bool lathe = (*control)->kind == MACHINE_LATHE;

        operator_type(bench, "{help}cool");
        EXPECT_CONTAINS(operator_screen(bench), "Coolant");
        CU_ASSERT_PTR_NULL(strstr(operator_screen(bench), "CYCLE START"));
        operator_type(bench, "{help}run");
        EXPECT_CONTAINS(operator_screen(bench), "Press Alt-A, then Ctrl-R");
        operator_type(bench, "{help}g90");
        EXPECT_CONTAINS(operator_row(bench, "G90"), lathe ? "Turning cycle" : "Absolute");
        operator_type(bench, "{cancel}1");
        EXPECT_CONTAINS(operator_screen(bench), "G01 axes F");
        operator_type(bench, "{help}OFF coolant");
        EXPECT_CONTAINS(operator_row(bench, "M09"), "Coolant off");
        operator_type(bench, "{help}10");
        EXPECT_CONTAINS(operator_screen(bench), "Remedy:");
        operator_type(bench, "{help}link.timeout");
        EXPECT_CONTAINS(operator_screen(bench), "Now 30000.");
        operator_type(bench, "{help}h2");
        EXPECT_CONTAINS(operator_screen(bench), "G65 H02 P#i Qj Rk");
        operator_type(bench, "{cancel}#507");
        EXPECT_CONTAINS(operator_screen(bench), "kept over power-off");
        operator_type(bench, "%s");
        EXPECT_CONTAINS(operator_screen(bench), "No entry has these words");
        operator_type(bench, "{enter}{down}{cancel}{end}{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "goes back to the list");
        operator_close(bench);
    }
}

TEST(help, the_alarm_on_the_screen_opens_its_own_entry)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);

        operator_start(bench, "M98 P77\nM30");
        OPERATOR_AWAIT(bench, "clears]");
        operator_type(bench, "{help}");
        EXPECT_CONTAINS(operator_row(bench, "ACTIVE NOW"), "line 2");
        EXPECT_CONTAINS(operator_row(bench, "Cause:"), "77");
        EXPECT_CONTAINS(operator_screen(bench), "Remedy:");
        operator_type(bench, "{reset}");
        EXPECT_TEXT(operator_row(bench, "ACTIVE NOW"), "");
        operator_close(bench);
    }
}

TEST(help, the_calculator_works_in_real_numbers_on_every_control)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);

        operator_type(bench, "{help}{soft-8}1+(2+3)*sin(30){enter}/7{enter}");
        EXPECT_CONTAINS(operator_row(bench, "1+(2"), "= 3.5");
        EXPECT_CONTAINS(operator_row(bench, "/7"), "= 0.5");
        operator_type(bench, "8/0{enter}{cancel}9+{enter}");
        CU_ASSERT_PTR_NULL(strstr(operator_screen(bench), "8/0"));
        EXPECT_CONTAINS(operator_row(bench, "9+"), "> 9+");
        operator_close(bench);
    }
}
