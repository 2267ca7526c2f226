/* POS, and what every control's screens have in common. */
#include "screens/layout.h"
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

static void visit_pages(struct bench *bench, const struct layout_screen *screen)
{
    char keys[64];

    snprintf(keys, sizeof keys, "{%s}", panel_keys[screen->key].name);
    operator_type(bench, keys);
    operator_type(bench, "{soft-1}");
    for (const struct layout_page *page = screen->pages; page->page; page++) {
        EXPECT_TEXT(panel_title(bench->panel), page->title);
        EXPECT_CONTAINS(operator_screen(bench), page->title);
        EXPECT_CONTAINS(operator_row(bench, "Alt-1"), page->caption);
        operator_type(bench, keys);
    }
    EXPECT_TEXT(panel_title(bench->panel), screen->pages[0].title);
}

TEST(screens, a_screen_key_turns_through_all_of_its_pages_on_every_control)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);

        for (const struct layout_screen *screen = layout_find(*control)->screens; screen->key;
             screen++)
            if (screen->key == PK_POSITION ||
                (screen->key >= PK_ALARM && screen->key <= PK_SETTING))
                visit_pages(bench, screen);
        operator_close(bench);
    }
}

TEST(position, the_relative_position_is_preset_halved_and_cleared)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);
        bool lathe = (*control)->kind == MACHINE_LATHE;

        operator_type(bench, lathe ? "{soft-3}w-25{enter}" : "{soft-3}z-25{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "-25.000");
        operator_type(bench, lathe ? "w/" : "z/");
        EXPECT_CONTAINS(operator_screen(bench), "-12.500");
        operator_type(bench, lathe ? "w{cancel}" : "z{cancel}");
        EXPECT_EQUAL(session_status(bench->session)->relative.axis[AXIS_Z], 0);
        operator_close(bench);
    }
}

TEST(position, the_part_count_is_set_and_cleared_and_the_timer_changes)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);

        operator_type(bench, "n41{enter}n1.5{enter}n-1{enter}");
        EXPECT_CONTAINS(operator_row(bench, "PART CNT"), "PART CNT 41");
        operator_type(bench, "{cancel}{delete}y");
        EXPECT_CONTAINS(operator_row(bench, "PART CNT"), "PART CNT 0");
        operator_type(bench, "n7{enter}{cancel}ny{change}");
        EXPECT_CONTAINS(operator_row(bench, "PART CNT"), "PART CNT 0");
        EXPECT_CONTAINS(operator_screen(bench), "POWER ON");
        operator_type(bench, "{change}");
        EXPECT_CONTAINS(operator_screen(bench), "CLOCK");
        operator_close(bench);
    }
}

TEST(position, the_gsk218mc_monitor_follows_the_mode_and_its_parameter)
{
    struct bench *bench = operator_open_fresh("gsk218mc");

    operator_type(bench, "{mode-auto}{position}{soft-4}");
    EXPECT_TEXT(operator_row(bench, "RELATIVE"), "");
    operator_type(bench, "{mode-jog}");
    EXPECT_CONTAINS(operator_screen(bench), "RELATIVE");
    EXPECT_CONTAINS(operator_screen(bench), "MODAL INFO");
    operator_type(bench, OPERATOR_UNLOCK "{parameter}p23{enter}{right}0{enter}{position}");
    EXPECT_TEXT(operator_row(bench, "MODAL INFO"), "");
    EXPECT_CONTAINS(operator_screen(bench), "MACHINE");
    operator_close(bench);
}

TEST(position, the_gsk218mc_shows_the_speed_of_each_axis)
{
    struct bench *bench = operator_open_fresh("gsk218mc");

    operator_type(bench, "{soft-3}");
    operator_start(bench, "G91 G01 X-300 Y400 F500\nM30");
    OPERATOR_AWAIT(bench, "X 300       Y 400 ");
    operator_type(bench, "{reset}");
    OPERATOR_AWAIT(bench, "X 0         Y 0 ");
    operator_close(bench);
}

TEST(position, an_unhomed_machine_says_which_axes_are_left_and_how_to_home_them)
{
    struct bench *bench = operator_open_fresh("gsk218mc");

    operator_type(bench, "{emergency-stop}{release}{reset}{mode-auto}");
    OPERATOR_AWAIT(bench, "Home the axes first: Alt-Z (ZERO)");
    operator_type(bench, "{mode-home}");
    OPERATOR_AWAIT(bench, "Not homed yet:  X (");
    operator_type(bench, "{jog-x-plus}");
    OPERATOR_AWAIT(bench, "Not homed yet:  Y (");
    EXPECT_CONTAINS(operator_row(bench, "Not homed yet"), " A (");
    operator_close(bench);
}

TEST(position, a_terminal_without_half_blocks_gets_digits_that_need_none)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = operator_open_fresh((*control)->id);

        bench->canvas.lacks_blocks = true;
        operator_type(bench, "{soft-2}");
        CU_ASSERT(!strstr(operator_screen(bench), "▀") && !strstr(operator_screen(bench), "▄"));
        EXPECT_CONTAINS(operator_screen(bench), (*control)->kind == MACHINE_LATHE ? "█" : "0.000");
        operator_close(bench);
    }
}
