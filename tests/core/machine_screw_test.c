/* Backlash and pitch compensation, as the drives count them. */
#include "tests/support/lathe.h"
#include "tests/support/test.h"

#include <stdlib.h>

/* The pulses that the drive has had beyond those of its position. */
static int64_t extra_after(struct lathe *lathe, enum axis axis, const char *blocks)
{
    nm_t unit = gear_increment(&lathe->data, axis);

    lathe_mdi(lathe, blocks);
    EXPECT_TEXT(lathe_alarm(lathe), "");

    int64_t sent = lathe->machine.axes.pulses[axis];

    if (data_flag(&lathe->data, SETTING_PULSES_REVERSED + (int)axis))
        sent = -sent;
    return sent - lathe->status.machine.axis[axis] / unit;
}

TEST(machine_screw, every_control_takes_up_backlash_at_each_reversal)
{
    static const char *const cases[][2] = {
        {"c1000t", "param.35=0.2"},
        {"ky980tc", "param.35=0.2 param.11.7=1"},
        {"k1000t", "param.54=200 param.16=1 param.19=1"},
        {"gsk218mc", "param.192=0.2"},
        {"iso-mill", "param.243=0.2"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open_as(cases[i][0], cases[i][1], "");
        int64_t going_plus = extra_after(lathe, AXIS_Z, "G00 Z1.\n");

        EXPECT_EQUAL(going_plus, data_flag(&lathe->data, SETTING_HOME_MINUS + AXIS_Z) ? 200 : 0);
        EXPECT_EQUAL(extra_after(lathe, AXIS_Z, "G00 Z0.999\n"), going_plus - 200);
        EXPECT_EQUAL(extra_after(lathe, AXIS_Z, "G00 Z-5.\n"), going_plus - 200);
        EXPECT_EQUAL(extra_after(lathe, AXIS_Z, "G00 Z-4.999\n"), going_plus);
    }
}

TEST(machine_screw, a_lathes_x_backlash_is_a_diameter_and_goes_out_at_its_rate)
{
    struct lathe *lathe = lathe_open("param.34=0.3", "O1\nG00 X0.999\nM30\n");
    int64_t going_plus = extra_after(lathe, AXIS_X, "G00 X1.\n");
    int fastest = 0;

    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    lathe_start(lathe);
    for (int ms = 0; ms < 500; ms++) {
        lathe_wait(lathe, 1);
        if (abs(lathe->outputs.pulses[AXIS_X]) > fastest)
            fastest = abs(lathe->outputs.pulses[AXIS_X]);
    }
    CU_ASSERT(fastest <= 3 + 1);
    EXPECT_EQUAL(extra_after(lathe, AXIS_X, "G00 X0.998\n"), going_plus - 300);
}

TEST(machine_screw, the_emergency_stop_ends_the_take_up)
{
    struct lathe *lathe = lathe_open("param.35=0.5", "O1\nG00 W-0.001\nM30\n");

    lathe_mdi(lathe, "G00 W1.\n");
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    lathe_start(lathe);
    lathe_wait(lathe, 60);
    CU_ASSERT(lathe->outputs.pulses[AXIS_Z] != 0);
    lathe->stuck_on = SIGNAL_BIT(INPUT_EMERGENCY_STOP);

    int64_t sent = lathe->machine.axes.pulses[AXIS_Z];

    lathe_wait(lathe, 10);
    lathe->stuck_on = 0;
    lathe_wait(lathe, 500);
    EXPECT_EQUAL(lathe->machine.axes.pulses[AXIS_Z], sent);
}

#define ROWS " pitch.0.z=1 pitch.1.z=-3 pitch.2.z=6 pitch.3.z=2 pitch.4.z=-7"

TEST(machine_screw, pitch_rows_add_up_from_the_reference_point)
{
    static const struct {
        const char *control, *settings;
        int times;
    } cases[] = {
        {"c1000t", "param.99=2 param.103=10" ROWS, 1},
        {"c1000t", "param.99=2 param.103=10 param.3.5=0" ROWS, 0},
        {"k1000t",
         "param.16=1 param.19=1 param.300=2 param.81=10000 param.13.0=1 param.13.1=1" ROWS, 8},
        {"gsk218mc", "param.218=2 param.228=10 param.37.0=1" ROWS, 1},
    };
    static const struct {
        const char *block;
        int extra;
    } stops[] = {
        {"G00 Z5.\n", 1},    {"G00 Z20.\n", -5},  {"G00 Z90.\n", -5}, {"G00 Z-10.\n", -6},
        {"G00 Z-20.\n", -3}, {"G00 Z-70.\n", -4}, {"G00 Z0\n", 0},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct lathe *lathe = lathe_open_as(cases[i].control, cases[i].settings, "");

        for (size_t k = 0; k < COUNT_OF(stops); k++)
            EXPECT_EQUAL(extra_after(lathe, AXIS_Z, stops[k].block),
                         (int64_t)stops[k].extra * cases[i].times);
    }
}

TEST(machine_screw, pitch_waits_for_homing_and_a_new_table_sends_no_pulse)
{
    struct lathe *lathe = lathe_open("param.164.2=0 param.99=2 param.103=10" ROWS, "");

    EXPECT_EQUAL(extra_after(lathe, AXIS_Z, "G00 Z10.\n"), 2);
    EXPECT_EQUAL(lathe_change(lathe, "pitch.3.z", 100), REFUSAL_NONE);
    EXPECT_EQUAL(extra_after(lathe, AXIS_Z, "G00 Z10.001\n"), 2);
    lathe->machine.axes.referenced = 0;
    EXPECT_EQUAL(extra_after(lathe, AXIS_Z, "G01 Z0 F3000\n"), 2);
}
