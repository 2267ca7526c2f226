#include "core/data/key.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/data/decimal.h"
#include "tests/support/test.h"

static struct data data;
static char message[KEY_MESSAGE_SIZE];

static const char *value_of(const char *name)
{
    static char value[KEY_VALUE_SIZE];
    struct key key;

    if (!key_parse(data.control, name, &key, message))
        return message;
    key_value(&data, key, value);
    return value;
}

TEST(key, values_read_back_as_typed)
{
    static const char *const cases[][3] = {
        {"param.022=+3800.", "param.22", "3800"},
        {"param.4.5=1", "bits.4", "01100000"},
        {"bits.4=10000001", "param.4.7", "1"},
        {"ladder.k.10.1=1", "ladder.k.10", "00000010"},
        {"ladder.dt.16=60000", "ladder.dt.16", "60000"},
        {"OFFSET.32.X=-.5", "offset.32.x", "-0.5"},
        {"wear.1.z=-0", "wear.1.z", "0"},
        {"work.ext.z=1.25", "param.271", "1.25"},
        {"work.g59.x=7", "param.138", "7"},
        {"var.500=0.000125", "var.500", "0.000125"},
        {"var.500=-15E19", "var.500", "-1.5e20"},
        {"var.500=0.99999999999999989", "var.500", "1"},
        {"var.500=", "var.500", ""},
        {"m.ignore=all", "m.ignore", "all"},
        {"m.ignore=999,07,31,32", "m.ignore", "7,31,32,999"},
        {"m.ignore=", "m.ignore", ""},
        {"state.toolshift.z=3", "state.toolshift.z", "3"},
    };

    data_init(&data, control_find("c1000t"));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CU_ASSERT(key_assign(&data, cases[i][0], message));
        EXPECT_TEXT(value_of(cases[i][1]), cases[i][2]);
    }
}

TEST(key, a_refusal_says_what_would_do)
{
    static const char *const cases[][2] = {
        {"param.22=90001",
         "param.22: 90001 is out of range: give a whole number from 0 to 90000 mm/min"},
        {"param.19=-1", " x 0.1 lead"},
        {"param.22=1.5", "1.5 has a fraction"},
        {"param.22=1e3", "is not a number"},
        {"param.22=", "an empty value is not a number"},
        {"param.22", "write KEY=VALUE"},
        {"param.4=1", "use bits.4 or param.4.BIT"},
        {"param.22.1=1", "no such bit parameter"},
        {"param.4.8=1", "no such key"},
        {"param.65558=1", "no such key"},
        {"param.4.5=2", "give 0 or 1"},
        {"bits.4=1000000", "give eight digits"},
        {"bits.4=100000001", "give eight digits"},
        {"offset.1.x=1,5", "1,5 is not a number: give -9999.9999 to 9999.9999 mm"},
        {"offset.1.x=1.2.3", "is not a number"},
        {"offset.1.x=-.", "is not a number"},
        {"offset.1.x=nan", "is not a number"},
        {"offset.1.t=10", "from 0 to 9"},
        {"offset.33.x=1", "c1000t has offsets 0 to 32"},
        {"wear.1.t=1", "no such field"},
        {"work.p1.x=1", "no such work system"},
        {"var.200=1", "variables 100 to 199 and 500 to 999"},
        {"var.500=1e48", "-1e47 to 1e47, or nothing"},
        {"m.ignore=7,", "not a list"},
        {"m.ignore=7,1000", "from 0 to 999"},
        {"\033[2J=1", "?[2J: no such key"},
        {"=1", "no such key"},
    };
    struct datum changed;

    data_init(&data, control_find("c1000t"));
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CU_ASSERT_FALSE(key_assign(&data, cases[i][0], message));
        EXPECT_CONTAINS(message, cases[i][1]);
    }
    CU_ASSERT_FALSE(data_take_change(&data, &changed));
}

