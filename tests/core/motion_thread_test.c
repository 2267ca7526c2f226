#include "tests/support/motion_rig.h"
#include "tests/support/test.h"

static struct rig *lathe_at(double rpm)
{
    struct rig *rig = rig_lathe();

    rig->spindle_turns = 1234.37;
    rig->spindle_rpm = rpm;
    rig_wait(rig, 100);
    return rig;
}

/* How far the tool is, in mm along Z, from a groove that leaves Z0 at this angle. */
static double off_groove(const struct rig *rig, double lead, double start_turns)
{
    double turns = rig->spindle_rpm < 0 ? -rig->spindle_turns : rig->spindle_turns;

    return lead * remainder(-rig_mm(rig, AXIS_Z) / lead - (turns - start_turns), 1);
}

/* The worst of that between Z-3 and Z`until`, while the spindle wanders by 2%. */
static double worst_off_groove(struct rig *rig, double lead, double start_turns, double until)
{
    double rpm = rig->spindle_rpm;
    double worst = 0;

    while (rig_mm(rig, AXIS_Z) > until && rig->ticks < 20000) {
        rig->spindle_rpm = rpm * (1 + 0.02 * sin((double)rig->ticks / 80));
        rig_tick(rig);
        if (rig_mm(rig, AXIS_Z) < -3)
            worst = fmax(worst, fabs(off_groove(rig, lead, start_turns)));
    }
    return rig->ticks < 20000 ? worst : INFINITY;
}

TEST(motion_thread, the_groove_lies_in_one_place_at_any_speed_and_in_either_sense)
{
    static const double speeds[] = {200, 800, 1500, -500};

    for (unsigned i = 0; i < COUNT_OF(speeds); i++) {
        struct rig *rig = lathe_at(speeds[i]);
        struct op thread = rig_move(OP_THREAD, 1, 0, -30, 2, 0);

        thread.move.start_degrees = 90;
        rig_push(rig, thread);
        EXPECT_NEAR(worst_off_groove(rig, 2, 0.25, -27), 0, 0.004);
        EXPECT_NEAR(rig_mm(rig, AXIS_X), -rig_mm(rig, AXIS_Z) / 30, 0.0005);
        rig_settle(rig);
        rig_expect_at(rig, 1, 0, -30);
        rig_expect_limits_held(rig);
    }
}

TEST(motion_thread, a_chain_and_its_run_out_keep_the_groove_and_outlast_a_hold)
{
    struct rig *rig = lathe_at(600);

    rig_push(rig, rig_move(OP_THREAD, 0, 0, -10.3, 1.5, 0));
    rig_push(rig, rig_move(OP_THREAD, 2, 0, -20.1, 1.5, 0));
    rig_push(rig, rig_move(OP_THREAD, 5, 0, -23.1, 1.5, 0));
    rig_push(rig, rig_move(OP_RAPID, 10, 0, -23.1, 0, 0));
    rig_wait(rig, 300);
    motion_hold(&rig->motion);
    EXPECT_NEAR(worst_off_groove(rig, 1.5, 0, -22.5), 0, 0.004);
    rig_settle(rig);
    EXPECT_EQUAL(motion_state(&rig->motion), MOTION_HELD);
    rig_expect_at(rig, 5, 0, -23.1);
    rig_expect_limits_held(rig);
}

TEST(motion_thread, a_variable_lead_grows_with_each_turn)
{
    struct rig *rig = lathe_at(600);
    struct op thread = rig_move(OP_THREAD, 0, 0, -40, 2, 0);

    thread.move.lead_change_mm = 0.2;
    rig_push(rig, thread);

    double origin = ceil(rig->spindle_turns);

    while (rig->spindle_turns < origin + 10)
        rig_tick(rig);

    double turns = rig->spindle_turns - origin;

    EXPECT_NEAR(rig_mm(rig, AXIS_Z), -(2 * turns + 0.1 * turns * turns), 0.004);
    rig_settle(rig);
    rig_expect_at(rig, 0, 0, -40);
}

