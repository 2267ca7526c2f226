#include "screens/graph/graph.h"

#include "db/memories.h"
#include "screens/graph/pages.h"
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

/* In every control's language, and in the plane of X and Z. */
#define SHAPE "G00 X-4. Z-1.\nG01 Z-5. F3000.\nX-1.\nG00 X0 Z0\nM30"

static struct bench *showing(const struct control *control, const char *text)
{
    struct bench *bench = operator_open_fresh(control->id);

    operator_add_program(bench, 1, text);
    panel_select_program(bench->panel, 1);
    operator_type(bench, control->kind == MACHINE_MILL ? "{graph}v" : "{graph}");
    return bench;
}

static struct graph *graph_of(struct bench *bench)
{
    return panel_memory_of(bench->panel, &graph_page);
}

/* The box of the picture's cells that hold one of these characters, or with NULL any Braille. */
static struct rect ink(struct bench *bench, const char *characters)
{
    struct rect picture = graph_picture((struct rect){0, 2, 80, 18});
    int left = 80, top = 24, right = -1, bottom = -1;

    operator_screen(bench);
    for (int y = picture.y; y < picture.y + picture.height; y++) {
        for (int x = picture.x; x < picture.x + picture.width; x++) {
            uint32_t code = bench->canvas.cells[y * 80 + x].code;

            if (characters ? code > 127 || !strchr(characters, (int)code) : code >> 8 != 0x28)
                continue;
            left = x < left ? x : left;
            right = x > right ? x : right;
            top = y < top ? y : top;
            bottom = y;
        }
    }
    return right < 0 ? (struct rect){0}
                     : (struct rect){left, top, right - left + 1, bottom - top + 1};
}

TEST(graph, the_path_is_drawn_in_braille_or_in_ascii)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = showing(*control, "O1\n" SHAPE "\n");

        graph_of(bench)->setting[GRAPH_STOCK] = 0;
        OPERATOR_AWAIT(bench, "Path complete");
        EXPECT_CONTAINS(operator_row(bench, "F1 HELP"), "F9 GRAPH");
        CU_ASSERT(ink(bench, NULL).height >= 14);
        bench->canvas.lacks_braille = true;
        EXPECT_EQUAL(ink(bench, NULL).width, 0);
        CU_ASSERT(ink(bench, "-").width > 10);
        CU_ASSERT(ink(bench, "|").height > 5);
        CU_ASSERT(ink(bench, ".").width > 5);
        operator_close(bench);
    }
}

TEST(graph, zoom_pan_fit_and_view_move_the_picture)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = showing(*control, "O1\n" SHAPE "\n");

        bench->canvas.lacks_braille = true;
        struct rect fitted = ink(bench, "-|");
        operator_type(bench, "m");
        struct rect small = ink(bench, "-|");
        EXPECT_NEAR(small.width, fitted.width / 1.5, 1.5);
        operator_type(bench, "{right}");
        EXPECT_NEAR(ink(bench, "-|").x, small.x + 8, 1);
        operator_type(bench, "{left}{soft-5}");
        EXPECT_NEAR(ink(bench, "-|").width, fitted.width, 1);
        operator_type(bench, "{up}{up}f");
        EXPECT_EQUAL(ink(bench, "-|").y, fitted.y);
        operator_type(bench, "f");
        EXPECT_EQUAL(ink(bench, "@").width, 1);
        operator_type(bench, "{soft-7}");
        EXPECT_CONTAINS(operator_screen(bench),
                        (*control)->kind == MACHINE_MILL ? "Y→ Z↑" : "Z→ X↑");
        operator_close(bench);
    }
}

TEST(graph, the_tool_leaves_a_track_until_it_is_stopped_or_cleared)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = showing(*control, "O1\nG01 Z-2. F300.\nM30\n");

        bench->canvas.lacks_braille = true;
        operator_type(bench, "{mode-auto}{cycle-start}");
        operator_await_rest(bench);
        CU_ASSERT(ink(bench, "#").width > 0);
        operator_type(bench, "r");
        EXPECT_EQUAL(ink(bench, "#:").width, 0);
        operator_close(bench);
    }
}

TEST(graph, a_stopped_track_stays_empty)
{
    struct bench *bench = showing(controls[0], "O1\nG01 W-1. F900.\nM30\n");

    operator_type(bench, "t{mode-auto}{cycle-start}");
    operator_await_rest(bench);
    EXPECT_EQUAL(graph_of(bench)->track.count, 0);
    operator_type(bench, "s{cycle-start}");
    operator_await_rest(bench);
    CU_ASSERT(graph_of(bench)->track.count > 0);
    operator_close(bench);
}

TEST(graph, settings_are_checked_and_kept)
{
    for (const struct control *const *control = controls; *control; control++) {
        char database[64];

        snprintf(database, sizeof database, "graph-%s.db", (*control)->id);
        struct bench *bench = operator_open_as((*control)->id, database);
        operator_type(bench, "{graph}");
        EXPECT_CONTAINS(operator_screen(bench), "No program is");
        operator_type(bench, "{graph}9{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "Type a whole number from 0 to");
        operator_type(bench, "{cancel}1{enter}{down}{right}{end}");
        operator_type(bench, (*control)->kind == MACHINE_LATHE ? "{up}{up}{up}{up}{up}" : "");
        operator_type(bench, "-40{enter}");
        db_remember(bench->db, "graph.erase", "7x");
        operator_close(bench);

        bench = operator_open_as((*control)->id, database);
        operator_type(bench, "{graph}{graph}");
        EXPECT_CONTAINS(operator_row(bench, "View"), "View 1");
        EXPECT_CONTAINS(operator_row(bench, "Mode "), "The program only");
        EXPECT_CONTAINS(operator_row(bench, "Auto erase"), "erase 1");
        EXPECT_CONTAINS(operator_row(bench, "Centre Z"), "-20.000");
        operator_close(bench);
    }
}

TEST(graph, an_alarm_is_foretold_and_a_changed_program_is_drawn_anew)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = showing(*control, "O1\nG01 Z-1. F100.\nG199\nM30\n");

        OPERATOR_AWAIT(bench, "line 3 would raise alarm");
        EXPECT_EQUAL(session_status(bench->session)->alarm_count, 0);
        operator_add_program(bench, 1, "O1\n" SHAPE "\n");
        operator_type(bench, "{position}{graph}");
        EXPECT_CONTAINS(operator_screen(bench), "Path complete");
        operator_close(bench);
    }
}

