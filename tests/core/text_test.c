#include "core/base/text.h"
#include "tests/support/test.h"

TEST(text, numbers_round_carry_and_never_read_minus_zero)
{
    char bytes[64];
    struct text text = text_start(bytes, sizeof bytes);

    text_add_fixed(&text, 1.9996, 3);
    text_add_char(&text, ' ');
    text_add_fixed(&text, -0.0001, 3);
    text_add_char(&text, ' ');
    text_add_number(&text, -12.05, 6);
    text_add_char(&text, ' ');
    text_add_whole(&text, 7, 4);
    EXPECT_TEXT(bytes, "2.000 0.000 -12.05 0007");
}

TEST(text, what_does_not_fit_is_cut_off)
{
    char bytes[4];
    struct text text = text_start(bytes, sizeof bytes);

    text_add(&text, "spindle");
    EXPECT_TEXT(bytes, "spi");
}
