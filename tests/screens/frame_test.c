/* The frame and the machine keys. */
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <string.h>

#define LONG_CUT "G98 G01 W-500. F600\nM30"

static const struct status *status_of(const struct bench *bench)
{
    return session_status(bench->session);
}

TEST(frame, opens_on_the_absolute_position_and_says_that_it_is_simulated)
{
    struct bench *bench = operator_open("frame-open.db");

    EXPECT_CONTAINS(operator_row(bench, "ABSOLUTE POS"), "X 0.000 Z 0.000 mm");
    EXPECT_CONTAINS(operator_row(bench, "READY"), "SIMULATED");
    operator_add_program(bench, 12, "O0012\nM30\n");
    panel_select_program(bench->panel, 12);
    operator_type(bench, "{mode-edit}");
    EXPECT_CONTAINS(operator_screen(bench), "To run O0012: Alt-A (AUTO), then Ctrl-R");
    operator_close(bench);
}

TEST(frame, a_screen_key_turns_its_pages_and_soft_keys_pick_one)
{
    struct bench *bench = operator_open("frame-pages.db");

    operator_type(bench, "{position}");
    EXPECT_CONTAINS(operator_screen(bench), "DIST TO GO");
    operator_type(bench, "{position}{position}");
    EXPECT_CONTAINS(operator_screen(bench), "RELATIVE POS");
    operator_type(bench, "{offset}{soft-3}");
    EXPECT_CONTAINS(operator_screen(bench), "MACRO VARIABLES");
    operator_type(bench, "{position}");
    EXPECT_CONTAINS(operator_screen(bench), "RELATIVE POS");
    operator_close(bench);
}

TEST(frame, a_mode_key_then_prg_ends_on_that_modes_page_even_in_one_burst)
{
    static const enum panel_key burst[] = {PK_MODE_EDIT, PK_PROGRAM, PK_MODE_MDI, PK_PROGRAM};
    struct bench *bench = operator_open("frame-burst.db");

    for (size_t i = 0; i < COUNT_OF(burst); i++)
        panel_key(bench->panel, (struct keystroke){burst[i], 0});
    OPERATOR_AWAIT(bench, "PRG STATE");
    operator_type(bench, "{mode-edit}{program}");
    EXPECT_CONTAINS(operator_screen(bench), "PRG CONTENT");
    operator_type(bench, "{mode-edit}{program}");
    EXPECT_CONTAINS(operator_screen(bench), "PRG CONTENT");
    operator_type(bench, "{program}");
    EXPECT_CONTAINS(operator_screen(bench), "PRG STATE");
    operator_close(bench);
}

TEST(frame, the_legend_shows_every_key_of_the_keymap)
{
    struct bench *bench = operator_open("frame-legend.db");
    bool shown[PK_COUNT] = {false};

    operator_type(bench, "{help}");
    EXPECT_CONTAINS(operator_screen(bench), "KEY LEGEND: pc");
    EXPECT_CONTAINS(operator_row(bench, "CYCLE START"), "Ctrl-R CYCLE START");
    for (int page = 0; page < 5; page++, operator_type(bench, "{page-down}"))
        for (int key = PK_FIRST_NAMED; key < PK_COUNT; key++)
            shown[key] |= strstr(operator_screen(bench), panel_keys[key].legend) != NULL;
    for (int key = PK_FIRST_NAMED; key < PK_COUNT; key++)
        EXPECT_TEXT(shown[key] ? "" : panel_keys[key].name, "");
    operator_close(bench);
}

TEST(frame, a_message_names_keys_but_leaves_the_users_braces_alone)
{
    struct bench *bench = operator_open("frame-braces.db");

    panel_say(bench->panel, "{feed-100} {no-such} %s", "{reset} %s");
    EXPECT_CONTAINS(operator_screen(bench), "Alt-% {no-such} {reset} %s");
    operator_close(bench);
}

TEST(machine_keys, space_holds_a_running_program_and_quit_asks_only_then)
{
    struct bench *bench = operator_open("keys-hold.db");

    operator_start(bench, LONG_CUT);
    OPERATOR_AWAIT(bench, " RUN ");
    operator_type(bench, "{quit}");
    EXPECT_CONTAINS(operator_screen(bench), "Stop it and quit?");
    operator_type(bench, " ");
    CU_ASSERT_FALSE(panel_wants_to_quit(bench->panel));
    OPERATOR_AWAIT(bench, "Feed hold. Ctrl-R goes on");
    operator_type(bench, "{cycle-start}");
    EXPECT_EQUAL(status_of(bench)->run, RUN_RUNNING);
    operator_type(bench, "{reset}");
    operator_await_rest(bench);
    operator_type(bench, "{quit}");
    CU_ASSERT(panel_wants_to_quit(bench->panel));
    operator_close(bench);
}

