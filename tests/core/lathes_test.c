/* Where the tables of the three lathes differ. */
#include "core/data/key.h"
#include "tests/support/lathe.h"
#include "tests/support/settings.h"
#include "tests/support/test.h"

static struct data data;

/* A key's value, or why there is no such key. */
static const char *value_of(const char *name)
{
    static char text[KEY_VALUE_SIZE];
    struct key key;

    if (key_parse(data.control, name, &key, text))
        key_value(&data, key, text);
    return text;
}

TEST(lathes, each_has_its_own_factory_values)
{
    static const char *const values[][3] = {
        {"c1000t", "param.66", "100"},      {"ky980tc", "param.66", "1000"},
        {"ky980tc", "param.22", "5000"},    {"ky980tc", "bits.12", "00100001"},
        {"ky980tc", "ladder.k.12.0", "1"},  {"k1000t", "bits.13", "01000000"},
        {"k1000t", "param.18", "2"},        {"k1000t", "param.39", "8000"},
        {"k1000t", "param.72", "-9999999"}, {"k1000t", "param.83", "500"},
        {"k1000t", "diag.212", "8"},        {"k1000t", "diagbits.199.6", "0"},
        {"k1000t", "setting.3", "0"},       {"k1000t", "var.231", "0"},
        {"k1000t", "offset.32.t", "0"},     {"ky980tc", "life.32.8.used", "0"},
    };

    for (size_t i = 0; i < COUNT_OF(values); i++) {
        data_init(&data, control_find(values[i][0]));
        EXPECT_TEXT(value_of(values[i][1]), values[i][2]);
    }
}

TEST(lathes, a_key_that_a_control_lacks_is_explained)
{
    data_init(&data, control_find("k1000t"));
    EXPECT_CONTAINS(value_of("wear.1.x"), "no such field");
    EXPECT_CONTAINS(value_of("var.100"), "variables 200 to 231 and 500 to 515");
    EXPECT_CONTAINS(value_of("life.1.1.tool"), "does not count tool life");
    data_init(&data, control_find("c1000t"));
    EXPECT_CONTAINS(value_of("diag.212"), "no such parameter");

    const char *const outside[] = {"life.0.1.tool", "life.33.1.tool", "life.8193.1.tool",
                                   "life.2.0.tool", "life.1.9.tool"};

    for (size_t i = 0; i < COUNT_OF(outside); i++)
        EXPECT_CONTAINS(value_of(outside[i]), "groups 1 to 32, each with places 1 to 8");
}

TEST(lathes, tool_life_is_addressed_by_group_and_place)
{
    data_init(&data, control_find("c1000t"));
    apply_settings(&data, "life.2.1.tool=303 life.2.1.minutes=1 life.2.1.used=1.5");
    EXPECT_EQUAL(data_get(&data, data_life(2, 0, LIFE_TOOL)), 303);
    EXPECT_EQUAL(data_get(&data, data_life(2, 0, LIFE_IN_MINUTES)), 1);
    EXPECT_NEAR(data_get(&data, data_life(2, 0, LIFE_USED)), 1.5, 0);
    EXPECT_EQUAL(data_get(&data, data_life(2, 1, LIFE_TOOL)), 0);
}

TEST(lathes, a_setting_is_rounded_to_its_parameter)
{
    data_init(&data, control_find("k1000t"));
    EXPECT_EQUAL(data_set_setting(&data, SETTING_LIMIT_PLUS_MM + AXIS_Z, 0.0123 * 25.4), DATA_OK);
    EXPECT_TEXT(value_of("param.71"), "312");
    EXPECT_EQUAL(data_set_setting(&data, SETTING_INCH_INPUT, 1), DATA_OK);
    EXPECT_TEXT(value_of("setting.3"), "1");
}

TEST(lathes, ky980tc_has_its_own_pins)
{
    struct lathe *lathe = lathe_open_as("ky980tc", "", "");

    lathe_mdi(lathe, "T0200\nM10\nM3 S200\n");
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'X', 1), 0x01);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'Y', 0), 0x48);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 'F', 10), 3);
}

TEST(lathes, k1000t_shows_its_signals_and_codes)
{
    struct lathe *lathe = lathe_open_as("k1000t", "", "");

    lathe_mdi(lathe, "T0600\nM3 S125\nM32\nG0 W-1.5\n");
    EXPECT_TEXT(lathe_alarm(lathe), "");
    EXPECT_EQUAL(lathe_diagnosis(lathe, 0, 0), 0x80);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 0, 1), 0x22); /* Z stands on its dog */
    EXPECT_EQUAL(lathe_diagnosis(lathe, 0, 48), 0x11);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 0, 115), 0x32);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 0, 116), 0x25);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 0, 117), 0x06);
    EXPECT_EQUAL(lathe_diagnosis(lathe, 0, 821), -750);
}

TEST(lathes, k1000t_logic_follows_its_diagnosis_numbers)
{
    struct lathe *lathe = lathe_open_as("k1000t", "diag.208=3", "");

    EXPECT_NEAR(lathe_mdi(lathe, "M8\n"), 512, 20);
    lathe_mdi(lathe, "M42\n");
    EXPECT_TEXT(lathe_alarm(lathe), "EXT01");

    lathe = lathe_open_as("k1000t", "diagbits.199.6=1 param.5.7=1", "");
    lathe_mdi(lathe, "M42\nM3 S100\n");
    EXPECT_EQUAL(lathe->status.gear, 2);
    EXPECT_TEXT(lathe_alarm(lathe), "EXT15");

    lathe = lathe_open_as("k1000t", "diag.160=5 diag.162=1 diagbits.201.1=1", "");
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_INCREMENT, 10, 0), REFUSAL_NONE);
    EXPECT_EQUAL(lathe_press(lathe, COMMAND_INCREMENT, 100, 0), REFUSAL_NOT_FITTED);
    lathe_wait(lathe, 1500);
    CU_ASSERT_FALSE(lathe_relay(lathe, OUTPUT_LUBE));
    lathe_change(lathe, "diagbits.201", 0x10);
    lathe_wait(lathe, 1500);
    CU_ASSERT(lathe_relay(lathe, OUTPUT_LUBE));
}

TEST(lathes, k1000t_jogs_at_the_vendors_rates)
{
    static const int rates[][2] = {{0, 0}, {10, 2}, {70, 32}, {100, 126}, {150, 1260}};
    struct lathe *lathe = lathe_open_as("k1000t", "", "");

    lathe_press(lathe, COMMAND_MODE, MODE_JOG, 0);
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        lathe_press(lathe, COMMAND_OVERRIDE, OVERRIDE_FEED, rates[i][0]);
        EXPECT_NEAR(lathe->status.jog_mm_per_min, rates[i][1], rates[i][1] * 0.02);
    }
}
