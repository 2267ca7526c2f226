#include "screens/pages/pages.h"
#include "tests/support/operator.h"
#include "tests/support/test.h"

static struct bench *open_on(const struct control *control)
{
    struct bench *bench = operator_open_fresh(control->id);

    operator_add_program(bench, 1, "O1\nG01 Z-50. F10.\nM30\n");
    panel_select_program(bench->panel, 1);
    panel_show(bench->panel, &machine_panel_page);
    return bench;
}

static bool is_clickable(struct bench *bench, enum panel_key key)
{
    operator_screen(bench);
    for (int y = 2; y < 20; y++)
        for (int x = 0; x < bench->canvas.width; x++)
            if (canvas_button_at(&bench->canvas, x, y) == key)
                return true;
    return false;
}

static void enable(struct bench *bench)
{
    machine_panel_page.soft_keys[0].press(bench->panel,
                                          panel_memory_of(bench->panel, &machine_panel_page));
}

TEST(machine_panel, a_key_is_pressed_and_its_lamp_follows)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = open_on(*control);

        EXPECT_CONTAINS(operator_screen(bench), "○ SINGLE block");
        operator_type(bench, "{right}{right}{enter}{mode-jog}{coolant}");
        OPERATOR_AWAIT(bench, "● Coolant");
        EXPECT_CONTAINS(operator_screen(bench), "● SINGLE block");
        EXPECT_CONTAINS(operator_screen(bench), "● JOG");
        EXPECT_EQUAL(*operator_row(bench, "Jog Y+") != 0, (*control)->kind == MACHINE_MILL);
        CU_ASSERT(is_clickable(bench, PK_COOLANT) && is_clickable(bench, PK_EMERGENCY_STOP));
        operator_close(bench);
    }
}

TEST(machine_panel, a_cycle_starts_only_just_after_enable)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = open_on(*control);
        const struct status *status = session_status(bench->session);

        operator_type(bench, "{mode-auto}{enter}");
        EXPECT_CONTAINS(operator_screen(bench), "ENABLE first");
        CU_ASSERT_FALSE(is_clickable(bench, PK_CYCLE_START));
        enable(bench);
        CU_ASSERT(is_clickable(bench, PK_CYCLE_START));
        operator_type(bench, "{down}{up}{enter}");
        EXPECT_EQUAL(status->run, RUN_IDLE);
        enable(bench);
        operator_type(bench, "{enter}");
        OPERATOR_AWAIT(bench, "● CYCLE START");
        CU_ASSERT_FALSE(is_clickable(bench, PK_CYCLE_START) || is_clickable(bench, PK_FEED_UP));
        operator_type(bench, "{down}{enter}");
        OPERATOR_AWAIT(bench, "● FEED HOLD");
        operator_close(bench);
    }
}

TEST(machine_panel, enable_lapses)
{
    struct bench *bench = open_on(controls[0]);

    operator_type(bench, "{mode-auto}");
    enable(bench);
    panel_update(bench->panel, panel_now_ms(bench->panel) + 10000, 0);
    panel_key(bench->panel, (struct keystroke){PK_ENTER, 0});
    EXPECT_CONTAINS(operator_screen(bench), "ENABLE first");
    operator_close(bench);
}

TEST(machine_panel, no_run_of_arrows_and_enter_moves_anything)
{
    static const char *const keys[] = {"{up}", "{down}", "{down}", "{right}", "{enter}", "{enter}"};
    struct bench *bench = open_on(controls[0]);
    const struct status *status = session_status(bench->session);
    uint64_t seed = 4;

    for (int i = 0; i < 300; i++) {
        if (i % 30 == 0)
            operator_type(bench, i % 60 ? "{release}{mode-auto}" : "{release}{mode-jog}");
        panel_show(bench->panel, &machine_panel_page);
        operator_type(bench, keys[random_below(&seed, COUNT_OF(keys))]);
        CU_ASSERT_FALSE(status_in_motion(status) || status->spindle_direction);
    }
    EXPECT_EQUAL(status->pulses[AXIS_X] | status->pulses[AXIS_Z], 0);
    operator_close(bench);
}
