/* The machine logic against the simulated iron's switches and faults. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

static const char long_cut[] = "O1\nM3 S500\nG98 G1 W-100. F600.\nM30\n";

static void throw_switch(struct lathe *lathe, enum sim_switch which, bool on)
{
    signal_mask thrown = lathe->iron.thrown;

    signal_set(&thrown, (int)which, on);
    iron_throw(&lathe->iron, thrown);
    lathe_wait(lathe, 5);
}

static void tread(struct lathe *lathe, enum sim_switch pedal)
{
    throw_switch(lathe, pedal, true);
    throw_switch(lathe, pedal, false);
}

static void begin_mdi(struct lathe *lathe, const char *blocks, int ms)
{
    lathe_press(lathe, COMMAND_MODE, MODE_MDI, 0);
    lathe->mdi = blocks;
    lathe_start(lathe);
    lathe_wait(lathe, ms);
}

static void expect_stillness(struct lathe *lathe)
{
    double z = lathe_z(lathe);

    lathe_wait(lathe, 1000);
    EXPECT_EQUAL(lathe_z(lathe), z);
    CU_ASSERT(!status_in_motion(&lathe->status));
}

TEST(machine_switches, a_unit_that_fails_its_code_alarms_and_the_next_move_never_starts)
{
    static const struct {
        const char *control, *settings;
        enum sim_switch fault;
        const char *blocks, *alarm;
    } cases[] = {
        {"c1000t", "", SIM_TURRET_STUCK, "T0300\nG0 W-5.\n", "1200"},
        {"ky980tc", "", SIM_TURRET_STUCK, "T0300\nG0 W-5.\n", "1200"},
        {"k1000t", "", SIM_TURRET_STUCK, "T0300\nG0 W-5.\n", "EXT05"},
        {"c1000t", "ladder.k.11.3=1", SIM_TURRET_LOOSE, "T0300\nG0 W-5.\n", "1203"},
        {"k1000t", "", SIM_TURRET_LOOSE, "T0300\nG0 W-5.\n", "EXT11"},
        {"c1000t", "ladder.k.12.3=1", SIM_CHUCK_STUCK, "M12\nG0 W-5.\n", "1225"},
        {"c1000t", "ladder.k.15.1=1", SIM_GEAR_STUCK, "M3 S500\nM42\nG0 W-5.\n", "1236"},
        {"gsk218mc", "", SIM_CHANGER_STUCK, "T2 M6\nG91 G0 Z-5.\n", "SW07"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open_as(cases[i].control, cases[i].settings, "");

        throw_switch(lathe, cases[i].fault, true);
        lathe_mdi(lathe, cases[i].blocks);
        EXPECT_TEXT(lathe_alarm(lathe), cases[i].alarm);
        EXPECT_EQUAL(lathe->iron.pulses[AXIS_Z], 0);
        CU_ASSERT(!lathe_relay(lathe, OUTPUT_TURRET_INDEX) &&
                  !lathe_relay(lathe, OUTPUT_TURRET_LOCK));
        EXPECT_EQUAL(lathe->status.spindle_direction, 0);
    }
}

TEST(machine_switches, a_fault_in_a_cut_stops_it_and_nothing_restarts_as_it_clears)
{
    static const struct {
        const char *control, *settings;
        enum sim_switch fault;
        int spindle;
        const char *alarm;
    } cases[] = {
        {"c1000t", "ladder.k.14.2=1", SIM_DOOR_OPEN, 1, "1257"},
        {"ky980tc", "ladder.k.14.2=1", SIM_DOOR_OPEN, 1, "1257"},
        {"k1000t", "diagbits.198.7=1", SIM_DOOR_OPEN, 0, "EXT10"},
        {"c1000t", "param.69=200", SIM_PRESSURE_LOW, 0, "1217"},
        {"k1000t", "diag.220=1", SIM_PRESSURE_LOW, 0, "EXT14"},
        {"c1000t", "", SIM_SPINDLE_FAULT, 0, "1241"},
        {"c1000t", "ladder.k.11.3=1", SIM_TURRET_LOOSE, 1, "1259"},
        {"c1000t", "ladder.k.12.1=0 ladder.k.12.3=1", SIM_CHUCK_STUCK, 0, "1220"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open_as(cases[i].control, cases[i].settings, long_cut);

        tread(lathe, SIM_CHUCK_PEDAL);
        lathe_wait(lathe, 500);
        lathe_start(lathe);
        lathe_wait(lathe, 1500);
        throw_switch(lathe, cases[i].fault, true);
        lathe_settle(lathe);
        EXPECT_TEXT(lathe_alarm(lathe), cases[i].alarm);
        CU_ASSERT(lathe_z(lathe) < -5 && lathe_z(lathe) > -30);
        throw_switch(lathe, cases[i].fault, false);
        expect_stillness(lathe);
        EXPECT_EQUAL(lathe->status.spindle_direction, cases[i].spindle);
        CU_ASSERT(lathe->status.chuck_clamped);
    }
}

TEST(machine_switches, an_open_door_bars_auto_but_not_mdi)
{
    struct lathe *lathe = lathe_open("ladder.k.14.2=1", long_cut);

    throw_switch(lathe, SIM_DOOR_OPEN, true);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_ALARM);
    EXPECT_TEXT(lathe_alarm(lathe), "1216");
    CU_ASSERT(lathe_diagnosis(lathe, 'X', 0) & 1 && lathe_diagnosis(lathe, 'A', 2) == 1);
    expect_stillness(lathe);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_mdi(lathe, "G0 W-2.\n");
    EXPECT_EQUAL(lathe_z(lathe), -2);
}

TEST(machine_switches, a_spindle_started_behind_an_open_door_does_not_leap_as_it_closes)
{
    struct lathe *lathe = lathe_open_as("k1000t", "diagbits.198.7=1", "");

    throw_switch(lathe, SIM_DOOR_OPEN, true);
    lathe_mdi(lathe, "M3 S800\n");
    CU_ASSERT(lathe_relay(lathe, OUTPUT_SPINDLE_FORWARD) && lathe->outputs.spindle_level == 0);
    throw_switch(lathe, SIM_DOOR_OPEN, false);
    CU_ASSERT(!lathe_relay(lathe, OUTPUT_SPINDLE_FORWARD) && lathe->iron.spindle.rpm == 0);
}

TEST(machine_switches, the_three_position_switch_holds_the_feed_and_then_the_spindle)
{
    struct lathe *lathe = lathe_open_as("k1000t", "diagbits.201.2=1", long_cut);

    lathe_start(lathe);
    lathe_wait(lathe, 1000);
    throw_switch(lathe, SIM_HOLD, true);
    throw_switch(lathe, SIM_SPINDLE_HOLD, true);
    CU_ASSERT(lathe->status.moving && lathe->status.spindle_direction == 1);
    lathe_settle(lathe);
    expect_stillness(lathe);
    EXPECT_EQUAL(lathe->iron.spindle.rpm, 0);
    throw_switch(lathe, SIM_SPINDLE_HOLD, false);
    EXPECT_EQUAL(lathe->status.spindle_direction, 1);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_EXTERNAL_HOLD);
    throw_switch(lathe, SIM_HOLD, false);
    expect_stillness(lathe);
    lathe_run(lathe);
    EXPECT_EQUAL(lathe_z(lathe), -100);
}

TEST(machine_switches, a_held_spindle_is_forgotten_at_a_stop_or_when_the_chuck_opens)
{
    const enum command_kind keys[] = {COMMAND_RESET, COMMAND_SPINDLE, COMMAND_CHUCK};

    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        struct lathe *lathe = lathe_open_as("k1000t", "diagbits.201.2=1 param.9.3=1", "");

        lathe_mdi(lathe, "M3 S500\n");
        throw_switch(lathe, SIM_SPINDLE_HOLD, true);
        lathe_wait(lathe, 1000);
        EXPECT_EQUAL(lathe_press(lathe, keys[i], 0, 0), REFUSAL_NONE);
        throw_switch(lathe, SIM_SPINDLE_HOLD, false);
        EXPECT_EQUAL(lathe->status.spindle_direction, 0);
    }
}

TEST(machine_switches, pedals_toggle_but_not_at_power_on_or_while_the_spindle_turns)
{
    struct lathe *lathe = lathe_open("ladder.k.12.2=1", "");

    tread(lathe, SIM_CHUCK_PEDAL);
    tread(lathe, SIM_TAILSTOCK_PEDAL);
    CU_ASSERT(lathe->status.chuck_clamped && lathe->status.tailstock_forward);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'Y', 1) & 0x30, 0x20);
    lathe_mdi(lathe, "M3 S300\n");
    tread(lathe, SIM_CHUCK_PEDAL);
    CU_ASSERT(lathe->status.chuck_clamped && lathe->status.refusal == REFUSAL_SPINDLE_TURNING);
    lathe->stuck_on = SIGNAL_BIT(INPUT_CHUCK_PEDAL);
    lathe_restart(lathe);
    lathe_wait(lathe, 10);
    CU_ASSERT(!lathe->status.chuck_clamped);
}

TEST(machine_switches, a_pulsed_chuck_stays_clamped_after_its_pulse)
{
    struct lathe *lathe =
        lathe_open_as("k1000t", "diagbits.199.7=1 diagbits.202.6=1 param.5.7=1", "");

    begin_mdi(lathe, "M10\nM3 S200\n", 50);
    CU_ASSERT(lathe_relay(lathe, OUTPUT_CHUCK_CLAMP));
    lathe_settle(lathe);
    CU_ASSERT(!lathe_relay(lathe, OUTPUT_CHUCK_CLAMP) && lathe->status.spindle_direction == 1);
}

TEST(machine_switches, method_a_locks_only_after_the_turret_has_overrun_its_sensor)
{
    struct lathe *lathe = lathe_open("ladder.k.11.0=1 ladder.k.11.5=1", "");

    begin_mdi(lathe, "T0200\n", 330);
    CU_ASSERT(!lathe_relay(lathe, OUTPUT_TURRET_INDEX) && !lathe_relay(lathe, OUTPUT_TURRET_LOCK));
    lathe_settle(lathe);
    CU_ASSERT(lathe->status.tool == 2 && lathe->status.alarm_count == 0);
    begin_mdi(lathe, "T0300\n", 700);
    lathe->iron.turret.station = 4;
    lathe_settle(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "1201");
}

TEST(machine_switches, a_power_cut_in_a_tool_change_bars_cutting_until_the_next_change)
{
    struct lathe *lathe = lathe_open("", "");

    begin_mdi(lathe, "T0300\n", 400);
    lathe_restart(lathe);
    lathe_mdi(lathe, "G98 G1 W-1. F600\n");
    EXPECT_TEXT(lathe_alarm(lathe), "1205");
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_mdi(lathe, "T0200\n");
    lathe_restart(lathe);
    lathe_mdi(lathe, "G98 G1 W-1. F600\n");
    EXPECT_EQUAL(lathe_z(lathe), -1);
}

TEST(machine_switches, the_servo_spindles_codes_switch_their_relays_or_alarm)
{
    static const struct {
        const char *blocks, *alarm;
        enum output relay;
        bool on;
    } cases[] = {
        {"M3 S900\nM14\n", "", OUTPUT_SPINDLE_POSITION_MODE, true},
        {"M14\nM3\n", "SW33", OUTPUT_SPINDLE_FORWARD, false},
        {"M14\nM15\nM3\n", "", OUTPUT_SPINDLE_FORWARD, true},
        {"M3 S900\nM5\nM20\n", "", OUTPUT_SPINDLE_SERVO_OFF, true},
        {"M3 S900\nM20\n", "SW32", OUTPUT_SPINDLE_CLAMP, false},
        {"M20\nM4\n", "SW32", OUTPUT_SPINDLE_REVERSE, false},
        {"M20\nM21\nM4\n", "", OUTPUT_SPINDLE_SERVO_OFF, false},
        {"M63\nM65\nM64\n", "", OUTPUT_SPINDLE2_REVERSE, true},
        {"M63\nM30\n", "", OUTPUT_SPINDLE2_FORWARD, false},
        {"M24\nM63\n", "SW33", OUTPUT_SPINDLE2_FORWARD, false},
        {"M24\nM25\nM63\n", "", OUTPUT_SPINDLE2_FORWARD, true},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open("", "");

        lathe_mdi(lathe, cases[i].blocks);
        EXPECT_TEXT(lathe_alarm(lathe), cases[i].alarm);
        EXPECT_EQUAL(lathe_relay(lathe, cases[i].relay), cases[i].on);
    }
}

TEST(machine_switches, a_code_waits_for_the_gear_and_for_the_speed)
{
    struct lathe *lathe = lathe_open("param.175.6=1 param.80=100 ladder.k.15.1=1", "");

    lathe_mdi(lathe, "M3 S4000\n");
    EXPECT_NEAR(lathe->iron.spindle.rpm, 4000, 25);
    EXPECT_NEAR(lathe_mdi(lathe, "M42\n"), 1000 + 300 + 100, 20);
    EXPECT_TEXT(lathe_alarm(lathe), "");
}

TEST(machine_switches, spindle_jog_creeps_and_stops_with_no_brake)
{
    struct lathe *lathe = lathe_open("param.108=800", "");

    lathe_press(lathe, COMMAND_MODE, MODE_JOG, 0);
    lathe_press(lathe, COMMAND_LATCH, LATCH_SPINDLE_JOG, TURN_ON);
    lathe_press(lathe, COMMAND_SPINDLE, -1, 0);
    lathe_wait(lathe, 790);
    EXPECT_NEAR(lathe->iron.spindle.rpm, -40, 0.1);
    lathe_wait(lathe, 25);
    CU_ASSERT(lathe->iron.spindle.rpm == 0 && !lathe_relay(lathe, OUTPUT_SPINDLE_BRAKE));
}

TEST(machine_switches, a_user_output_latches_or_is_timed_or_waits_for_its_input)
{
    struct lathe *lathe = lathe_open_as("k1000t", "diagbits.199.2=1", "");

    begin_mdi(lathe, "M21 P700\n", 650);
    CU_ASSERT(lathe_relay(lathe, OUTPUT_USER_1));
    EXPECT_NEAR(lathe_settle(lathe), 50, 10);
    CU_ASSERT(!lathe_relay(lathe, OUTPUT_USER_1));
    begin_mdi(lathe, "M23\nM21 Q1\nG0 W-1.\n", 5000);
    CU_ASSERT(lathe_z(lathe) == 0 && lathe_diagnosis(lathe, 0, 50) == 0x40);
    throw_switch(lathe, SIM_USER_3, true);
    lathe_settle(lathe);
    CU_ASSERT(lathe_z(lathe) == -1 && lathe_relay(lathe, OUTPUT_USER_1));
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_wait(lathe, 1);
    CU_ASSERT(!lathe_relay(lathe, OUTPUT_USER_1));
}

TEST(machine_switches, programs_read_the_inputs_and_drive_the_outputs)
{
    struct lathe *lathe = lathe_open("", "O1\nG65 H01 P#1102 Q#1000\nG65 H01 P#1105 Q#1015\n"
                                         "G65 H01 P#1100 Q#1001\nM30\n");

    throw_switch(lathe, SIM_DOOR_OPEN, true);
    lathe_run(lathe);
    CU_ASSERT(lathe->outputs.macro == 0x24 && lathe_diagnosis(lathe, 'Y', 3) == 0x90);

    lathe = lathe_open_as("k1000t", "", "O1\nM92 P20\nG0 W-1.\nN20 G0 W-2.\nM30\n");
    throw_switch(lathe, SIM_USER_1, true);
    lathe_run(lathe);
    EXPECT_EQUAL(lathe_z(lathe), -2);
}

TEST(machine_switches, a_repeating_program_pauses_at_the_end_of_its_batch)
{
    struct lathe *lathe =
        lathe_open_as("k1000t", "diagbits.198.1=1 diag.164=3", "O1\nG0 W-1.\nM99\n");

    lathe_run(lathe);
    CU_ASSERT(lathe->status.parts == 3 && lathe_relay(lathe, OUTPUT_BATCH_DONE));
    lathe_run(lathe);
    EXPECT_EQUAL(lathe_z(lathe), -6);
}

TEST(machine_switches, a_pulsed_tailstock_stays_forward_through_an_emergency_stop)
{
    struct lathe *lathe = lathe_open_as("k1000t", "diagbits.202.5=1 diag.191=0", "");

    tread(lathe, SIM_TAILSTOCK_PEDAL);
    throw_switch(lathe, SIM_EMERGENCY_STOP, true);
    lathe_wait(lathe, 1000);
    CU_ASSERT_FALSE(lathe_relay(lathe, OUTPUT_TAILSTOCK_FORWARD));
    EXPECT_EQUAL(lathe->iron.tailstock.out_ms, 400);
    throw_switch(lathe, SIM_EMERGENCY_STOP, false);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_mdi(lathe, "M79\n");
    lathe_wait(lathe, 500);
    EXPECT_EQUAL(lathe->iron.tailstock.out_ms, 0);
}

static const char *const mills[] = {"gsk218mc", "iso-mill"};

static struct lathe *mill_in_a_cut(const char *control)
{
    struct lathe *mill = lathe_open_as(control, "", "O1\nM3 S500\nG91 G1 Z-100. F600.\nM30\n");

    lathe_start(mill);
    lathe_wait(mill, 1500);
    return mill;
}

TEST(machine_switches, a_mills_door_or_spindle_drive_stops_the_cut_and_the_spindle)
{
    static const struct {
        enum sim_switch cause;
        const char *alarm[2];
    } cases[] = {{SIM_DOOR_OPEN, {"SW36", "SW36"}}, {SIM_SPINDLE_FAULT, {"456", "SW35"}}};

    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        struct lathe *mill = mill_in_a_cut(mills[i % 2]);

        throw_switch(mill, cases[i / 2].cause, true);
        CU_ASSERT(lathe_settle(mill) < 200 && lathe_z(mill) < -5);
        EXPECT_TEXT(lathe_alarm(mill), cases[i / 2].alarm[i % 2]);
        lathe_press(mill, COMMAND_RESET, 0, 0);
        lathe_wait(mill, 5);
        EXPECT_EQUAL(lathe_start(mill), REFUSAL_ALARM);
        throw_switch(mill, cases[i / 2].cause, false);
        expect_stillness(mill);
        EXPECT_EQUAL(mill->status.spindle_direction, 0);
    }
}

TEST(machine_switches, a_mills_external_hold_lasts_until_the_next_start)
{
    for (size_t i = 0; i < COUNT_OF(mills); i++) {
        struct lathe *mill = mill_in_a_cut(mills[i]);

        throw_switch(mill, SIM_HOLD, true);
        lathe_settle(mill);
        EXPECT_EQUAL(lathe_start(mill), REFUSAL_EXTERNAL_HOLD);
        throw_switch(mill, SIM_HOLD, false);
        expect_stillness(mill);
        EXPECT_EQUAL(mill->status.run, RUN_HELD);
        lathe_run(mill);
        EXPECT_EQUAL(lathe_z(mill), -100);
    }
}

TEST(machine_switches, the_external_block_skip_counts_when_the_machine_gets_there)
{
    struct lathe *lathe = lathe_open("", "O1\nG98 G1 W-5. F600.\n/W-2.\nW-1.\nM30\n");

    lathe_start(lathe);
    lathe_wait(lathe, 200);
    throw_switch(lathe, SIM_BLOCK_SKIP, true);
    lathe_settle(lathe);
    EXPECT_EQUAL(lathe_z(lathe), -6);
    CU_ASSERT(lathe_diagnosis(lathe, 'X', 2) & 0x80);
    throw_switch(lathe, SIM_BLOCK_SKIP, false);
    lathe_run(lathe);
    EXPECT_EQUAL(lathe_z(lathe), -14);
}

TEST(machine_switches, the_k1000ts_outer_chuck_clamps_with_the_other_coil)
{
    struct lathe *lathe = lathe_open_as("k1000t", "param.5.7=1 diagbits.202.6=1 setting.6=1", "");

    lathe_mdi(lathe, "M10\nM3 S100\n");
    CU_ASSERT(lathe_relay(lathe, OUTPUT_CHUCK_OPEN) && !lathe_relay(lathe, OUTPUT_CHUCK_CLAMP));
    EXPECT_EQUAL(lathe->status.spindle_direction, 1);
}

TEST(machine_switches, no_bit_that_chooses_a_contacts_level_claims_an_effect)
{
    static const struct {
        const char *control;
        enum bank bank;
        unsigned number, bits;
    } levels[] = {
        {"c1000t", BANK_BITS, 4, 0x20},
        {"c1000t", BANK_BITS, 9, 0x9f},
        {"c1000t", BANK_LADDER_BITS, 11, 0x14},
        {"c1000t", BANK_LADDER_BITS, 22, 0xf0},
        {"gsk218mc", BANK_BITS, 2, 0x1f},
        {"gsk218mc", BANK_BITS, 4, 0x80},
        {"gsk218mc", BANK_BITS, 19, 0x7f},
        {"k1000t", BANK_BITS, 4, 0x20},
        {"k1000t", BANK_BITS, 5, 0x40},
        {"k1000t", BANK_BITS, 9, 0x33},
        {"k1000t", BANK_BITS, 11, 0x03},
        {"k1000t", BANK_BITS, 14, 0x80},
        {"k1000t", BANK_DIAGNOSIS_BITS, 199, 0x10},
    };

    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        const struct control *control = lathe_open_as(levels[i].control, "", "")->data.control;

        for (int bit = 0; bit < PARAMETER_BITS; bit++)
            if (levels[i].bits >> bit & 1)
                CU_ASSERT_FALSE(
                    parameter_has_effect(control, levels[i].bank, levels[i].number, bit));
    }
}
