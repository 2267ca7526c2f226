/* An operator's day, on the real program: terminal, link, simulated board and database. */
#include "core/base/units.h"
#include "tests/support/pty.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <signal.h>

static struct pty *switch_on(const char *db)
{
    struct pty *pty = PTY_START("--db", db);

    EXPECT_SHOWN(pty, "READY*SIMULATED");
    return pty;
}

static void switch_off(struct pty *pty)
{
    pty_type(pty, KEY_QUIT);
    EXPECT_EQUAL(pty_wait(pty), 0);
    CU_ASSERT(pty_is_restored(pty));
    pty_free(pty);
}

static void type_and_run_a_program(struct pty *pty)
{
    pty_type(pty, KEY_ALT("e") KEY_PRG "O12\rg0 x-8 z-2\rG1 W-3.5 F3000\rU1.25\rM30\r");
    EXPECT_SHOWN(pty, "G0 X-8 Z-2;");
    EXPECT_SHOWN(pty, "M30;");
    pty_type(pty, KEY_ALT("a") KEY_POS KEY_CYCLE_START);
    EXPECT_SHOWN(pty, "PART CNT 1 ");
    EXPECT_SHOWN(pty, "AUTO READY O0012");
    EXPECT_SHOWN(pty, "ABSOLUTE POS*X -6.750 Z -5.500");
}

/* Leaves the panel in MDI. */
static void allow_parameters(struct pty *pty)
{
    pty_type(pty, KEY_ALT("m") KEY_SETTING KEY_ARROW_RIGHT);
    EXPECT_SHOWN(pty, "ALARM 0100");
    pty_type(pty, KEY_RESET);
    EXPECT_GONE(pty, "ALARM 0100");
}

static void change_an_offset_and_a_parameter(struct pty *pty)
{
    pty_type(pty, KEY_OFFSET "U1.5\r");
    EXPECT_SHOWN(pty, "001 1.500 0.000");
    allow_parameters(pty);
    pty_type(pty, KEY_PARAM KEY_PARAM "P22\r4321\r");
    EXPECT_SHOWN(pty, "022 = 4321");
}

static void raise_and_clear_an_alarm(struct pty *pty)
{
    pty_type(pty, KEY_PRG "G77\r" KEY_CYCLE_START KEY_ALARM);
    EXPECT_SHOWN(pty, "ALARM 0010*G77");
    pty_type(pty, KEY_RESET);
    EXPECT_SHOWN(pty, "No alarm");
}

static void back_up(struct pty *pty, const char *file)
{
    pty_type(pty, KEY_SETTING KEY_SETTING);
    pty_type(pty, file);
    pty_type(pty, "\r");
    EXPECT_SHOWN(pty, "Backed up");
}

static void restore(struct pty *pty, const char *file)
{
    allow_parameters(pty);
    pty_type(pty, KEY_SETTING KEY_ARROW_DOWN);
    pty_type(pty, file);
    pty_type(pty, "\ry");
    EXPECT_SHOWN(pty, "Restored from");
}

static void find_everything(struct pty *pty)
{
    pty_type(pty, KEY_OFFSET);
    EXPECT_SHOWN(pty, "001 1.500 0.000");
    pty_type(pty, KEY_PARAM KEY_PARAM "P22\r");
    EXPECT_SHOWN(pty, "022 = 4321");
    pty_type(pty, KEY_ALT("e") KEY_PRG "O12\r");
    EXPECT_SHOWN(pty, "G1 W-3.5 F3000;");
}

