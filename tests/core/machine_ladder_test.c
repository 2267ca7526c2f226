/* M, S and T codes against the simulated iron, and the diagnosis table that shows them. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

static double rpm_after(struct lathe *lathe, const char *blocks)
{
    lathe_mdi(lathe, blocks);
    lathe_wait(lathe, 1600);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    return lathe->status.spindle_rpm;
}

TEST(machine_ladder, the_spindle_follows_s_its_override_and_its_gear)
{
    struct lathe *lathe = lathe_open("param.38=1000", "");

    EXPECT_NEAR(rpm_after(lathe, "M4 S1500\n"), 1500, 0.5);
    CU_ASSERT(lathe->iron.spindle.rpm < 0 && lathe->outputs.spindle_level == 0.25F);
    lathe_press(lathe, COMMAND_OVERRIDE, OVERRIDE_SPINDLE, 50);
    EXPECT_NEAR(rpm_after(lathe, "M42\n"), 750, 0.5);
    CU_ASSERT(lathe->status.gear == 2 && lathe_relay(lathe, OUTPUT_GEAR_1 + 1));
    EXPECT_NEAR(rpm_after(lathe, "S4000\n"), 1000, 0.5);
    EXPECT_EQUAL(rpm_after(lathe, "M5\n"), 0);
}

TEST(machine_ladder, constant_surface_speed_keeps_between_its_floor_and_ceiling)
{
    struct lathe *lathe = lathe_open("", "");

    EXPECT_NEAR(rpm_after(lathe, "G50 X60. Z0\nM3 G96 S120\n"), 120000 / (PI * 60), 0.5);
    EXPECT_NEAR(rpm_after(lathe, "G1 X40. F900\n"), 120000 / (PI * 40), 0.5);
    EXPECT_NEAR(rpm_after(lathe, "G50 S2000\nG0 X0\n"), 2000, 0.5);
    lathe->mdi = "G0 X600.\n";
    lathe_start(lathe);
    lathe_wait(lathe, 20);
    EXPECT_EQUAL(lathe->status.spindle_target_rpm, 100);
}

TEST(machine_ladder, a_stepped_spindle_latches_one_relay)
{
    struct lathe *lathe = lathe_open("param.1.4=0", "");

    CU_ASSERT(rpm_after(lathe, "M3 S1\nS4\n") > 0);
    CU_ASSERT(lathe_relay(lathe, OUTPUT_GEAR_4) && !lathe_relay(lathe, OUTPUT_GEAR_1));
    EXPECT_EQUAL(rpm_after(lathe, "S0\n"), 0);
}

TEST(machine_ladder, feed_per_revolution_follows_the_encoder)
{
    const char *const machines[] = {"", "param.70=1200 param.110=3 param.111=2", "board.bench=1"};

    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        struct lathe *lathe = lathe_open(machines[i], "");

        lathe->dead_encoder = data_flag(&lathe->data, SETTING_BENCH);
        rpm_after(lathe, "M3 S600\n");
        EXPECT_NEAR(lathe_mdi(lathe, "G99 G1 W-4. F0.2\n"), 2000, 60);
    }
}

TEST(machine_ladder, feed_per_revolution_with_no_turns_alarms_rather_than_hangs)
{
    struct lathe *lathe = lathe_open("", "O1\nG0 W-1.\nG99 G1 W-4. F0.2\nM30\n");

    lathe_start(lathe);
    lathe_wait(lathe, 1000);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_WAIT_SPINDLE);
    lathe_settle(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "404");
    EXPECT_EQUAL(lathe->status.alarms[0].place.line, 3);

    lathe = lathe_open("", "");
    lathe->dead_encoder = true;
    lathe_mdi(lathe, "M3 S500\nG99 G1 W-4. F0.2\n");
    EXPECT_TEXT(lathe_alarm(lathe), "243");
    EXPECT_EQUAL(lathe_z(lathe), 0);
}

TEST(machine_ladder, interlocks_and_missing_units_give_the_vendors_alarms)
{
    const char *const cases[][3] = {
        {"", "M3 S100\nM4\n", "1234"},        {"", "M3 S100\nM5\nM4\n", ""},
        {"", "M3 S100\nM13\n", "1219"},       {"", "M12\nM3 S5000\nG4 X2.\nM5\nM13\n", ""},
        {"ladder.k.12.1=0", "M3\n", "1222"},  {"ladder.k.12.1=0 ladder.k.12.3=1", "M12\nM3\n", ""},
        {"ladder.k.12.0=0", "M12\n", "1224"}, {"ladder.k.13.0=0", "M10\n", "1208"},
        {"ladder.k.13.1=0", "M3\n", "1211"},  {"ladder.k.13.1=0", "M10\nM3\nM11\n", "1209"},
        {"ladder.k.15.0=0", "M42\n", "1232"}, {"", "M63\nM64\n", "1234"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open(cases[i][0], "");

        lathe_mdi(lathe, cases[i][1]);
        EXPECT_TEXT(lathe_alarm(lathe), cases[i][2]);
    }
}

TEST(machine_ladder, the_chuck_opens_only_once_the_spindle_has_run_down)
{
    struct lathe *lathe = lathe_open("", "O1\nM12\nM3 S5000\nG4 X2.\nM5\nM13\nM30\n");

    lathe_start(lathe);
    while (status_in_motion(&lathe->status) && !lathe_relay(lathe, OUTPUT_CHUCK_OPEN))
        lathe_wait(lathe, 1);
    CU_ASSERT(lathe_relay(lathe, OUTPUT_CHUCK_OPEN) && lathe->iron.spindle.rpm == 0);
}

TEST(machine_ladder, the_chuck_keeps_its_grip_through_every_stop)
{
    struct lathe *lathe = lathe_open("", "");

    lathe_mdi(lathe, "M12\nM10\nM3 S300\nG123\n");
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_CHUCK, TURN_OVER, 0), REFUSAL_SPINDLE_TURNING);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_press(lathe, COMMAND_EMERGENCY_STOP, TURN_ON, 0);
    lathe_wait(lathe, 1000);
    CU_ASSERT(lathe_relay(lathe, OUTPUT_CHUCK_CLAMP) &&
              lathe_relay(lathe, OUTPUT_TAILSTOCK_FORWARD));
}

TEST(machine_ladder, the_turret_is_locked_at_its_station_before_the_move)
{
    struct lathe *lathe = lathe_open("param.84=12 ladder.k.11.3=1", "O1\nT1100 G0 W-1.\nM30\n");

    lathe_start(lathe);
    while (status_in_motion(&lathe->status) && !lathe->status.moving)
        lathe_wait(lathe, 1);
    EXPECT_EQUAL(lathe->status.tool, 11);
    CU_ASSERT(signal_on(lathe->status.inputs, INPUT_TURRET_LOCKED));
    CU_ASSERT(!lathe_relay(lathe, OUTPUT_TURRET_LOCK));
}

TEST(machine_ladder, iron_that_does_not_answer_alarms_and_nothing_moves)
{
    const struct {
        enum output dead;
        const char *blocks, *alarm;
    } cases[] = {
        {OUTPUT_TURRET_INDEX, "T0200\nG0 W1.\n", "1200"},
        {OUTPUT_TURRET_LOCK, "T0200\nG0 W1.\n", "1203"},
        {OUTPUT_CHUCK_CLAMP, "M12\nG0 W1.\n", "1225"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open("ladder.k.11.3=1 ladder.k.12.3=1", "");

        lathe->dead_relays = SIGNAL_BIT(cases[i].dead);
        lathe_mdi(lathe, cases[i].blocks);
        EXPECT_TEXT(lathe_alarm(lathe), cases[i].alarm);
        CU_ASSERT(lathe_z(lathe) == 0 && !lathe_relay(lathe, OUTPUT_TURRET_INDEX));
    }
}

TEST(machine_ladder, no_cut_follows_a_tool_change_that_was_cut_short)
{
    struct lathe *lathe = lathe_open("", "O1\nT0300\nM30\n");

    lathe_start(lathe);
    lathe_wait(lathe, 400);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_settle(lathe);
    lathe_mdi(lathe, "G0 U2.\nG1 W-1. F100\n");
    EXPECT_TEXT(lathe_alarm(lathe), "1202");
    CU_ASSERT(lathe_x(lathe) == 2 && lathe_z(lathe) == 0);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_mdi(lathe, "T0300\nG1 W-1. F100\n");
    EXPECT_EQUAL(lathe_z(lathe), -1);
}

TEST(machine_ladder, lubrication_is_latched_timed_or_automatic)
{
    const struct {
        const char *settings;
        int on_ms;
    } cases[] = {{"", 1000}, {"param.112=300", 300}, {"ladder.dt.17=100 ladder.dt.16=400", 200}};

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open(cases[i].settings, "");
        int on_ms = 0;

        lathe_press(lathe, COMMAND_LUBE, TURN_ON, 0);
        for (int ms = 0; ms < 1000; ms++) {
            on_ms += lathe->status.lube;
            lathe_wait(lathe, 1);
        }
        EXPECT_EQUAL(on_ms, cases[i].on_ms);
    }
}

TEST(machine_ladder, reset_keeps_the_spindle_on_if_the_ladder_bit_says_so)
{
    struct lathe *lathe = lathe_open("ladder.k.10.1=1", "");

    lathe_mdi(lathe, "M3 S200\nM8\n");
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    CU_ASSERT(lathe->status.spindle_direction == 1 && lathe->status.coolant);
}

TEST(machine_ladder, diagnosis_shows_the_signals_at_the_vendors_addresses)
{
    struct lathe *lathe = lathe_open("", "");

    lathe_mdi(lathe, "T0200\nM8\nM3 S200\nG0 W-1.5\nM4\n");
    lathe_wait(lathe, 500);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'Y', 0), 0x09);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'X', 2), 0x41);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'F', 3), 0x08);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'F', 18), 200);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'A', 4), 0x04);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 0, 91), -1500);
}
