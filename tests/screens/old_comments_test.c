#include "screens/program/words.h"
#include "tests/support/test.h"

TEST(old_comments, the_editor_steps_over_whole_characters_of_any_encoding)
{
    struct buffer_line gbk = words_of("(\xCD\xE2\xD4\xB2)"), latin = words_of("(45\xB0 X)");
    char character[TEXT_CHARACTER_SIZE];

    EXPECT_EQUAL(words_character(gbk, 3, character), 5);
    EXPECT_TEXT(character, "圆");
    EXPECT_EQUAL(words_previous_character(gbk, 5), 3);
    EXPECT_EQUAL(words_previous_character(gbk, 3), 1);
    EXPECT_EQUAL(words_previous_character(gbk, 6), 5);
    EXPECT_EQUAL(words_character(latin, 3, character), 4);
    EXPECT_TEXT(character, "°");
}
