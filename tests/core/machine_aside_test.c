/* The handwheel, program zero, and hand moves in a held program. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

static void step_aside(struct lathe *lathe, enum axis axis, int way)
{
    lathe_press(lathe, COMMAND_MODE, MODE_STEP, 0);
    lathe_settle(lathe);
    lathe_press(lathe, COMMAND_INCREMENT, 1000, 0);
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_JOG, axis, way), REFUSAL_NONE);
    lathe_settle(lathe);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
}

static struct lathe *running(const char *control, const char *program, int ms)
{
    struct lathe *lathe = lathe_open_as(control, "", program);

    lathe_start(lathe);
    lathe_wait(lathe, ms);
    return lathe;
}

static void send_back(struct lathe *lathe, enum axis axis)
{
    lathe_press(lathe, COMMAND_MODE, MODE_PROGRAM_ZERO, 0);
    lathe_press(lathe, COMMAND_JOG, axis, 1);
    lathe_settle(lathe);
    lathe_wait(lathe, 1);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
}

TEST(machine_aside, cycle_start_goes_back_to_the_hold_point_first)
{
    struct lathe *lathe = running("gsk218mc", "O1\nG91 G1 Z-10. F600\nX2.\nM30\n", 400);

    step_aside(lathe, AXIS_X, 1);

    double held = lathe_z(lathe);

    CU_ASSERT(lathe->status.off_path);
    lathe_press(lathe, COMMAND_LATCH, LATCH_SINGLE_BLOCK, TURN_ON);
    lathe_run(lathe);
    EXPECT_EQUAL(lathe->status.machine.axis[AXIS_X], 0);
    EXPECT_NEAR(lathe_z(lathe), held, 0);
    lathe_press(lathe, COMMAND_LATCH, LATCH_SINGLE_BLOCK, TURN_OFF);
    lathe_run(lathe);
    EXPECT_NEAR(lathe->iron.slides[AXIS_X].table, 2, 1e-6);
    EXPECT_NEAR(lathe->iron.slides[AXIS_Z].table, -10, 1e-6);
}

TEST(machine_aside, under_manual_absolute_an_axis_rejoins_at_its_next_absolute_word)
{
    struct lathe *lathe =
        running("k1000t", "O1\nG98 G2 X10. Z-5. R5. F600.\nG1 W-2.\nM0\nX12.\nM30\n", 300);

    step_aside(lathe, AXIS_X, 1);
    lathe_run(lathe);
    EXPECT_NEAR(lathe_x(lathe), 11, 0);
    EXPECT_NEAR(lathe_z(lathe), -7, 0);
    lathe_run(lathe);
    EXPECT_NEAR(lathe_x(lathe), 12, 0);
}

TEST(machine_aside, within_a_cycle_it_goes_on_only_from_the_hold_point)
{
    struct lathe *lathe = running("k1000t", "O1\nG98 G90 U-2. W-10. F600.\nM30\n", 500);

    step_aside(lathe, AXIS_X, 1);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_MOVED_IN_HOLD);
    send_back(lathe, AXIS_X);
    lathe_run(lathe);
    EXPECT_EQUAL(lathe->status.parts, 1);
    EXPECT_NEAR(lathe_x(lathe), 0, 0);
}

TEST(machine_aside, an_interrupt_shifts_the_program_until_homing)
{
    struct lathe *lathe = running("gsk218mc", "O1\nG90 G1 X10. Z-1. F600\nY2.\nZ-3.\nM30\n", 400);

    lathe_press(lathe, COMMAND_LATCH, LATCH_INTERRUPT, TURN_ON);
    step_aside(lathe, AXIS_Z, -1);
    lathe_run(lathe);
    EXPECT_NEAR(lathe_z(lathe), -4, 0);
    EXPECT_EQUAL(lathe->status.absolute.axis[AXIS_Z], nm_from_mm(-3));
    lathe_mdi(lathe, "G91 G28 Z0\nG90 G0 Z-1.\n");
    EXPECT_NEAR(lathe_z(lathe), -1, 0);
}

TEST(machine_aside, an_assignment_that_was_read_ahead_is_not_made_twice)
{
    struct lathe *lathe =
        running("gsk218mc", "O1\nG90 G1 X10. F600\nY2.\n#100=#100+1\nZ-#100\nM30\n", 400);

    lathe_press(lathe, COMMAND_LATCH, LATCH_INTERRUPT, TURN_ON);
    step_aside(lathe, AXIS_Z, -1);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_MOVED_IN_HOLD);
    lathe_press(lathe, COMMAND_LATCH, LATCH_INTERRUPT, TURN_OFF);
    lathe_run(lathe);
    EXPECT_NEAR(lathe_z(lathe), -1, 0);
}

TEST(machine_aside, program_zero_is_the_first_g50)
{
    const char *program = "O1\nG0 W-4.\nG50 X50. Z50.\nT0101\nG0 Z40.\nG50 Z0\nM30\n";
    struct lathe *lathe = lathe_open_as("k1000t", "offset.1.z=0.5", program);

    send_back(lathe, AXIS_Z);
    EXPECT_TEXT(lathe_alarm(lathe), "090");
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_run(lathe);
    send_back(lathe, AXIS_Z);
    EXPECT_NEAR(lathe_z(lathe), -4, 0);
    EXPECT_EQUAL(lathe->status.modal.tool_shift.axis[AXIS_Z], 0);
}

TEST(machine_aside, the_handwheel_moves_the_chosen_axis_and_does_not_run_on)
{
    struct lathe *lathe = lathe_open("param.13.1=1", "");

    EXPECT_EQUAL(lathe_press(lathe, COMMAND_WHEEL, 1, 0), REFUSAL_NEEDS_WHEEL_MODE);
    lathe_press(lathe, COMMAND_MODE, MODE_WHEEL, 0);
    lathe_press(lathe, COMMAND_INCREMENT, 100, 0);
    lathe_press(lathe, COMMAND_JOG, AXIS_Z, 1);
    lathe_press(lathe, COMMAND_WHEEL, 3, 0);
    lathe->iron.inputs.wheel_count--;
    lathe_wait(lathe, 300);
    EXPECT_NEAR(lathe_z(lathe), -0.2, 0);
    for (int i = 0; i < 100; i++) {
        lathe_press(lathe, COMMAND_WHEEL, 50, 0);
        lathe_wait(lathe, 5);
    }
    CU_ASSERT(lathe_settle(lathe) < 250);
    EXPECT_NEAR(remainder(lathe_z(lathe), 0.1), 0, 1e-9);
}

TEST(machine_aside, a_paced_program_moves_only_while_the_wheel_turns)
{
    struct lathe *lathe = lathe_open("", "O1\nG0 W-50.\nG98 G1 W-1. F600\nM30\n");

    lathe_press(lathe, COMMAND_LATCH, LATCH_WHEEL_PACED, TURN_ON);
    lathe_press(lathe, COMMAND_INCREMENT, 100, 0);
    lathe_start(lathe);
    lathe_wait(lathe, 500);
    EXPECT_NEAR(lathe_z(lathe), 0, 0);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_WAIT_WHEEL);
    lathe_press(lathe, COMMAND_WHEEL, -1, 0);
    lathe_wait(lathe, 300);
    CU_ASSERT(lathe_z(lathe) < -1 && lathe_z(lathe) > -5 && !lathe->status.moving);
    lathe_press(lathe, COMMAND_LATCH, LATCH_WHEEL_PACED, TURN_OFF);
    lathe_wait(lathe, 100);
    EXPECT_EQUAL(lathe->status.run, RUN_HELD);
    lathe_run(lathe);
    EXPECT_NEAR(lathe_z(lathe), -51, 0);
}
