/* Running programs: start, hold, single block, reset, the locks and the emergency stop. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

static const char *const long_cut = "O1\nM3 S600\nM8\nG1 W-50. F600\nU-10.\nM30\n";

static struct lathe *cutting(void)
{
    struct lathe *lathe = lathe_open("", long_cut);

    lathe_start(lathe);
    lathe_wait(lathe, 2000);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_CUT);
    return lathe;
}

static void expect_still(struct lathe *lathe)
{
    struct point before = lathe->status.machine;

    lathe_wait(lathe, 500);
    CU_ASSERT(point_equal(&before, &lathe->status.machine));
}

static void expect_long_cut_done(struct lathe *lathe)
{
    EXPECT_EQUAL(lathe->status.cycle_end, END_REWIND);
    EXPECT_EQUAL(lathe->iron.pulses[AXIS_X], -10000);
    EXPECT_EQUAL(lathe->iron.pulses[AXIS_Z], -50000);
}

TEST(machine_cycle, a_program_runs_to_its_end_and_counts_a_part)
{
    struct lathe *lathe = lathe_open("", long_cut);

    /* Two M codes of half a second, and 55 mm at 10 mm/s. */
    EXPECT_NEAR(lathe_run(lathe), 6500, 150);
    expect_long_cut_done(lathe);
    EXPECT_EQUAL(lathe->status.cycles_ended, 1);
    EXPECT_EQUAL(lathe->status.parts, 1);
    EXPECT_EQUAL(lathe->status.cut_seconds, 6);
    EXPECT_EQUAL(lathe->status.pulses[AXIS_Z], -50000);
    CU_ASSERT(!lathe->status.coolant && !lathe->status.spindle_direction);
}

TEST(machine_cycle, the_status_follows_the_running_block_and_not_the_reader)
{
    struct lathe *lathe =
        lathe_open("", "O1\nN10 G1 W-10. F600\nN20 G50 X80. Z5.\nN30 W-10. F1200\nM2\n");

    lathe_start(lathe);
    lathe_wait(lathe, 500);
    EXPECT_EQUAL(lathe->status.place.line, 2);
    EXPECT_EQUAL(lathe->status.sequence, 10);
    EXPECT_EQUAL(lathe->status.modal.feed, 600);
    EXPECT_NEAR(lathe->status.feed_mm_per_min, 600, 1);
    EXPECT_EQUAL(lathe->status.absolute.axis[AXIS_Z], lathe->status.machine.axis[AXIS_Z]);
    EXPECT_NEAR(mm_from_nm(lathe->status.to_go.axis[AXIS_Z]), -10 - lathe_z(lathe), 1e-6);
    lathe_settle(lathe);
    EXPECT_EQUAL(mm_from_nm(lathe->status.absolute.axis[AXIS_Z]), -5);
    EXPECT_EQUAL(lathe->status.cycle_end, END_DONE);
}

TEST(machine_cycle, a_block_of_modes_alone_does_not_slow_the_feed)
{
    int plain = lathe_run(lathe_open("", "O1\nG1 W-20. F6000\nW-20.\nM30\n"));

    EXPECT_NEAR(lathe_run(lathe_open("", "O1\nG1 W-20. F6000\nG98\nW-20.\nM30\n")), plain, 1);
}

TEST(machine_cycle, feed_hold_stops_and_cycle_start_goes_on)
{
    struct lathe *lathe = cutting();

    lathe_press(lathe, COMMAND_FEED_HOLD, 0, 0);
    CU_ASSERT(lathe_settle(lathe) < 100);
    EXPECT_EQUAL(lathe->status.run, RUN_HELD);
    EXPECT_EQUAL(lathe->status.spindle_direction, 1);
    expect_still(lathe);
    lathe_run(lathe);
    expect_long_cut_done(lathe);
}

