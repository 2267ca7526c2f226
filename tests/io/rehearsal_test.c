#include "io/rehearsal.h"

#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

static struct rehearsal rehearsal;
static struct data data;

static enum source_status read_text(void *context, uint32_t program, uint32_t offset,
                                    struct source_span *span)
{
    const char *text = context;

    *span = (struct source_span){text + offset, (uint32_t)strlen(text + offset)};
    return program == 1 ? SOURCE_READY : SOURCE_MISSING;
}

static void start(const char *control, char *text)
{
    data_init(&data, control_find(control));
    rehearsal_start(&rehearsal, &data, (struct source){read_text, text}, 1,
                    &(struct live){.referenced = data_axes(&data)});
}

static const struct trail *rehearse(const char *control, char *text)
{
    start(control, text);
    CU_ASSERT_FALSE(rehearsal_advance(&rehearsal, 10000));
    return &rehearsal.path;
}

TEST(rehearsal, the_path_is_in_work_coordinates_and_names_its_blocks)
{
    const struct trail *path =
        rehearse("c1000t", "O1\nG50 X80 Z40\nG01 X20 F100\nG50 Z0\nW-5\nM30\n");

    EXPECT_EQUAL(rehearsal.state, REHEARSAL_ENDED);
    CU_ASSERT_FATAL(path->count == 4);
    EXPECT_EQUAL(path->strokes[0].to.mm[AXIS_Z], 40);
    EXPECT_EQUAL(path->strokes[1].to.mm[AXIS_X], 10);
    EXPECT_EQUAL(path->strokes[1].line, 3);
    EXPECT_EQUAL(path->strokes[2].kind, STROKE_JUMP);
    EXPECT_EQUAL(path->strokes[3].to.mm[AXIS_Z], -5);
    rehearsal_drop(&rehearsal);
}

TEST(rehearsal, a_rapid_bends_where_its_first_axis_arrives)
{
    const struct trail *path = rehearse("gsk218mc", "O1\nG00 X-10 Y-30\nM30\n");

    CU_ASSERT_FATAL(path->count == 3);
    EXPECT_NEAR(path->strokes[1].to.mm[AXIS_X], -10, 1e-4);
    EXPECT_NEAR(path->strokes[1].to.mm[AXIS_Y], -10, 1e-4);
    CU_ASSERT_FALSE(path->cuts.known);
    rehearsal_drop(&rehearsal);
}

TEST(rehearsal, the_extent_of_any_arc_is_that_of_its_points)
{
    uint64_t seed = 6;

    for (int i = 0; i < 100; i++) {
        struct extent sampled = {0};
        char text[128];

        snprintf(text, sizeof text, "O1\nG%u G0%u X%.3f Y%.3f Z%.3f R%d. F100\nM30\n",
                 17 + random_below(&seed, 3), 2 + random_below(&seed, 2),
                 random_between(&seed, -9, 9), random_between(&seed, -9, 9),
                 random_between(&seed, -9, 9), random_below(&seed, 2) ? 8 : -8);
        const struct trail *path = rehearse("gsk218mc", text);
        CU_ASSERT_FATAL(path->count == 2);
        for (int step = 0; step <= 500; step++)
            extent_add(&sampled, trail_spot(path, 1, step / 500.0));
        for (int axis = 0; axis < SPOT_AXES; axis++) {
            EXPECT_NEAR(trail_spot(path, 1, 1).mm[axis], path->strokes[1].to.mm[axis], 1e-3);
            EXPECT_NEAR(path->cuts.low.mm[axis], sampled.low.mm[axis], 1e-3);
            EXPECT_NEAR(path->cuts.high.mm[axis], sampled.high.mm[axis], 1e-3);
        }
    }
    rehearsal_drop(&rehearsal);
}

TEST(rehearsal, a_loop_with_no_move_gives_way_after_each_slice)
{
    start("c1000t", "O1\nN1 #100=#100+1\nGOTO 1\n");
    CU_ASSERT(rehearsal_advance(&rehearsal, 100));
    CU_ASSERT(interp_block_count(&rehearsal.tracer.interp) < 1000);
    CU_ASSERT(isnan(data_get(&data, (struct datum){DATUM_VARIABLE, 0, 100})));
    rehearsal_drop(&rehearsal);
}

TEST(rehearsal, an_endless_path_stops_at_its_limit)
{
    start("c1000t", "O1\nN1 G01 W-1 F100\nW1\nGOTO 1\n");
    rehearsal.path.limit = 300;
    CU_ASSERT_FALSE(rehearsal_advance(&rehearsal, 100000));
    EXPECT_EQUAL(rehearsal.state, REHEARSAL_CUT_SHORT);
    EXPECT_EQUAL(rehearsal.path.room, 300);
    trail_forget_older_half(&rehearsal.path);
    EXPECT_EQUAL(rehearsal.path.count, 150);
    EXPECT_EQUAL(rehearsal.path.strokes[0].kind, STROKE_JUMP);
    rehearsal_drop(&rehearsal);
}
