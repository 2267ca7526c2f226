#include "db/heading.h"
#include "tests/support/test.h"

#include <string.h>

static const char *title_of(const char *line)
{
    static char title[DB_TITLE_SIZE];

    heading_title(line, strlen(line), title);
    return title;
}

TEST(legacy_text, comments_show_in_the_encoding_they_were_written_in)
{
    EXPECT_TEXT(title_of("O1 (\xCD\xE2\xD4\xB2 T1)"), "外圆 T1");
    EXPECT_TEXT(title_of("O1 (45\xB0 \xD8 12)"), "45° Ø 12");
    EXPECT_TEXT(title_of("O1 (Gr\xF6\xDFte)"), "Größte");
    EXPECT_TEXT(title_of("O1 (caf\xE9)"), "café");
    EXPECT_TEXT(title_of("O1 (外圆 45°)"), "外圆 45°");
}

TEST(legacy_text, no_control_character_is_shown)
{
    EXPECT_TEXT(title_of("O1 (\x1B[m \xC2\x9Bm)"), "?[m ?m");
    EXPECT_TEXT(title_of("O1 (\x90q \x9Dz)"), "?q ?z");
}
