#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <string.h>

static struct bench *selecting(const char *control, const char *text)
{
    struct bench *bench = operator_open_fresh(control);

    operator_add_program(bench, 1, text);
    panel_select_program(bench->panel, 1);
    operator_type(bench, "{mode-auto}");
    return bench;
}

TEST(check, auto_shows_the_result_before_the_start_on_every_control)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = selecting((*control)->id, "O1\nG4 X61.\nM30\n");

        OPERATOR_AWAIT(bench, "Check: No alarm, no warning. Cycle time 1:01.0");
        operator_turn_to(bench, "{graph}", "PROGRAM CHECK");
        EXPECT_CONTAINS(operator_row(bench, "Cycle"), "Cycle 1:01.0");
        operator_close(bench);
    }
}

TEST(check, the_cursor_goes_to_a_finding_only_when_asked)
{
    struct bench *bench = selecting("c1000t", "O1\nG0 U-2.\nG1 W-1. F100\nG0 U2.\nG123\nM30\n");

    OPERATOR_AWAIT(bench, "Check: 1 alarm, 1 warning. See O0001 line 5");
    CU_ASSERT_PTR_NULL(strstr(operator_screen(bench), "starts at line"));
    operator_turn_to(bench, "{graph}", "PROGRAM CHECK");
    EXPECT_CONTAINS(operator_row(bench, "O0001 line 3"), "spindle stopped");
    operator_type(bench, "{down}{enter}");
    OPERATOR_AWAIT(bench, "starts at line 3");
    EXPECT_CONTAINS(operator_screen(bench), "PRG CONTENT");
    operator_close(bench);
}

TEST(check, it_is_redone_when_a_called_program_arrives)
{
    struct bench *bench = selecting("c1000t", "O1\nM98 P2\nM30\n");

    OPERATOR_AWAIT(bench, "Check: 1 alarm");
    operator_add_program(bench, 2, "O2\nG0 W-1.\nM99\n");
    OPERATOR_AWAIT(bench, "Check: No alarm");
    operator_close(bench);
}

TEST(check, a_cycle_shows_its_progress_and_the_time_left)
{
    struct bench *bench = selecting("c1000t", "O1\nS100 M3\nG1 W-120. F2\nM30\n");

    OPERATOR_AWAIT(bench, "Cycle time 1:00:0");
    operator_type(bench, "{cycle-start}");
    OPERATOR_AWAIT(bench, "0% done, 0:59:5");
    operator_type(bench, "{feed-down}{feed-down}");
    OPERATOR_AWAIT(bench, "done, 1:14:");
    operator_type(bench, "{reset}");
    operator_await_rest(bench);
    CU_ASSERT_PTR_NULL(strstr(operator_screen(bench), "% done"));
    operator_close(bench);
}
