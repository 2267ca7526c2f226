#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(control, text, ...) SWARF_WITH_INPUT(text, "check", "--control", control, __VA_ARGS__)
#define LATHE(text) CHECK("c1000t", text "\nM30\n", "-")
#define MILL(text) CHECK("gsk218mc", text "\nM30\n", "-")
#define WITH(control, setting, text) CHECK(control, text "\nM30\n", "--set", setting, "-")

#define WARNS(outcome, part) warns(outcome, part, __LINE__)
#define QUIET(outcome) expect_contains((outcome).out, "No alarm, no warning\n", __FILE__, __LINE__)

#define TURNING "S500 M3\n"

static void warns(struct outcome outcome, const char *part, unsigned line)
{
    expect_contains(outcome.out, part, __FILE__, line);
    expect_contains(outcome.out, "No alarm, 1 warning\n", __FILE__, line);
    expect_near(outcome.status, 0, 0, __FILE__, line);
}

TEST(check, each_alarm_is_listed_once_at_its_file_and_line)
{
    const char *part = scratch_file("main.nc", "%\nO1\nG123\nM98 P30002\nG0 W-1.\nG124\nM30\n");
    const char *called = scratch_file("called.nc", "O2\nG0 W-1.\nG125\nM99\n");
    struct outcome outcome = SWARF("check", part, called);

    EXPECT_EQUAL(outcome.status, 1);
    EXPECT_CONTAINS(outcome.out, "main.nc:3: alarm ");
    EXPECT_CONTAINS(outcome.out, "called.nc:3: alarm ");
    EXPECT_CONTAINS(outcome.out, "main.nc:6: alarm ");
    EXPECT_CONTAINS(outcome.out, "3 alarms, no warning\n");
    EXPECT_CONTAINS(outcome.out, "No cycle time");
    EXPECT_EQUAL(SWARF("check", scratch_path("missing.nc")).status, 2);
}

TEST(check, each_overtravel_is_listed_and_the_limit_itself_is_allowed)
{
    struct outcome outcome = WITH("c1000t", "param.48=-50", "G0 Z-51.\nZ-10.\nZ-70.");

    EXPECT_CONTAINS(outcome.out, ":1: alarm ");
    EXPECT_CONTAINS(outcome.out, ":3: alarm ");
    EXPECT_CONTAINS(outcome.out, "2 alarms");
    EXPECT_CONTAINS(outcome.out, "Z    -70.000 to      0.000");
    QUIET(WITH("c1000t", "param.48=-50", "G0 Z-50."));
}

TEST(check, the_alarms_of_the_machine_logic_are_foreseen)
{
    struct outcome outcome = LATHE(TURNING "G0 W-1.\nM4");

    EXPECT_EQUAL(outcome.status, 1);
    EXPECT_CONTAINS(outcome.out, ":3: alarm ");
    EXPECT_CONTAINS(LATHE("G0 W-1.\nG99 G1 W-1. F0.1").out, ":2: alarm ");
    QUIET(LATHE(TURNING "M5\nM4"));
}

TEST(check, an_endless_program_or_a_long_dwell_does_not_hang_it)
{
    struct outcome outcome =
        CHECK("gsk218mc", "N1 G0 X-1.\nX1.\nGOTO 1\nM30\n", "--limit", "100", "-");

    EXPECT_EQUAL(outcome.status, 1);
    EXPECT_CONTAINS(outcome.out, "No cycle time");
    EXPECT_CONTAINS(LATHE("G4 X9000.").out, "Cycle time 2:30:00");
}

TEST(check, the_extents_take_in_an_arc_and_the_offsets)
{
    struct outcome outcome =
        CHECK("gsk218mc", TURNING "G0 X10. Y0\nG3 X-10. R10. F3000\nG0 Z5.\nM30\n", "--json",
              "--set", "work.g54.x=-100", "-");

    EXPECT_CONTAINS(outcome.out, "\"cuts\":{\"X\":[-10,10],\"Y\":[0,10],\"Z\":[0,0]");
    EXPECT_CONTAINS(outcome.out, "\"machine\":{\"X\":[-110,0],\"Y\":[0,10],\"Z\":[0,5]");
}

TEST(check, each_tool_has_its_time)
{
    struct outcome outcome = LATHE(TURNING "T0100\nG1 W-10. F60\nT0200\nW-20.\nT0100\nW-5.");

    EXPECT_CONTAINS(outcome.out, "cutting 0:15.0\n  T02 ");
    EXPECT_CONTAINS(outcome.out, "cutting 0:20.0\nCycle time");
    EXPECT_CONTAINS(MILL("T7 M6\nT8\n" TURNING "G1 X-3. F60").out, "cutting 0:03.0\nCycle time");
    CU_ASSERT_PTR_NULL(strstr(MILL("T7 M6\nT8\nG0 X-3.").out, "T08"));
}