TEST(motion_thread, nothing_moves_while_the_spindle_stands_or_races)
{
    struct rig *rig = lathe_at(0);

    rig_push(rig, rig_move(OP_THREAD, 0, 0, -30, 3, 0));
    rig_wait(rig, 200);
    CU_ASSERT_FALSE(motion_thread_too_fast(&rig->motion));
    motion_hold(&rig->motion);
    EXPECT_EQUAL(motion_state(&rig->motion), MOTION_HELD);
    rig->spindle_rpm = 2000;
    rig_wait(rig, 200);
    motion_resume(&rig->motion);
    rig_wait(rig, 200);
    CU_ASSERT(motion_thread_too_fast(&rig->motion));
    rig_expect_at(rig, 0, 0, 0);
    motion_abort(&rig->motion);
    CU_ASSERT_FALSE(motion_thread_too_fast(&rig->motion));
}

TEST(motion_thread, a_dry_run_needs_no_spindle)
{
    struct rig *rig = lathe_at(0);

    motion_set_rates(&rig->motion, &(struct rates){.dry_mm_per_min = 1200});
    rig_push(rig, rig_move(OP_THREAD, 0, 0, -20, 2, 0));
    EXPECT_NEAR(rig_settle(rig), 1000 + 24 + 12, 3);
}

TEST(motion_thread, a_tap_follows_the_spindle_through_its_reversal)
{
    struct rig *rig = lathe_at(300);
    double worst = 0;
    double deepest = 0;

    rig_push(rig, rig_move(OP_THREAD, 0, 0, -12, 1.25, OP_TAP_IN));
    rig_push(rig, rig_move(OP_THREAD, 0, 0, 0, 1.25, OP_TAP_OUT));
    while (motion_state(&rig->motion) == MOTION_RUNNING && rig->ticks < 20000) {
        if (motion_tap_wants_reverse(&rig->motion))
            rig->spindle_rpm = fmax(rig->spindle_rpm - 1, -300);
        rig_tick(rig);
        deepest = fmin(deepest, rig_mm(rig, AXIS_Z));
        if (rig_mm(rig, AXIS_Z) < -1)
            worst =
                fmax(worst, fabs(remainder(rig_mm(rig, AXIS_Z) + 1.25 * rig->spindle_turns, 1.25)));
    }
    EXPECT_NEAR(worst, 0, 0.01);
    /* The spindle takes three quarters of a turn to stop. */
    EXPECT_NEAR(deepest, -12 - 0.75 * 1.25, 0.06);
    CU_ASSERT_FALSE(motion_tap_wants_reverse(&rig->motion));
    rig_expect_at(rig, 0, 0, 0);
    rig_expect_limits_held(rig);
}

TEST(motion_thread, random_chains_end_on_their_point_within_their_box_and_limits)
{
    for (uint64_t run = 0; run < 600; run++) {
        uint64_t seed = run;
        struct rig *rig = rig_with_limits(6000, random_between(&seed, 300, 3000), 100000, 0.01);
        long abort_at = run % 4 ? -1 : (long)random_below(&seed, 800);
        double x = 0, z = 0, low = 0, high = 0, outside = 0;

        rig->spindle_rpm = random_between(&seed, 300, 1500);
        for (int count = 1 + (int)random_below(&seed, 12); count > 0; count--) {
            x += random_below(&seed, 2) * round(random_between(&seed, -2000, 2000)) / 1000;
            z -= round(exp(random_between(&seed, 2, 9))) / 1000;
            low = fmin(low, x);
            high = fmax(high, x);
            rig_push(rig, rig_move(OP_THREAD, x, 0, z, random_between(&seed, 1, 3), 0));
        }
        while (motion_state(&rig->motion) == MOTION_RUNNING && rig->ticks < 50000) {
            rig_tick(rig);
            if (rig->ticks == abort_at)
                motion_abort(&rig->motion);
            outside = fmax(outside, fmax(z - rig_mm(rig, AXIS_Z), rig_mm(rig, AXIS_Z)));
            outside = fmax(outside, fmax(low - rig_mm(rig, AXIS_X), rig_mm(rig, AXIS_X) - high));
        }
        EXPECT_EQUAL(motion_state(&rig->motion), MOTION_IDLE);
        EXPECT_NEAR(outside, 0, 1e-5);
        if (abort_at < 0)
            rig_expect_at(rig, x, 0, z);
        rig_expect_limits_held(rig);
    }
}
