/* What the machine does for a real board, whose pulses come late and take time. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

static struct lathe *lagging(uint8_t lag_ms, const char *program)
{
    struct lathe *lathe = lathe_open("", program);

    lathe->lag_ms = lag_ms;
    lathe_start(lathe);
    return lathe;
}

static double slide_z(const struct lathe *lathe)
{
    return lathe->iron.slides[AXIS_Z].table;
}

static double groove_mm(uint8_t lag_ms)
{
    struct lathe *lathe = lagging(lag_ms, "O1\nM3 S800\nG4 X1.\nG32 W-20. F2.\nM30\n");

    for (int ms = 0; ms < 10000 && slide_z(lathe) > -10; ms++)
        lathe_wait(lathe, 1);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_THREAD);
    return remainder(slide_z(lathe) + 2 * lathe->iron.spindle.turns, 2);
}

TEST(machine_board, a_lag_does_not_move_the_groove_of_a_thread)
{
    EXPECT_NEAR(groove_mm(LAG_MS_MAX), groove_mm(0), 0.005);
}

TEST(machine_board, a_probe_touches_where_the_slide_really_is)
{
    struct lathe *lathe = lagging(LAG_MS_MAX, "O1\nG98 G31 W-20. F600\nM30\n");

    lathe_wait(lathe, 1000);

    double touched = slide_z(lathe);

    lathe->stuck_on = SIGNAL_BIT(INPUT_SKIP);
    lathe_wait(lathe, 1);
    CU_ASSERT(touched < -5);
    EXPECT_NEAR(mm_from_nm(lathe->machine.solo.touch.axis[AXIS_Z]), touched, 0.001);
}

TEST(machine_board, failed_pulses_stop_it_at_once_and_undo_the_homing)
{
    struct lathe *lathe = lagging(0, "O1\nG98 G1 W-20. F600\nM30\n");

    lathe_wait(lathe, 500);

    double z = lathe_z(lathe);

    lathe->iron.inputs.pulses_failed = true;
    lathe_wait(lathe, 1);
    lathe->iron.inputs.pulses_failed = false;
    lathe_settle(lathe);
    EXPECT_EQUAL(lathe_z(lathe), z);
    EXPECT_CONTAINS(lathe->status.alarms[0].text, "pulses in time");
    EXPECT_EQUAL(lathe->status.referenced, 0);
}

TEST(machine_board, no_axis_is_asked_for_more_pulses_than_fit)
{
    struct lathe *lathe = lathe_open("step.width=10", "O1\nG0 W-40.\nM30\n");
    int32_t most = 0;

    lathe->data.on_real_board = true;
    lathe_restart(lathe);
    lathe_start(lathe);
    for (int ms = 0; ms < 2000; ms++) {
        lathe_wait(lathe, 1);
        if (-lathe->outputs.pulses[AXIS_Z] > most)
            most = -lathe->outputs.pulses[AXIS_Z];
    }
    CU_ASSERT(most == 49 || most == 50);
    EXPECT_EQUAL(lathe_z(lathe), -40);
}