TEST(graph, an_endless_program_leaves_the_keys_and_the_data_alone)
{
    struct bench *bench = showing(controls[0], "O1\nN1 #500=#500+1\nGOTO 1\n");

    EXPECT_CONTAINS(operator_screen(bench), "Working out");
    CU_ASSERT(panel_work(bench->panel));
    operator_type(bench, "{position}");
    EXPECT_CONTAINS(operator_screen(bench), " POS ─");
    CU_ASSERT(isnan(data_get(panel_data(bench->panel), (struct datum){DATUM_VARIABLE, 0, 500})));
    operator_close(bench);
}

TEST(graph, a_long_program_is_read_a_page_at_a_time)
{
    enum { BLOCKS = 4000 };
    static char text[BLOCKS * 16];
    int length = sprintf(text, "O1\nG01 F100.\n");

    for (int i = 1; i <= BLOCKS; i++)
        length += sprintf(text + length, "Z-%.3f\n", i / 100.0);
    sprintf(text + length, "M30\n");
    struct bench *bench = showing(controls[0], text);
    while (panel_work(bench->panel))
        continue;
    EXPECT_EQUAL(graph_of(bench)->preview.rehearsal.path.count, BLOCKS + 1);
    CU_ASSERT_EQUAL(graph_of(bench)->preview.pages_read, (unsigned)length / PREVIEW_PAGE_SIZE + 1);
    operator_close(bench);
}

TEST(graph, any_stroke_at_any_zoom_stays_within_the_picture)
{
    uint64_t seed = 9;
    struct trail path = {.limit = 1000};
    struct plot plot = {0};
    struct spot from = {{0}};

    for (int i = 0; i < 200; i++) {
        struct stroke stroke = {.kind = STROKE_CUT, .sweep_radians = i % 2 ? 6 : 0};

        for (int axis = 0; axis < SPOT_AXES; axis++)
            stroke.to.mm[axis] = (float)(random_between(&seed, -1, 1) * pow(10, i % 9 - 2));
        CU_ASSERT(trail_add(&path, from, stroke));
        from = stroke.to;
    }
    for (int i = 0; i < view_count(MACHINE_MILL); i++) {
        CU_ASSERT(plot_aim(
            &plot, (struct camera){view_nth(MACHINE_MILL, i), {0, 0}, pow(10, i - 2), 9, 5}));
        while (plot_paint(&plot, LAYER_PREVIEW, &path))
            continue;
        CU_ASSERT(plot.layers[LAYER_PREVIEW].cells[2 * 9 + 4].cut_dots != 0);
    }
    plot_free(&plot);
    trail_clear(&path);
}

TEST(graph, a_lathe_shows_the_bar_as_the_tool_leaves_it)
{
    struct bench *bench =
        showing(control_find("c1000t"), "O1\nG50 X12 Z1\nG90 X8 Z-6 F1500\nG0 X8.2\nZ-5\nM30\n");
    const struct stock *stock = &graph_of(bench)->turning.now;

    OPERATOR_AWAIT(bench, "Bar 9 x 11, a guess");
    CU_ASSERT(!strstr(operator_screen(bench), "a rapid goes"));
    CU_ASSERT(stock_holds(stock, (struct spot){{4.3F, 0, -3}}));
    bench->canvas.lacks_braille = true;
    CU_ASSERT(ink(bench, "=").width > 20);
    operator_type(bench, "{mode-auto}{cycle-start}");
    operator_await_rest(bench);
    operator_screen(bench);
    CU_ASSERT(!stock_holds(stock, (struct spot){{4.3F, 0, -3}}));
    CU_ASSERT(stock_holds(stock, (struct spot){{3.8F, 0, -3}}));
    operator_type(bench, "r");
    operator_screen(bench);
    CU_ASSERT(stock_holds(stock, (struct spot){{4.3F, 0, -3}}));
    operator_close(bench);
}

TEST(graph, a_rapid_through_the_given_bar_is_named)
{
    struct bench *bench =
        showing(control_find("c1000t"), "O1\nG50 X30 Z1\nG90 X8 Z-6 F900\nG0 X20\nZ-9\nM30\n");

    OPERATOR_AWAIT(bench, "a guess");
    CU_ASSERT(!strstr(operator_screen(bench), "a rapid goes"));
    operator_type(bench, "{graph}");
    for (int row = 0; row < 12; row++)
        operator_type(bench, "{down}");
    operator_type(bench, "21{enter}{graph}{graph}");
    OPERATOR_AWAIT(bench, "5: a rapid goes through the stock");
    EXPECT_CONTAINS(operator_screen(bench), " Bar 21 x 11 ");
    operator_type(bench, "{graph}{up}{left}{graph}{graph}");
    OPERATOR_AWAIT(bench, "Path complete");
    CU_ASSERT(!strstr(operator_screen(bench), "Bar 21"));
    operator_close(bench);
}
