/* Where the k1000t's language differs from the default lathe's. */
#include "tests/language/driver.h"
#include "tests/language/table.h"
#include "tests/support/settings.h"

#define K1000T(settings, program) toolpath_of("k1000t", settings, program)

TEST(k1000t, a_missing_point_alarms_and_names_its_parameter)
{
    EXPECT_MOVES("k1000t", "", {"G0 X5", "alarm 007"}, {"G1 X5. F80", "alarm 007"},
                 {"G4 X1", "alarm 007"}, {"G2 X4. Z-2. R2 F9.", "alarm 007"},
                 {"G0 X0 Z1.", "rapid X0 Z1"}, {"G4 P250", "dwell 0.25"});
    EXPECT_CONTAINS(K1000T("", "G0 X1. Z5")->alarm_text, "Z5: no decimal point");
    EXPECT_CONTAINS(K1000T("", "G0 X1. Z5")->alarm_text, "13.6");
}

TEST(k1000t, two_parameters_say_what_a_bare_number_means)
{
    EXPECT_MOVES("k1000t", "param.13.6=0", {"G1 X2500 Z-1.9999 F80", "line X2.5 Z-1.999 F80"},
                 {"G20\nG0 Z10000", "rapid X0 Z25.4"}, {"G4 X1500", "dwell 1.5"},
                 {"G99 G1 W-1. F2", "line X0 Z-1 F2"});
    EXPECT_MOVES("k1000t", "param.13.3=1", {"G0 X25\nG4 U2", "rapid X25 Z0, dwell 2"});
}

TEST(k1000t, words_have_their_own_rules)
{
    EXPECT_MOVES("k1000t", "",
                 {"G0 Z4.\nZ9. W1.\nW1. Z9.", "rapid X0 Z4, rapid X0 Z5, rapid X0 Z9"},
                 {"X1.", "alarm 011"}, {"G0 X1.2.", "alarm 132"}, {"G0 X100000.", "alarm 003"},
                 {"N10000", "alarm 003"}, {"G4 P1.5", "alarm 007"}, {"G4 P20.", "alarm 007"},
                 {"G20\nX.2 G4\nG4 X.2", "dwell 2, dwell 0.2"}, {"G49", ""}, {"G43", "alarm 010"},
                 {"G30 U0", "alarm 010"}, {"G1 W-1. F9000.", "line X0 Z-1 F9000"},
                 {"M20", "alarm EXT01"}, {"T0901", "alarm EXT03"}, {"T0133", "alarm 030"});
}

TEST(k1000t, cycles_refuse_an_odd_tool_angle_and_a_level_past_the_bottom)
{
    EXPECT_MOVES("k1000t", "", {"G76 P010055", ""}, {"G76 P010045", "alarm 062"});
    EXPECT_MOVES("k1000t", "switch.extended=1", {"G76 P010045", ""},
                 {"G83 Z-5. R-6. F50.", "alarm 062"}, {"G87 X8. R5. F50.", "alarm 062"});
}

TEST(k1000t, calls_have_their_own_limits)
{
    EXPECT_MOVES("k1000t", "", {"O1\nM98 P2\nO2\nM30", "alarm 133"}, {"M98 P2", "alarm 078"},
                 {"O1\nM98 P9990002\nM30\nO2\nM99", ""},
                 {"O1\nM98 P10000002\nM30\nO2\nM99", "alarm 003"});
}

TEST(k1000t, variables_are_whole_numbers)
{
    EXPECT_VARIABLE("k1000t", "var.201=204 var.204=-17", 200, {"G65 H5 P#200 Q#204 R5", "-3"},
                    {"G65 H1 P#200 Q#9201", "-17"}, {"G65 H1 P#200 Q0.031", "31"},
                    {"G65 H1 P#9201 Q6\nG65 H1 P#200 Q#204", "6"},
                    {"G65 H31 P#200 Q1000 R30000", "500"}, {"G65 H34 P#200 Q-1 R1", "315000"},
                    {"G65 H4 P#200 Q65536 R32768", "alarm 111"}, {"G65 H5 P#200 Q1", "alarm 112"},
                    {"G65 H25 P#200 Q-1", "alarm 119"}, {"G65 H9 P#200", "alarm 114"},
                    {"G65 P9010", "alarm 114"}, {"G65 H1 P#100 Q1", "alarm 115"},
                    {"G65 H1 P#1000 Q1", "alarm 116"}, {"H1 G65 P#200 Q1", "alarm 125"},
                    {"#200=1", "alarm 145"}, {"G0 X[1.]", "alarm 145"}, {"N#200", "alarm 131"},
                    {"G0 X1.5\nG65 H1 P#200 Q#5001", "1500"});
    EXPECT_MOVES("k1000t", "var.200=1 var.201=250",
                 {"G#200 X#201 Z-#201 F#201", "line X0.25 Z-0.25 F250"});
}

