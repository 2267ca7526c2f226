#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <string.h>

static void expect_pulses(const char *control, const char *setting, const char *steps)
{
    struct outcome outcome =
        SWARF_WITH_INPUT("O0001\nT0200\nM03 S500\nG00 U-30. W-20.\nG01 W-1. F600.\n"
                         "G02 U4. W-2. R2.\nM30\n",
                         "run", "--json", "--control", control, "--set", setting, "-");

    EXPECT_TEXT(outcome.err, "");
    EXPECT_CONTAINS(outcome.out, "\"machine\":{\"X\":-26,\"Z\":-23}");
    EXPECT_CONTAINS(outcome.out, steps);
}

TEST(lathes, each_sends_the_pulses_that_its_gear_and_direction_ask_for)
{
    expect_pulses("c1000t", "param.15=1", "{\"X\":-26000,\"Z\":-23000}");
    expect_pulses("ky980tc", "param.15=1", "{\"X\":-26000,\"Z\":-23000}");
    expect_pulses("ky980tc", "param.18=4", "{\"X\":-26000,\"Z\":-5750}");
    expect_pulses("k1000t", "param.15=1", "{\"X\":-13000,\"Z\":-11500}");
    expect_pulses("k1000t", "param.19=1", "{\"X\":-13000,\"Z\":-23000}");
    expect_pulses("k1000t", "param.8.0=1", "{\"X\":13000,\"Z\":-11500}");
}

TEST(lathes, a_backup_holds_only_the_tool_life_that_is_set)
{
    const char *first = scratch_path("life.db"), *second = scratch_path("life-copy.db");
    const char *backup = scratch_path("life.txt");

    EXPECT_EQUAL(SWARF("set", "--db", first, "life.3.2.tool=404", "life.3.2.used=2.5").status, 0);
    EXPECT_EQUAL(SWARF("backup", "--db", first, backup).status, 0);
    CU_ASSERT_PTR_NULL(strstr(file_text(backup), "life.1."));
    EXPECT_EQUAL(SWARF("set", "--db", second, "life.1.1.tool=101").status, 0);
    EXPECT_EQUAL(SWARF("restore", "--db", second, backup).status, 0);
    EXPECT_TEXT(SWARF("get", "--db", second, "life.3.2.tool", "life.3.2.used", "life.1.1.tool").out,
                "404\n2.5\n0\n");
}