TEST(machine_cycle, a_hold_does_not_use_up_a_dwell)
{
    struct lathe *lathe = lathe_open("", "O1\nG4 X1.\nM30\n");

    lathe_start(lathe);
    lathe_wait(lathe, 400);
    lathe_press(lathe, COMMAND_FEED_HOLD, 0, 0);
    lathe_wait(lathe, 2000);
    EXPECT_EQUAL(lathe->status.run, RUN_HELD);
    EXPECT_NEAR(lathe_run(lathe), 600, 15);
}

TEST(machine_cycle, a_lost_link_holds_until_cycle_start)
{
    struct lathe *lathe = cutting();

    machine_link_lost(&lathe->machine);
    lathe_settle(lathe);
    CU_ASSERT(lathe->status.run == RUN_HELD && lathe->status.link_held);
    expect_still(lathe);
    lathe_run(lathe);
    expect_long_cut_done(lathe);
}

TEST(machine_cycle, it_waits_for_text_and_says_so)
{
    struct lathe *lathe = lathe_open("", long_cut);

    lathe->text_withheld = true;
    lathe_start(lathe);
    lathe_wait(lathe, 10);
    EXPECT_EQUAL(machine_work(&lathe->machine), WORK_WAIT_TEXT);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_WAIT_TEXT);
    lathe->text_withheld = false;
    lathe_settle(lathe);
    expect_long_cut_done(lathe);
}

TEST(machine_cycle, single_block_takes_one_start_for_each_block)
{
    struct lathe *lathe = lathe_open("", "G0 W-1.\nM8\nG1 W-1. F600\nW-1.\nM30\n");
    const double z_after[] = {-1, -1, -2, -3};

    lathe_press(lathe, COMMAND_LATCH, LATCH_SINGLE_BLOCK, TURN_ON);
    for (size_t i = 0; i < COUNT_OF(z_after); i++) {
        lathe_run(lathe);
        EXPECT_EQUAL(lathe->status.run, RUN_PAUSED);
        EXPECT_EQUAL(lathe_z(lathe), z_after[i]);
    }
    lathe_run(lathe);
    EXPECT_EQUAL(lathe->status.run, RUN_IDLE);
    EXPECT_EQUAL(lathe->status.cycle_end, END_REWIND);
}

TEST(machine_cycle, m00_pauses_and_m01_only_with_its_key)
{
    struct lathe *lathe = lathe_open("", "O1\nG0 W-1.\nM1\nW-1.\nM0\nW-1.\nM30\n");

    lathe_run(lathe);
    CU_ASSERT(lathe->status.run == RUN_PAUSED && lathe_z(lathe) == -2);
    lathe_run(lathe);
    lathe_press(lathe, COMMAND_LATCH, LATCH_OPTIONAL_STOP, TURN_OVER);
    lathe_run(lathe);
    CU_ASSERT(lathe->status.run == RUN_PAUSED && lathe_z(lathe) == -4);
}

TEST(machine_cycle, an_offset_entered_before_its_t_block_runs_counts)
{
    struct lathe *lathe = lathe_open("", "O1\nG1 W-5. F300\nT0101\nG0 Z0\nM30\n");

    lathe_start(lathe);
    lathe_wait(lathe, 300);
    EXPECT_EQUAL(lathe_change(lathe, "offset.1.z", 2.5), REFUSAL_NONE);
    EXPECT_EQUAL(lathe_change(lathe, "param.22", 3000), REFUSAL_IN_CYCLE);
    lathe_settle(lathe);
    EXPECT_EQUAL(lathe_z(lathe), 2.5);
}

TEST(machine_cycle, a_parameter_changed_at_rest_acts_on_the_next_move)
{
    struct lathe *lathe = lathe_open("", "");

    EXPECT_EQUAL(lathe_change(lathe, "param.16", 3), REFUSAL_NONE);
    EXPECT_EQUAL(lathe_change(lathe, "param.23", -1), REFUSAL_BAD_VALUE);
    lathe_mdi(lathe, "G0 W1.\n");
    EXPECT_EQUAL(lathe->iron.pulses[AXIS_Z], 3000);
}

