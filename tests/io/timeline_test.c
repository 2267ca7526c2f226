#include "io/check/timeline.h"

#include "tests/support/test.h"

static struct timeline timeline;
static struct timeline_cursor cursor;
static struct status status;

/* Ten turns of a loop of two blocks, a feed of 3 s and a rapid of 1 s. */
static void time_loop(void)
{
    for (uint32_t block = 0; block < 20; block++)
        timeline_extend(&timeline, (struct place){1, block % 2, 1}, block + 1,
                        block % 2 ? 1000 : 3000, block % 2 == 0);
    cursor = (struct timeline_cursor){0};
    status = (struct status){.override[OVERRIDE_FEED] = 100, .activity = ACTIVITY_CUT};
}

static void report(uint32_t offset, uint32_t blocks, uint64_t ms)
{
    status.place = (struct place){1, offset, 1};
    status.blocks = blocks;
    status.cycle_ms = ms;
    timeline_follow(&timeline, &cursor, &status);
}

TEST(timeline, it_follows_a_loop_though_turns_are_missed)
{
    time_loop();
    report(0, 1, 0);
    report(0, 1, 2000);
    EXPECT_NEAR(cursor.seconds_left, 38, 1e-9);
    report(0, 11, 20000);
    EXPECT_NEAR(cursor.share_done, 0.5, 1e-9);
    status.override[OVERRIDE_FEED] = 50;
    report(0, 11, 20000);
    EXPECT_NEAR(cursor.seconds_left, 35, 1e-9);
    timeline_clear(&timeline);
}

TEST(timeline, a_program_that_repeats_starts_again_with_each_part)
{
    time_loop();
    report(1, 20, 39000);
    status.parts++;
    report(1, 20, 40000);
    EXPECT_NEAR(cursor.share_done, 1, 1e-9);
    report(0, 21, 40000);
    EXPECT_NEAR(cursor.seconds_left, 40, 1e-9);
    timeline_clear(&timeline);
}
