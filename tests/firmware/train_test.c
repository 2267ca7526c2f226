/* The timing of the edges, which QEMU's log does not show. */
#include "board/train.h"
#include "tests/support/test.h"

#include <stdlib.h>

enum { PER_US = 168, PERIOD = 1000 * PER_US };

static int32_t played(const struct train *train, int axis)
{
    int32_t phase = train_first_phase(train), count = 0;

    for (int slot = 0; slot < train->slots; slot++)
        count += train_pulses_next(train, axis, &phase);
    return train->minus & AXIS_BIT(axis) ? -count : count;
}

static void expect_sound(const struct train *train, const struct train *before,
                         const struct train_timing *timing)
{
    EXPECT_EQUAL(train->lead + train->slots * train->width + (train->slots - 1) * train->gap +
                     train->tail,
                 PERIOD);
    EXPECT_EQUAL(train->width, timing->width);
    CU_ASSERT(train->gap >= train->width && before->tail + train->lead >= train->width);
    CU_ASSERT(train->lead >= PER_US && train->tail >= PER_US && train->tail < PERIOD);
    CU_ASSERT(train->minus == before->minus || train->lead >= timing->setup);
}

TEST(train, keeps_its_times_and_sends_every_pulse)
{
    uint64_t seed = 7;

    for (int round = 0; round < 200; round++) {
        struct train_timing timing = {PER_US, PER_US + random_below(&seed, 49 * PER_US),
                                      random_below(&seed, 200 * PER_US)};
        uint32_t most = PERIOD / (2 * timing.width) + 5;
        struct train_maker maker = {0};
        struct train before = {.tail = PERIOD}, train;
        int32_t unsent[AXIS_MAX] = {0};

        for (int tick = 0; tick < 60; tick++, before = train) {
            int32_t pulses[AXIS_MAX] = {0};

            for (int axis = 0; axis < AXIS_MAX && tick < 40; axis++)
                pulses[axis] = (int32_t)random_below(&seed, 2 * most + 1) - (int32_t)most;
            CU_ASSERT(train_make(&maker, &timing, pulses, &train));
            expect_sound(&train, &before, &timing);
            for (int axis = 0; axis < AXIS_MAX; axis++)
                unsent[axis] += pulses[axis] - played(&train, axis);
        }
        for (int axis = 0; axis < AXIS_MAX; axis++)
            EXPECT_EQUAL(unsent[axis], 0);
    }
}

TEST(train, a_steady_rate_is_even_from_one_period_to_the_next)
{
    struct train_timing timing = {PER_US, 2 * PER_US, 5 * PER_US};
    struct train train;

    train_make(&(struct train_maker){0}, &timing, (int32_t[AXIS_MAX]){200, 200, 200}, &train);
    EXPECT_EQUAL(train.slots, 200);
    EXPECT_EQUAL(train.gap, 3 * PER_US);
    EXPECT_EQUAL(train.tail + train.lead, train.gap);
}

TEST(train, says_so_when_it_falls_far_behind)
{
    struct train_timing timing = {PER_US, 10 * PER_US, 0};
    struct train_maker maker = {0};
    struct train train;
    int ticks = 1;

    while (ticks < 100 && train_make(&maker, &timing, (int32_t[AXIS_MAX]){-100}, &train))
        ticks++;
    EXPECT_EQUAL(ticks, 20);
    EXPECT_EQUAL(played(&train, AXIS_X), 0);
}
