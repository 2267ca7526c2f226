#include "core/data/key.h"
#include "io/transfer/data_file.h"
#include "tests/support/test.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static struct data data;

/* The error, or "". */
static const char *load(const char *control, enum cargo cargo, const char *text)
{
    static char error[DB_ERROR_SIZE];
    struct parcel parcel = {0};
    struct datum datum;

    data_init(&data, control_find(control));
    parcel_add(&parcel, text, strlen(text));
    if (data_file_read(&data, cargo, &parcel, "F", error))
        error[0] = '\0';
    else
        CU_ASSERT(!data_take_change(&data, &datum));
    parcel_free(&parcel);
    return error;
}

static const char *value_of(const char *name)
{
    static char value[KEY_VALUE_SIZE];
    struct key key;

    if (key_parse(data.control, name, &key, value))
        key_value(&data, key, value);
    return value;
}

static bool travels(const struct data *from, enum cargo cargo, struct datum datum)
{
    if (cargo == CARGO_PARAMETERS)
        return datum.kind == DATUM_PITCH ||
               (datum.kind == DATUM_PARAMETER && datum.field <= BANK_LADDER_COUNTS);
    if (datum.kind == DATUM_WORK && datum.number == WORK_EXTERNAL &&
        from->control == control_find("k1000t"))
        return false; /* its G10 has no such form */
    return (datum.kind == DATUM_OFFSET && datum.number > 0) ||
           (datum.kind == DATUM_WORK && data_axes(from) & AXIS_BIT(datum.field));
}

static void scramble(struct data *from, enum cargo cargo, uint64_t *seed)
{
    struct datum datum;

    for (size_t i = 0; data_nth(from->control, i, &datum); i++) {
        struct data_range range = data_range(from->control, datum);
        double most = datum.kind == DATUM_OFFSET && datum.field >= OFFSET_WEAR ? 1 : range.max;
        double scale = range.decimals >= 3 ? 1000 : 1;
        double value = random_between(seed, fmax(range.min, -most), most);

        if (travels(from, cargo, datum))
            data_set(from, datum, trunc(value * scale) / scale);
    }
}

TEST(data_file, every_control_reads_back_what_it_wrote)
{
    static struct data from;
    uint64_t seed = 8;
    struct datum datum;

    for (const struct control *const *control = controls; *control; control++) {
        for (enum cargo cargo = CARGO_OFFSETS; cargo < CARGO_COUNT; cargo++) {
            struct parcel parcel = {0};
            int wrong = 0;

            data_init(&from, *control);
            scramble(&from, cargo, &seed);
            data_file_write(&parcel, cargo, &from);
            parcel_add(&parcel, "", 1);
            EXPECT_TEXT(load((*control)->id, cargo, parcel.bytes), "");
            for (size_t i = 0; data_nth(*control, i, &datum); i++)
                wrong += fabs(data_get(&data, datum) - data_get(&from, datum)) > 1e-9;
            EXPECT_EQUAL(wrong, 0);
            parcel_free(&parcel);
        }
    }
}

TEST(data_file, k1000t_numbers_bits_values_and_pitch_alike)
{
    EXPECT_TEXT(
        load("k1000t", CARGO_PARAMETERS,
             "OLD LATHE\r\n%\r\nN8 P101\r\nn038p0003000;\r\nN102 P-7 (WORN)\r\nN301P2\r\n%"),
        "");
    EXPECT_TEXT(value_of("bits.8"), "00000101");
    EXPECT_TEXT(value_of("param.38"), "3000");
    EXPECT_TEXT(value_of("param.39"), "8000");
    EXPECT_TEXT(value_of("pitch.1.x"), "-7");
    EXPECT_TEXT(value_of("pitch.0.z"), "2");
    EXPECT_TEXT(load("k1000t", CARGO_PARAMETERS, "%\nN38 P3000\n\n"), "");
}

