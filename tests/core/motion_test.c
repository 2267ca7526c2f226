#include "tests/support/motion_rig.h"
#include "tests/support/test.h"

static void set_rates(struct rig *rig, struct rates rates)
{
    motion_set_rates(&rig->motion, &rates);
}

static double feed_after(struct rig *rig, int ticks)
{
    rig_wait(rig, ticks);
    return motion_feed_mm_per_min(&rig->motion);
}

TEST(motion, a_lathe_pulses_half_microns_in_x_and_whole_ones_in_z)
{
    struct rig *rig = rig_lathe();

    rig_push(rig, rig_move(OP_RAPID, -75, 0, -98, 0, 0));
    /* 98 mm at 5000 mm/min, one ramp of 100 ms, and the filter. */
    EXPECT_NEAR(rig_settle(rig), 1176 + 100 + 12, 3);
    EXPECT_EQUAL(rig->pulses[AXIS_X], -150000);
    EXPECT_EQUAL(rig->pulses[AXIS_Z], -98000);
    rig_expect_limits_held(rig);
}

TEST(motion, the_gear_carries_its_remainder)
{
    struct rig *rig = rig_lathe();

    rig_set(rig, SETTING_GEAR_DENOMINATOR + AXIS_Z, 5);
    for (int i = 1; i <= 5; i++) {
        rig_push(rig, rig_move(OP_LINE, 0, 0, i * 0.001, 100, 0));
        rig_settle(rig);
        EXPECT_EQUAL(rig->pulses[AXIS_Z], i == 5);
    }
}

TEST(motion, no_pulse_drifts_in_a_million_moves_through_an_odd_gear)
{
    struct rig *rig = rig_with_limits(60000, 50000, 0, 0.05);
    uint64_t seed = 1;
    int64_t microns = 0;

    rig_set(rig, SETTING_GEAR_NUMERATOR + AXIS_Z, 37);
    rig_set(rig, SETTING_GEAR_DENOMINATOR + AXIS_Z, 101);
    for (int i = 0; i < 1000000; i++) {
        microns += (int64_t)random_below(&seed, 8) - (i % 64 ? 0 : 9);
        rig_push(rig, rig_move(OP_LINE, 0, 0, (double)microns / 1000, 8000, 0));
    }
    rig_settle(rig);
    EXPECT_EQUAL(rig->pulses[AXIS_Z], (int64_t)(microns * 37 / 101));
}

TEST(motion, setting_the_position_sends_no_pulse_and_is_refused_while_moving)
{
    struct rig *rig = rig_lathe();
    struct point there = {{nm_from_mm(10), 0, nm_from_mm(20)}};

    CU_ASSERT(motion_set_position(&rig->motion, &there));
    rig_push(rig, rig_move(OP_LINE, 10, 0, 21, 600, 0));
    CU_ASSERT_FALSE(motion_set_position(&rig->motion, &there));
    CU_ASSERT_FALSE(motion_configure(&rig->motion, &rig->data));
    rig_settle(rig);
    EXPECT_EQUAL(rig->pulses[AXIS_X], 0);
    EXPECT_EQUAL(rig->pulses[AXIS_Z], 1000);
}

TEST(motion, a_dogleg_runs_each_axis_at_its_own_rate)
{
    struct rig *rig = rig_lathe();

    rig_push(rig, rig_move(OP_RAPID, 20, 0, 100, 0, OP_DOGLEG));
    rig_wait(rig, 200);
    EXPECT_NEAR(rig_mm(rig, AXIS_X), rig_mm(rig, AXIS_Z), 0.001);
    rig_wait(rig, 200);
    EXPECT_EQUAL(rig_mm(rig, AXIS_X), 20);
    set_rates(rig, (struct rates){.rapid_override = 0.25F});
    EXPECT_NEAR(feed_after(rig, 150), 1250, 1);
    set_rates(rig, (struct rates){.rapid_override = 0});
    EXPECT_NEAR(feed_after(rig, 150), 400, 1);
    rig_settle(rig);
    rig_expect_at(rig, 20, 0, 100);
}

TEST(motion, overrides_the_ceiling_and_dry_run_act_within_a_move)
{
    struct rig *rig = rig_lathe();

    rig_set(rig, SETTING_OWN_FEED_MAX_MM_PER_MIN, 1400);
    rig_push(rig, rig_move(OP_LINE, 300, 0, 400, 1000, 0));
    EXPECT_NEAR(feed_after(rig, 100), 1000, 0.1);
    set_rates(rig, (struct rates){.feed_override = 0.3F});
    EXPECT_NEAR(feed_after(rig, 100), 300, 0.1);
    set_rates(rig, (struct rates){.feed_override = 1.5F});
    EXPECT_NEAR(feed_after(rig, 100), 1400, 0.1);
    set_rates(rig, (struct rates){.feed_override = 0});
    EXPECT_EQUAL(feed_after(rig, 100), 0);
    EXPECT_EQUAL(motion_state(&rig->motion), MOTION_RUNNING);
    set_rates(rig, (struct rates){.dry_mm_per_min = 1260});
    EXPECT_NEAR(feed_after(rig, 100), 1260, 0.1);
    EXPECT_NEAR(mm_from_nm(motion_to_go(&rig->motion).axis[AXIS_Z]), 400 - rig_mm(rig, AXIS_Z),
                1e-9);
}

