/* Setting a lathe's tools by each method, and the other pages of OFFSET, on every control. */
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdio.h>

/* The keys that lead to the row of a trial cut for offset 1, and for offset 2. */
static const struct lathe {
    const char *control, *first, *second;
} lathes[] = {
    {"c1000t", "p1{enter}", "p2{enter}"},
    {"ky980tc", "p1{enter}", "p2{enter}"},
    {"k1000t", "p101{enter}", "p102{enter}"},
};

static struct bench *open_for(const char *control, const char *job)
{
    char name[64];

    snprintf(name, sizeof name, "%s-%s.db", job, control);
    struct bench *bench = operator_open_as(control, name);
    operator_type(bench, "{offset}");
    return bench;
}

/* Leaves the page as it is. */
static void mdi(struct bench *bench, const char *block)
{
    operator_type(bench, "{mode-mdi}{program}");
    operator_type(bench, block);
    operator_type(bench, "{enter}{cycle-start}");
    operator_await_rest(bench);
    EXPECT_EQUAL(session_status(bench->session)->alarm_count, 0);
    operator_type(bench, "{offset}");
}

static void expect_offset(struct bench *bench, const char *row, const char *x, const char *z)
{
    char key[32];

    snprintf(key, sizeof key, "offset.%s.x", row);
    EXPECT_TEXT(operator_stored(bench, key), x);
    snprintf(key, sizeof key, "offset.%s.z", row);
    EXPECT_TEXT(operator_stored(bench, key), z);
}

TEST(tool_setting, two_tools_are_set_by_trial_cuts_and_then_agree)
{
    for (const struct lathe *lathe = lathes; lathe < lathes + COUNT_OF(lathes); lathe++) {
        struct bench *bench = open_for(lathe->control, "trial");

        mdi(bench, "G00 X-6. Z-2.");
        operator_type(bench, lathe->first);
        operator_type(bench, "z0{enter}x38.4{enter}");
        mdi(bench, "G00 X-3. Z-5.");
        operator_type(bench, lathe->second);
        operator_type(bench, "x36.2 z-1.5{enter}");
        expect_offset(bench, "1", "-44.4", "-2");
        expect_offset(bench, "2", "-39.2", "-3.5");
        mdi(bench, "G00 X38.4 Z0. T0102");
        EXPECT_EQUAL(session_status(bench->session)->machine.axis[AXIS_X], -400000);
        EXPECT_EQUAL(session_status(bench->session)->machine.axis[AXIS_Z], -3500000);
        operator_close(bench);
    }
}

TEST(tool_setting, a_base_tool_names_a_point_and_the_next_takes_the_counter)
{
    for (const struct lathe *lathe = lathes; lathe < lathes + COUNT_OF(lathes); lathe++) {
        struct bench *bench = open_for(lathe->control, "point");

        mdi(bench, "G00 X-2. Z-1.");
        mdi(bench, "G50 X62. Z0.");
        operator_type(bench, "{position}{soft-1}u{cancel}w{cancel}");
        mdi(bench, "G00 U1.6 W-2.3");
        operator_type(bench, "p2{enter}u{enter}w{enter}");
        expect_offset(bench, "2", "1.6", "-2.3");
        operator_type(bench, lathe->first);
        operator_type(bench, "x62z0{enter}");
        expect_offset(bench, "1", "1.6", "-2.3");
        operator_close(bench);
    }
}

TEST(tool_setting, a_recorded_cut_is_measured_after_withdrawing)
{
    for (const struct lathe *lathe = lathes; lathe < lathes + COUNT_OF(lathes); lathe++) {
        struct bench *bench = open_for(lathe->control, "record");

        mdi(bench, "G00 X-6. Z-2.");
        operator_type(bench, lathe->first);
        operator_type(bench, "{soft-7}{soft-8}");
        mdi(bench, "G00 X-1. Z-.5");
        EXPECT_CONTAINS(operator_screen(bench), "RECORDED X Z");
        operator_type(bench, "x20{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "RECORDED Z");
        operator_type(bench, "z1{enter}");
        expect_offset(bench, "1", "-26", "-3");
        operator_type(bench, "{soft-7}");
        operator_start(bench, "M30");
        OPERATOR_AWAIT(bench, "recorded position is dropped");
        operator_close(bench);
    }
}

TEST(tool_setting, after_homing_an_offset_is_the_machine_position_less_the_size)
{
    for (const struct lathe *lathe = lathes; lathe < lathes + COUNT_OF(lathes); lathe++) {
        char name[32];

        snprintf(name, sizeof name, "homed-%s.db", lathe->control);
        struct bench *bench = operator_open_fast(lathe->control, name);
        operator_type(bench, "{mode-home}{jog-x-plus}");
        operator_await_rest(bench);
        operator_type(bench, "{jog-z-plus}");
        operator_await_rest(bench);
        EXPECT_EQUAL(session_status(bench->session)->referenced,
                     AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z));
        mdi(bench, "G00 U-4. W-1.");
        operator_type(bench, lathe->first);
        operator_type(bench, "x18z2{enter}");
        expect_offset(bench, "1", "-22", "-3");
        operator_close(bench);
    }
}

