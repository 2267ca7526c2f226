#include "core/data/data.h"

#include <string.h>

#include "tests/support/test.h"

static struct data data;

static struct datum parameter(enum bank bank, unsigned number)
{
    return (struct datum){DATUM_PARAMETER, bank, number};
}

static bool same(struct datum a, struct datum b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

static int take_changes(void)
{
    struct datum datum;
    int count = 0;

    while (data_take_change(&data, &datum))
        count++;
    return count;
}

TEST(data, settings_follow_their_parameters)
{
    data_init(&data, control_find("c1000t"));
    EXPECT_EQUAL(data_setting(&data, SETTING_RAPID_MM_PER_MIN + AXIS_Z), 5000);
    EXPECT_EQUAL(data_axis_scale(&data, AXIS_X), 2);
    EXPECT_EQUAL(data_set(&data, parameter(BANK_DATA, 23), 1234), DATA_OK);
    EXPECT_EQUAL(data_set_bit(&data, parameter(BANK_BITS, 1), 2, 1), DATA_OK);
    EXPECT_EQUAL(data_setting(&data, SETTING_RAPID_MM_PER_MIN + AXIS_Z), 1234);
    EXPECT_EQUAL(data_setting(&data, SETTING_RAPID_MM_PER_MIN + AXIS_X), 5000);
    EXPECT_EQUAL(data_axis_scale(&data, AXIS_X), 1);
    EXPECT_EQUAL(data_axes(&data), AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Z));
}

TEST(data, a_setting_writes_through_to_its_parameter)
{
    data_init(&data, control_find("c1000t"));
    EXPECT_EQUAL(data_set_setting(&data, SETTING_DIAMETER_INPUT, 0), DATA_OK);
    EXPECT_EQUAL(data_get(&data, parameter(BANK_BITS, 1)), 0x1c);
    EXPECT_EQUAL(data_set_setting(&data, SETTING_BLOCK_SKIP, 1), DATA_OK);
    CU_ASSERT(data_flag(&data, SETTING_BLOCK_SKIP));
    EXPECT_EQUAL(data_set_setting(&data, SETTING_AXIS_COUNT, 3), DATA_NO_SUCH);
    EXPECT_EQUAL(take_changes(), 2);
}

TEST(data, a_refused_value_changes_nothing)
{
    struct datum rapid = parameter(BANK_DATA, 22);

    data_init(&data, control_find("c1000t"));
    EXPECT_EQUAL(data_set(&data, rapid, 90001), DATA_OUT_OF_RANGE);
    EXPECT_EQUAL(data_set(&data, rapid, NAN), DATA_OUT_OF_RANGE);
    EXPECT_EQUAL(data_set(&data, rapid, 1.5), DATA_NOT_WHOLE);
    EXPECT_EQUAL(data_set(&data, parameter(BANK_DATA, 1), 1), DATA_NO_SUCH);
    EXPECT_EQUAL(data_set(&data, (struct datum){DATUM_VARIABLE, 0, 500}, INFINITY),
                 DATA_OUT_OF_RANGE);
    EXPECT_EQUAL(data_get(&data, rapid), 5000);
    EXPECT_EQUAL(take_changes(), 0);
}

TEST(data, a_factory_value_outside_its_range_can_be_put_back)
{
    struct datum depth = parameter(BANK_DATA, 51);

    data_init(&data, control_find("c1000t"));
    EXPECT_EQUAL(data_set(&data, depth, 2), DATA_OK);
    EXPECT_EQUAL(data_set(&data, depth, 0.0001), DATA_OUT_OF_RANGE);
    EXPECT_EQUAL(data_set(&data, depth, 0), DATA_OK);
}

TEST(data, only_new_values_from_this_side_are_marked)
{
    struct datum variable = {DATUM_VARIABLE, 0, 100};

    data_init(&data, control_find("c1000t"));
    data_set(&data, variable, NAN);
    data_load(&data, variable, 1);
    data_set(&data, variable, 1);
    EXPECT_EQUAL(take_changes(), 0);
    data_set(&data, variable, 2);
    data_set(&data, variable, NAN);
    EXPECT_EQUAL(take_changes(), 1);
    CU_ASSERT_FALSE(data_is_kept(data.control, variable));
    CU_ASSERT(data_is_kept(data.control, (struct datum){DATUM_VARIABLE, 0, 999}));
}

TEST(data, a_work_offset_is_also_a_parameter)
{
    struct datum g55_z = {DATUM_WORK, AXIS_Z, WORK_G54 + 1};
    struct datum changed;

    data_init(&data, control_find("c1000t"));
    data_set(&data, parameter(BANK_DATA, 131), -12.5);
    EXPECT_EQUAL(data_get(&data, g55_z), -12.5);
    CU_ASSERT(data_take_change(&data, &changed) && same(changed, g55_z));
    EXPECT_EQUAL(data_set(&data, g55_z, 1000), DATA_OUT_OF_RANGE);
}