TEST(machine_cycle, reset_ends_the_cycle_in_the_state_of_the_running_block)
{
    struct lathe *lathe = lathe_open("", "O1\nM12\nM3 S600\nG1 W-50. F600\nG99 W-1. F0.1\nM30\n");

    lathe_start(lathe);
    lathe_wait(lathe, 2000);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    CU_ASSERT(lathe_settle(lathe) < 100);
    EXPECT_EQUAL(lathe->status.cycle_end, END_RESET);
    CU_ASSERT(!lathe->status.modal.per_rev && lathe->status.modal.feed == 600);
    CU_ASSERT(!lathe->status.spindle_direction && lathe->status.chuck_clamped);
    EXPECT_EQUAL(lathe->status.parts, 0);
    expect_still(lathe);
}

TEST(machine_cycle, the_emergency_stop_sends_not_one_more_pulse)
{
    struct lathe *lathe = cutting();
    int64_t pulses = lathe->iron.pulses[AXIS_Z];

    lathe_press(lathe, COMMAND_EMERGENCY_STOP, TURN_ON, 0);
    lathe_wait(lathe, 1);
    CU_ASSERT(!lathe_relay(lathe, OUTPUT_DRIVES_ON) && !lathe_relay(lathe, OUTPUT_COOLANT));
    CU_ASSERT(lathe_relay(lathe, OUTPUT_SPINDLE_STOP) && lathe_relay(lathe, OUTPUT_LAMP_ALARM));
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    EXPECT_TEXT(lathe_alarm(lathe), "251");
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_EMERGENCY_STOP);
    lathe_press(lathe, COMMAND_EMERGENCY_STOP, TURN_OFF, 0);
    lathe_wait(lathe, 500);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    EXPECT_EQUAL(lathe->iron.pulses[AXIS_Z], pulses);
    CU_ASSERT(lathe->status.run == RUN_IDLE && !lathe->status.spindle_direction);
    EXPECT_EQUAL(lathe->status.referenced, 0);
}

TEST(machine_cycle, the_wired_emergency_stop_counts_unless_it_is_masked)
{
    const char *const cases[][2] = {{"", "251"}, {"param.215.2=1", ""}, {"board.bench=1", ""}};

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open(cases[i][0], "");

        lathe->stuck_on = SIGNAL_BIT(INPUT_EMERGENCY_STOP);
        lathe_wait(lathe, 1);
        EXPECT_TEXT(lathe_alarm(lathe), cases[i][1]);
    }
}

TEST(machine_cycle, an_alarm_waits_for_the_blocks_before_it_and_is_recorded_once)
{
    struct lathe *lathe = lathe_open("", "O1\nG1 W-5. F600\nG123\nW-5.\nM30\n");
    struct alarm_report report;

    lathe_run(lathe);
    EXPECT_EQUAL(lathe_z(lathe), -5);
    CU_ASSERT(lathe->status.cycle_end == END_ALARM && lathe->status.place.line == 3);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_ALARM);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    CU_ASSERT_FATAL(machine_take_alarm(&lathe->machine, &report));
    EXPECT_TEXT(report.code, "010");
    CU_ASSERT(!machine_take_alarm(&lathe->machine, &report));
}

TEST(machine_cycle, a_panel_alarm_leaves_a_running_program_alone)
{
    struct lathe *lathe = cutting();
    struct command raise = command_raise(FAULT_PARAMETER_SWITCH_OFF);

    machine_command(&lathe->machine, &raise);
    lathe_settle(lathe);
    expect_long_cut_done(lathe);
    EXPECT_TEXT(lathe_alarm(lathe), "068");
}

TEST(machine_cycle, mdi_runs_between_two_blocks_of_a_program)
{
    struct lathe *lathe = cutting();

    lathe_press(lathe, COMMAND_MODE, MODE_MDI, 0);
    lathe_settle(lathe);
    lathe_wait(lathe, 5);
    EXPECT_EQUAL(lathe_z(lathe), -50);
    EXPECT_EQUAL(lathe->status.cycle_end, END_SUSPENDED);
    EXPECT_EQUAL(lathe->status.place.line, 5);

    struct command go_on = command_start(lathe->status.place);

    lathe_mdi(lathe, "S900\n");
    CU_ASSERT(lathe->status.spindle_direction == 1 && lathe->status.spindle_target_rpm == 900);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    machine_command(&lathe->machine, &go_on);
    lathe_wait(lathe, 1);
    lathe_settle(lathe);
    expect_long_cut_done(lathe);
}

