#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdio.h>

TEST(restart_page, a_reset_in_a_subprogram_is_taken_up_in_its_pass_after_a_power_cycle)
{
    struct bench *bench = operator_open_as("gsk218mc", "restart.db");

    operator_add_program(bench, 2, "O2\nG91 G01 X1. F3000\n#500=#500+1\nM00\nM99\n");
    operator_start(bench, "#500=10\nG91 G00 Z1.\nM98 P2 L3\nM30\n");
    OPERATOR_AWAIT(bench, "PAUSE");
    operator_type(bench, "{cycle-start}");
    operator_await_rest(bench);
    operator_type(bench, "{reset}");
    OPERATOR_AWAIT(bench, "The last run broke off at O00002 line 4");
    operator_close(bench);

    bench = operator_open_as("gsk218mc", "restart.db");
    operator_type(bench, "{mode-auto}");
    OPERATOR_AWAIT(bench, "To go on");
    operator_type(bench, "{restart}");
    OPERATOR_AWAIT(bench, "O00002 line 4, pass 2 of 3");
    operator_type(bench, "L2P4{input}");
    OPERATOR_AWAIT(bench, "There is no pass 4");
    operator_type(bench, "P2{input}");
    OPERATOR_AWAIT(bench, "rapid X1.000");
    EXPECT_CONTAINS(operator_row(bench, "var.500"), "var.500 11");
    EXPECT_TEXT(operator_stored(bench, "var.500"), "12");
    operator_type(bench, "{cycle-start}");
    OPERATOR_AWAIT(bench, "PAUSE");
    operator_await_rest(bench);
    EXPECT_EQUAL(session_status(bench->session)->machine.axis[AXIS_X], nm_from_mm(2));
    EXPECT_TEXT(operator_stored(bench, "var.500"), "12");
    operator_type(bench, "{reset}");
    operator_await_rest(bench);
    operator_press_caption(bench, "MORE");
    operator_press_caption(bench, "FORGET");
    operator_type(bench, "yO2L2P2{input}");
    OPERATOR_AWAIT(bench, "depends on where the program began");
    operator_close(bench);
}

TEST(restart_page, a_lathe_goes_only_once_the_way_in_is_chosen)
{
    static const char *const lathes[] = {"c1000t", "k1000t", "ky980tc"};

    for (size_t i = 0; i < COUNT_OF(lathes); i++) {
        char name[32];

        snprintf(name, sizeof name, "restart-%s.db", lathes[i]);

        struct bench *bench = operator_open_fast(lathes[i], name);

        operator_add_program(bench, 1,
                             "O1\nT0202\nM03 S500\nG00 X20. Z5.\nM08\nG01 X9. F900.\nN7 Z-2.\nM00\n"
                             "M30\n");
        panel_select_program(bench->panel, 1);
        operator_type(bench, "{mode-auto}");
        operator_type(bench, "{restart}");
        operator_type(bench, "N8{input}");
        OPERATOR_AWAIT(bench, "There is no such block");
        operator_type(bench, "{cancel}N7{input}");
        OPERATOR_AWAIT(bench, "Say where the tool works");
        operator_type(bench, "{cycle-start}");
        OPERATOR_AWAIT(bench, "Not started");
        operator_press_caption(bench, "OUTSIDE");
        OPERATOR_AWAIT(bench, "feed X9.000");
        operator_type(bench, "{cycle-start}");
        OPERATOR_AWAIT(bench, "PAUSE");

        const struct status *status = session_status(bench->session);

        EXPECT_EQUAL(status->tool, 2);
        CU_ASSERT(status->coolant && status->spindle_direction == 1);
        EXPECT_EQUAL(status->absolute.axis[AXIS_Z], nm_from_mm(-2));
        operator_close(bench);
    }
}
