/* Jog, step and zero return. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

enum { REPEAT_MS = 33 };

static struct lathe *in_mode(const char *settings, enum mode mode)
{
    struct lathe *lathe = lathe_open(settings, "");

    lathe_press(lathe, COMMAND_MODE, mode, 0);
    return lathe;
}

/* Ends just after the last repeat. */
static void hold_key(struct lathe *lathe, enum axis axis, int way, int repeats)
{
    lathe_press(lathe, COMMAND_JOG, axis, way);
    for (int i = 0; i < repeats; i++) {
        lathe_wait(lathe, REPEAT_MS);
        lathe_press(lathe, COMMAND_JOG, axis, way);
    }
}

TEST(machine_hand, a_jog_runs_at_the_jog_feed_times_the_override)
{
    struct lathe *lathe = in_mode("", MODE_JOG);

    lathe_press(lathe, COMMAND_OVERRIDE, OVERRIDE_FEED, 50);
    hold_key(lathe, AXIS_Z, -1, 30);
    EXPECT_NEAR(lathe->status.feed_mm_per_min, 630, 1);
    EXPECT_EQUAL(lathe->status.jog_mm_per_min, 630);
    CU_ASSERT(lathe_z(lathe) < -9 && lathe_x(lathe) == 0);
}

TEST(machine_hand, any_jog_is_at_rest_within_the_lease)
{
    const char *const machines[] = {"",
                                    "param.24=1000 param.25=1000",
                                    "param.31=8000",
                                    "axis.z.accel=100 axis.x.accel=5000",
                                    "axis.z.jerk=20000",
                                    "axis.x.jerk=100"};
    uint64_t seed = 2;

    for (int round = 0; round < 60; round++) {
        struct lathe *lathe = in_mode(machines[round % COUNT_OF(machines)], MODE_JOG);

        for (int burst = 0; burst < 3; burst++) {
            lathe_press(lathe, COMMAND_LATCH, LATCH_RAPID, random_below(&seed, 2));
            lathe_press(lathe, COMMAND_OVERRIDE, OVERRIDE_FEED,
                        10 + 10LL * random_below(&seed, 15));
            hold_key(lathe, random_below(&seed, 2) ? AXIS_X : AXIS_Z,
                     random_below(&seed, 2) ? 1 : -1, (int)random_below(&seed, 10));
        }
        CU_ASSERT(status_in_motion(&lathe->status));
        EXPECT_NEAR(lathe_settle(lathe), JOG_LEASE_MS / 2.0, JOG_LEASE_MS / 2.0);
        EXPECT_NEAR(lathe->iron.pulses[AXIS_Z], lathe_z(lathe) * 1000, 1e-6);
    }
}

TEST(machine_hand, a_jog_stops_on_the_soft_limit_and_may_come_back)
{
    struct lathe *lathe = in_mode("param.45=6 param.48=-2", MODE_JOG);

    hold_key(lathe, AXIS_X, 1, 20);
    EXPECT_EQUAL(lathe_x(lathe), 6);
    EXPECT_TEXT(lathe_alarm(lathe), "501");
    EXPECT_CONTAINS(lathe->status.alarms[0].text, "045");
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_JOG, AXIS_X, -1), REFUSAL_ALARM);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    hold_key(lathe, AXIS_X, -1, 2);
    lathe_settle(lathe);
    CU_ASSERT(lathe_x(lathe) < 6 && !lathe->status.alarm_count);
    hold_key(lathe, AXIS_Z, -1, 20);
    EXPECT_EQUAL(lathe_z(lathe), -2);
    EXPECT_TEXT(lathe_alarm(lathe), "502");
}

TEST(machine_hand, direction_keys_need_a_hand_mode_and_a_real_axis)
{
    struct lathe *lathe = in_mode("", MODE_AUTO);

    EXPECT_EQUAL(lathe_press(lathe, COMMAND_JOG, AXIS_Z, 1), REFUSAL_NEEDS_HAND_MODE);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_NO_PROGRAM);
    lathe_press(lathe, COMMAND_MODE, MODE_JOG, 0);
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_JOG, AXIS_5, 1), REFUSAL_NOT_FITTED);
    EXPECT_EQUAL(lathe->status.refusals, 3);
    CU_ASSERT(!status_in_motion(&lathe->status));
}

