/* Keeps the counts of parameters in docs/compatibility.md true. */
#include <stdio.h>
#include <string.h>

#include "core/control/control.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

struct tally {
    unsigned working, listed;
};

static void count(struct tally *tally, bool works)
{
    tally->working += works;
    tally->listed++;
}

static void count_bank(const struct control *control, enum bank bank, struct tally *numbers,
                       struct tally *bits)
{
    for (size_t i = 0; i < parameter_count(control, bank); i++) {
        unsigned number = parameter_nth(control, bank, i)->number;

        if (!bank_holds_bits(bank))
            count(numbers, parameter_has_effect(control, bank, number, WHOLE_PARAMETER));
        for (int bit = 0; bit < PARAMETER_BITS; bit++)
            if (parameter_find_bit(control, bank, number, bit))
                count(bits, parameter_has_effect(control, bank, number, bit));
    }
}

TEST(compatibility, the_page_counts_the_parameters_that_have_an_effect)
{
    const char *page = file_text("docs/compatibility.md");

    for (const struct control *const *control = controls; *control; control++) {
        struct tally numbers = {0}, bits = {0};
        char row[100];

        for (int bank = 0; bank < BANK_COUNT; bank++)
            count_bank(*control, bank, &numbers, &bits);
        snprintf(row, sizeof row, "| %s | %u of %u | %u of %u |", (*control)->id, numbers.working,
                 numbers.listed, bits.working, bits.listed);

        const char *missing_row = strstr(page, row) ? "" : row;

        EXPECT_TEXT(missing_row, "");
    }
}