TEST(key, unlisted_m_codes_are_ignored_only_by_all)
{
    data_init(&data, controls[0]);
    key_assign(&data, "m.ignore=21,999", message);
    CU_ASSERT(data_ignores_m(&data, 21) && data_ignores_m(&data, 999));
    CU_ASSERT(!data_ignores_m(&data, 20) && !data_ignores_m(&data, 1021));
    key_assign(&data, "m.ignore=all", message);
    CU_ASSERT(data_ignores_m(&data, 20) && data_ignores_m(&data, UINT32_MAX));
}

static void fill_at_random(uint64_t *seed)
{
    struct datum datum;

    for (size_t i = 0; data_nth(data.control, i, &datum); i++) {
        struct data_range range = data_range(data.control, datum);
        double scale = range.decimals ? 1e4 : 1;
        double value = random_between(seed, fmax(range.min, -1e5), fmin(range.max, 1e5));

        if (datum.kind != DATUM_M_IGNORE || datum.number < M_IGNORE_WORDS - 1)
            data_set(&data, datum, round(value * scale) / scale);
    }
}

TEST(key, all_data_pass_through_text_unchanged)
{
    static struct data copy;
    uint64_t seed = 2;

    for (const struct control *const *control = controls; *control; control++) {
        char name[KEY_NAME_SIZE];
        struct key key;
        struct datum datum;

        data_init(&data, *control);
        data_init(&copy, *control);
        fill_at_random(&seed);
        for (size_t i = 0; key_nth(*control, i, &key); i++) {
            key_name(*control, key, name);
            CU_ASSERT(key_parse(*control, name, &key, message));
            CU_ASSERT(key_set(&copy, key, value_of(name), message));
        }
        for (size_t i = 0; data_nth(*control, i, &datum); i++)
            EXPECT_EQUAL(data_get(&copy, datum), data_get(&data, datum));
    }
}

TEST(key, a_variable_of_any_size_keeps_its_text)
{
    struct datum variable = {DATUM_VARIABLE, 0, 500};
    uint64_t seed = 3;

    data_init(&data, control_find("c1000t"));
    for (int i = 0; i < 20000; i++) {
        double value = random_between(&seed, -10, 10) * pow(10, (int)random_below(&seed, 76) - 30);
        char first[KEY_VALUE_SIZE];

        data_set(&data, variable, value);
        key_value(&data, key_of(variable), first);
        CU_ASSERT(key_set(&data, key_of(variable), first, message));
        EXPECT_NEAR(data_get(&data, variable) / value, 1, 1e-14);
        EXPECT_TEXT(value_of("var.500"), first);
    }
}

TEST(key, decimals_read_as_the_c_library_reads_them)
{
    uint64_t seed = 4;

    for (int i = 0; i < 20000; i++) {
        char text[40];
        double value = 0;

        snprintf(text, sizeof text, "%.*f", i % 10, random_between(&seed, -99999, 99999));
        CU_ASSERT(decimal_parse(text, &value));
        EXPECT_EQUAL(value, strtod(text, NULL));
    }
}

TEST(key, a_damaged_assignment_is_taken_or_explained)
{
    static const char *const whole[] = {"param.4.5=1", "offset.12.x=-1.5",  "work.g54.z=2",
                                        "var.500=1e9", "m.ignore=1,22,333", "state.position.x=4"};
    uint64_t seed = 5;

    data_init(&data, controls[0]);
    for (int i = 0; i < 20000; i++) {
        char text[40];
        int length = snprintf(text, sizeof text, "%s", whole[i % COUNT_OF(whole)]);

        text[random_below(&seed, length)] = (char)random_below(&seed, 256);
        if (key_assign(&data, text, message))
            continue;
        CU_ASSERT_PTR_NOT_NULL(strstr(message, ": "));
        for (const char *at = message; *at; at++)
            CU_ASSERT(*at >= ' ' && *at <= '~');
    }
}
