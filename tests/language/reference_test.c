/* Reference points, the skip move and local origins; and what a reset keeps. */
#include "tests/language/driver.h"
#include "tests/language/table.h"

TEST(reference, returns_go_by_the_middle_point_on_the_named_axes)
{
    EXPECT_MOVES(
        "c1000t", "param.122=-4 param.123=-5 param.127=-7",
        {"G0 X-9 Z-9\nG28\nG28 W2", "rapid X-9 Z-9, rapid X-9 Z-7, rapid X-9 Z0"},
        {"G30 P2 X-20 W0", "rapid X-20 Z0, rapid X-4 Z-5"}, {"G30 W0", "rapid X0 Z-5"},
        {"G30 P4 W0", "rapid X0 Z-7"}, {"G30 P5 W0", "alarm 046"},
        {"G28 X-6 Z-8\nG29 U-2 W-1", "rapid X-6 Z-8, rapid X0 Z0, rapid X-6 Z-8, rapid X-8 Z-9"},
        {"G29 Z-3", "rapid X0 Z-3"});
    EXPECT_MOVES("ky980tc", "", {"G30 P4 W0", "alarm 046"});
}

TEST(reference, g30_needs_an_axis_that_has_been_homed)
{
    struct driver *driver = driver_power_on("c1000t", "");

    driver->live.referenced = 0;
    driver_run_program(driver, "G30 P2 U0");
    EXPECT_TEXT(driver->alarm_code, "047");
    EXPECT_EQUAL(driver_run_program(driver, "G28 U0\nG30 P2 U0"), INTERP_END);
}

TEST(reference, g27_moves_and_then_checks)
{
    EXPECT_MOVES("c1000t", "offset.1.z=2", {"G0 X-5 Z-5\nG27 Z0", "rapid X-5 Z-5, rapid X-5 Z0"},
                 {"G27 Z-1", "rapid X0 Z-1, alarm 092"},
                 {"T0101\nG27 Z0", "rapid X0 Z0, alarm 092"});
}

TEST(reference, the_block_after_a_skip_starts_where_the_input_came)
{
    struct driver *driver = driver_power_on("c1000t", "work.g54.z=-10");

    driver->trips = true;
    driver->trip_at.axis[AXIS_Z] = nm_from_mm(-12.5);
    EXPECT_EQUAL(driver_run_program(driver, "G31 Z-20 F50\n#100=#5012\nG0 W1"), INTERP_END);
    EXPECT_EQUAL(driver_variable(driver, 100), -2.5);
    EXPECT_EQUAL(driver_slide_mm(driver, AXIS_Z), -11.5);
}

TEST(reference, a_local_origin_is_replaced_and_g53_leaves_out_every_offset)
{
    const char *settings = "switch.extended=1 work.g54.z=-50 offset.1.z=3";

    EXPECT_TEXT(LATHE_WITH(settings, "G52 Z5\nG52 W8\nG0 Z0\nG52 Z0\nZ0")->machine,
                "rapid X0 Z-42, rapid X0 Z-50");
    EXPECT_TEXT(LATHE_WITH(settings, "G52 Z5\nG0 Z0\nG50 Z1\nG52 Z0\nZ0")->machine,
                "rapid X0 Z-45, rapid X0 Z-46");
    EXPECT_TEXT(LATHE_WITH(settings, "T0101\nG53 Z-1\nG0 Z0")->machine,
                "rapid X0 Z-1, rapid X0 Z-47");
    EXPECT_TEXT(LATHE_WITH(settings, "G53 W1")->moves, "alarm 009");
}

TEST(reference, every_form_that_the_switch_allows_says_so)
{
    static const char *const forms[] = {"G52 X1",       "G53 X1",       "G49",
                                        "T2",           "G0 X1\nG20",   "G0 G28 U0",
                                        "#1=0\nG#1 X1", "G1 W-1 F8001", "O1\nM98 P2 L2\nO2\nM99"};

    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        EXPECT_CONTAINS(LATHE(forms[i])->alarm_text, "switch.extended=1");
        EXPECT_TEXT(EXTENDED_LATHE(forms[i])->alarm_code, "");
    }
}

TEST(reference, a_reset_keeps_the_modes_and_ends_calls_and_the_local_origin)
{
    struct driver *driver = driver_power_on("c1000t", "switch.extended=1 offset.2.z=4");
    const struct modal *modal = interp_modal(&driver->interp);

    driver_run_program(driver, "O1\n#1=6\nG50 S1800\nG55 G96 G99 G1 S120 F.2 T0102\nG50 Z30\n"
                               "G52 Z7\nG65 P2 A1\nO2\n#3000=1");
    interp_reset(&driver->interp);
    EXPECT_EQUAL(modal->code[GROUP_WORK], 550);
    EXPECT_EQUAL(modal->surface_m_per_min, 120);
    EXPECT_EQUAL(modal->spindle_limit_rpm, 1800);
    EXPECT_EQUAL(modal->offset_number, 2);
    EXPECT_EQUAL(driver_run_program(driver, "#100=#1\n#101=#4109\n#102=#4001\nZ29"), INTERP_END);
    EXPECT_EQUAL(driver_variable(driver, 100), 6);
    EXPECT_NEAR(driver_variable(driver, 101), 0.2, 1e-9);
    EXPECT_EQUAL(driver_variable(driver, 102), 1);
    EXPECT_EQUAL(driver_slide_mm(driver, AXIS_Z), -1);
}

TEST(reference, g97_keeps_the_speed_of_the_moment)
{
    static const struct {
        const char *program;
        double rpm;
    } cases[] = {
        {"G0 X40\nG96 S150\nG97", 1194},
        {"G50 S900\nG0 X40\nG96 S150\nG97", 900},
        {"G0 X400\nG96 S20\nG97", 100},
        {"G0 X40\nG96 S0\nG97", 0},
        {"G0 X40\nG96 S150\nG97 S500\nG96\nX80\nG97", 597},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct driver *driver = driver_power_on("c1000t", "");

        driver_run_program(driver, cases[i].program);
        EXPECT_EQUAL(interp_modal(&driver->interp)->spindle_rpm, cases[i].rpm);
    }
}

TEST(reference, feed_and_dwell_keep_to_their_ranges)
{
    EXPECT_MOVES("c1000t", "", {"G1 W-1 F8000", "line X0 Z-1 F8000"}, {"G1 W-1 F8001", "alarm 011"},
                 {"G99 F501", "alarm 011"},
                 {"G4 X2\nG4 U.25\nG4 P40.9\nG4", "dwell 2, dwell 0.25, dwell 0.04, dwell 0"},
                 {"G4 X-1", "alarm 006"}, {"G4 X100000", "alarm 002"});
    EXPECT_MOVES("c1000t", "feed.max=12000", {"G1 W-1 F12000", "line X0 Z-1 F12000"});
}
