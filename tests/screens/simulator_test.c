/* The simulated machine's switches, from the page through the link to the machine logic. */
#include "tests/support/operator.h"
#include "tests/support/test.h"

TEST(simulator_page, the_external_start_button_runs_the_selected_program)
{
    struct bench *bench = operator_open("simulator-start.db");

    operator_start(bench, "M0\nG0 W-1.25\nM30\n");
    operator_await_rest(bench);
    operator_type(bench, "{diagnosis}{soft-4}{down}{down}{enter}{position}{soft-3}");
    OPERATOR_AWAIT(bench, "-1.250");
    operator_close(bench);
}

TEST(simulator_page, the_machines_emergency_stop_alarms)
{
    struct bench *bench = operator_open("simulator-stop.db");

    operator_type(bench, "{diagnosis}{soft-4}{enter}");
    OPERATOR_AWAIT(bench, "0251");
    EXPECT_CONTAINS(operator_row(bench, "▶Emergency stop"), "ON");
    operator_close(bench);
}
