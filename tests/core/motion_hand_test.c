#include "tests/support/motion_rig.h"
#include "tests/support/test.h"

#define FAR ((nm_t)1000000000)

TEST(motion_hand, a_jog_stops_exactly_on_its_limit_and_can_only_leave_it_backwards)
{
    struct rig *rig = rig_lathe();
    nm_t limit = nm_from_mm(-12.3455);

    CU_ASSERT(motion_jog(&rig->motion, AXIS_X, -5000, limit));
    rig_settle(rig);
    rig_expect_at(rig, -12.3455, 0, 0);
    CU_ASSERT(motion_jog(&rig->motion, AXIS_X, -5000, limit / 2));
    EXPECT_EQUAL(motion_state(&rig->motion), MOTION_IDLE);
    CU_ASSERT(motion_jog(&rig->motion, AXIS_X, 1260, FAR));
    rig_wait(rig, 100);
    EXPECT_NEAR(motion_feed_mm_per_min(&rig->motion), 1260, 0.1);
    rig_expect_limits_held(rig);
}

TEST(motion_hand, a_jog_stops_in_the_time_promised_and_on_a_whole_increment)
{
    for (unsigned ms = 20; ms < 130; ms += 7) {
        struct rig *rig = rig_lathe();

        motion_jog(&rig->motion, AXIS_Z, motion_jog_speed_to_stop_in(&rig->motion, AXIS_Z, ms),
                   FAR);
        rig_wait(rig, 200);
        motion_jog(&rig->motion, AXIS_Z, 0, FAR);
        EXPECT_NEAR(rig_settle(rig), 0, ms);
        EXPECT_EQUAL(motion_position(&rig->motion).axis[AXIS_Z] % 1000, 0);
    }
}

TEST(motion_hand, steps_add_up_and_are_cut_short_at_the_limit)
{
    struct rig *rig = rig_lathe();

    for (int i = 0; i < 7; i++) {
        CU_ASSERT(motion_step(&rig->motion, AXIS_Z, nm_from_mm(1), 1000, FAR));
        rig_wait(rig, 10);
    }
    CU_ASSERT(motion_step(&rig->motion, AXIS_Z, nm_from_mm(-6.5), 1000, -FAR));
    CU_ASSERT(motion_step(&rig->motion, AXIS_Z, nm_from_mm(-0.25), 1000, -FAR));
    rig_settle(rig);
    rig_expect_at(rig, 0, 0, 0.25);
    motion_step(&rig->motion, AXIS_Z, nm_from_mm(-1), 1000, nm_from_mm(-0.1));
    rig_settle(rig);
    rig_expect_at(rig, 0, 0, -0.1);
    rig_expect_limits_held(rig);
}

TEST(motion_hand, hand_and_program_never_move_together)
{
    struct rig *rig = rig_lathe();

    motion_jog(&rig->motion, AXIS_Z, 1000, FAR);
    rig_wait(rig, 100);
    CU_ASSERT_FALSE(motion_has_room(&rig->motion));
    CU_ASSERT_FALSE(motion_step(&rig->motion, AXIS_Z, 1000, 1000, FAR));
    motion_abort(&rig->motion);
    rig_push(rig, rig_move(OP_LINE, 1, 0, 1, 1000, 0));
    CU_ASSERT_FALSE(motion_jog(&rig->motion, AXIS_X, 1000, FAR));
    rig_settle(rig);
    rig_expect_at(rig, 1, 0, 1);
    rig_expect_limits_held(rig);
}

TEST(motion_hand, no_keying_passes_a_limit)
{
    struct rig *rig = rig_with_limits(6000, 500, 50000, 0.01);
    nm_t limit = nm_from_mm(7.0001);
    uint64_t seed = 2;
    double farthest = 0;

    for (int i = 0; i < 3000; i++) {
        int way = (int)random_below(&seed, 3) - 1;
        double speed = exp(random_between(&seed, 0, 10));

        if (random_below(&seed, 3))
            motion_jog(&rig->motion, AXIS_Z, way * speed, way * limit);
        else
            motion_step(&rig->motion, AXIS_Z, (nm_t)way * random_below(&seed, 3000000), speed,
                        way * limit);
        if (random_below(&seed, 50) == 0)
            motion_abort(&rig->motion);
        for (int ticks = (int)random_below(&seed, 150); ticks > 0; ticks--) {
            rig_tick(rig);
            farthest = fmax(farthest, fabs(rig_mm(rig, AXIS_Z)));
        }
    }
    EXPECT_EQUAL(farthest, mm_from_nm(limit));
    rig_expect_limits_held(rig);
}
