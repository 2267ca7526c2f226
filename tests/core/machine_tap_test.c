/* Taps, and what follows the encoder, from program text to the simulated spindle. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

/* Runs to rest, and returns the lowest Z on the way. */
static double deepest_z(struct lathe *lathe)
{
    double deepest = 0;

    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_NONE);
    for (int ms = 0; ms < 60000 && status_in_motion(&lathe->status); ms++) {
        lathe_wait(lathe, 1);
        deepest = fmin(deepest, lathe_z(lathe));
    }
    CU_ASSERT(!status_in_motion(&lathe->status));
    return deepest;
}

static void run_down_to(struct lathe *lathe, double z)
{
    lathe_start(lathe);
    for (int ms = 0; ms < 20000 && lathe_z(lathe) > z; ms++)
        lathe_wait(lathe, 1);
    CU_ASSERT(lathe_z(lathe) <= z);
}

TEST(machine_tap, a_tap_turns_round_at_its_depth)
{
    static const char *const cases[][3] = {
        {"c1000t", "", "O1\nM03 S300\nG33 Z-8. F1.\nM30\n"},
        {"c1000t", "", "O1\nM29 S800\nG84 Z-8. F1.5 P200\nG80\nM30\n"},
        {"c1000t", "", "O1\nM29 S500\nG84 Z-8. F1. Q3000 R1.\nG80\nM30\n"},
        {"gsk218mc", "param.46.1=1", "O1\nM29 S600\nG84 Z-8. R-1. F750\nG80\nM30\n"},
        {"gsk218mc", "param.46.1=1",
         "O1\nM03 S2000\nG04 X1.\nM29 S2000\nG74 Z-8. R-5. F2000\nG80\nM30\n"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open_as(cases[i][0], cases[i][1], cases[i][2]);

        EXPECT_NEAR(deepest_z(lathe), -8, 0.005);
        EXPECT_TEXT(lathe_alarm(lathe), "");
        EXPECT_EQUAL(lathe_z(lathe), 0);
    }
}

TEST(machine_tap, a_spindle_too_fast_for_a_short_hole_is_slowed_before_the_tap_starts)
{
    struct lathe *lathe = lathe_open("", "O1\nM03 S2500\nG04 X1.\nG33 Z-2. F1.\nM30\n");

    EXPECT_NEAR(deepest_z(lathe), -2, 0.005);
    EXPECT_TEXT(lathe_alarm(lathe), "");
}

TEST(machine_tap, a_stepped_spindle_carries_it_past_its_depth_but_not_past_a_soft_limit)
{
    const char *program = "O1\nM03 S1\nG04 X1.\nG33 Z-8. F1.\nM30\n";

    CU_ASSERT(deepest_z(lathe_open("param.1.4=0", program)) < -8.2);
    EXPECT_NEAR(deepest_z(lathe_open("param.1.4=0 param.48=-8.1", program)), -8.1, 1e-6);
}

TEST(machine_tap, a_floating_tap_comes_out_before_a_hold_acts)
{
    static const char *const mills[] = {"gsk218mc", "iso-mill"};

    for (size_t i = 0; i < COUNT_OF(mills); i++) {
        struct lathe *lathe =
            lathe_open_as(mills[i], "", "O1\nM03 S300\nG98 G84 Z-8. R-1. P300 F300\nG80\nM30\n");

        run_down_to(lathe, -4);
        lathe_press(lathe, COMMAND_FEED_HOLD, 0, 0);
        lathe_settle(lathe);
        EXPECT_EQUAL(lathe->status.run, RUN_HELD);
        EXPECT_EQUAL(lathe_z(lathe), -1);
        lathe_run(lathe);
        CU_ASSERT(lathe->status.run == RUN_IDLE && lathe_z(lathe) == 0);
    }
}

TEST(machine_tap, an_encoder_that_dies_in_a_cut_stops_it_at_once)
{
    static const struct {
        const char *program;
        bool spindle_runs_on;
    } cases[] = {
        {"O1\nM03 S600\nG32 Z-20. F2.\nM30\n", true},
        {"O1\nM03 S600\nG99 G01 Z-20. F0.5\nM30\n", true},
        {"O1\nM03 S600\nG33 Z-20. F1.\nM30\n", false},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open("", cases[i].program);

        run_down_to(lathe, -5);
        iron_throw(&lathe->iron, SIGNAL_BIT(SIM_ENCODER_DEAD));
        CU_ASSERT(lathe_settle(lathe) < 100);
        EXPECT_TEXT(lathe_alarm(lathe), "243");
        EXPECT_NEAR(lathe_z(lathe), -5, 0.6);
        EXPECT_EQUAL(lathe_relay(lathe, OUTPUT_SPINDLE_FORWARD), cases[i].spindle_runs_on);
    }
}

TEST(machine_tap, arcs_stop_on_a_soft_limit_and_a_thread_that_would_pass_it_does_not_start)
{
    EXPECT_NEAR(deepest_z(lathe_open("param.48=-6",
                                     "O1\nG02 X40. Z0 I10. K0 F900\nG02 X0 Z0 I-10. K0\nM30\n")),
                -6, 1e-3);

    struct lathe *lathe = lathe_open("param.48=-6", "O1\nM03 S600\nG32 Z-20. F2.\nM30\n");

    EXPECT_EQUAL(deepest_z(lathe), 0);
    CU_ASSERT(*lathe_alarm(lathe));
}