TEST(machine_cycle, mdi_is_refused_inside_a_subprogram_which_then_goes_on)
{
    struct lathe *lathe = lathe_open("", "O1\nM98 P2\nG0 U4.\nM30\nO2\nG0 W-1.\nM0\nW-1.\nM99\n");

    lathe_run(lathe);
    lathe_press(lathe, COMMAND_MODE, MODE_MDI, 0);
    lathe_wait(lathe, 20);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_OTHER_CYCLE);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    lathe_run(lathe);
    CU_ASSERT(lathe_x(lathe) == 4 && lathe_z(lathe) == -2);
}

TEST(machine_cycle, a_visit_to_mdi_never_makes_an_assignment_twice)
{
    struct lathe *lathe =
        lathe_open("", "O1\n#100=0\nG1 W-9. F600\nU2.\n#100=#100+1\nU#100\nM30\n");

    lathe_start(lathe);
    lathe_wait(lathe, 200);
    lathe_press(lathe, COMMAND_MODE, MODE_MDI, 0);
    lathe_settle(lathe);
    lathe_wait(lathe, 20);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_OTHER_CYCLE);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    lathe_run(lathe);
    EXPECT_EQUAL(lathe_x(lathe), 3);
}

TEST(machine_cycle, a_hand_mode_holds_at_once_and_only_cycle_start_goes_on)
{
    struct lathe *lathe = cutting();

    lathe_press(lathe, COMMAND_MODE, MODE_JOG, 0);
    CU_ASSERT(lathe_settle(lathe) < 100 && lathe->status.run == RUN_HELD);
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_JOG, AXIS_X, 1), REFUSAL_NONE);
    lathe_settle(lathe);
    CU_ASSERT(lathe_x(lathe) > 1);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    expect_still(lathe);
}

TEST(machine_cycle, a_held_cut_goes_on_only_with_its_spindle_and_tool)
{
    struct lathe *lathe = cutting();

    lathe_press(lathe, COMMAND_MODE, MODE_JOG, 0);
    lathe_settle(lathe);
    lathe_press(lathe, COMMAND_SPINDLE, 0, 0);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    EXPECT_EQUAL(lathe_start(lathe), REFUSAL_SPINDLE_STOPPED);
    lathe_press(lathe, COMMAND_MODE, MODE_JOG, 0);
    lathe_press(lathe, COMMAND_SPINDLE, 1, 0);
    for (int turns = 1; turns <= 4; turns++) {
        lathe_press(lathe, COMMAND_MODE, MODE_JOG, 0);
        lathe_press(lathe, COMMAND_NEXT_TOOL, 0, 0);
        lathe_wait(lathe, 1500);
        lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
        EXPECT_EQUAL(lathe_start(lathe), turns < 4 ? REFUSAL_TOOL_CHANGED : REFUSAL_NONE);
    }
    lathe_settle(lathe);
    expect_long_cut_done(lathe);
}

TEST(machine_cycle, overrides_scale_the_feed_and_zero_stops_it)
{
    struct lathe *lathe = cutting();

    lathe_press(lathe, COMMAND_OVERRIDE, OVERRIDE_FEED, 150);
    lathe_press(lathe, COMMAND_OVERRIDE_STEP, OVERRIDE_FEED, 1);
    lathe_wait(lathe, 200);
    EXPECT_NEAR(lathe->status.feed_mm_per_min, 900, 1);
    lathe_press(lathe, COMMAND_OVERRIDE, OVERRIDE_FEED, 0);
    lathe_wait(lathe, 200);
    EXPECT_EQUAL(lathe->status.activity, ACTIVITY_WAIT_OVERRIDE);
    expect_still(lathe);
    lathe_press(lathe, COMMAND_OVERRIDE_STEP, OVERRIDE_RAPID, -1);
    EXPECT_EQUAL(lathe->status.override[OVERRIDE_RAPID], 50);
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_OVERRIDE, OVERRIDE_SPINDLE, 40), REFUSAL_BAD_VALUE);
}

