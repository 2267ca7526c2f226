/* The gsk218mc's centring, tool setter and locks. The simulator's block is a 10 mm cube. */
#include "core/link/switches.h"
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>

static void go(struct bench *bench, const char *words)
{
    char blocks[128];

    snprintf(blocks, sizeof blocks, "G90 G00 %s\nM30", words);
    operator_type(bench, "{position}");
    operator_start(bench, blocks);
    operator_await_rest(bench);
    operator_type(bench, "{offset}");
    EXPECT_EQUAL(session_status(bench->session)->alarm_count, 0);
}

static void home(struct bench *bench)
{
    operator_start(bench, "G91 G28 X0 Y0 Z0\nM30");
    operator_await_rest(bench);
}

static void touch(struct bench *bench, const char *words)
{
    go(bench, words);
    operator_type(bench, "{soft-7}");
}

static struct bench *open_page(const char *database, const char *keys)
{
    struct bench *bench = operator_open_fast("gsk218mc", database);

    operator_type(bench, "{offset}");
    operator_type(bench, keys);
    return bench;
}

static void place_block(struct bench *bench, const char *centre)
{
    struct command command = command_make(COMMAND_THROW, SIM_PROBE, TURN_ON);

    go(bench, centre);
    session_command(bench->session, &command);
}

static void measure(struct bench *bench)
{
    operator_type(bench, "{mode-auto}{soft-8}");
    EXPECT_CONTAINS(operator_screen(bench), "READY: ");
    operator_type(bench, "{cycle-start}");
    operator_await_rest(bench);
}

static void expect_stored(struct bench *bench, const char *key, double wanted)
{
    EXPECT_NEAR(strtod(operator_stored(bench, key), NULL), wanted, 0.003);
}

TEST(centring, three_points_give_a_circle_unless_they_are_in_line)
{
    struct bench *bench = open_page("circle.db", "{soft-5}{down}{down}p2{enter}");

    session_set(bench->session, (struct datum){DATUM_WORK, AXIS_X, WORK_EXTERNAL}, 0.5);
    touch(bench, "X-1. Y-2.");
    touch(bench, "X-3. Y-2.");
    touch(bench, "X-2. Y-2.");
    operator_type(bench, "{soft-8}");
    EXPECT_CONTAINS(operator_screen(bench), "lie in a line");
    touch(bench, "X-2. Y-1.");
    operator_type(bench, "{soft-8}");
    EXPECT_CONTAINS(operator_screen(bench), "G54 P2 is now X -2.000 Y -2.000");
    operator_close(bench);
}

TEST(centring, four_points_give_a_rectangle_and_two_a_corner)
{
    struct bench *bench = open_page("square.db", "{soft-5}{down}2{enter}{down}55{enter}");

    touch(bench, "X-1. Y-.3");
    operator_type(bench, "{soft-8}");
    EXPECT_CONTAINS(operator_screen(bench), "needs both of its points");
    touch(bench, "X-2. Y-.4");
    touch(bench, "X-.2 Y-1.");
    touch(bench, "X-.3 Y-3.");
    operator_type(bench, "{soft-8}");
    EXPECT_CONTAINS(operator_screen(bench), "G55 is now X -1.500 Y -2.000");
    operator_type(bench,
                  "{up}{up}{up}{up}{up}5{enter}{soft-7}{down}6{enter}{down}-1{enter}{soft-8}");
    EXPECT_CONTAINS(operator_screen(bench), "G55 is now X 2.700 Y -2.000");
    operator_close(bench);
}

/* By probe, a boss 10 wide along X, with a ball of no size and little clearance. */
#define BOSS                                                                        \
    "{soft-5}1{enter}{down}2{enter}{down}55{enter}{down}0{enter}{down}{down}{down}" \
    "z-1{enter}{down}10{enter}{down}{down}.1{enter}{down}1{enter}"

TEST(centring, a_probe_finds_the_middle_of_a_boss)
{
    struct bench *bench = open_page("boss.db", "");

    place_block(bench, "X-8. Y-8. Z-8.");
    go(bench, "X-8.3 Z-2.5");
    operator_type(bench, BOSS);
    uint32_t parts = session_status(bench->session)->parts;
    measure(bench);
    OPERATOR_AWAIT(bench, "G55 is now");
    expect_stored(bench, "work.g55.x", -8);
    EXPECT_TEXT(operator_stored(bench, "work.g55.y"), "0");
    EXPECT_EQUAL(session_status(bench->session)->parts, parts);
    operator_close(bench);
}