/* Were two data to share a place, or one not to fit, a mark would come back as another's. */
static void expect_own_places(const struct control *control)
{
    struct datum datum;
    struct datum changed;

    data_init(&data, control);
    for (size_t i = 0; data_nth(control, i, &datum); i++) {
        struct data_range range = data_range(control, datum);
        double value = data_get(&data, datum) == range.max ? range.min : range.max;

        EXPECT_EQUAL(data_set(&data, datum, value), DATA_OK);
        CU_ASSERT(data_take_change(&data, &changed) && same(changed, datum));
    }
}

TEST(data, every_datum_has_a_place_of_its_own)
{
    for (const struct control *const *control = controls; *control; control++)
        expect_own_places(*control);
}

TEST(data, any_datum_from_the_link_is_safe_to_ask_for)
{
    uint64_t seed = 1;

    data_init(&data, controls[0]);
    for (int i = 0; i < 20000; i++) {
        struct datum datum = {random_below(&seed, 9), random_below(&seed, 20),
                              random_below(&seed, i % 2 ? 40 : 65536)};

        EXPECT_EQUAL(data_set(&data, datum, 1) != DATA_NO_SUCH, data_exists(data.control, datum));
    }
}

static const struct parameter mill_rows[] = {
    {5, 0, 0, "", "Number of axes", "", 3, 5, 4},
    {6, 0, 0, "", "Letter of the 4th axis", "", 0, 2, 0},
};
static const struct parameter_bank mill_bank = {"",   "", mill_rows, COUNT_OF(mill_rows),
                                                NULL, 0,  NULL};
static const struct binding mill_bindings[] = {
    BIND(SETTING_AXIS_COUNT, 5),
    BIND(SETTING_AXIS_LETTER + AXIS_4, 6),
    BIND_FIXED(SETTING_AXIS_ROTARY + AXIS_4, 1),
    BIND(SETTING_AXIS_ROTARY + AXIS_4, 6),
};
static const struct control_part mill_part = {mill_bindings, COUNT_OF(mill_bindings), NULL, 0};
static const struct control_part *const mill_parts[] = {&mill_part, NULL};
static const struct data_shape mill_shape = {
    .banks[BANK_DATA] = &mill_bank,
    .axis_letters = "ABC",
    .offset_first = 1,
    .offset_last = 99,
    .offset_fields = OFFSET_BIT(OFFSET_LENGTH),
    .offset_radius_is_length = true,
    .offset_max_mm = 999.999,
    .work_systems = WORK_EXTRA_1 + 50,
    .work_max_mm = 9999.999,
    .variables = {{100, 32, false}, {500, 100, true}},
    .integer_variables = true,
};
static const struct control mill = {
    .id = "mill", .kind = MACHINE_MILL, .shape = &mill_shape, .parts = mill_parts};

TEST(data, a_mill_picks_its_axes_by_parameter)
{
    data_init(&data, &mill);
    EXPECT_EQUAL(data_axes(&data), 0x0f);
    data_set(&data, parameter(BANK_DATA, 5), 5);
    data_set(&data, parameter(BANK_DATA, 6), 2);
    EXPECT_EQUAL(data_axes(&data), 0x1f);
    EXPECT_EQUAL(data_axis_letter(&data, AXIS_4), 'C');
    EXPECT_EQUAL(data_axis_letter(&data, AXIS_5), 'B');
    data_set(&data, parameter(BANK_DATA, 6), 0);
    CU_ASSERT(data_axis_is_rotary(&data, AXIS_4)); /* the earlier binding wins */
}

TEST(data, a_mill_may_have_one_offset_table_and_integer_variables)
{
    struct datum variable = {DATUM_VARIABLE, 0, 500};

    data_init(&data, &mill);
    data_set(&data, (struct datum){DATUM_OFFSET, OFFSET_RADIUS, 7}, 3.5);
    EXPECT_EQUAL(data_get(&data, (struct datum){DATUM_OFFSET, OFFSET_LENGTH, 7}), 3.5);
    CU_ASSERT_FALSE(data_exists(&mill, (struct datum){DATUM_OFFSET, OFFSET_LENGTH, 0}));
    EXPECT_EQUAL(data_get(&data, variable), 0);
    EXPECT_EQUAL(data_set(&data, variable, 0.5), DATA_NOT_WHOLE);
    EXPECT_EQUAL(data_set(&data, variable, NAN), DATA_OUT_OF_RANGE);
    expect_own_places(&mill);
}