TEST(workday, a_part_is_typed_run_backed_up_and_found_again)
{
    const char *db = scratch_path("workday.db"), *backup = scratch_path("workday.txt");
    struct pty *pty = switch_on(db);

    type_and_run_a_program(pty);
    change_an_offset_and_a_parameter(pty);
    raise_and_clear_an_alarm(pty);
    back_up(pty, backup);
    switch_off(pty);

    pty = switch_on(db);
    EXPECT_SHOWN(pty, "ABSOLUTE POS*X -6.750 Z -5.500");
    EXPECT_SHOWN(pty, "PART CNT 1 ");
    pty_type(pty, KEY_ALARM KEY_ALARM);
    EXPECT_SHOWN(pty, "0010*G77");
    find_everything(pty);
    switch_off(pty);

    /* The disk has died: a new database, and the backup. The board must get the offset too. */
    pty = switch_on(scratch_path("replacement.db"));
    restore(pty, backup);
    find_everything(pty);
    pty_type(pty, KEY_ALT("m") KEY_PRG "T0101\rG0 X-4 Z-1\r" KEY_CYCLE_START KEY_POS KEY_POS);
    EXPECT_SHOWN(pty, "X -2.500*X 0.000");
    EXPECT_SHOWN(pty, "MDI READY");
    switch_off(pty);
}

TEST(workday, kill_9_while_typing_loses_nothing_that_was_shown)
{
    const char *db = scratch_path("killed.db");
    struct pty *pty = switch_on(db);

    pty_type(pty,
             KEY_OFFSET "W-2.25\r" KEY_ALT("e") KEY_PRG "O7\rG0 X10\rG1 Z-5 F80\rX12\rZ-9\rX1");
    EXPECT_SHOWN(pty, "G1 Z-5 F80;");
    kill(pty->pid, SIGKILL);
    EXPECT_EQUAL(pty_wait(pty), 128 + SIGKILL);
    pty_free(pty);

    EXPECT_TEXT(SWARF("get", "--db", db, "offset.1.z").out, "-2.25\n");
    pty = switch_on(db);
    pty_type(pty, KEY_ALT("e") KEY_PRG);
    EXPECT_SHOWN(pty, "G0 X10;");
    EXPECT_SHOWN(pty, "G1 Z-5 F80;");
    switch_off(pty);
}

TEST(workday, a_jog_stops_when_the_key_stops_repeating)
{
    enum { REPEAT_MS = 30, REPEATS_MAX = 1000 };
    struct pty *pty = switch_on(scratch_path("jog.db"));

    pty_type(pty, KEY_ALT("j"));
    /* Ten millimetres is several times what one press gives. */
    for (int i = 0; i < REPEATS_MAX && !pty_shows(pty, "X 0.000 Z -[1-9][0-9]"); i++) {
        pty_type(pty, KEY_ARROW_LEFT);
        pty_read(pty, REPEAT_MS);
    }
    EXPECT_SHOWN(pty, "X 0.000 Z -[1-9][0-9]");
    EXPECT_SHOWN(pty, "ACT F 0 mm/min");
    EXPECT_SHOWN(pty, "JOG READY");
    switch_off(pty); /* it would ask first if anything still moved */
}

TEST(workday, quitting_asks_while_the_machine_moves)
{
    struct pty *pty = switch_on(scratch_path("quit.db"));

    pty_type(pty, KEY_ALT("m") KEY_PRG "G1 W-500 F100\r" KEY_CYCLE_START);
    EXPECT_SHOWN(pty, "MDI RUN");
    pty_type(pty, KEY_QUIT);
    EXPECT_SHOWN(pty, "Stop it and quit?");
    pty_type(pty, "n ");
    EXPECT_SHOWN(pty, "MDI HOLD");
    pty_type(pty, KEY_RESET "`"); /* in one write, as a slow line may deliver them */
    EXPECT_SHOWN(pty, "MDI READY");
    switch_off(pty);
}

TEST(example, is_selected_and_starts_with_the_keys_shown)
{
    const char *db = scratch_path("example.db");
    struct pty *pty = PTY_START("--db", db, "--example");

    EXPECT_SHOWN(pty, "O1000 is an example part");
    EXPECT_SHOWN(pty, "To run O1000*Alt-A*Ctrl-R");
    pty_type(pty, KEY_ALT("a") KEY_CYCLE_START);
    EXPECT_SHOWN(pty, "AUTO RUN O1000*T0101");
    pty_type(pty, KEY_RESET);
    EXPECT_SHOWN(pty, "AUTO READY");
    switch_off(pty);
    EXPECT_TEXT(SWARF("export", "--db", db, "1000").out,
                file_text("examples/c1000t/first-part.nc"));
}