TEST(motion, feed_per_revolution_follows_the_spindle)
{
    struct rig *rig = rig_lathe();

    rig_push(rig, rig_move(OP_LINE, 0, 0, -50, 0.2, OP_PER_REV));
    rig_wait(rig, 100);
    rig_expect_at(rig, 0, 0, 0);
    rig->spindle_rpm = 500;
    EXPECT_NEAR(feed_after(rig, 200), 100, 0.5);
    rig->spindle_rpm = -1500;
    EXPECT_NEAR(feed_after(rig, 200), 300, 0.5);
    rig->spindle_rpm = 0;
    EXPECT_EQUAL(feed_after(rig, 200), 0);
}

TEST(motion, a_slower_move_is_entered_at_its_own_feed)
{
    struct rig *rig = rig_lathe();

    rig_push(rig, rig_move(OP_LINE, 0, 0, 20, 4000, 0));
    rig_push(rig, rig_move(OP_LINE, 0, 0, 21, 100, 0));
    while (rig_mm(rig, AXIS_Z) < 20.03 && rig->ticks < 1000)
        rig_tick(rig);
    EXPECT_NEAR(motion_feed_mm_per_min(&rig->motion), 100, 1);
}

TEST(motion, a_helix_takes_its_feed_along_the_arc_in_every_plane)
{
    for (int plane = PLANE_XY; plane <= PLANE_YZ; plane++) {
        struct rig *rig = rig_lathe();
        struct op helix = rig_move(OP_ARC, 0, 0, 0, 600, OP_CLOCKWISE);

        helix.move.plane = plane;
        helix.move.centre[0] = nm_from_mm(5);
        helix.move.centre[1] = 0;
        helix.move.to.axis[plane_normal(plane)] = nm_from_mm(20);
        rig_push(rig, helix);
        rig_wait(rig, 785 + 13);
        EXPECT_NEAR(rig_mm(rig, plane_first(plane)), 5, 0.05);
        EXPECT_NEAR(rig_mm(rig, plane_second(plane)), 5, 0.005);
        EXPECT_NEAR(rig_mm(rig, plane_normal(plane)), 5, 0.05);
        rig_settle(rig);
        EXPECT_NEAR(rig->ticks, 3142 + 26, 5);
    }
}

/* The nearest that a tick comes to the corner of an L. */
static double corner_miss(unsigned flags)
{
    struct rig *rig = rig_lathe();
    double nearest = 1;

    rig_push(rig, rig_move(OP_LINE, 0, 0, 10, 3000, flags));
    rig_push(rig, rig_move(OP_LINE, 10, 0, 10, 3000, 0));
    while (rig->ticks < 1000) {
        rig_tick(rig);
        nearest = fmin(nearest, hypot(rig_mm(rig, AXIS_X), rig_mm(rig, AXIS_Z) - 10));
    }
    return nearest;
}

TEST(motion, an_exact_stop_touches_the_corner_that_blending_rounds)
{
    EXPECT_EQUAL(corner_miss(OP_EXACT_STOP), 0);
    EXPECT_NEAR(corner_miss(0), 0.007, 0.004);
}

TEST(motion, a_hold_waits_for_the_moves_that_refuse_it)
{
    struct rig *rig = rig_lathe();

    set_rates(rig, (struct rates){.feed_override = 0.1F});
    rig_push(rig, rig_move(OP_LINE, 0, 0, -5, 600, OP_NO_HOLD | OP_NO_OVERRIDE));
    rig_push(rig, rig_move(OP_LINE, 0, 0, 0, 600, OP_NO_HOLD | OP_NO_OVERRIDE | OP_EXACT_STOP));
    rig_push(rig, rig_move(OP_LINE, 1, 0, 0, 600, 0));
    motion_hold(&rig->motion);
    rig_wait(rig, 50);
    EXPECT_EQUAL(motion_queued(&rig->motion), 3);
    rig_expect_at(rig, 0, 0, 0);
    motion_resume(&rig->motion);
    EXPECT_NEAR(feed_after(rig, 100), 600, 0.1);
    motion_hold(&rig->motion);
    rig_settle(rig);
    EXPECT_EQUAL(motion_state(&rig->motion), MOTION_HELD);
    EXPECT_EQUAL(motion_queued(&rig->motion), 1);
    rig_expect_at(rig, 0, 0, 0);
}

