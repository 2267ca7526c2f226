#include "io/stock.h"

#include "io/program_file.h"
#include "io/rehearsal.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

static struct stock stock;

/* Runs blocks from X60 Z5 on a bar of this diameter, or 0 for a guess. Returns the number of the
 * first block that crashes, or 0. */
static unsigned turn(float diameter, const char *blocks)
{
    static struct rehearsal rehearsal;
    static struct data data;
    struct program_set set = {0};
    char text[1024];

    snprintf(text, sizeof text, "G50 X60 Z5 F99\n%s\nM30\n", blocks);
    data_init(&data, control_find("c1000t"));
    CU_ASSERT(program_set_add(&set, "test", text, strlen(text)));
    rehearsal_start(&rehearsal, &data, program_set_source(&set), 0, &(struct live){0});
    rehearsal_advance(&rehearsal, 100000);
    EXPECT_EQUAL(rehearsal.state, REHEARSAL_ENDED);
    stock_start(&stock, stock_choose((struct bar){.radius_mm = diameter / 2, .length_mm = 50},
                                     &rehearsal.path));
    while (stock_foresee(&stock, &rehearsal.path))
        continue;

    unsigned block = stock.crashes ? rehearsal.path.strokes[stock.first_crash].line - 1 : 0;

    rehearsal_drop(&rehearsal);
    program_set_free(&set);
    return block;
}

static bool holds(float diameter, float z)
{
    return stock_holds(&stock, (struct spot){{diameter / 2, 0, z}});
}

TEST(stock, a_rapid_through_what_is_left_is_found_and_a_near_miss_is_not)
{
    EXPECT_EQUAL(turn(30, "G0 X29.6\nZ-10"), 2);
    EXPECT_EQUAL(turn(30, "G0 X30\nZ-10"), 0);
    EXPECT_EQUAL(turn(30, "G0 Z0\nX0"), 0);
    EXPECT_EQUAL(turn(30, "G0 Z-0.4\nX0"), 2);
    EXPECT_EQUAL(turn(30, "G90 X20 Z-20\nG0 X20\nZ-20"), 0);
    EXPECT_EQUAL(turn(30, "G90 X20 Z-20\nG0 X20\nZ-20.5"), 3);
    EXPECT_EQUAL(turn(30, "G90 X20 Z-20\nG0 X19.6\nZ-5"), 3);
}

TEST(stock, turning_facing_grooving_and_parting_take_material_off)
{
    EXPECT_EQUAL(turn(30, "G94 X-1 Z-1\nG90 X24 Z-20\nG0 Z-12\nG1 X16\nG0 X60"), 0);
    CU_ASSERT(!holds(4, -0.5F) && holds(4, -1.5F));
    CU_ASSERT(!holds(25, -19) && holds(23, -19) && holds(29, -21));
    CU_ASSERT(!holds(17, -11) && holds(15, -11) && holds(23, -9));
    EXPECT_EQUAL(turn(30, "G0 Z-12\nG1 X0\nG0 Z5"), 0);
    CU_ASSERT(!holds(4, -3) && holds(4, -13));
}

TEST(stock, a_rapid_out_of_a_groove_must_go_straight_up)
{
    EXPECT_EQUAL(turn(30, "G0 Z-20\nG1 X16\nG0 X60\nZ5"), 0);
    EXPECT_EQUAL(turn(30, "G0 Z-20\nG1 X16\nG0 X60 Z5"), 3);
}

TEST(stock, a_drill_opens_the_bar_for_a_boring_tool)
{
#define DRILLED "T0101\nG0 X0\nG1 Z-30\nG0 Z5\nT0202\n"
    EXPECT_EQUAL(turn(40, DRILLED "G0 X18\nG90 X26 Z-20\nG0 X25\nZ-19"), 0);
    CU_ASSERT(!holds(25, -10) && holds(27, -10) && holds(39, -10) && holds(25, -25));
    EXPECT_EQUAL(turn(40, DRILLED "G0 X18\nG90 X26 Z-20\nG0 X27\nZ-19"), 9);
    EXPECT_EQUAL(turn(40, DRILLED "G0 X60\nG90 X26 Z-20"), 0);
    CU_ASSERT(holds(25, -10) && !holds(27, -10));
    EXPECT_EQUAL(turn(40, DRILLED "G0 Z-29"), 0);
    EXPECT_EQUAL(turn(40, DRILLED "G0 Z-31"), 6);
}

TEST(stock, roughing_cycles_stay_quiet_on_a_guessed_bar)
{
    EXPECT_EQUAL(turn(0, "G0 X42 Z2\nG71 U2 R0.5\nG71 P1 Q2 U0.4 W0.1\nN1 G0 X10\nG1 Z-9\n"
                         "G2 X30 Z-19 R10\nN2 G1 X42\nG70 P1 Q2"),
                 0);
    EXPECT_EQUAL(stock.bar.radius_mm, 19.5);
    EXPECT_EQUAL(turn(40, "G0 X42 Z2\nG72 W3 R0.5\nG72 P1 Q2 U0.4 W0.1\nN1 G0 Z-20\nG1 X20\n"
                          "Z-9\nN2 X10 Z2\nG70 P1 Q2"),
                 0);
    EXPECT_EQUAL(turn(0, "G0 X1"), 0);
    EXPECT_EQUAL(stock.bar.radius_mm, 0);
}