TEST(centring, a_probe_that_lands_on_the_work_stops_and_stores_nothing)
{
    struct bench *bench = open_page("blocked.db", "");

    place_block(bench, "X-8. Y-8. Z-8.");
    go(bench, "X-10. Z-2.5");
    operator_type(bench, BOSS);
    measure(bench);
    OPERATOR_AWAIT(bench, "touched on its way");
    EXPECT_TEXT(operator_stored(bench, "work.g55.x"), "0");
    operator_close(bench);
}

TEST(centring, cycle_start_never_runs_the_part_in_place_of_a_measurement)
{
    struct bench *bench = open_page("ready.db", BOSS);

    go(bench, "X-.1");
    uint32_t ended = session_status(bench->session)->cycles_ended;
    operator_type(bench, "{cycle-start}");
    EXPECT_CONTAINS(operator_screen(bench), "only measures");
    operator_type(bench, "{soft-8}{position}{cycle-start}");
    EXPECT_CONTAINS(operator_screen(bench), "(0281)");
    operator_await_rest(bench);
    EXPECT_EQUAL(session_status(bench->session)->cycles_ended, ended);
    operator_close(bench);
}

TEST(setter, is_calibrated_and_then_measures_a_tool_and_a_z_origin)
{
    struct bench *bench = open_page("setter.db", "{soft-6}{mode-auto}{soft-8}");

    EXPECT_CONTAINS(operator_screen(bench), "(0282)");
    session_set_setting(bench->session, SETTING_HAS_TOOL_SETTER, 1);
    home(bench);
    operator_type(bench, "{down}{down}4{enter}{down}50{enter}{down}1{enter}{soft-8}");
    EXPECT_CONTAINS(operator_screen(bench), "not calibrated");
    place_block(bench, "X-1. Y-1. Z-7.");
    go(bench, "Z-1.5");
    operator_type(bench, "{up}{up}{up}{up}4{enter}");
    measure(bench);
    OPERATOR_AWAIT(bench, "is calibrated");
    expect_stored(bench, "var.998", -52);
    /* The block, set 0.4 higher, stands for a tool that much longer. */
    struct command lift = command_make(COMMAND_THROW, SIM_PROBE, TURN_OFF);
    session_command(bench->session, &lift);
    place_block(bench, "Z-6.6");
    go(bench, "X0. Z0.");
    operator_type(bench, "1{enter}");
    measure(bench);
    OPERATOR_AWAIT(bench, "Measured: H4");
    expect_stored(bench, "offset.4.h", 50.4);
    operator_type(bench, "{down}{down}{down}{down}{down}56{enter}z-2{soft-7}");
    expect_stored(bench, "work.g56.z", -52.4);
    operator_close(bench);
}

TEST(centring, a_probe_finds_a_centre_from_three_angles_and_across_a_web)
{
    static const char *const jobs[] = {
        "1{enter}{down}{down}0{enter}{down}{down}{down}-8{enter}{down}10{enter}",
        "3{enter}{down}{down}0{enter}{down}{down}{down}-8{enter}{down}10{enter}"
        "{down}0{enter}{down}90{enter}{down}180{enter}",
        "4{enter}{down}{down}0{enter}{down}{down}{down}-8{enter}{down}10{enter}{down}180{enter}",
    };

    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        struct bench *bench = open_page((const char *[]){"round.db", "three.db", "web.db"}[i], "");

        place_block(bench, "X-30. Y-30. Z-8.");
        go(bench, "Z-1.");
        operator_type(bench, "{soft-5}1{enter}{down}");
        operator_type(bench, jobs[i]);
        measure(bench);
        OPERATOR_AWAIT(bench, "G54 is now");
        expect_stored(bench, "work.g54.x", -30);
        expect_stored(bench, "work.g54.y", -30);
        operator_close(bench);
    }
}

TEST(centring, a_size_in_inches_is_held_to_its_tolerance)
{
    struct bench *bench = open_page("inch.db", "");

    place_block(bench, "X-30. Y-30. Z-8.");
    go(bench, "X-31. Z-1.\nG20");
    operator_type(bench, "{soft-5}1{enter}{down}2{enter}{down}{down}0{enter}{down}{down}{down}"
                         "-.3{enter}{down}.4{enter}{down}{down}.005{enter}");
    measure(bench);
    OPERATOR_AWAIT(bench, "out of tolerance");
    EXPECT_TEXT(operator_stored(bench, "work.g54.x"), "0");
    operator_type(bench, "{reset}");
    go(bench, "X-1.2");
    operator_type(bench, ".007{enter}");
    measure(bench);
    OPERATOR_AWAIT(bench, "G54 is now X -1.1811");
    operator_close(bench);
}