TEST(data_file, offsets_mean_what_they_would_in_a_program)
{
    EXPECT_TEXT(load("gsk218mc", CARGO_OFFSETS,
                     "%\nO7\nG20\nG90 G10 L10 P2 R1.\nG91 G10 L10 P2 R1.\nM30\n%\n"),
                "");
    EXPECT_TEXT(value_of("offset.2.h"), "50.8");
    CU_ASSERT(!data_flag(&data, SETTING_INCH_INPUT));
    CU_ASSERT(!data_flag(&data, SETTING_EXTENDED));
}

TEST(data_file, a_fault_names_its_line_and_changes_nothing)
{
    static const struct {
        const char *control;
        enum cargo cargo;
        const char *text, *error;
    } cases[] = {
        {"k1000t", CARGO_PARAMETERS, "%\nN38 P3000\nN39 P1\n%", "F:3: param.39"},
        {"k1000t", CARGO_PARAMETERS, "%\nN38 P3000\nN250 P1\n%",
         "F:3: N250P1: this control has no"},
        {"k1000t", CARGO_PARAMETERS, "%\nN8 P102\n%", "F:2: bits.8"},
        {"k1000t", CARGO_PARAMETERS, "%\nN38 P30 00\n%", "F:2: param.38"},
        {"k1000t", CARGO_PARAMETERS, "%\nN38 P3000\nN39 P80", "F:3: the file is cut short"},
        {"k1000t", CARGO_PARAMETERS, "%\nG10 P1 X1.\n%", "F:2: G10P1X1.: a line is N"},
        {"k1000t", CARGO_PARAMETERS, "", "F:1: there are no parameters"},
        {"c1000t", CARGO_PARAMETERS, "param.22=3000\noffset.1.x=1\n",
         "F:2: offset.1.x: this is no"},
        {"k1000t", CARGO_OFFSETS, "%\nG10 P1 X1.\nG10 P33 X1.\n%", "F:3: P33"},
        {"k1000t", CARGO_OFFSETS, "%\nG10 P1 X1.\nG0 X5.\n%", "F:3: a file of offsets holds only"},
        {"k1000t", CARGO_OFFSETS, "%\nG10 P1 X1.\nG10 P2 X12", "F:3: the file is cut short"},
        {"k1000t", CARGO_OFFSETS, "%\nG10 P1 X1.\n%\nG10 P2 X1.\n%", "F:4: text after %"},
        {"k1000t", CARGO_OFFSETS, "%\nG10 P1 X1.\nM30\nG10 P2 X1.\n%", "F:3: G10 blocks follow"},
        {"c1000t", CARGO_OFFSETS, "G10 P1 X1.\nG10 L51 N22 R3000\nG11\n",
         "F:2: this sets something"},
    };

    for (size_t i = 0; i < COUNT_OF(cases); i++)
        EXPECT_CONTAINS(load(cases[i].control, cases[i].cargo, cases[i].text), cases[i].error);
}

TEST(data_file, a_spoilt_file_is_taken_or_else_refused_by_line)
{
    static const char *const texts[CARGO_COUNT] = {
        [CARGO_OFFSETS] = "%\nG21\nG10 P1 X-1.5 Z2. R0.4 Q3\nG10 L2 P0 X1.\n%\n",
        [CARGO_PARAMETERS] = "%\nN008 P11110000\nN038 P4000\nN102 P-3\n%\n"};
    static const char junk[] = "%\n\r (;)#=-.09NPGMO\xFF\x1B";
    uint64_t seed = 3;
    char text[80];

    for (int i = 0; i < 400; i++) {
        enum cargo cargo = i % 2 ? CARGO_OFFSETS : CARGO_PARAMETERS;
        uint32_t length = (uint32_t)snprintf(text, sizeof text, "%s", texts[cargo]);

        for (int spoilt = 0; spoilt < 2; spoilt++)
            text[random_below(&seed, length)] = junk[random_below(&seed, sizeof junk)];

        const char *error = load("k1000t", cargo, text);

        CU_ASSERT(!*error || strncmp(error, "F:", 2) == 0);
    }
}