TEST(machine_cycle, a_dry_run_cuts_at_the_jog_feed_with_no_spindle)
{
    struct lathe *lathe = lathe_open("", "O1\nG99 G1 W-21. F0.01\nM30\n");

    lathe_press(lathe, COMMAND_LATCH, LATCH_DRY_RUN, TURN_ON);
    lathe_start(lathe);
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_LATCH, LATCH_DRY_RUN, TURN_OFF), REFUSAL_IN_CYCLE);
    EXPECT_NEAR(lathe_settle(lathe), 1000, 80);
    EXPECT_EQUAL(lathe_z(lathe), -21);
}

TEST(machine_cycle, the_locks_leave_the_iron_alone)
{
    struct lathe *lathe = lathe_open("", "O1\nT0300\nM3 S500\nG0 W-20.\nM0\nM30\n");

    lathe_press(lathe, COMMAND_LATCH, LATCH_MACHINE_LOCK, TURN_ON);
    lathe_press(lathe, COMMAND_LATCH, LATCH_MST_LOCK, TURN_ON);
    lathe_run(lathe);
    EXPECT_EQUAL(mm_from_nm(lathe->status.absolute.axis[AXIS_Z]), -20);
    CU_ASSERT(lathe_z(lathe) == 0 && lathe->iron.pulses[AXIS_Z] == 0);
    CU_ASSERT(lathe->iron.spindle.rpm == 0 && lathe->iron.turret.station == 1);
    lathe_run(lathe);
    EXPECT_EQUAL(lathe->status.modal.tool, 1);
    lathe_press(lathe, COMMAND_LATCH, LATCH_MACHINE_LOCK, TURN_OFF);
    EXPECT_EQUAL(lathe->status.absolute.axis[AXIS_Z], 0);
    lathe_mdi(lathe, "G0 Z-3.\n");
    EXPECT_EQUAL(lathe->iron.pulses[AXIS_Z], -3000);
}

TEST(machine_cycle, m99_repeats_a_main_program_unless_once_is_asked_for)
{
    struct lathe *lathe = lathe_open("", "O1\nG0 W-1.\nM99\n");

    lathe_start(lathe);
    lathe_wait(lathe, 1000);
    CU_ASSERT(lathe->status.run == RUN_RUNNING && lathe->status.parts > 3);
    lathe_press(lathe, COMMAND_LATCH, LATCH_ONCE, TURN_ON);
    lathe_settle(lathe);
    EXPECT_EQUAL(lathe_z(lathe), -(double)lathe->status.parts);
}

TEST(machine_cycle, position_tool_and_counters_outlast_the_power)
{
    struct lathe *lathe = lathe_open("offset.2.z=1.5", "O1\nT0202\nG0 X-12.345 Z-7.\nM30\n");

    lathe_run(lathe);
    lathe_press(lathe, COMMAND_SET_RELATIVE, AXIS_Z, nm_from_mm(4));

    struct status before = lathe->status;

    lathe_restart(lathe);
    CU_ASSERT(point_equal(&before.machine, &lathe->status.machine));
    CU_ASSERT(point_equal(&before.absolute, &lathe->status.absolute));
    EXPECT_EQUAL(mm_from_nm(lathe->status.relative.axis[AXIS_Z]), 4);
    CU_ASSERT(lathe->status.tool == 2 && lathe->status.parts == 1);
    lathe_press(lathe, COMMAND_CLEAR_PARTS, 0, 0);
    lathe_press(lathe, COMMAND_CLEAR_TIME, 0, 0);
    CU_ASSERT(lathe->status.parts == 0 && lathe->status.cut_seconds == 0);
}
