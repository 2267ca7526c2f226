/* The switches, the clock, the histories and the waveform. */
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdio.h>

#include <stdlib.h>
#include <string.h>

TEST(switches, take_arrows_and_digits_on_every_control)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);

        operator_type(bench, "{setting}{down}0{enter}2{enter}{down}{right}");
        EXPECT_CONTAINS(operator_row(bench, "PROG SWT"), "*OFF");
        EXPECT_CONTAINS(operator_row(bench, "AUTO SEG"), "*ON");
        if ((*control)->kind == MACHINE_MILL) {
            operator_type(bench, "{mode-auto}{down}5{enter}{down}{right}");
            EXPECT_CONTAINS(operator_row(bench, "N STEP"), "N STEP 5");
            EXPECT_CONTAINS(operator_screen(bench), "unit is changed in MDI");
            operator_type(bench, "{mode-mdi}{right}");
            EXPECT_CONTAINS(operator_row(bench, "INPUT UNIT"), "*INCH");
        }
        operator_close(bench);
    }
}

TEST(clock, is_set_by_typing_or_by_the_arrows_and_is_kept)
{
    for (const struct control *const *control = controls; *control; control++) {
        char name[32];

        snprintf(name, sizeof name, "setting-%s.db", (*control)->id);

        struct bench *bench = operator_open_as((*control)->id, name);

        operator_turn_to(bench, "{setting}", "DATE AND TIME");
        operator_type(bench, "2033-02-30 10:00{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "Not a date");
        operator_type(bench,
                      "2033-01-31 10:20{enter}{change}{right}{right}{up}{right}{down}{change}");
        EXPECT_CONTAINS(operator_screen(bench), "2033-02-01 09:20:00");
        operator_type(bench, "{change}{up}{cancel}");
        operator_close(bench);

        bench = operator_open_as((*control)->id, name);
        operator_turn_to(bench, "{setting}", "DATE AND TIME");
        EXPECT_CONTAINS(operator_row(bench, "SIMULATED"), "09:20");
        EXPECT_CONTAINS(operator_screen(bench), "2033-02-01");
        operator_type(bench, "{delete}");
        EXPECT_CONTAINS(operator_screen(bench), "This is the computer's time");
        operator_close(bench);
    }
}

TEST(histories, show_a_change_and_an_alarm_until_they_are_cleared)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);

        operator_type(bench, OPERATOR_UNLOCK "{parameter}{soft-3}2500{enter}");
        operator_turn_to(bench, "{alarm}", "CHANGE RECORD");
        EXPECT_CONTAINS(operator_row(bench, "2500"), "panel axis.x.speed 0 → 2500");
        operator_type(bench, "{delete}y");
        EXPECT_TEXT(operator_row(bench, "2500"), "");
        EXPECT_CONTAINS(operator_screen(bench), "cleared");
        operator_turn_to(bench, "{alarm}", "ALARM HISTORY");
        OPERATOR_AWAIT(bench, "Parameter switch is on");
        operator_type(bench, "{delete}y");
        EXPECT_CONTAINS(operator_screen(bench), "No alarm on record");
        operator_close(bench);
    }
}

TEST(histories, a_change_by_a_program_appears_while_the_record_shows)
{
    struct bench *bench = operator_open_fresh("iso-mill");

    operator_turn_to(bench, "{alarm}", "CHANGE RECORD");
    operator_start(bench, "G10 L2 P2 X-12.5\nM30");
    OPERATOR_AWAIT(bench, "work.g55.x");
    EXPECT_CONTAINS(operator_row(bench, "→"), "program work.g55.x 0 → -12.5");
    operator_close(bench);
}

TEST(alarms, bring_up_their_screen_on_the_k1000t_which_lists_ext_apart)
{
    struct bench *bench = operator_open_fresh("k1000t");

    operator_start(bench, "G199");
    OPERATOR_AWAIT(bench, "in O0001 line 2");
    operator_turn_to(bench, "{alarm}", "EXTERNAL MESSAGES");
    EXPECT_CONTAINS(operator_screen(bench), "No alarm of the machine");
    operator_type(bench, "{reset}");
    operator_start(bench, "M77");
    OPERATOR_AWAIT(bench, "in O0001 line 2");
    operator_turn_to(bench, "{alarm}", "EXTERNAL MESSAGES");
    EXPECT_CONTAINS(operator_row(bench, "│ EXT"), "EXT01");
    operator_close(bench);
}

TEST(alarms, bring_up_their_screen_on_the_gsk218mc_by_a_parameter)
{
    struct bench *bench = operator_open_fresh("gsk218mc");

    operator_type(bench, OPERATOR_UNLOCK "{parameter}p24{enter}{right}1{enter}{emergency-stop}");
    OPERATOR_AWAIT(bench, "HISTORY");
    operator_close(bench);
}

static double peak_shown(struct bench *bench)
{
    const char *peak = strstr(operator_screen(bench), "PEAK ");

    return peak ? strtod(peak + strlen("PEAK "), NULL) : -1;
}

TEST(waveform, shows_the_speed_of_the_chosen_axis)
{
    struct bench *bench = operator_open_fresh("gsk218mc");

    operator_turn_to(bench, "{diagnosis}", "WAVEFORM");
    operator_type(bench, "{right}{right}60{enter}{left}{left}");
    operator_press_caption(bench, "START");
    operator_start(bench, "G91 G01 Y-15 F600\nM30");
    operator_await_rest(bench);
    operator_press_caption(bench, "STOP");
    EXPECT_EQUAL(peak_shown(bench), 0);
    operator_type(bench, "{down}");
    EXPECT_NEAR(peak_shown(bench), 600, 60);
    EXPECT_CONTAINS(operator_row(bench, " -"), "█");
    operator_type(bench, "{right}{down}");
    EXPECT_CONTAINS(operator_row(bench, "PEAK"), "mm/s2 STOPPED");
    CU_ASSERT(peak_shown(bench) > 0);
    operator_close(bench);
}
