/* PARAM: pitch tables, topics, the gear calculator, and each control's guards. */
#include "tests/support/operator.h"
#include "tests/support/test.h"

#define TOPICS "PARAMETERS BY TOPIC"

TEST(pitch, rows_are_found_written_and_checked)
{
    for (const struct control *const *control = controls; *control; control++) {
        if ((*control)->shape->pitch_rows == 0)
            continue;
        struct bench *bench = operator_open_fresh((*control)->id);

        operator_turn_to(bench, "{parameter}", "PITCH COMPENSATION");
        operator_type(bench, "p100{enter}x3{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "switch is off");
        operator_type(bench, OPERATOR_UNLOCK "{parameter}x3{enter}z-5{enter}{down}2{enter}");
        EXPECT_CONTAINS(operator_row(bench, " 100 "), " 100 3 ");
        operator_type(bench, "5000{enter}1.5{enter}q1{enter}p999{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "The rows are P0");
        EXPECT_TEXT(operator_stored(bench, "pitch.100.z"), "-5");
        EXPECT_TEXT(operator_stored(bench, "pitch.101.z"), "2");
        operator_close(bench);
    }
}

TEST(topics, a_search_leads_to_a_parameter_that_can_be_marked_and_changed)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);

        operator_type(bench, OPERATOR_UNLOCK);
        operator_turn_to(bench, "{parameter}", TOPICS);
        operator_type(bench, "/no such words{enter}{enter}{insert}");
        EXPECT_CONTAINS(operator_screen(bench), "No parameter is on this list");
        operator_type(bench, "2");
        EXPECT_TEXT(operator_row(bench, "No parameter"), "");
        operator_type(bench, "/RAPID{enter}{insert}0g977{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "DATA PARAMETER");
        operator_turn_to(bench, "{parameter}", TOPICS);
        EXPECT_CONTAINS(operator_row(bench, "Often used"), "977*");
        operator_type(bench, "{insert}");
        EXPECT_TEXT(operator_row(bench, "977*"), "");
        operator_type(bench, "{right}");
        EXPECT_CONTAINS(operator_screen(bench), "977*");
        operator_close(bench);
    }
}

TEST(topics, a_marked_bit_leads_back_to_that_bit)
{
    struct bench *bench = operator_open_fresh("c1000t");

    operator_type(bench, OPERATOR_UNLOCK "{parameter}p205{enter}{right}{insert}{right}{home}");
    operator_turn_to(bench, "{parameter}", TOPICS);
    operator_type(bench, "{enter}1{enter}");
    EXPECT_TEXT(operator_stored(bench, "param.205.6"), "1");
    operator_close(bench);
}

TEST(gear, the_calculator_writes_both_parameters_or_neither)
{
    struct bench *bench = operator_open_fresh("gsk218mc");

    operator_type(bench, OPERATOR_UNLOCK);
    operator_turn_to(bench, "{parameter}", "GEAR RATIO CALCULATOR");
    operator_type(bench, "{right}0{enter}10000{enter}{soft-7}");
    EXPECT_CONTAINS(operator_screen(bench), "Fill in all four");
    operator_type(bench, "6{enter}20{enter}40{enter}{soft-7}y");
    EXPECT_CONTAINS(operator_screen(bench), "AXIS Y has the ratio 10 : 3");
    operator_type(bench, "{home}7{enter}999.983{enter}{soft-7}y");
    EXPECT_CONTAINS(operator_screen(bench), "nothing was written");
    EXPECT_TEXT(operator_stored(bench, "param.161"), "10");
    EXPECT_TEXT(operator_stored(bench, "param.166"), "3");
    operator_close(bench);
}

TEST(parameters, the_k1000t_has_its_own_guards)
{
    struct bench *bench = operator_open_fresh("k1000t");

    operator_turn_to(bench, "{setting}", "SETTINGS");
    operator_type(bench, "{mode-mdi}{end}{up}1{enter}");
    EXPECT_TEXT(operator_stored(bench, "setting.5"), "1");
    operator_turn_to(bench, "{parameter}", "LOGIC VALUES");
    operator_type(bench, "p212{enter}9{enter}{setting}{soft-1}{down}{left}{parameter}8{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "program switch is off");
    EXPECT_TEXT(operator_stored(bench, "diag.212"), "9");
    operator_type(bench, "{setting}{up}{right}{reset}{mode-jog}{emergency-stop}");
    operator_type(bench, "{parameter}{soft-2}p66{enter}7{enter}");
    EXPECT_TEXT(operator_stored(bench, "param.66"), "7");
    operator_close(bench);
}
