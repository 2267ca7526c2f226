/* Seeded runs in which an operator presses keys at random. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

static const char *const part = "O1\nT0202\nM3 S900\nG0 U-8. W-3.\nG1 W-4. F2400\nU1. W-1.\n"
                                "G2 U4. W-2. R2.\nG4 X0.05\nM98 P20002\nG90 U-2. W-3.\nM0\n"
                                "G99 G1 W-2. F0.5\nG98 G28 U2.\nG0 U-1.\nM30\n"
                                "O2\nG1 U0.4 W-0.5\nW-0.5\nM99\n";
static const char *const quick = "param.80=100 param.85=50 offset.2.x=0.5";

static void meddle(struct lathe *lathe, uint64_t *seed)
{
    switch (random_below(seed, 11)) {
    case 0:
        lathe_press(lathe, COMMAND_FEED_HOLD, 0, 0);
        break;
    case 1:
        lathe_press(lathe, COMMAND_LATCH, LATCH_SINGLE_BLOCK, TURN_OVER);
        break;
    case 2:
        lathe_press(lathe, COMMAND_OVERRIDE, OVERRIDE_FEED, 10LL * random_below(seed, 16));
        break;
    case 3:
        lathe_press(lathe, COMMAND_MODE, random_below(seed, MODE_COUNT), 0);
        break;
    case 4:
        machine_link_lost(&lathe->machine);
        break;
    case 5:
        lathe_press(lathe, COMMAND_OVERRIDE_STEP, OVERRIDE_RAPID, random_below(seed, 3) ? 1 : -1);
        break;
    case 6:
    case 7:
        if (lathe->status.run == RUN_IDLE)
            break;
        lathe_press(lathe, COMMAND_MODE, random_below(seed, 2) ? MODE_JOG : MODE_WHEEL, 0);
        lathe_press(lathe, COMMAND_JOG, random_below(seed, 2) ? AXIS_X : AXIS_Z,
                    random_below(seed, 2) ? 1 : -1);
        lathe_press(lathe, COMMAND_WHEEL, random_below(seed, 50), 0);
        break;
    default:
        lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
        lathe_start(lathe);
    }
}

TEST(machine_random, holds_and_mode_changes_never_change_where_a_program_ends)
{
    struct lathe *lathe = lathe_open(quick, part);

    lathe_run(lathe);
    lathe_run(lathe);
    EXPECT_EQUAL(lathe->status.cycle_end, END_REWIND);

    struct iron calm = lathe->iron;

    for (uint64_t seed = 1, round = 0; round < 25; round++) {
        lathe = lathe_open(quick, part);
        for (int key = 0; key < 5000 && lathe->status.cycle_end != END_REWIND; key++) {
            meddle(lathe, &seed);
            lathe_wait(lathe, (int)random_below(&seed, 60));
        }
        EXPECT_TEXT(lathe_alarm(lathe), "");
        EXPECT_EQUAL(lathe->status.parts, 1);
        EXPECT_EQUAL(lathe->iron.pulses[AXIS_X], calm.pulses[AXIS_X]);
        EXPECT_EQUAL(lathe->iron.pulses[AXIS_Z], calm.pulses[AXIS_Z]);
    }
}

/* Waits, and gives the greatest share of a speed, acceleration or jerk limit that a tick took. */
static double strain(struct lathe *lathe, double history[AXIS_MAX][3], int ms)
{
    const double limits[] = {3000.0 / 60 * 1e-3, 400 * 1e-6, 20000 * 1e-9}; /* in mm and ticks */
    double worst = 0;

    for (; ms > 0; ms--) {
        lathe_wait(lathe, 1);
        for (enum axis axis = 0; axis <= AXIS_Z; axis++) {
            double value = mm_from_nm(lathe->status.machine.axis[axis]);

            for (int order = 0; order < 3; order++) {
                double change = value - history[axis][order];

                history[axis][order] = value;
                value = change;
                /* Positions are whole nanometres, and each difference doubles that error. */
                worst = fmax(worst, (fabs(change) - (1 << order) * 1e-6) / limits[order]);
            }
        }
    }
    return worst;
}

TEST(machine_random, holds_hand_moves_and_resets_keep_every_limit)
{
    const char *settings =
        "axis.x.speed=3000 axis.z.speed=3000 axis.x.accel=400 axis.z.accel=400 "
        "axis.x.jerk=20000 axis.z.jerk=20000 param.80=100 param.85=50 param.48=-25";

    for (uint64_t seed = 3, round = 0; round < 4; round++) {
        struct lathe *lathe = lathe_open(settings, part);
        double history[AXIS_MAX][3] = {{0}};
        double worst = 0;

        for (int key = 0; key < 1500; key++) {
            if (random_below(&seed, 150) == 0)
                lathe_press(lathe, COMMAND_RESET, 0, 0);
            if (random_below(&seed, 300) == 0)
                lathe_press(lathe, COMMAND_LATCH, LATCH_INTERRUPT, TURN_OVER);
            meddle(lathe, &seed);
            worst = fmax(worst, strain(lathe, history, (int)random_below(&seed, 60)));
            CU_ASSERT(lathe_z(lathe) >= -25);
        }
        EXPECT_NEAR(worst, 0.95, 0.06);
    }
}

static int64_t any_argument(uint64_t *seed)
{
    const int64_t odd[] = {-1, 10, 50, 100, 1000, INT64_MAX, INT64_MIN, UINT32_MAX};

    return random_below(seed, 4) ? random_below(seed, 7) % (1 + random_below(seed, 7))
                                 : odd[random_below(seed, COUNT_OF(odd))];
}

TEST(machine_random, after_any_commands_reset_stops_it_where_the_pulses_say)
{
    for (uint64_t seed = 7, round = 0; round < 30; round++) {
        struct lathe *lathe = lathe_open(quick, part);

        lathe->mdi = "G0 W1.\n";
        for (int key = 0; key < 400; key++) {
            int64_t first = any_argument(&seed);
            int64_t second = any_argument(&seed);

            lathe_press(lathe, random_below(&seed, COMMAND_WHEEL + 3), first, second);
            if (key % 16 == 0)
                lathe_press(lathe, COMMAND_EMERGENCY_STOP, TURN_OFF, 0);
            if (key % 4 == 0)
                lathe_start(lathe);
            lathe_wait(lathe, (int)random_below(&seed, 30));
        }
        lathe_press(lathe, COMMAND_RESET, 0, 0);
        CU_ASSERT(lathe_settle(lathe) < 300);
        lathe_wait(lathe, 200);
        CU_ASSERT(!status_in_motion(&lathe->status) && !lathe->status.spindle_direction);
        EXPECT_NEAR(lathe->iron.pulses[AXIS_X], lathe_x(lathe) * 1000, 1);
        EXPECT_NEAR(lathe->iron.pulses[AXIS_Z], lathe_z(lathe) * 1000, 1);
        EXPECT_NEAR(data_get(&lathe->data, (struct datum){DATUM_STATE, STATE_POSITION, AXIS_Z}),
                    lathe_z(lathe), 1e-9);
    }
}