#define IN_INCREMENTS(text) \
    CHECK("k1000t", text "\nM30\n", "--set", "param.13.3=0", "--set", "param.13.6=0", "-")

TEST(check, warns_of_a_length_that_is_read_as_increments)
{
    WARNS(IN_INCREMENTS("G0 X-20.\nZ-30"),
          ":2: warning no-point: Z-30 has no decimal point, so it is -0.030 mm");
    QUIET(WITH("k1000t", "param.13.3=1", "G0 X-20.\nZ-30"));
    QUIET(IN_INCREMENTS("G0 X-20. Z0"));
    QUIET(IN_INCREMENTS("G0 X-20000 Z-30000\nW-500"));
}

TEST(check, warns_of_a_cut_with_the_spindle_stopped)
{
    WARNS(LATHE("G1 W-1. F100\nW-1."), ":1: warning spindle-stopped");
    WARNS(LATHE("M3\nG1 W-1. F100"), "give S first");
    WARNS(MILL(TURNING "T2 M6\nG1 Z-1. F100"), ":3: warning spindle-stopped");
    QUIET(LATHE(TURNING "G1 W-1. F100\nM5\nG0 W1."));
    QUIET(LATHE("G1 W-5. F2000"));
    QUIET(MILL(TURNING "G1 Z-1. F100\nM5\nZ0"));
    QUIET(MILL(TURNING "G86 X1. Z-3. R-1. F500\nX2.\nG80"));
}

TEST(check, warns_of_g96_with_no_limit)
{
    WARNS(LATHE("G0 X40.\nG96 S100 M3\nG1 X38. F200\nX36."), ":3: warning no-speed-limit");
    QUIET(LATHE("G50 S2000\nG0 X40.\nG96 S100 M3\nG1 X38. F200"));
}

TEST(check, warns_of_an_offset_that_was_never_set)
{
    WARNS(WITH("c1000t", "offset.1.z=-5", TURNING "T0202\nG1 W-1. F100"),
          ":2: warning offset-unset");
    QUIET(WITH("c1000t", "offset.2.z=-5", TURNING "T0202\nG1 W-1. F100"));
    QUIET(LATHE(TURNING "T0202\nG1 W-1. F100"));
    WARNS(CHECK("c1000t", TURNING "T0202\nG1 W-1. F100\nM30\n", "--db", scratch_path("unset.db"),
                "-"),
          "Offset 02");
    WARNS(WITH("gsk218mc", "offset.1.h=5", TURNING "G43 Z0 H2\nG1 Z-1. F100"), "H02 is zero");
    QUIET(WITH("gsk218mc", "offset.2.h=5", TURNING "G43 Z0 H2\nG1 Z-1. F100"));
    WARNS(WITH("gsk218mc", "work.g54.x=-5", TURNING "G55 G1 Z-1. F100"), "G55 is all zeros");
    QUIET(WITH("gsk218mc", "work.g55.x=-5", TURNING "G55 G1 Z-1. F100"));
}

TEST(check, warns_of_a_radius_that_was_never_set)
{
#define COMPENSATED TURNING "G1 Z-1. F900\nG41 X10. D2\nY10.\nG40 X0"
    WARNS(WITH("gsk218mc", "offset.1.d=4", COMPENSATED), "D02 is zero");
    QUIET(WITH("gsk218mc", "offset.2.d=4", COMPENSATED));
}

TEST(check, warns_of_an_h_that_is_not_the_tools)
{
    WARNS(MILL("T1 M6\n" TURNING "G43 Z0 H2\nG1 Z-1. F100"), ":3: warning h-not-t");
    WARNS(MILL("T1 M6\nG43 Z0 H1\nT2 M6\n" TURNING "G1 Z-1. F100"), ":5: warning h-not-t");
    QUIET(MILL("T1 M6\nT2\n" TURNING "G43 Z0 H1\nG1 Z-1. F100"));
    QUIET(MILL("T1 M6\nG43 Z0 H1\nT2 M6\n" TURNING "G1 X1. F900\nG43 Z0 H2\nZ-1."));
}

TEST(check, warns_of_a_feed_in_the_wrong_unit)
{
    WARNS(LATHE(TURNING "G98 G1 W-1. F0.2\nW-1. F0.1"), ":2: warning feed-unit");
    WARNS(LATHE(TURNING "G99 G1 W-1. F100"), "100 mm a revolution");
    QUIET(LATHE(TURNING "G99 G1 W-1. F0.2"));
    QUIET(LATHE(TURNING "G98 G1 W-1. F5"));
}