TEST(machine_hand, a_step_is_one_increment_and_x_steps_in_diameter)
{
    struct lathe *lathe = in_mode("", MODE_STEP);

    hold_key(lathe, AXIS_X, 1, 2);
    lathe_settle(lathe);
    EXPECT_EQUAL(lathe_x(lathe), 0.003);
    lathe_press(lathe, COMMAND_INCREMENT, 100, 0);
    lathe_press(lathe, COMMAND_JOG, AXIS_Z, -1);
    lathe_settle(lathe);
    EXPECT_EQUAL(lathe->iron.pulses[AXIS_Z], -100);
}

TEST(machine_hand, a_held_step_key_does_not_pile_up_steps)
{
    struct lathe *lathe = in_mode("", MODE_STEP);

    lathe_press(lathe, COMMAND_INCREMENT, 1000, 0);
    hold_key(lathe, AXIS_Z, 1, 100);
    CU_ASSERT(lathe_settle(lathe) < 300);
    EXPECT_EQUAL(lathe->iron.pulses[AXIS_Z] % 1000, 0);
}

TEST(machine_hand, zero_return_lights_the_lamp_and_drops_the_offset)
{
    struct lathe *lathe = lathe_open("offset.1.z=3", "");

    lathe_mdi(lathe, "T0101\nG0 X-20. Z-30.\n");
    lathe_press(lathe, COMMAND_EMERGENCY_STOP, TURN_ON, 0);
    lathe_press(lathe, COMMAND_EMERGENCY_STOP, TURN_OFF, 0);
    lathe_press(lathe, COMMAND_MODE, MODE_HOME, 0);
    hold_key(lathe, AXIS_Z, 1, 3);
    lathe_settle(lathe);
    CU_ASSERT(lathe_z(lathe) == 0 && lathe_x(lathe) == -20);
    EXPECT_EQUAL(lathe->status.at_reference, AXIS_BIT(AXIS_Z));
    EXPECT_EQUAL(lathe->status.absolute.axis[AXIS_Z], 0);
    lathe_press(lathe, COMMAND_JOG, AXIS_X, 1);
    lathe_wait(lathe, 50);
    machine_link_lost(&lathe->machine);
    lathe_settle(lathe);
    CU_ASSERT(lathe_x(lathe) < 0 && lathe->status.referenced == AXIS_BIT(AXIS_Z));
    lathe_mdi(lathe, "G28 U0\n");
    EXPECT_EQUAL(lathe->status.at_reference, AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z));
}

TEST(machine_hand, a_direction_bit_turns_the_pulses_round_and_not_the_position)
{
    struct lathe *lathe = lathe_open("param.8.1=0", "");

    lathe_mdi(lathe, "G0 U1. W1.\n");
    CU_ASSERT(lathe->iron.pulses[AXIS_X] == 1000 && lathe->iron.pulses[AXIS_Z] == -1000);
    EXPECT_EQUAL(lathe_z(lathe), 1);
}

static struct lathe *mill_with_zone(const char *settings, const char *blocks)
{
    struct lathe *mill = lathe_open_as("gsk218mc", settings, "");

    lathe_mdi(mill, blocks);
    lathe_press(mill, COMMAND_MODE, MODE_JOG, 0);
    return mill;
}

static double jog_for_a_second(struct lathe *machine, enum axis axis, int way)
{
    lathe_press(machine, COMMAND_RESET, 0, 0);
    hold_key(machine, axis, way, 30);
    lathe_settle(machine);
    return mm_from_nm(machine->status.machine.axis[axis]);
}

TEST(machine_hand, a_jog_stops_at_the_second_travel_zone)
{
    struct lathe *mill = mill_with_zone("param.11.0=0", "G12 X9. Y5. Z5. I3. J-5. K-5.");

    EXPECT_EQUAL(jog_for_a_second(mill, AXIS_X, 1), 3);
    EXPECT_TEXT(lathe_alarm(mill), "501");
    CU_ASSERT(jog_for_a_second(mill, AXIS_Z, 1) > 5);
    CU_ASSERT(jog_for_a_second(mill, AXIS_X, 1) > 9);

    mill = mill_with_zone("param.11.0=1", "G12 X9. Y5. Z5. I-3. J-4. K-5.");
    EXPECT_EQUAL(jog_for_a_second(mill, AXIS_Y, -1), -4);
    EXPECT_TEXT(lathe_alarm(mill), "502");
    EXPECT_EQUAL(jog_for_a_second(mill, AXIS_Y, 1), 5);
}