TEST(centring, a_hole_with_no_wall_is_missed)
{
    struct bench *bench = open_page("missed.db", "");

    go(bench, "X-30. Y-30.");
    operator_type(bench, "{soft-5}1{enter}{down}-1{enter}{down}{down}4{enter}"
                         "{down}{down}{down}{down}12{enter}");
    measure(bench);
    OPERATOR_AWAIT(bench, "No clean touch");
    EXPECT_EQUAL(session_status(bench->session)->machine.axis[AXIS_X], -16000000);
    EXPECT_TEXT(operator_stored(bench, "work.g54.x"), "0");
    operator_close(bench);
}

/* The simulated tool is a point: calibrated as 2 wide, it makes the setter 8 wide. */
TEST(setter, is_calibrated_sideways_and_then_measures_a_diameter)
{
    struct bench *bench = open_page("diameter.db", "");

    session_set_setting(bench->session, SETTING_HAS_TOOL_SETTER, 1);
    home(bench);
    place_block(bench, "X-30. Y-30. Z-15.");
    go(bench, "X-30.5 Z-8.");
    operator_type(bench, "{soft-6}4{enter}{down}50{enter}");
    measure(bench);
    OPERATOR_AWAIT(bench, "is calibrated");
    operator_type(bench, "{up}5{enter}{down}2{enter}{down}{down}{down}{down}8{enter}");
    measure(bench);
    OPERATOR_AWAIT(bench, "is calibrated");
    expect_stored(bench, "var.996", -30);
    expect_stored(bench, "var.999", 8);
    operator_type(bench, "{up}{up}{up}{up}{up}3{enter}{down}{down}7{enter}{down}8{enter}"
                         "{down}{down}{down}{down}{down}.1{enter}");
    measure(bench);
    OPERATOR_AWAIT(bench, "Measured: H7");
    expect_stored(bench, "offset.7.h", 50);
    expect_stored(bench, "offset.8.d", 1.8);
    operator_close(bench);
}

TEST(mill_pages, each_lock_bars_its_own_entry)
{
    static const struct {
        int setting;
        const char *keys, *refusal, *key, *value;
    } cases[] = {
        {SETTING_LOCK_GEOMETRY, "5{enter}", "param.29.1", "offset.1.h", "0"},
        {SETTING_LOCK_WEAR, "{right}5{enter}", "param.29.0", "wear.1.h", "0"},
        {SETTING_WEAR_MAX_MM, "1.5{enter}", "param.291", "wear.1.h", "0"},
        {SETTING_LOCK_WORK, "{soft-2}5{enter}", "param.29.3", "work.g54.x", "0"},
        {SETTING_LOCK_WORK_IN_PAUSE, "5{enter}", "param.29.4", "work.g54.x", "0"},
        {SETTING_LOCK_VARIABLES, "{soft-3}5{enter}", "param.29.2", "var.100", ""},
    };
    struct bench *bench = open_page("locks.db", "");

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        session_set_setting(bench->session, cases[i].setting, 1);
        if (cases[i].setting == SETTING_LOCK_WORK_IN_PAUSE) {
            operator_start(bench, "M00\nM30");
            operator_await_rest(bench);
        }
        operator_type(bench, cases[i].keys);
        EXPECT_CONTAINS(operator_screen(bench), cases[i].refusal);
        EXPECT_TEXT(operator_stored(bench, cases[i].key), cases[i].value);
        operator_type(bench, "{reset}");
        session_set_setting(bench->session, cases[i].setting, 0);
    }
    operator_type(bench, "5{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "changed in MDI");
    operator_close(bench);
}

TEST(mill_pages, whole_tables_are_cleared_unless_a_row_is_locked)
{
    struct bench *bench = open_page("clear.db", "h9d4{enter}{right}.5{enter}{soft-8}.2{soft-1}");

    EXPECT_CONTAINS(operator_row(bench, "001 "), "001 9.000 0.300 4.000 0.000");
    operator_type(bench, "{soft-4}y");
    EXPECT_CONTAINS(operator_row(bench, "001 "), "001 9.000 0.000 4.000 0.000");
    session_set_setting(bench->session, SETTING_LOCK_OFFSET_COUNT, 2);
    operator_type(bench, "{soft-3}y");
    EXPECT_CONTAINS(operator_screen(bench), "param.212");
    session_set_setting(bench->session, SETTING_LOCK_OFFSET_COUNT, 1);
    operator_type(bench, "{soft-3}y");
    EXPECT_CONTAINS(operator_row(bench, "001 "), "001 0.000 0.000 0.000 0.000");
    operator_close(bench);
}

TEST(mill_pages, work_shows_the_position_of_four_axes_and_knows_of_g92)
{
    struct bench *bench = open_page("strip.db", "{soft-2}");

    go(bench, "X-1.\nG92 X5.");
    EXPECT_CONTAINS(operator_row(bench, "MACH "), "MACH X -1.000 Y 0.000 Z 0.000 A 0.000");
    operator_type(bench, "=0{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "Only the system in force");
    operator_close(bench);
}
