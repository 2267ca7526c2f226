/* What a mill's machine does that a lathe's does not. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

#include <stdio.h>

static struct lathe *mill_open(const char *settings, const char *programs)
{
    return lathe_open_as("gsk218mc", settings, programs);
}

static void wait_for_relay(struct lathe *mill, enum output output)
{
    for (int ms = 0; ms < 60000 && !lathe_relay(mill, output); ms++)
        lathe_wait(mill, 1);
    CU_ASSERT(lathe_relay(mill, output));
}

TEST(mill, t_preselects_and_m06_changes_with_the_spindle_at_rest)
{
    struct lathe *mill = mill_open("", "O1\nM06\nT7\nM30");

    lathe_mdi(mill, "S3000 M03\nT5\nG04 X1");
    EXPECT_EQUAL(mill->status.tool, 0);
    EXPECT_EQUAL(mill->status.modal.tool, 5);
    lathe_press(mill, COMMAND_MODE, MODE_AUTO, 0);
    lathe_start(mill);
    wait_for_relay(mill, OUTPUT_TOOL_CHANGE);
    CU_ASSERT(mill->iron.spindle.rpm == 0);
    CU_ASSERT(lathe_relay(mill, OUTPUT_SPINDLE_ORIENT));
    lathe_settle(mill);
    lathe_restart(mill);
    EXPECT_EQUAL(mill->status.tool, 5);
    EXPECT_EQUAL(mill->status.modal.tool, 7);
    CU_ASSERT(lathe_mdi(mill, "T5 M06") < 200);
}

TEST(mill, a_change_cut_short_bars_the_spindle_until_it_is_repeated)
{
    struct lathe *mill = mill_open("", "O1\nT2 M06\nM30");

    lathe_start(mill);
    wait_for_relay(mill, OUTPUT_TOOL_CHANGE);
    lathe_press(mill, COMMAND_RESET, 0, 0);
    lathe_settle(mill);
    lathe_mdi(mill, "S100 M03");
    EXPECT_TEXT(lathe_alarm(mill), "SW09");
    lathe_press(mill, COMMAND_RESET, 0, 0);
    lathe_mdi(mill, "T2 M06\nM03");
    EXPECT_EQUAL(mill->status.tool, 2);
    EXPECT_EQUAL(mill->status.spindle_direction, 1);
}

TEST(mill, a_changer_that_does_not_answer_raises_an_alarm)
{
    struct lathe *mill = mill_open("", "O1\nT2 M06\nM30");

    mill->stuck_off = SIGNAL_BIT(INPUT_TOOL_CHANGED);
    lathe_run(mill);
    EXPECT_TEXT(lathe_alarm(mill), "SW07");
    EXPECT_EQUAL(mill->status.tool, 0);
}

TEST(mill, a_boring_bar_is_not_shifted_until_the_spindle_is_oriented)
{
    const char *program = "O1\nS900 M04\nG76 X0 Y0 Z-4 R-1 Q0.5 F600\nG80\nM00\nM30";
    struct lathe *mill = mill_open("", program);

    lathe_run(mill);
    EXPECT_EQUAL(mill->status.spindle_direction, -1);
    CU_ASSERT_FALSE(lathe_relay(mill, OUTPUT_SPINDLE_ORIENT));

    mill = mill_open("", program);
    mill->stuck_off = SIGNAL_BIT(INPUT_SPINDLE_ORIENTED);
    lathe_run(mill);
    EXPECT_TEXT(lathe_alarm(mill), "SW06");
    EXPECT_EQUAL(mill->status.machine.axis[AXIS_X], 0);
    EXPECT_EQUAL(mill->status.machine.axis[AXIS_Z], nm_from_mm(-4));
}

TEST(mill, a_floating_tap_ignores_the_spindle_override)
{
    struct lathe *mill = mill_open("", "O1\nS500 M03\nG84 X0 Y0 Z-20 R-1 F500\nM30");

    lathe_press(mill, COMMAND_OVERRIDE, OVERRIDE_SPINDLE, 50);
    lathe_start(mill);
    lathe_wait(mill, 1500);
    CU_ASSERT_DOUBLE_EQUAL(mill->status.spindle_target_rpm, 500, 0.01);
    wait_for_relay(mill, OUTPUT_SPINDLE_REVERSE);
    lathe_settle(mill);
    EXPECT_TEXT(lathe_alarm(mill), "");
}

TEST(mill, codes_switch_their_outputs)
{
    static const struct {
        const char *on, *off;
        enum output output;
    } codes[] = {
        {"M07", "M09", OUTPUT_AIR},
        {"M08", "M09", OUTPUT_COOLANT},
        {"M10", "M11", OUTPUT_AXIS_FREE},
        {"M16", "M17", OUTPUT_TOOL_RELEASE},
        {"M19", "M18", OUTPUT_SPINDLE_ORIENT},
        {"M20", "M03", OUTPUT_SPINDLE_NEUTRAL},
        {"M26", "M27", OUTPUT_FLUSH},
        {"M35", "M36", OUTPUT_CONVEYOR},
    };
    struct lathe *mill = mill_open("", "");

    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        lathe_mdi(mill, codes[i].on);
        CU_ASSERT(lathe_relay(mill, codes[i].output));
        lathe_mdi(mill, codes[i].off);
        CU_ASSERT_FALSE(lathe_relay(mill, codes[i].output));
    }
    lathe_mdi(mill, "M16");
    EXPECT_TEXT(lathe_alarm(mill), "SW08");
    CU_ASSERT_FALSE(lathe_relay(mill, OUTPUT_TOOL_RELEASE));
}

TEST(mill, the_feed_override_goes_as_high_as_the_control_allows)
{
    EXPECT_EQUAL(lathe_press(mill_open("", ""), COMMAND_OVERRIDE, OVERRIDE_FEED, 200),
                 REFUSAL_NONE);
    EXPECT_EQUAL(lathe_press(mill_open("", ""), COMMAND_OVERRIDE, OVERRIDE_FEED, 210),
                 REFUSAL_BAD_VALUE);
    EXPECT_EQUAL(
        lathe_press(lathe_open_as("iso-mill", "", ""), COMMAND_OVERRIDE, OVERRIDE_FEED, 160),
        REFUSAL_BAD_VALUE);
}

TEST(mill, a_letter_that_names_two_axes_moves_neither)
{
    struct lathe *mill = mill_open("param.178=0", "O1\nG00 X5\nM30");

    lathe_run(mill);
    EXPECT_TEXT(lathe_alarm(mill), "250");
    EXPECT_CONTAINS(mill->status.alarms[0].text, "parameter 178");
    EXPECT_EQUAL(mill->status.machine.axis[AXIS_4], 0);
}

TEST(mill, the_stop_sequence_number_pauses_once_after_its_block)
{
    static const char *const blocks[] = {"G1 Z-2. F900", "M08", "G0 Z-2.", "G90"};

    for (size_t i = 0; i < 2 * COUNT_OF(blocks); i++) {
        char program[96];
        bool single = i % 2;

        snprintf(program, sizeof program, "O1\nN10 G1 Z-1. F900\nN20 %s\nN30 G1 Z-5.\nM30",
                 blocks[i / 2]);

        struct lathe *mill = mill_open("stop.program=1 stop.sequence=20", program);

        lathe_press(mill, COMMAND_LATCH, LATCH_SINGLE_BLOCK, single);
        for (int starts = 0; starts < (single ? 4 : 1) && mill->status.sequence != 20; starts++)
            lathe_run(mill);
        EXPECT_EQUAL(mill->status.run, RUN_PAUSED);
        EXPECT_EQUAL(lathe_z(mill), i / 2 % 2 ? -1 : -2);
        EXPECT_EQUAL(data_setting(&mill->data, SETTING_STOP_SEQUENCE), 0);
        lathe_run(mill);
        EXPECT_EQUAL(lathe_z(mill), -5);
    }

    struct lathe *mill = mill_open("stop.program=2 stop.sequence=20", "O1\nN20 G0 Z-1.\nZ-5.\nM30");

    lathe_run(mill);
    EXPECT_EQUAL(lathe_z(mill), -5);
}
