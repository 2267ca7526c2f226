#include "tests/language/driver.h"
#include "tests/language/table.h"

#define LIFE "param.2.0=1"
#define TWO_TOOLS "G10 L3\nP5\nT0203 L2 N0\nT0404 L1 N0\nG11\n"

static double used(const struct data *data, unsigned place)
{
    return data_get(data, data_life(5, place, LIFE_USED));
}

TEST(life, a_group_gives_its_tools_in_turn_until_all_are_spent)
{
    const struct toolpath *path = LATHE_WITH(LIFE, TWO_TOOLS "T0599\nT0588\nT0599\nT0599\nT0599");

    EXPECT_TEXT(path->codes, "T203 T200 T203 T404");
    EXPECT_TEXT(path->alarm_code, "270");
    EXPECT_EQUAL(used(&path->data, 0), 2);
    EXPECT_TEXT(LATHE_WITH(LIFE " offset.3.z=-7", TWO_TOOLS "T0599 G0 Z1\nT0588 Z1")->machine,
                "rapid X0 Z-6, rapid X0 Z1");
}

TEST(life, a_run_may_count_as_one_use)
{
    const struct toolpath *path =
        LATHE_WITH(LIFE " param.2.2=1", TWO_TOOLS "T0599\nT0599\nT0599\nM30");

    EXPECT_TEXT(path->codes, "T203 T203 T203 M30");
    EXPECT_EQUAL(used(&path->data, 0), 1);
    EXPECT_EQUAL(used(&path->data, 1), 0);
}

TEST(life, mdi_counts_only_if_its_parameter_says_so)
{
    for (int counts = 0; counts < 2; counts++) {
        struct driver *driver = driver_power_on("c1000t", counts ? LIFE " param.2.3=1" : LIFE);

        driver_run_program(driver, TWO_TOOLS);
        driver_start_mdi(driver, "T0599");
        driver_run(driver);
        EXPECT_EQUAL(interp_modal(&driver->interp)->tool, 2);
        EXPECT_EQUAL(used(&driver->data, 0), counts);
    }
}

TEST(life, a_life_in_minutes_is_not_used_up_by_calls)
{
    EXPECT_TEXT(LATHE_WITH(LIFE, "G10 L3\nP5\nT0101 L1 N1\nG11\nT0599\nT0599")->codes, "T101 T101");
}

TEST(life, each_mistake_has_its_alarm)
{
    EXPECT_MOVES(
        "c1000t", LIFE, {TWO_TOOLS "T0699", "alarm 269"},
        {TWO_TOOLS "G10 L3\nG11\nT0599", "alarm 269"}, {"G10 L3\nP6\nG11\nT0699", "alarm 268"},
        {"G10 L3\nP33", "alarm 263"}, {"T3399", "alarm 263"}, {"G10 L3\nT0101 L1", "alarm 149"},
        {"G10 L3\nP1\nT0101", "alarm 149"}, {"G10 L3\nP1\nT0101 L1 N2", "alarm 149"},
        {"G10 L3\nP1\nM30", "alarm 267"}, {"G10 L3\nP1\nN1 T0101 L1\nGOTO 1", "alarm 152"});
    EXPECT_TEXT(LATHE("T0199")->alarm_code, "261");
}