TEST(machine_keys, the_emergency_stop_works_through_a_question_and_says_how_to_release)
{
    struct bench *bench = operator_open("keys-estop.db");

    operator_start(bench, LONG_CUT);
    operator_type(bench, "{soft-6}{emergency-stop}");
    OPERATOR_AWAIT(bench, "Ctrl-E releases");
    operator_type(bench, "{cycle-start}");
    EXPECT_CONTAINS(operator_screen(bench), "Release the emergency stop first");
    operator_await_rest(bench);
    operator_type(bench, "{release}");
    OPERATOR_AWAIT(bench, "UNHOMED");
    operator_close(bench);
}

TEST(machine_keys, arrows_jog_only_on_pos_in_a_hand_mode_and_stop_by_themselves)
{
    struct bench *bench = operator_open("keys-jog.db");

    operator_type(bench, "{mode-auto}{left}");
    EXPECT_CONTAINS(operator_screen(bench), "The arrows jog in JOG mode: press Alt-J");
    operator_type(bench, "{mode-jog}{offset}{left}{up}{position}");
    operator_await_rest(bench);
    EXPECT_CONTAINS(operator_row(bench, "ABSOLUTE POS"), "X 0.000 Z 0.000");
    operator_type(bench, "{left}");
    operator_await_rest(bench);
    CU_ASSERT(status_of(bench)->machine.axis[AXIS_Z] < 0);
    EXPECT_EQUAL(status_of(bench)->machine.axis[AXIS_X], 0);
    operator_close(bench);
}

TEST(machine_keys, a_step_has_the_chosen_size)
{
    struct bench *bench = operator_open("keys-step.db");

    operator_type(bench, "{mode-step}{increment}{increment}");
    EXPECT_CONTAINS(operator_screen(bench), "A step is now 0.1 mm");
    operator_type(bench, "{right}");
    OPERATOR_AWAIT(bench, "Z 0.100");
    operator_close(bench);
}

TEST(machine_keys, lamps_and_overrides_follow_their_keys)
{
    struct bench *bench = operator_open("keys-lamps.db");

    operator_type(bench, "{mode-auto}{single-block}{dry-run}{block-skip}{block-skip}{feed-down}"
                         "{rapid-down}{spindle-up}{spindle-cw}");
    EXPECT_CONTAINS(operator_screen(bench), "Select JOG");
    operator_type(bench, "{mode-jog}{coolant}{spindle-cw}");
    OPERATOR_AWAIT(bench, "●FWD");
    EXPECT_TEXT(operator_row(bench, "SINGLE"),
                " ●SINGLE ○SKIP ○M01 ●DRY ○LOCK ○MST ○RAPID ●FWD ○REV ●COOL F 90% R 50% S110%");
    operator_type(bench, "{cycle-start}");
    EXPECT_CONTAINS(operator_screen(bench), "CYCLE START works in AUTO (Alt-A)");
    operator_close(bench);
}

/* Every key that starts no motion and writes no file, on every page, at several sizes. */
TEST(frame, random_keys_never_break_the_frame)
{
    static const char typed[] = "0123456789.-PXZUWRT=#, y";
    struct bench *bench = operator_open("frame-random.db");
    uint64_t seed = 11;
    int broken = 0;

    operator_type(bench, "{mode-mdi}{setting}{right}{reset}{position}");
    for (int i = 0; i < 4000; i++) {
        enum panel_key key =
            (enum panel_key)(PK_FIRST_NAMED + random_below(&seed, PK_COUNT - PK_FIRST_NAMED));
        enum panel_key_group group = panel_keys[key].group;
        struct keystroke stroke = {PK_CHARACTER, typed[random_below(&seed, sizeof typed - 1)]};

        if (group == KEYS_SCREEN || group == KEYS_EDIT || group == KEYS_SOFT)
            stroke = (struct keystroke){key, 0};
        else if (i % 3 == 0)
            stroke = (struct keystroke){PK_ENTER, 0};
        if (i % 500 == 0)
            canvas_resize(&bench->canvas, 80 + (int)random_below(&seed, 3) * 31,
                          24 + (int)random_below(&seed, 3) * 9);
        if (stroke.key == PK_SETTING)
            continue;
        panel_key(bench->panel, stroke);
        panel_draw(bench->panel, &bench->canvas);

        int left = 2 * bench->canvas.width;
        broken += bench->canvas.cells[left].code != U'┌';
        broken += bench->canvas.cells[left + bench->canvas.width - 1].code != U'┐';
    }
    EXPECT_EQUAL(broken, 0);
    operator_close(bench);
}