TEST(motion, single_block_stops_on_the_programmed_points_of_a_path_already_blended)
{
    struct rig *rig = rig_lathe();
    static const double points[][2] = {{0, 10}, {10, 10}, {10, 10}, {15, 20}};

    for (unsigned i = 0; i < COUNT_OF(points); i++) {
        struct op op =
            rig_move(i == 2 ? OP_NOTHING : OP_LINE, points[i][0], 0, points[i][1], 2000, 0);

        op.mark.place.line = i + 1;
        rig_push(rig, op);
    }
    rig_wait(rig, 100);
    set_rates(rig, (struct rates){.feed_override = 1, .single_block = true});
    for (unsigned i = 0; i < COUNT_OF(points); i++) {
        rig_settle(rig);
        EXPECT_EQUAL(motion_state(&rig->motion), MOTION_BLOCK_STOP);
        EXPECT_EQUAL(motion_current(&rig->motion)->mark.place.line, i + 1);
        EXPECT_EQUAL(motion_begun(&rig->motion), i + 1);

        const struct motion_block *next = motion_upcoming(&rig->motion);

        EXPECT_EQUAL(next ? next->mark.place.line : 0, i == 3 ? 0 : i + 2);
        rig_expect_at(rig, points[i][0], 0, points[i][1]);
        motion_resume(&rig->motion);
    }
    EXPECT_EQUAL(motion_state(&rig->motion), MOTION_IDLE);
    rig_expect_limits_held(rig);
}

TEST(motion, an_abort_ramps_down_on_the_path_and_a_halt_sends_no_more_pulses)
{
    struct rig *rig = rig_lathe();

    rig_push(rig, rig_move(OP_RAPID, 50, 0, 100, 0, 0));
    rig_push(rig, rig_move(OP_RAPID, 0, 0, 0, 0, 0));
    rig_wait(rig, 300);
    CU_ASSERT_FALSE(motion_skip(&rig->motion));
    motion_abort(&rig->motion);
    CU_ASSERT_FALSE(motion_has_room(&rig->motion));
    EXPECT_NEAR(rig_settle(rig), 112, 2);
    EXPECT_EQUAL(motion_state(&rig->motion), MOTION_IDLE);
    EXPECT_NEAR(rig_mm(rig, AXIS_Z), 2 * rig_mm(rig, AXIS_X), 1e-5);
    rig_expect_limits_held(rig);

    rig_push(rig, rig_move(OP_RAPID, 50, 0, 100, 0, 0));
    rig_wait(rig, 300);

    int64_t pulses = rig->pulses[AXIS_Z];

    motion_halt(&rig->motion);
    rig_wait(rig, 50);
    EXPECT_EQUAL(rig->pulses[AXIS_Z], pulses);
    rig_push(rig, rig_move(OP_LINE, 50, 0, 100, 5000, 0));
    rig_settle(rig);
    EXPECT_EQUAL(rig->pulses[AXIS_Z], 100000);
}

TEST(motion, the_skip_input_ends_a_move_that_allows_it)
{
    struct rig *rig = rig_lathe();

    rig_push(rig, rig_move(OP_LINE, 0, 0, 100, 600, OP_SKIPPABLE));
    rig_wait(rig, 500);
    CU_ASSERT(motion_skip(&rig->motion));
    rig_settle(rig);
    EXPECT_NEAR(rig_mm(rig, AXIS_Z), 5, 0.02);
}

TEST(motion, a_look_ahead_full_of_empty_blocks_still_runs)
{
    struct rig *rig = rig_lathe();

    rig_push(rig, rig_move(OP_LINE, 0, 0, 1, 600, 0));
    for (int i = 0; i < 3 * RIG_BLOCKS; i++)
        rig_push(rig, (struct op){.kind = OP_NOTHING});
    rig_settle(rig);
    rig_expect_at(rig, 0, 0, 1);
}

TEST(motion, a_circle_of_rounded_chords_runs_near_the_speed_of_a_true_one)
{
    enum { CHORDS = 1257 };
    struct rig *rig = rig_with_limits(6000, 500, 50000, 0.01);

    for (int i = 1; i <= 2 * CHORDS; i++) {
        double angle = 2 * PI * i / CHORDS;

        rig_push(rig, rig_move(OP_LINE, round(20000 - 20000 * cos(angle)) / 1000,
                               round(20000 * sin(angle)) / 1000, 0, 6000, 0));
    }
    rig_settle(rig);
    /* At the full feed with plain ramps, it would be 2713 ms. */
    EXPECT_NEAR(rig->ticks, 2713, 250);
    rig_expect_limits_held(rig);
}

TEST(motion, a_boards_look_ahead_fits_its_memory)
{
    CU_ASSERT(256 * sizeof(struct motion_block) <= (size_t)40 * 1024);
}
