#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <string.h>

#define TURNED "G50 X60 Z20\nT0101\nG0 X20 Z2\nG1 Z-20 F99\nG0 X40\nZ2\nT0202\nX16\nG1 Z-9\n"

TEST(plot, a_lathe_gets_a_half_section_with_a_colour_a_tool)
{
    const char *path = scratch_path("part.svg");
    struct outcome run = SWARF_WITH_INPUT("O7 (PIN)\n" TURNED "M30\n", "plot", "-o", path, "-");
    const char *svg = file_text(path);

    EXPECT_EQUAL(run.status, 0);
    EXPECT_TEXT(run.err, "");
    EXPECT_CONTAINS(svg, "<title>O0007 PIN</title>");
    EXPECT_CONTAINS(svg, "from a bar of 21 mm (a guess)");
    EXPECT_CONTAINS(svg, ">X (mm, diameter)<");
    EXPECT_CONTAINS(svg, "class=\"part\"");
    EXPECT_CONTAINS(svg, "class=\"cut\" stroke=\"#0072b2\" d=\"\nM");
    EXPECT_CONTAINS(svg, "class=\"cut\" stroke=\"#d55e00\" d=\"\nM");
    EXPECT_CONTAINS(svg, ">T02</text>");
}

TEST(plot, a_mill_gets_two_views_at_one_scale)
{
    struct outcome run = SWARF_WITH_INPUT("G1 Z-10 F99\nX100\nY20\nM30\n", "plot", "--control",
                                          "gsk218mc", "-o", "-", "-");

    EXPECT_EQUAL(run.status, 0);
    EXPECT_CONTAINS(strstr(run.out, "Top view"), "M30 189.6L826 189.6L826 30.4\"");
    EXPECT_CONTAINS(strstr(run.out, "Side view"), "M30 30.2L30 109.8L826 109.8\"");
    EXPECT_CONTAINS(run.out, ">10 mm</text>");
}

TEST(plot, a_tool_that_is_only_readied_gets_no_colour)
{
    struct outcome run = SWARF_WITH_INPUT("T1 M6\nT2\nG1 X9 F99\nM30\n", "plot", "--control",
                                          "gsk218mc", "-o", "-", "-");

    EXPECT_CONTAINS(run.out, ">T01</text>");
    CU_ASSERT(!strstr(run.out, "T02"));
}

TEST(plot, a_comment_and_a_file_name_stay_text)
{
    const char *file = scratch_file("a&<b>\x01\xFF.nc", "O1 (<script>&amp;)\nM30\n");
    struct outcome run = SWARF("plot", "-o", "-", file);

    EXPECT_EQUAL(run.status, 0);
    EXPECT_CONTAINS(run.out, "O0001 &lt;script&gt;&amp;amp;<");
    EXPECT_CONTAINS(run.out, "a&amp;&lt;b&gt;\uFFFD\uFFFD.nc");
    CU_ASSERT(!strstr(run.out, "nan") && !strstr(run.out, "inf"));
}

TEST(plot, an_alarm_and_a_crash_are_on_the_sheet_and_in_the_messages)
{
    struct outcome run =
        SWARF_WITH_INPUT(TURNED "G0 Z-15\nG123\n", "plot", "--bar", "30", "-o", "-", "-");

    EXPECT_EQUAL(run.status, 1);
    EXPECT_CONTAINS(run.err, "input:10: warning: a rapid goes through the stock\n");
    EXPECT_CONTAINS(run.err, "input:11: alarm 010");
    EXPECT_CONTAINS(run.out, "<path class=\"crash\"");
    EXPECT_CONTAINS(run.out, "line 11: alarm 010");
}

TEST(plot, wrong_usage_writes_nothing)
{
    const char *file = scratch_file("kept.nc", "M30\n");

    EXPECT_EQUAL(SWARF("plot", file).status, 2);
    EXPECT_EQUAL(SWARF("plot", "-o", file, file).status, 2);
    EXPECT_EQUAL(SWARF("plot", "-o", "-", "--bar", "wide", file).status, 2);
    EXPECT_EQUAL(SWARF("plot", "-o", scratch_path("no/such.svg"), file).status, 2);
    EXPECT_TEXT(file_text(file), "M30\n");
}
