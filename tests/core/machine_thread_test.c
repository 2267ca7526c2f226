/* Threads, taps and skip moves. The ops are handed to the reader as an interpreter would. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

static struct lathe *turning(const char *blocks)
{
    struct lathe *lathe = lathe_open("", "O1\nM30\n");

    lathe_mdi(lathe, blocks);
    lathe_wait(lathe, 1000);
    lathe->text_withheld = true;
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    lathe_start(lathe);
    return lathe;
}

static void give(struct lathe *lathe, enum op_kind kind, double z, double feed, unsigned flags)
{
    struct op *op = &lathe->machine.reader.next;

    *op = (struct op){.kind = kind, .flags = flags, .mark = lathe->machine.interp.history.reached};
    op->move = (struct move){.to.axis[AXIS_Z] = nm_from_mm(z), .feed = feed, .lead_axis = AXIS_Z};
    lathe->machine.reader.gate = GATE_OP;
    machine_work(&lathe->machine);
}

static void finish(struct lathe *lathe)
{
    lathe->text_withheld = false;
    lathe_settle(lathe);
}

/* Where the groove lies within one lead of 2 mm, half way along. */
static double groove_mm(const char *blocks)
{
    struct lathe *lathe = turning(blocks);

    give(lathe, OP_THREAD, -20, 2, 0);
    for (int ms = 0; ms < 10000 && lathe_z(lathe) > -10; ms++)
        lathe_wait(lathe, 1);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_THREAD);

    double groove = remainder(lathe_z(lathe) + 2 * lathe->iron.spindle.turns, 2);

    lathe_press(lathe, COMMAND_FEED_HOLD, 0, 0);
    lathe_settle(lathe);
    CU_ASSERT(lathe->status.run == RUN_HELD && lathe_z(lathe) == -20);
    return groove;
}

TEST(machine_thread, the_groove_keeps_its_place_and_a_hold_waits_for_its_end)
{
    EXPECT_NEAR(groove_mm("M3 S200\n"), groove_mm("M3 S800\n"), 0.01);
}

TEST(machine_thread, one_that_cannot_be_cut_alarms_and_does_not_start)
{
    const char *const cases[][2] = {{"M3 S3000\n", "244"}, {"M5\n", "404"}};

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = turning(cases[i][0]);

        give(lathe, OP_THREAD, -20, 4, 0);
        lathe_settle(lathe);
        EXPECT_TEXT(lathe_alarm(lathe), cases[i][1]);
        EXPECT_EQUAL(lathe_z(lathe), 0);
    }
}

TEST(machine_thread, a_tap_reverses_the_spindle_and_turns_it_forward_again)
{
    struct lathe *lathe = turning("M3 S300\n");
    double least_rpm = 0;

    give(lathe, OP_THREAD, -6, 1, OP_TAP_IN);
    give(lathe, OP_THREAD, 0, 1, OP_TAP_OUT);
    for (int ms = 0; ms < 4000; ms++) {
        lathe_wait(lathe, 1);
        least_rpm = fmin(least_rpm, lathe->iron.spindle.rpm);
    }
    EXPECT_NEAR(least_rpm, -300, 1);
    EXPECT_NEAR(lathe->iron.spindle.rpm, 300, 1);
    EXPECT_EQUAL(lathe_z(lathe), 0);
}

TEST(machine_thread, the_skip_input_ends_its_move_and_the_program_goes_on)
{
    struct lathe *lathe = turning("M5\n");

    give(lathe, OP_LINE, -20, 300, OP_SKIPPABLE);
    lathe_wait(lathe, 1000);
    lathe->stuck_on = SIGNAL_BIT(INPUT_SKIP);
    finish(lathe);
    EXPECT_NEAR(lathe_z(lathe), -5, 0.1);
    EXPECT_EQUAL(lathe->status.cycle_end, END_REWIND);
}

/* The most that Z's speed changes in 10 ms, as mm/s2. */
static double hardest_thread_ramp(const char *control, const char *settings)
{
    struct lathe *lathe = lathe_open_as(control, settings, "O1\nG32 W-30. F2.\nM30\n");
    double z = 0, speed = 0, hardest = 0;

    lathe_mdi(lathe, "M3 S800\n");
    lathe_wait(lathe, 1000);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    lathe_start(lathe);
    for (int i = 0; i < 40; i++) {
        lathe_wait(lathe, 10);

        double now = (z - lathe_z(lathe)) * 100;

        hardest = fmax(hardest, (now - speed) * 100);
        speed = now;
        z = lathe_z(lathe);
    }
    return hardest;
}

TEST(machine_thread, the_thread_ramp_time_softens_the_start)
{
    EXPECT_NEAR(hardest_thread_ramp("c1000t", "param.27=6000 param.321=500"), 200, 20);
    EXPECT_NEAR(hardest_thread_ramp("k1000t", "param.45=6000 param.29=500"), 200, 20);
}
