#include "io/plain_text.h"

#include "tests/support/test.h"

#include <string.h>

enum { TEXT_SIZE = 200 };

static const char *cleaned(char *bytes)
{
    struct file_bytes file = {bytes, strlen(bytes)};

    CU_ASSERT(!plain_text_clean(&file));
    bytes[file.size] = '\0';
    return bytes;
}

/* Debris at the very start has every line cleaned, where otherwise the plain ones are passed. */
TEST(plain_text, an_odd_byte_is_cleaned_wherever_it_first_stands)
{
    for (const char *odd = "\r\x1A\xA0\x7F\x01"; *odd; odd++) {
        for (int at = 0; at < TEXT_SIZE; at++) {
            char plain[TEXT_SIZE + 2] = "";
            char marked[TEXT_SIZE + 3] = "\x12";

            for (int i = 0; i < TEXT_SIZE; i++)
                plain[i] = marked[i + 1] = *(i == at ? odd : &"G1 X2.5\n"[i % 8]);
            EXPECT_TEXT(cleaned(plain), cleaned(marked));
        }
    }
}
