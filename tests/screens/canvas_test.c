#include "screens/canvas.h"
#include "screens/widgets/large_text.h"
#include "tests/support/test.h"

static const char *row(const struct canvas *canvas, int y)
{
    static char text[512];

    canvas_row_text(canvas, y, text, sizeof text);
    return text;
}

TEST(canvas, control_characters_and_broken_bytes_become_marks)
{
    struct canvas canvas = {0};

    CU_ASSERT_FATAL(canvas_resize(&canvas, 20, 1));
    canvas_text(&canvas, 0, 0, 20, STYLE_TEXT, "a\033[m\xc2\x9b\tb\xff\xe4\xb8");
    EXPECT_TEXT(row(&canvas, 0), "a\uFFFD[m\uFFFD b\uFFFD\uFFFD\uFFFD");
    canvas_free(&canvas);
}

TEST(canvas, a_wide_character_is_whole_or_absent)
{
    struct canvas canvas = {0};

    CU_ASSERT_FATAL(canvas_resize(&canvas, 5, 1));
    EXPECT_EQUAL(canvas_text(&canvas, 0, 0, 5, STYLE_TEXT, "粗车削"), 4);
    EXPECT_TEXT(row(&canvas, 0), "粗车");
    canvas_put(&canvas, 1, 0, STYLE_TEXT, 'x');
    canvas_put(&canvas, 4, 0, STYLE_TEXT, U'削');
    EXPECT_TEXT(row(&canvas, 0), " x车");
    canvas_free(&canvas);
}

TEST(canvas, text_wraps_at_spaces_and_counts_what_did_not_fit)
{
    struct canvas canvas = {0};

    CU_ASSERT_FATAL(canvas_resize(&canvas, 8, 3));
    EXPECT_EQUAL(
        canvas_wrap(&canvas, (struct rect){0, 0, 8, 2}, STYLE_TEXT, "the tool overtravels"), 3);
    EXPECT_TEXT(row(&canvas, 0), "the tool");
    EXPECT_TEXT(row(&canvas, 1), "overtrav");
    EXPECT_TEXT(row(&canvas, 2), "");
    canvas_free(&canvas);
}

TEST(canvas, random_bytes_at_random_places_leave_only_printable_cells)
{
    struct canvas canvas = {0};
    uint64_t seed = 5;
    int bad = 0;

    CU_ASSERT_FATAL(canvas_resize(&canvas, 9, 2));
    for (int round = 0; round < 3000; round++) {
        char text[] = "..车..削..";

        for (int i = 0; i < 3; i++)
            text[random_below(&seed, sizeof text - 1)] = (char)random_below(&seed, 256);
        canvas_text(&canvas, (int)random_below(&seed, 16) - 4, (int)random_below(&seed, 4) - 1,
                    (int)random_below(&seed, 12), STYLE_TEXT, text);
        for (int i = 0; i < 18; i++) {
            uint32_t code = canvas.cells[i].code;
            bool after_wide = i % 9 > 0 && canvas_code_width(canvas.cells[i - 1].code) == 2;
            bad += (code == CELL_WIDE_TAIL) != after_wide;
            bad += (code > 0 && code < ' ') || (code >= 0x7F && code < 0xA0);
        }
    }
    EXPECT_EQUAL(bad, 0);
    canvas_free(&canvas);
}

TEST(large_text, shrinks_to_fit_more_axes)
{
    struct rect room = {0, 0, 76, 11};
    struct canvas canvas = {0};

    EXPECT_EQUAL(large_text_fit("X -000.000", 2, room).dot, 2);
    EXPECT_EQUAL(large_text_fit("X -000.000", 3, room).dot, 1);
    EXPECT_EQUAL(large_text_fit("X -000.000", 5, room).dot, 0);
    CU_ASSERT_FATAL(canvas_resize(&canvas, 20, 3));
    large_text_draw(&canvas, 0, 0, STYLE_TEXT, "-2.7", (struct large_size){1, 1});
    EXPECT_TEXT(row(&canvas, 0), "    ▀▀█   ▀▀█");
    EXPECT_TEXT(row(&canvas, 1), "▀▀▀ █▀▀     █");
    EXPECT_TEXT(row(&canvas, 2), "    ▀▀▀ ▀   ▀");
    canvas_free(&canvas);
}
