/* Threads, taps, skips and tool life, from program text to the simulated iron. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

#include <stdio.h>

enum { PATIENCE_MS = 60000 };

static struct lathe *started(const char *control, const char *settings, const char *blocks)
{
    char text[512];

    snprintf(text, sizeof text, "O1\nM3 S300\nG4 X1.\n%s\nM30\n", blocks);
    struct lathe *lathe = lathe_open_as(control, settings, text);

    lathe_start(lathe);
    return lathe;
}

/* How far Z strays from one helix while it is between two levels. Also how deep it went. */
static double stray_mm(struct lathe *lathe, double lead, double top, double bottom, double *deepest)
{
    double groove = NAN, stray = 0;

    *deepest = 0;
    for (int ms = 0; ms < PATIENCE_MS && lathe->status.run != RUN_IDLE; ms++) {
        lathe_wait(lathe, 1);
        double z = lathe_z(lathe), here = z + lead * lathe->iron.spindle.turns;

        *deepest = fmin(*deepest, z);
        if (z > top || z < bottom || (lead > 1 && lathe->status.activity != ACTIVITY_THREAD))
            continue;
        groove = isnan(groove) ? here : groove;
        stray = fmax(stray, fabs(remainder(here - groove, lead)));
    }
    EXPECT_TEXT(lathe_alarm(lathe), "");
    CU_ASSERT(lathe->status.run == RUN_IDLE && !isnan(groove));
    return stray;
}

TEST(machine_program, every_pass_of_a_thread_is_in_one_groove)
{
    const char *const threads[] = {
        "G32 W-8. F2.\nG32 U1. W-4.\nG32 W-8.",
        "G92 U-4. W-20. F2.\nU-4.5\nU-5.",
        "G76 P021000 Q100 R0.05\nG76 U-6. W-20. P1000 Q500 F2.",
    };
    double deepest;

    for (size_t i = 0; i < 2 * COUNT_OF(threads); i++) {
        struct lathe *lathe = started(i % 2 ? "k1000t" : "c1000t", "", threads[i / 2]);

        EXPECT_NEAR(stray_mm(lathe, 2, -3, -17, &deepest), 0, 0.02);
        EXPECT_NEAR(deepest, -20, 0.001);
    }
}

TEST(machine_program, a_tap_stays_tied_to_the_spindle_while_it_is_in_the_hole)
{
    const char *const taps[][2] = {
        {"c1000t", "G33 W-10. F1."},
        {"k1000t", "G93 W-10. F1."},
        {"c1000t", "G84 W-10. F1.\nG80"},
        {"c1000t", "G84 W-10. P500 F1.\nG80"},
        {"c1000t", "G84 W-10. Q3000 R0.5 P6000 F1. K2\nG80"},
        {"c1000t", "M29 S300\nG84 W-10. F1.\nG80"},
        {"c1000t", "M29 S300\nG84 W-10. P500 F1.\nG80"},
        {"c1000t", "M29 S300\nG84 W-10. Q4000 R1. F1.\nG80"},
        {"c1000t", "M29 S300\nG84 W-10. Q4000 J1 P200 F1.\nG80"},
    };
    double deepest;

    for (size_t i = 0; i < COUNT_OF(taps); i++) {
        struct lathe *lathe = started(taps[i][0], "", taps[i][1]);

        EXPECT_NEAR(stray_mm(lathe, 1, -1, -100, &deepest), 0, 0.03);
        EXPECT_NEAR(deepest, -10.1, 0.1);
        EXPECT_EQUAL(lathe_z(lathe), 0);
    }
}

TEST(machine_program, a_tap_dwells_with_the_spindle_stopped_and_a_reset_leaves_it_stopped)
{
    struct lathe *lathe = started("c1000t", "", "G84 W-5. P2000 F1.\nG80");

    for (int ms = 0; ms < PATIENCE_MS && lathe_z(lathe) > -5; ms++)
        lathe_wait(lathe, 1);
    lathe_wait(lathe, 1900);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_DWELL);
    EXPECT_EQUAL(lathe->iron.spindle.rpm, 0);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_wait(lathe, 1000);
    EXPECT_EQUAL(lathe->status.run, RUN_IDLE);
    EXPECT_EQUAL(lathe->iron.spindle.rpm, 0);
}