TEST(k1000t, the_sign_of_a_jump_says_which_way_to_search_first)
{
    EXPECT_VARIABLE("k1000t", "", 200,
                    {"N5 G65 H2 P#200 Q#200 R1\nG65 H84 P-5 Q#200 R3\nN5 M30", "3"},
                    {"N5 G65 H2 P#200 Q#200 R1\nG65 H84 P5 Q#200 R3\nN5 M30", "1"});
}

TEST(k1000t, each_input_jump_follows_its_input)
{
    for (uint8_t inputs = 0; inputs < 4; inputs++) {
        struct driver *driver = driver_power_on("k1000t", "");

        driver->live.jump_inputs = inputs;
        driver_run_program(driver, "G0\nM91 P1\nW1.\nN1 M92 P2\nW-8.\nN2 M93 P3\nW2.\nN3 M94 P4\n"
                                   "W-16.\nN4 M30");
        EXPECT_EQUAL(driver_slide_mm(driver, AXIS_Z),
                     (inputs & 1 ? 1 : -8) + (inputs & 2 ? 2 : -16));
    }
    EXPECT_MOVES("k1000t", "", {"M92", "alarm 076"}, {"M91 P7", "alarm 128"});
}

TEST(k1000t, a_jump_to_itself_waits_for_the_input)
{
    struct driver *driver = driver_power_on("k1000t", "");

    EXPECT_EQUAL(driver_run_program(driver, "N3 M91 P3\nM30"), INTERP_WAIT_IDLE);
    driver->live.jump_inputs = 1;
    EXPECT_EQUAL(driver_run(driver), INTERP_END);
}

TEST(k1000t, a_lone_t_moves_only_if_its_parameter_says_so)
{
    const char *moving = "param.7.7=1 offset.2.z=3";

    EXPECT_TEXT(K1000T("offset.2.z=3", "G0\nT0102")->machine, "");
    EXPECT_TEXT(K1000T(moving, "G0\nT0102\nG1 F40.\nT0100")->machine,
                "rapid X0 Z3, line X0 Z0 F40");
    EXPECT_TEXT(K1000T(moving, "G0 X4. T0102")->machine, "rapid X4 Z3");
    EXPECT_TEXT(K1000T(moving, "G50 Z10. T0102\nG0 Z11.")->machine, "rapid X0 Z1");
    EXPECT_TEXT(K1000T(moving, "G0\nG50 S900 T0102")->machine, "");
    EXPECT_TEXT(K1000T(moving, "G4 P0 T0102\nG0 Z1.")->machine, "dwell 0, rapid X0 Z1");
}

TEST(k1000t, s_beside_g50_is_always_the_ceiling)
{
    struct driver *driver = driver_power_on("k1000t", "");

    driver_run_program(driver, "G50 X80. Z20. S1500");
    EXPECT_EQUAL(interp_modal(&driver->interp)->spindle_limit_rpm, 1500);
    EXPECT_EQUAL(interp_modal(&driver->interp)->spindle_rpm, 0);
}

TEST(k1000t, g10_and_homing_set_the_coordinates)
{
    EXPECT_TEXT(K1000T("", "G10 L2 P1 Z-5.\nG10 L1 P3 W-2.\nG55 G0 Z0 T0103")->machine,
                "rapid X0 Z-7");
    EXPECT_MOVES("k1000t", "", {"G10 L2 P6 Z1.", "alarm 031"}, {"G10 L4 P1", "alarm 031"},
                 {"G10 P1 Z1000.", "alarm 032"});
    EXPECT_MOVES("k1000t", "param.76=150000 param.77=90000 work.g54.z=-5",
                 {"G0 X-2.\nG28 U0 W0", "rapid X-2 Z5, rapid X150 Z95"});
}

