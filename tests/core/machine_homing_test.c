/* Homing, limit switches, drive alarms and the probe, against the simulated slides. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

static void lose_reference(struct lathe *lathe)
{
    lathe_press(lathe, COMMAND_EMERGENCY_STOP, TURN_ON, 0);
    lathe_press(lathe, COMMAND_EMERGENCY_STOP, TURN_OFF, 0);
    lathe_wait(lathe, 20);
}

static void push_slide(struct lathe *lathe, enum axis axis, double mm)
{
    lathe->iron.slides[axis].motor += mm;
    lathe->iron.slides[axis].table += mm;
    lathe_wait(lathe, 2);
}

static void home(struct lathe *lathe, enum axis axis)
{
    lathe_press(lathe, COMMAND_MODE, MODE_HOME, 0);
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_JOG, axis, 1), REFUSAL_NONE);
    for (int ms = 0; ms < 120000 && lathe->status.activity == ACTIVITY_HOMING; ms += 20)
        lathe_wait(lathe, 20);
    lathe_settle(lathe);
}

static void throw(struct lathe * lathe, enum sim_switch which)
{
    iron_throw(&lathe->iron, SIGNAL_BIT(which));
    lathe_wait(lathe, 2);
}

static void jog(struct lathe *lathe, enum axis axis, int way, int repeats)
{
    lathe_press(lathe, COMMAND_MODE, MODE_JOG, 0);
    for (int i = 0; i < repeats && !lathe->status.alarm_count; i++) {
        lathe_press(lathe, COMMAND_JOG, axis, way);
        lathe_wait(lathe, 30);
    }
    lathe_settle(lathe);
}

TEST(machine_homing, every_method_finds_a_slide_that_was_pushed)
{
    static const char *const machines[][2] = {
        {"c1000t", ""},
        {"c1000t", "param.183.0=1 param.34=0.2"},
        {"c1000t", "param.6.0=1 param.114=4 param.120=10"},
        {"ky980tc", "param.6.5=1 param.7.0=0"},
        {"k1000t", ""},
        {"k1000t", "param.7.0=1 param.6.0=1"},
        {"gsk218mc", "param.180=-2"},
        {"gsk218mc", "param.6.1=1 param.7.0=1"},
        {"iso-mill", ""},
    };

    for (size_t i = 0; i < COUNT_OF(machines); i++)
        for (int side = -1; side <= 1; side++) {
            struct lathe *lathe = lathe_open_as(machines[i][0], machines[i][1], "");
            nm_t reference = data_axis_nm(&lathe->data, SETTING_REFERENCE_1_MM, AXIS_X);

            jog(lathe, AXIS_X, side, 40);
            lose_reference(lathe);
            push_slide(lathe, AXIS_X, -0.321);
            home(lathe, AXIS_X);
            EXPECT_TEXT(lathe_alarm(lathe), "");
            EXPECT_EQUAL(lathe->status.at_reference, AXIS_BIT(AXIS_X));
            EXPECT_NEAR(lathe->iron.slides[AXIS_X].table, mm_from_nm(reference), 0.005);
        }
}

TEST(machine_homing, with_no_dog_the_axis_goes_to_where_zero_is_believed_to_be)
{
    struct lathe *lathe = lathe_open_as("k1000t", "param.14.0=0", "");

    lathe_mdi(lathe, "G0 U-20.\n");
    push_slide(lathe, AXIS_X, 1);
    home(lathe, AXIS_X);
    EXPECT_NEAR(lathe_x(lathe), 0, 0);
    EXPECT_NEAR(lathe->iron.slides[AXIS_X].table, 1, 1e-6);
}

TEST(machine_homing, a_missing_dog_or_index_ends_the_search_with_an_alarm)
{
    for (enum sim_switch fault = SIM_DOGS_DEAD; fault <= SIM_INDEX_DEAD; fault++) {
        struct lathe *lathe = lathe_open("param.33=600", "");

        throw(lathe, fault);
        home(lathe, AXIS_Z);
        EXPECT_TEXT(lathe_alarm(lathe), "088");
        EXPECT_EQUAL(lathe->status.referenced, AXIS_BIT(AXIS_X));
        CU_ASSERT(fabs(lathe_z(lathe)) < 101);
    }
}

TEST(machine_homing, a_move_before_homing_alarms_only_where_the_parameters_say)
{
    struct lathe *lathe = lathe_open("", "O1\nG0 W-5.\nM30\n");

    lose_reference(lathe);
    lathe_run(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "224");
    EXPECT_NEAR(lathe_z(lathe), 0, 0);

    lathe = lathe_open_as("k1000t", "", "O1\nG0 W-5.\nM30\n");
    lose_reference(lathe);
    lathe_run(lathe);
    EXPECT_NEAR(lathe_z(lathe), -5, 0);

    lathe = lathe_open_as("gsk218mc", "param.6.3=1", "O1\nG91 G28 Z0\nM30\n");
    lose_reference(lathe);
    lathe_run(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "145");
}

TEST(machine_homing, g28_seeks_the_dogs_and_a_hold_stops_it)
{
    struct lathe *lathe = lathe_open("", "O1\nG28 U-30. W20.\nG0 U-2. W3.\nM30\n");

    lose_reference(lathe);
    push_slide(lathe, AXIS_Z, 2);
    lathe_start(lathe);
    lathe_wait(lathe, 600);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_HOMING);
    lathe_press(lathe, COMMAND_FEED_HOLD, 0, 0);
    CU_ASSERT(lathe_settle(lathe) < 200 && lathe->status.run == RUN_HELD);
    lathe_run(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    EXPECT_NEAR(lathe_z(lathe), 3, 0);
    EXPECT_NEAR(lathe->iron.slides[AXIS_Z].table, 3, 0.003);
    EXPECT_NEAR(lathe->iron.slides[AXIS_X].table, -1, 0.003);
}

TEST(machine_homing, a_limit_switch_lets_the_axis_move_only_off_it_and_by_hand)
{
    struct lathe *lathe = lathe_open("param.46=1", "O1\nG98 G1 W40. F1200\nM30\n");

    lathe_change(lathe, "param.46", 100);
    lathe_run(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "513");

    double stopped = lathe_z(lathe);

    EXPECT_NEAR(stopped, 21.5, 0.5);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_run(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "513");
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    jog(lathe, AXIS_Z, 1, 5);
    EXPECT_TEXT(lathe_alarm(lathe), "513");
    EXPECT_NEAR(lathe_z(lathe), stopped, 0);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    jog(lathe, AXIS_Z, -1, 10);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    CU_ASSERT(lathe_z(lathe) < 20);
}

TEST(machine_homing, a_drive_alarm_stops_the_run_and_outlasts_reset)
{
    struct lathe *lathe = lathe_open_as("k1000t", "", "O1\nG98 G1 W-40. F600.\nM30\n");

    lathe_start(lathe);
    lathe_wait(lathe, 500);
    CU_ASSERT(lathe->status.moving);
    throw(lathe, SIM_Z_DRIVE_FAULT);
    CU_ASSERT(lathe_settle(lathe) < 200);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_wait(lathe, 2);
    EXPECT_TEXT(lathe_alarm(lathe), "DRV22");
    EXPECT_EQUAL(lathe->status.referenced, AXIS_BIT(AXIS_X));
    iron_throw(&lathe->iron, 0);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_wait(lathe, 200);
    CU_ASSERT(!lathe->status.alarm_count && !status_in_motion(&lathe->status));
}

TEST(machine_homing, g31_gives_the_point_of_touch_and_not_that_of_rest)
{
    struct lathe *lathe =
        lathe_open_as("iso-mill", "", "O1\nG0 Z10.\nG31 Z0 F600\nG90 G0 Z#5063\nM30\n");

    throw(lathe, SIM_PROBE);
    lathe_run(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    EXPECT_NEAR(lathe_z(lathe), 5, 0.011);
}

TEST(machine_homing, the_tool_setter_mends_the_offset)
{
    struct lathe *lathe = lathe_open_as("k1000t", "param.75=2000 param.79=1000 param.55=100",
                                        "O1\nT0101\nG0 Z20.\nG37 Z5.3\nM30\n");

    throw(lathe, SIM_PROBE);
    lathe_run(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    EXPECT_NEAR(data_get(&lathe->data, (struct datum){DATUM_OFFSET, OFFSET_Z, 1}), -0.3, 0.002);
}