TEST(machine_program, a_thread_waits_until_the_spindle_turns_the_way_it_was_told)
{
    struct lathe *lathe = started("c1000t", "", "S2000\nG4 X1.\nG33 W-9. F0.5 L2");
    double before = 0;
    int entries = 0;

    for (int ms = 0; ms < PATIENCE_MS && lathe->status.run != RUN_IDLE; ms++) {
        lathe_wait(lathe, 1);
        if (before > -0.2 && lathe_z(lathe) <= -0.2) {
            CU_ASSERT(lathe->iron.spindle.rpm > 0);
            entries++;
        }
        before = lathe_z(lathe);
    }
    EXPECT_EQUAL(entries, 2);
}

TEST(machine_program, neither_hold_nor_single_block_stops_within_a_chain_of_threads)
{
    for (int single = 0; single < 2; single++) {
        struct lathe *lathe =
            started("c1000t", "", "G32 W-8. F2.\nG32 U1. W-4.\nG34 W-8. F2. R0.1\nG0 U5.\nG0 W20.");

        for (int ms = 0; ms < PATIENCE_MS && lathe_z(lathe) > -2; ms++)
            lathe_wait(lathe, 1);
        if (single)
            lathe_press(lathe, COMMAND_LATCH, LATCH_SINGLE_BLOCK, TURN_ON);
        else
            lathe_press(lathe, COMMAND_FEED_HOLD, 0, 0);
        lathe_settle(lathe);
        EXPECT_EQUAL(lathe->status.run, single ? RUN_PAUSED : RUN_HELD);
        EXPECT_EQUAL(lathe_z(lathe), -20);
    }
}

TEST(machine_program, the_block_after_a_skip_starts_where_the_input_came)
{
    struct lathe *lathe = started("c1000t", "", "G31 W-20. F300\nG1 W1.");

    for (int ms = 0; ms < PATIENCE_MS && lathe_z(lathe) > -5; ms++)
        lathe_wait(lathe, 1);
    lathe->stuck_on = SIGNAL_BIT(INPUT_SKIP);
    lathe_settle(lathe);
    EXPECT_NEAR(lathe_z(lathe), -4, 0.1);
}

TEST(machine_program, an_arc_that_ends_off_its_circle_is_an_even_spiral)
{
    struct lathe *lathe = started("k1000t", "", "G3 U10. W-10. I0 K-10. F600.");
    double worst = 0;

    for (int ms = 0; ms < PATIENCE_MS && lathe->status.run != RUN_IDLE; ms++) {
        lathe_wait(lathe, 1);
        double x = lathe_x(lathe) / 2, z = lathe_z(lathe) + 10;

        worst = fmax(worst, fabs(hypot(x, z) - (10 - 5 * atan2(x, z) / atan2(1, 0))));
    }
    EXPECT_NEAR(worst, 0, 0.02);
    EXPECT_EQUAL(lathe_x(lathe), 10);
}

TEST(machine_program, a_life_in_minutes_counts_only_time_at_feed)
{
    struct lathe *lathe = started("c1000t", "param.2.0=1",
                                  "G10 L3\nP1\nT0101 L5 N1\nP2\nT0202 L5 N0\nG11\n"
                                  "T0199\nG1 W-10. F100\nG4 X3.\nG0 W-90.\nT0299\nG1 W5.");

    lathe_settle(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    EXPECT_NEAR(data_get(&lathe->data, data_life(1, 0, LIFE_USED)), 0.1, 0.002);
    EXPECT_EQUAL(data_get(&lathe->data, data_life(2, 0, LIFE_USED)), 1);
}

TEST(machine_program, the_first_blocks_after_power_on_blend_like_any_others)
{
    struct lathe *lathe = lathe_open("", "O1\nG01 W1. F3000\nW1.\nW1.\nW1.\nW1.\nW1.\nM30\n");
    int first_ms = lathe_run(lathe);

    EXPECT_NEAR(first_ms, lathe_run(lathe), 2);
}