TEST(k1000t, the_mirror_reverses_x_and_arcs_from_where_it_comes_on)
{
    EXPECT_TEXT(K1000T("", "G0 X10.\nG68\nG3 X14. Z-2. R2. F50.\nG69\nG0 U2.")->machine,
                "rapid X10 Z0, cw X6 Z-2 CX10 CZ-2 F50, rapid X8 Z-2");
    EXPECT_TEXT(K1000T("setting.1=1", "G0 U6.\nG68\nU2.\nG69\nU2.\nG28 U2.")->machine,
                "rapid X-6 Z0, rapid X-8 Z0, rapid X-10 Z0, rapid X-12 Z0, rapid X0 Z0");
}

TEST(k1000t, the_mirror_setting_acts_from_the_next_start)
{
    struct driver *driver = driver_power_on("k1000t", "");

    driver_run_program(driver, "G0 X20.");
    apply_settings(&driver->data, "setting.1=1");
    interp_data_changed(&driver->interp);
    driver->live.position.axis[AXIS_X] = nm_from_mm(15);
    driver_run_program(driver, "G0 X34.");
    EXPECT_EQUAL(driver_slide_mm(driver, AXIS_X), 13);
    driver_run_program(driver, "G0 X36.");
    EXPECT_EQUAL(driver_slide_mm(driver, AXIS_X), 12);
    apply_settings(&driver->data, "setting.1=0");
    driver_run_program(driver, "G0 X36.");
    EXPECT_EQUAL(driver_slide_mm(driver, AXIS_X), 18);
}

static double measured(const char *settings, const char *program, enum axis axis, double trip_mm)
{
    struct driver *driver = driver_power_on("k1000t", settings);

    driver->trips = true;
    driver->trip_at.axis[axis] = nm_from_mm(trip_mm);
    if (driver_run_program(driver, program) != INTERP_END)
        return NAN;
    return data_get(&driver->data,
                    (struct datum){DATUM_OFFSET, axis == AXIS_X ? OFFSET_X : OFFSET_Z, 1});
}

TEST(k1000t, a_probe_mends_the_offset_in_force)
{
    EXPECT_NEAR(measured("offset.1.z=1", "T0101\nG37 Z-30.", AXIS_Z, -29.4), 0.6, 1e-9);
    EXPECT_NEAR(measured("", "T0101\nG36 X-40.", AXIS_X, -19.75), 0.5, 1e-9);
    EXPECT_NEAR(measured("", "T0101\nG68\nG36 X40.", AXIS_X, -19.75), 0.5, 1e-9);
    EXPECT_NEAR(measured("", "T0101\nG37 Z-30.\nG0 Z0\nG37 Z-30.", AXIS_Z, -29.5), 0.5, 1e-9);
    CU_ASSERT(isnan(measured("", "T0101\nG37 Z-30.", AXIS_Z, -24)));
    EXPECT_MOVES("k1000t", "", {"T0101\nG37 Z-30.", "rapid X0 Z-20, line X0 Z-35 F100, alarm 080"},
                 {"G37 Z-30.", "alarm 081"}, {"T0101\nG36 X1. T0101", "alarm 082"},
                 {"T0101\nG36 Z1.", "alarm 083"}, {"T0101\nG37 W1.", "alarm 083"});
}

TEST(k1000t, a_skip_is_remembered_and_may_have_its_own_feed)
{
    struct driver *driver = driver_power_on("k1000t", "");

    driver->trips = true;
    driver->trip_at.axis[AXIS_Z] = nm_from_mm(-3.2);
    driver_run_program(driver, "G31 W-9. F30.\nG0 Z5.\nG65 H1 P#200 Q#5062");
    EXPECT_EQUAL(driver_variable(driver, 200), -3200);
    EXPECT_MOVES("k1000t", "param.13.4=1", {"G31 W-9. F30.", "line X0 Z-9 F100"});
}

TEST(k1000t, a_reset_drops_the_offset_only_if_its_parameter_says_so)
{
    for (int drops = 0; drops < 2; drops++) {
        struct driver *driver =
            driver_power_on("k1000t", drops ? "offset.1.z=2 param.4.3=1" : "offset.1.z=2");

        driver_run_program(driver, "T0101");
        interp_reset(&driver->interp);
        driver_run_program(driver, "G0 Z1.");
        EXPECT_EQUAL(driver_slide_mm(driver, AXIS_Z), drops ? 1 : 3);
    }
}
