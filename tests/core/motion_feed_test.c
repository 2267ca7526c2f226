#include "tests/support/motion_rig.h"
#include "tests/support/test.h"

static double feed_reached(unsigned flags)
{
    struct rig *rig = rig_lathe();

    data_init(&rig->data, control_find("gsk218mc"));
    rig_set(rig, SETTING_FEED_MIN_MM_PER_MIN, 50);
    rig_push(rig, rig_move(OP_LINE, 0, 0, -5, 10, flags));
    rig_wait(rig, 500);
    return motion_feed_mm_per_min(&rig->motion);
}

TEST(motion_feed, the_lower_clamp_lifts_a_cut_but_not_a_tap)
{
    EXPECT_NEAR(feed_reached(0), 50, 0.1);
    EXPECT_NEAR(feed_reached(OP_NO_OVERRIDE), 10, 0.1);
}