TEST(example, is_machined_to_its_end)
{
    struct outcome outcome = SWARF("run", "--json", "examples/c1000t/first-part.nc");

    EXPECT_EQUAL(outcome.status, 0);
    EXPECT_CONTAINS(outcome.out, "\"steps\":{\"X\":0,\"Z\":0}");
}

TEST(example, the_shaft_is_machined_on_every_lathe_with_and_without_a_nose_radius)
{
    const char *const lathes[] = {"c1000t", "ky980tc", "k1000t"};

    for (size_t i = 0; i < 2 * COUNT_OF(lathes); i++) {
        struct outcome outcome =
            SWARF("run", "--json", "--control", lathes[i / 2], "--set", "offset.2.t=3", "--set",
                  i % 2 ? "offset.2.r=0.4" : "offset.2.r=0", "examples/lathe/shaft.nc");

        EXPECT_EQUAL(outcome.status, 0);
        EXPECT_CONTAINS(outcome.out, "\"steps\":{\"X\":0,\"Z\":0}");
    }
}

TEST(example, the_shaft_starts_in_the_panel_of_every_lathe)
{
    const char *const lathes[] = {"c1000t", "ky980tc", "k1000t"};

    for (size_t i = 0; i < COUNT_OF(lathes); i++) {
        struct pty *pty =
            PTY_START("--db", scratch_path(lathes[i]), "--control", lathes[i], "--example");

        EXPECT_SHOWN(pty, "is an example part");
        if (i == 0)
            pty_type(pty, KEY_PRG "O1001\r");
        pty_type(pty, KEY_ALT("a") KEY_CYCLE_START);
        EXPECT_SHOWN(pty, "AUTO RUN O1001*T0101");
        pty_type(pty, KEY_RESET);
        EXPECT_SHOWN(pty, "AUTO READY");
        switch_off(pty);
    }
}

TEST(example, the_plate_is_machined_on_both_mills_and_starts_in_their_panels)
{
    const char *const mills[][2] = {{"gsk218mc", "examples/gsk218mc/first-part.nc"},
                                    {"iso-mill", "examples/iso-mill/first-part.nc"}};

    for (size_t i = 0; i < COUNT_OF(mills); i++) {
        struct outcome outcome = SWARF("run", "--json", "--control", mills[i][0], mills[i][1]);

        EXPECT_EQUAL(outcome.status, 0);
        EXPECT_CONTAINS(outcome.out, "\"steps\":{\"X\":0,\"Y\":0,\"Z\":50000");

        struct pty *pty =
            PTY_START("--db", scratch_path(mills[i][0]), "--control", mills[i][0], "--example");

        EXPECT_SHOWN(pty, "is an example part");
        pty_type(pty, KEY_ALT("a") KEY_CYCLE_START);
        EXPECT_SHOWN(pty, "AUTO RUN O*1000 *T0001");
        pty_type(pty, KEY_RESET);
        EXPECT_SHOWN(pty, "AUTO READY");
        switch_off(pty);
    }
}

TEST(example, never_replaces_a_program_of_its_number)
{
    const char *db = scratch_path("taken.db");

    EXPECT_EQUAL(SWARF_WITH_INPUT("O1000 (MINE)\nM30\n", "import", "--db", db, "-").status, 0);
    struct pty *pty = PTY_START("--db", db, "--example");

    EXPECT_SHOWN(pty, "O1000 is not the example");
    switch_off(pty);
    EXPECT_CONTAINS(SWARF("export", "--db", db, "1000").out, "(MINE)");
}
