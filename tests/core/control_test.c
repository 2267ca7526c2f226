/* What must hold for the table of every control. */
#include <stdio.h>
#include <string.h>

#include "core/control/alarm.h"
#include "core/data/key.h"
#include "core/data/own.h"
#include "tests/support/test.h"

static void expect_of(bool holds, const struct control *control, const char *what, unsigned number)
{
    char fault[100] = "";

    if (!holds)
        snprintf(fault, sizeof fault, "%s: %s %u", control->id, what, number);
    EXPECT_TEXT(fault, "");
}

TEST(control, every_binding_names_a_real_parameter)
{
    for (const struct control *const *control = controls; *control; control++) {
        const struct binding *binding;

        for (size_t i = 0; (binding = control_nth_binding(*control, i)); i++) {
            unsigned number = binding->number;

            CU_ASSERT(binding->setting > SETTING_NONE && binding->setting < SETTING_COUNT);
            CU_ASSERT(own_key_of_setting(binding->setting) < 0);
            if (binding->bank == BANK_NONE)
                continue;
            const struct parameter *row = parameter_find(*control, binding->bank, number);

            expect_of(row && !row->work, *control, "binds missing parameter", number);
            expect_of(binding->bit == WHOLE_PARAMETER ||
                          parameter_find_bit(*control, binding->bank, number, binding->bit),
                      *control, "binds an undescribed bit of", number);
        }
    }
}

static void check_bank(const struct control *control, enum bank bank)
{
    const struct parameter_bank *table = control->shape->banks[bank];

    for (size_t i = 0; table && i < table->count; i++) {
        const struct parameter *row = &table->rows[i];

        expect_of(!i || row[-1].number < row->number, control, "out of order at", row->number);
        expect_of(row->min < row->max && *row->meaning, control, "incomplete row", row->number);
        expect_of(!row->work || (bank == BANK_DATA && !row->factory), control, "bad alias",
                  row->number);
    }
    for (size_t i = 0; table && i < table->bit_count; i++) {
        const struct parameter_bit *bit = &table->bits[i];

        expect_of(parameter_find(control, bank, bit->number) && *bit->meaning &&
                      parameter_find_bit(control, bank, bit->number, bit->bit) == bit,
                  control, "stray bit of", bit->number);
    }
}

TEST(control, parameter_tables_are_ordered_and_explained)
{
    for (const struct control *const *control = controls; *control; control++)
        for (int bank = 0; bank < BANK_COUNT; bank++)
            check_bank(*control, bank);
}

TEST(control, a_parameter_has_an_effect_only_if_it_is_read)
{
    const struct control *lathe = control_find("c1000t");

    CU_ASSERT(parameter_has_effect(lathe, BANK_DATA, 22, WHOLE_PARAMETER));
    CU_ASSERT(parameter_has_effect(lathe, BANK_DATA, 128, WHOLE_PARAMETER));
    CU_ASSERT(parameter_has_effect(lathe, BANK_BITS, 1, 2));
    CU_ASSERT(parameter_has_effect(lathe, BANK_BITS, 1, WHOLE_PARAMETER));
    CU_ASSERT_FALSE(parameter_has_effect(lathe, BANK_BITS, 1, 7));
    CU_ASSERT_FALSE(parameter_has_effect(lathe, BANK_DATA, 20, WHOLE_PARAMETER));
    CU_ASSERT_FALSE(parameter_has_effect(lathe, BANK_DATA, 275, WHOLE_PARAMETER));
    CU_ASSERT_PTR_NULL(control_find("c1000"));
}

TEST(control, an_alarm_names_its_subject_and_setting)
{
    const struct control *lathe = control_find("c1000t");
    struct alarm alarm = {.fault = FAULT_UNKNOWN_G, .subject = "G52", .setting = SETTING_EXTENDED};
    char text[ALARM_TEXT_SIZE];

    alarm_code(lathe, &alarm, text);
    EXPECT_TEXT(text, "010");
    alarm_text(lathe, &alarm, text);
    CU_ASSERT_NSTRING_EQUAL(text, "G52: ", 5);
    EXPECT_CONTAINS(text, " (switch.extended=1 would allow this form)");
    alarm.setting = SETTING_INCH_INPUT;
    alarm_text(lathe, &alarm, text);
    EXPECT_CONTAINS(text, " (parameter B001.0)");
}

TEST(control, no_alarm_text_is_cut_off)
{
    for (int fault = 1; fault < FAULT_COUNT; fault++) {
        struct alarm alarm = {.fault = fault, .setting = SETTING_EXTENDED};
        char text[ALARM_TEXT_SIZE];

        memset(alarm.subject, 'X', sizeof alarm.subject);
        alarm_text(controls[0], &alarm, text);
        EXPECT_CONTAINS(text, "this form)");
    }
}

TEST(control, a_variant_picks_the_alarm_number)
{
    static const struct alarm_number numbers[] = {
        ALARM_PLUS(UNKNOWN_G, 500),
        ALARM_IN(UNKNOWN_G, 2, "OT", 1, 1),
    };
    static const struct control_part part = {NULL, 0, numbers, COUNT_OF(numbers)};
    static const struct control_part *const parts[] = {&part, NULL};
    const struct control control = {.parts = parts};
    char code[ALARM_CODE_SIZE];

    alarm_code(&control, &(struct alarm){.fault = FAULT_UNKNOWN_G, .variant = 15}, code);
    EXPECT_TEXT(code, "515");
    alarm_code(&control, &(struct alarm){.fault = FAULT_UNKNOWN_G, .variant = 2}, code);
    EXPECT_TEXT(code, "OT1");
    alarm_code(&control, &(struct alarm){.fault = FAULT_EMERGENCY_STOP}, code);
    EXPECT_TEXT(code, ALARM_NO_NUMBER);
}