TEST(check, warns_of_a_thread_that_is_too_fast)
{
    struct outcome outcome = WITH("c1000t", "axis.z.speed=1000", "S510 M3\nG32 W-10. F2.");

    EXPECT_CONTAINS(outcome.out, ":2: warning thread-too-fast");
    EXPECT_CONTAINS(outcome.out, "keep to 500 r/min");
    QUIET(WITH("c1000t", "axis.z.speed=1000", "S470 M3\nG0 Z9.\nG32 W-10. F2."));
}

/* 20 mm/s at 80 mm/s2 takes 2.5 mm. */
TEST(check, warns_of_a_short_lead_in)
{
    WARNS(WITH("c1000t", "axis.z.accel=100", "S600 M3\nG0 X20. Z2.\nG92 X19. Z-9. F2."),
          ":3: warning thread-lead-in");
    QUIET(WITH("c1000t", "axis.z.accel=100", "S600 M3\nG0 X20. Z3.\nG92 X19. Z-9. F2."));
}

TEST(check, warns_of_a_taper_that_is_ignored)
{
#define AT_BAR TURNING "G0 X30. Z5.\n"
    WARNS(LATHE(AT_BAR "G90 X28. Z-5. I-1. F900"), ":3: warning taper-ignored: G90 ignores this I");
    WARNS(LATHE(AT_BAR "G94 X20. Z0 K-1. F900"), "G94 ignores this K");
    WARNS(LATHE(AT_BAR "G92 X28. Z-5. I-1. F1."), "G92 ignores this I");
    QUIET(LATHE(AT_BAR "G90 X28. Z-5. R-1. F900"));
    QUIET(LATHE(AT_BAR "G92 X28. Z-5. I20. J1. K1."));
}

TEST(check, warns_of_the_ruling_on_finishing_cycles)
{
    WARNS(WITH("gsk218mc", "offset.1.d=8", TURNING "G0 Z9\nG24 Z-2 R1 I30 J4 D1 F3000\nG80"),
          ":3: warning finishing-ruling");
    QUIET(MILL(TURNING "G0 Z9\nG81 Z-2 R1 F3000\nG80\nG2 I5."));
}

static double seconds_in(struct outcome outcome)
{
    const char *end = strstr(outcome.out, "{\"op\":\"end\"");
    const char *seconds = end ? strstr(end, "\"seconds\":") : NULL;

    EXPECT_EQUAL(outcome.status, 0);
    return seconds ? strtod(strchr(seconds, ':') + 1, NULL) : NAN;
}

static void expect_simulators_time(const char *control, const char *text)
{
    double run = seconds_in(SWARF_WITH_INPUT(text, "run", "--json", "--control", control, "-"));

    EXPECT_NEAR(seconds_in(CHECK(control, text, "--json", "-")), run, run / 100);
}

TEST(check, the_cycle_time_is_the_simulators)
{
    static const char turned[] =
        "T0300\nG50 S1500\nG0 X40. Z2.\nG96 S120 M3\nM8\nG99 G1 Z-12. F0.3\n"
        "X4.\nG4 X1.5\nG97 S700\nG0 X30. Z6.\nT0200\nG92 X29. Z-8. F1.5\n"
        "X28.5\nG0 X40.\nM5\nM0\nG28 U0 W0\nM30\n";
    static const char milled[] = "T2 M6\nS3000 M3\nG0 X-30. Y-10. Z2.\nG1 Z-1. F400\nG2 I8. F1500\n"
                                 "G83 X-20. Z-6. R1. Q2. F600\nG80\nT3 M6\nS400 M3\n"
                                 "G84 X-10. Z-4. R1. F400\nG80\nM30\n";

    expect_simulators_time("c1000t", turned);
    expect_simulators_time("ky980tc", turned);
    expect_simulators_time("k1000t", turned);
    expect_simulators_time("gsk218mc", milled);
    expect_simulators_time("iso-mill", milled);
}

TEST(check, the_time_of_any_path_is_the_simulators)
{
    for (uint64_t round = 1; round <= 4; round++) {
        uint64_t seed = round;
        char text[4096] = "S2000 M3\nG91 F900\n";
        size_t length = strlen(text);

        for (int block = 0; block < 40; block++) {
            static const char *const codes[] = {"G0", "G1", "G1", "G1", "G2 R9.", "G95 G1 F0.4"};
            double size = random_below(&seed, 2) ? 5 : 0.2;
            const char *code = codes[random_below(&seed, 6)];
            double x = random_between(&seed, 0.01, size), y = random_between(&seed, -size, size);

            length +=
                (size_t)snprintf(text + length, sizeof text - length, "%s X%.3f Y%.3f\nG94 F%u\n",
                                 code, x, y, 300 + random_below(&seed, 3000));
        }
        snprintf(text + length, sizeof text - length, "M30\n");
        expect_simulators_time("gsk218mc", text);
    }
}