TEST(machine_hand, from_inside_the_forbidden_box_a_jog_may_only_leave)
{
    struct lathe *mill = mill_with_zone("param.11.0=0", "G12 X9. Y5. Z5. I-2. J-5. K-5.");

    EXPECT_EQUAL(jog_for_a_second(mill, AXIS_X, 1), 0);
    CU_ASSERT(jog_for_a_second(mill, AXIS_X, -1) < -2);
    EXPECT_TEXT(lathe_alarm(mill), "");
}

TEST(machine_hand, two_axes_cannot_cut_the_corner_of_the_forbidden_box)
{
    struct lathe *mill = mill_with_zone("param.11.0=0", "G12 X9. Y9. Z5. I.5 J.5 K-5.");

    lathe_press(mill, COMMAND_MODE, MODE_STEP, 0);
    lathe_press(mill, COMMAND_INCREMENT, 1000, 0);
    lathe_press(mill, COMMAND_JOG, AXIS_X, 1);
    EXPECT_EQUAL(lathe_press(mill, COMMAND_JOG, AXIS_Y, 1), REFUSAL_MOVING);
    lathe_settle(mill);
    lathe_press(mill, COMMAND_JOG, AXIS_Y, 1);
    lathe_settle(mill);
    EXPECT_EQUAL(mill->status.machine.axis[AXIS_Y], nm_from_mm(0.5));
}

TEST(machine_hand, a_held_program_does_not_return_through_the_forbidden_box)
{
    struct lathe *mill = lathe_open_as("gsk218mc", "param.11.0=0",
                                       "O1\nG12 X6. Y5. Z2. I3. J-5. K-5.\nM00\nG0 Y1.\nM30");

    lathe_run(mill);
    lathe_press(mill, COMMAND_MODE, MODE_JOG, 0);
    hold_key(mill, AXIS_Z, 1, 20);
    lathe_settle(mill);
    hold_key(mill, AXIS_X, 1, 30);
    lathe_settle(mill);
    lathe_press(mill, COMMAND_MODE, MODE_AUTO, 0);
    EXPECT_EQUAL(lathe_start(mill), REFUSAL_MOVED_IN_HOLD);
}

TEST(machine_hand, soft_limits_may_wait_for_the_first_homing)
{
    static const struct {
        const char *control, *settings;
        bool waits;
    } cases[] = {{"gsk218mc", "param.71=1", true},
                 {"gsk218mc", "param.71=1 param.11.6=1", false},
                 {"k1000t", "param.71=1000 diagbits.201.7=1", true},
                 {"k1000t", "param.71=1000 diagbits.201.7=0", false}};

    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        struct lathe *machine = lathe_open_as(cases[i / 2].control, cases[i / 2].settings, "");
        bool homed = i % 2;

        machine->machine.axes.referenced = 0;
        if (!homed)
            machine->machine.homing.known = 0;
        lathe_press(machine, COMMAND_MODE, MODE_JOG, 0);
        EXPECT_EQUAL(jog_for_a_second(machine, AXIS_Z, 1) > 1, cases[i / 2].waits && !homed);
    }
}

TEST(machine_hand, the_gsk218mcs_own_wheel_keeps_every_detent_if_asked)
{
    for (int keeps = 0; keeps <= 1; keeps++) {
        struct lathe *mill = lathe_open_as("gsk218mc", keeps ? "param.56.0=1" : "param.56.0=0", "");

        lathe_press(mill, COMMAND_MODE, MODE_WHEEL, 0);
        lathe_press(mill, COMMAND_INCREMENT, 100, 0);
        for (int ms = 0; ms < 100; ms++) {
            mill->iron.inputs.wheel_count += 3;
            lathe_wait(mill, 1);
        }
        lathe_settle(mill);
        EXPECT_EQUAL(mill->status.machine.axis[AXIS_X] == nm_from_mm(30), keeps);
    }
}