TEST(tool_setting, the_k1000t_keeps_measured_and_added_values_apart)
{
    struct bench *bench = open_for("k1000t", "apart");

    operator_type(bench, "x5{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "X and Z are for MEASURE (param.8.5)");
    operator_type(bench, "p101{enter}u5{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "only a measured X or Z");
    EXPECT_CONTAINS(operator_row(bench, " 101 "), "101 0.000 0.000");
    session_set_setting(bench->session, SETTING_TRIAL_CUT, 0);
    operator_type(bench, "x5{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "(param.12.5)");
    session_set_setting(bench->session, SETTING_OFFSETS_ONLY_ADD, 0);
    mdi(bench, "G00 W-1.");
    operator_type(bench, "p1{enter}x5{enter}z{enter}");
    session_set_setting(bench->session, SETTING_COUNTER_INPUT, 0);
    operator_type(bench, "x{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "(param.10.7)");
    expect_offset(bench, "1", "5", "-1");
    operator_close(bench);
}

TEST(tool_setting, the_k1000t_measures_its_work_shift_on_row_100)
{
    struct bench *bench = open_for("k1000t", "shift");

    session_set_setting(bench->session, SETTING_ROW_0_SHIFTS, 1);
    mdi(bench, "G00 X-2. Z-1.");
    operator_type(bench, "p100{enter}x30{enter}z4{enter}x31{enter}{position}{soft-2}");
    expect_offset(bench, "0", "33", "5");
    EXPECT_CONTAINS(operator_row(bench, "ABSOLUTE POS"), "X 31.000 Z 4.000");
    operator_close(bench);
}

TEST(tool_setting, locked_numbers_and_half_good_entries_change_nothing)
{
    for (int i = 0; i < 2; i++) {
        struct bench *bench = open_for(lathes[i].control, "locked");

        session_set_setting(bench->session, SETTING_LOCK_FIRST_OFFSET, 2);
        session_set_setting(bench->session, SETTING_LOCK_OFFSET_COUNT, 1);
        operator_type(bench, "u1w99999{enter}u1w{enter}p3{enter}u3{enter}p2{enter}u2{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "locked (param.94)");
        expect_offset(bench, "1", "0", "0");
        expect_offset(bench, "2", "0", "0");
        expect_offset(bench, "3", "3", "0");
        operator_close(bench);
    }
}

TEST(tool_life, a_group_is_typed_used_up_and_renewed)
{
    for (int i = 0; i < 2; i++) {
        struct bench *bench = open_for(lathes[i].control, "life");

        operator_type(bench, "{soft-5}t101{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "Tool life is off (param.2.0)");
        session_set_setting(bench->session, SETTING_TOOL_LIFE, 1);
        operator_type(bench, "p3{enter}t101{enter}l1{enter}{down}t102{enter}l20{enter}n1{enter}");
        EXPECT_CONTAINS(operator_row(bench, "T0102 "), "T0102 20 min 0 spare");
        operator_start(bench, "T0399\nM30");
        OPERATOR_AWAIT(bench, "1  spent");
        operator_await_rest(bench);
        operator_type(bench, "{soft-6}y");
        EXPECT_TEXT(operator_stored(bench, "life.3.1.used"), "0");
        EXPECT_CONTAINS(operator_screen(bench), "03+");
        operator_close(bench);
    }
}

TEST(variables, every_control_shows_its_own_live)
{
    static const struct {
        const char *control, *common, *system, *value, *row;
    } cases[] = {
        {"c1000t", "{soft-3}", "{soft-4}p5012{enter}", "-1.25   Work",
         "#5012 -1.25 Work position, Z"},
        {"ky980tc", "{soft-3}", "{soft-4}p5012{enter}", "-1.25   Work",
         "#5012 -1.25 Work position, Z"},
        {"k1000t", "{soft-4}", "{soft-5}p5042{enter}", "-1250   Work",
         "#5042 -1250 Work position, Z"},
        {"gsk218mc", "{soft-3}", "{soft-4}p5013{enter}", "-1.25   Work",
         "#5013 -1.25 Work position, Z"},
        {"iso-mill", "{soft-3}", "{soft-4}p5043{enter}", "-1250   Work",
         "#5043 -1250 Work position, Z"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct bench *bench = open_for(cases[i].control, "system");

        mdi(bench, "G00 Z-1.25");
        operator_type(bench, cases[i].common);
        operator_type(bench, "p503{enter}7{enter}");
        EXPECT_CONTAINS(operator_row(bench, "#503"), "#503 7");
        operator_type(bench, cases[i].system);
        OPERATOR_AWAIT(bench, cases[i].value);
        EXPECT_CONTAINS(operator_row(bench, cases[i].row), cases[i].row);
        operator_type(bench, "5{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "Only a program writes");
        operator_close(bench);
    }
}

TEST(variables, the_locals_of_a_paused_program_are_shown)
{
    struct bench *bench = open_for("gsk218mc", "locals");

    operator_start(bench, "#2=6.5\nM00\nM30");
    operator_type(bench, "{soft-4}");
    OPERATOR_AWAIT(bench, "6.5   Local");
    EXPECT_CONTAINS(operator_row(bench, "#1 "), "#1 empty");
    operator_type(bench, "{right}");
    EXPECT_CONTAINS(operator_screen(bench), "#1000");
    operator_close(bench);
}
