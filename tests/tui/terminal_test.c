/* How the real program treats its terminal. */
#include "tests/support/pty.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

static struct pty *start_with(const char *const *environment)
{
    struct pty *pty = pty_start(environment, PTY_LIST("--db", scratch_path("terminal.db")));

    EXPECT_SHOWN(pty, "READY*SIMULATED");
    return pty;
}

TEST(terminal, is_put_back_after_every_signal)
{
    static const int signals[] = {SIGTERM, SIGHUP, SIGINT, SIGQUIT, SIGUSR1, SIGABRT, SIGSEGV};

    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        struct pty *pty = start_with(PTY_LIST("ASAN_OPTIONS=handle_segv=0"));

        CU_ASSERT(!pty_is_restored(pty));
        kill(pty->pid, signals[i]);
        EXPECT_EQUAL(pty_wait(pty), 128 + signals[i]);
        CU_ASSERT(pty_is_restored(pty));
        pty_free(pty);
    }
}

TEST(terminal, is_put_back_while_suspended_and_taken_again)
{
    struct pty *pty = start_with(NULL);

    kill(pty->pid, SIGTSTP);
    EXPECT_EQUAL(pty_wait(pty), 128 + SIGTSTP);
    CU_ASSERT(pty_is_restored(pty));
    EXPECT_GONE(pty, "SIMULATED");
    kill(pty->pid, SIGCONT);
    EXPECT_SHOWN(pty, "ABSOLUTE POS");
    CU_ASSERT(pty->modes_on != 0);
    pty_type(pty, KEY_QUIT);
    EXPECT_EQUAL(pty_wait(pty), 0);
    CU_ASSERT(pty_is_restored(pty));
    pty_free(pty);
}

TEST(terminal, its_loss_ends_the_program)
{
    struct pty *pty = start_with(NULL);

    close(pty->master);
    pty->master = -1;
    EXPECT_EQUAL(pty_wait(pty), 2);
    pty_free(pty);
}

TEST(terminal, the_panel_follows_its_size)
{
    struct pty *pty = start_with(NULL);

    pty_type(pty, KEY_OFFSET);
    EXPECT_SHOWN(pty, "006W");
    CU_ASSERT(!pty_shows(pty, "012W"));
    pty_resize(pty, 132, 43);
    EXPECT_SHOWN(pty, "012W");
    pty_resize(pty, 2, 2);
    pty_resize(pty, 79, 24);
    EXPECT_SHOWN(pty, "It is 79x24; swarf needs 80x24");
    pty_resize(pty, 80, 24);
    EXPECT_SHOWN(pty, "006W");
    EXPECT_GONE(pty, "012W");
    pty_free(pty);
}

TEST(terminal, when_too_small_only_the_stop_keys_work)
{
    struct pty *pty = PTY_START("--db", scratch_path("small.db"));

    EXPECT_SHOWN(pty, "READY");
    pty_type(pty, KEY_ALT("m") KEY_PRG "G1 W-500 F100\r" KEY_CYCLE_START);
    EXPECT_SHOWN(pty, "MDI RUN");
    pty_resize(pty, 40, 12);
    EXPECT_SHOWN(pty, "Terminal too small");
    EXPECT_SHOWN(pty, "Emergency stop Ctrl-X");
    pty_type(pty, KEY_ALT("j") KEY_EMERGENCY_STOP KEY_RELEASE);
    pty_await_keys_read(pty);
    pty_resize(pty, 80, 24);
    EXPECT_SHOWN(pty, "ALARM 0251");
    EXPECT_SHOWN(pty, "MDI*SIMULATED");
    pty_free(pty);
}

TEST(terminal, an_unknown_key_neither_resets_nor_types)
{
    struct pty *pty = start_with(NULL);

    pty_type(pty, KEY_OFFSET "U1\033[57399;5u\033[1;5P.5");
    EXPECT_SHOWN(pty, "> U1.5");
    pty_free(pty);
}

/* The highest colour number on the screen, or -1 if it has only the terminal's own two. */
static int highest_colour(struct pty *pty)
{
    int highest = -1;

    for (int i = 0; i < 80 * 24; i++) {
        VTermScreenCell cell;

        vterm_screen_get_cell(pty->screen, (VTermPos){i / 80, i % 80}, &cell);
        if (VTERM_COLOR_IS_INDEXED(&cell.fg) && cell.fg.indexed.idx > highest)
            highest = cell.fg.indexed.idx;
    }
    return highest;
}

TEST(terminal, gets_the_colours_that_it_has)
{
    static const struct {
        const char *variable;
        int lowest, highest;
    } cases[] = {{"TERM=xterm-256color", 16, 255},
                 {"TERM=linux", 1, 7},
                 {"TERM=vt100", -1, -1},
                 {"NO_COLOR=1", -1, -1}};

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct pty *pty = start_with(PTY_LIST(cases[i].variable));

        EXPECT_SHOWN(pty, "PART CNT");
        CU_ASSERT(highest_colour(pty) >= cases[i].lowest);
        CU_ASSERT(highest_colour(pty) <= cases[i].highest);
        pty_free(pty);
    }
}

TEST(terminal, gets_only_ascii_without_utf8)
{
    struct pty *pty = start_with(PTY_LIST("LC_ALL=C"));
    bool ascii = true;

    EXPECT_SHOWN(pty, "+ ABSOLUTE POS ---");
    EXPECT_SHOWN(pty, "SINGLE");
    for (const char *text = pty_text(pty); *text; text++)
        ascii = ascii && (unsigned char)*text <= '~';
    CU_ASSERT(ascii);
    pty_free(pty);
}

TEST(terminal, without_one_the_panel_says_so_and_makes_no_database)
{
    const char *db = scratch_path("unmade.db");
    struct outcome outcome = SWARF("--db", db);

    EXPECT_EQUAL(outcome.status, 2);
    EXPECT_CONTAINS(outcome.err, "standard input is not a terminal");
    CU_ASSERT(access(db, F_OK) != 0);

    struct pty *pty = pty_start(PTY_LIST("TERM=dumb"), PTY_LIST("--db", db));

    EXPECT_EQUAL(pty_wait(pty), 2);
    EXPECT_SHOWN(pty, "the panel needs a terminal");
    pty_free(pty);
}

TEST(terminal, a_bad_keymap_is_reported_with_its_line)
{
    struct outcome outcome = SWARF("--keymap", scratch_file("bad.keys", "base pc\nF2 postion\n"));

    EXPECT_EQUAL(outcome.status, 2);
    EXPECT_CONTAINS(outcome.err, "bad.keys:2: postion: no panel key");
}

TEST(terminal, the_legend_and_the_keys_are_those_of_the_keymap_in_use)
{
    const char *keys =
        scratch_file("own.keys", "base pc\nCtrl-R none\nF12 cycle-start\nF11 help\n");
    struct pty *pty = PTY_START("--db", scratch_path("terminal.db"), "--keymap", keys);

    EXPECT_SHOWN(pty, "READY");
    pty_type(pty, "\033[23~");
    EXPECT_SHOWN(pty, "KEY LEGEND: own.keys");
    EXPECT_SHOWN(pty, "F12 CYCLE START");
    pty_free(pty);
}

TEST(terminal, hanging_up_twice_still_stores_where_the_machine_stopped)
{
    const char *db = scratch_path("hangup.db");
    struct pty *pty = PTY_START("--db", db);

    EXPECT_SHOWN(pty, "READY");
    pty_type(pty, KEY_ALT("m") KEY_PRG "G1 W-5000 F3000\r" KEY_CYCLE_START KEY_POS);
    EXPECT_SHOWN(pty, "X 0.000 Z -[1-9]");
    kill(pty->pid, SIGHUP);
    EXPECT_GONE(pty, "SIMULATED");
    kill(pty->pid, SIGHUP);
    EXPECT_EQUAL(pty_wait(pty), 128 + SIGHUP);
    pty_free(pty);

    pty = PTY_START("--db", db);
    EXPECT_SHOWN(pty, "X 0.000 Z -[1-9]");
    pty_free(pty);
}

TEST(terminal, a_stalled_one_holds_up_neither_a_stop_key_nor_quitting)
{
    const char *db = scratch_path("stalled.db");
    struct pty *pty = PTY_START("--db", db);

    EXPECT_SHOWN(pty, "READY");
    pty_type(pty, KEY_ALT("m") KEY_PRG "G1 W-5000 F3000\r" KEY_CYCLE_START KEY_POS);
    EXPECT_SHOWN(pty, "X 0.000 Z -[1-9]");
    /* A frame of this size is more than a pseudo-terminal holds, and nobody reads it. */
    ioctl(pty->master, TIOCSWINSZ, &(struct winsize){.ws_row = 900, .ws_col = 900});
    kill(pty->pid, SIGWINCH);
    for (int i = 0; i < 3000 && poll(&(struct pollfd){pty->slave, POLLOUT, 0}, 1, 0) == 1; i++)
        usleep(10000);
    tcflow(pty->slave, TCOOFF);
    pty_type(pty, KEY_EMERGENCY_STOP);
    for (int i = 0; i < 100 && !strstr(SWARF("--db", db, "alarms").out, "251"); i++)
        usleep(100000);
    EXPECT_CONTAINS(SWARF("--db", db, "alarms").out, "251");
    pty_type(pty, KEY_QUIT KEY_QUIT);
    EXPECT_EQUAL(pty_wait(pty), 0);
    pty_free(pty);
}

TEST(terminal, a_paste_is_text_and_never_keys)
{
    struct pty *pty = start_with(NULL);

    pty_type(pty, KEY_OFFSET "\033[200~u1" KEY_EMERGENCY_STOP KEY_QUIT ".5\r\033[201~7");
    EXPECT_SHOWN(pty, "> U1.57");
    CU_ASSERT(!pty_shows(pty, "E-STOP"));
    pty_type(pty, "\033[200~X1\rZ2\r\033[201~");
    EXPECT_SHOWN(pty, "the entry line takes one line");
    EXPECT_SHOWN(pty, "> U1.57");
    pty_free(pty);
}

TEST(terminal, a_click_presses_screen_keys_and_soft_keys)
{
    struct pty *pty = start_with(NULL);

    EXPECT_SHOWN(pty, "ABSOLUTE POS");
    pty_type(pty, "\033[<0;8;24M\033[<0;8;24m");
    EXPECT_SHOWN(pty, "RELATIVE POS");
    pty_type(pty, "\033[<0;30;2M\033[<0;30;2m");
    EXPECT_SHOWN(pty, "001W");
    pty_free(pty);
}

TEST(terminal, a_vt100_gets_ascii_its_flow_control_and_its_keymap)
{
    struct pty *pty = pty_start(PTY_LIST("TERM=vt100"),
                                PTY_LIST("--db", scratch_path("terminal.db"), "--keymap", "vt100"));
    struct termios modes;

    EXPECT_SHOWN(pty, "+ ABSOLUTE POS ---");
    EXPECT_SHOWN(pty, "`F4 SETT");
    EXPECT_EQUAL(pty->modes_on, 0);
    CU_ASSERT(tcgetattr(pty->slave, &modes) == 0 && (modes.c_iflag & IXON));
    pty_type(pty, "\023`\021");
    EXPECT_SHOWN(pty, "` and then");
    pty_type(pty, "m");
    EXPECT_SHOWN(pty, "MDI READY");
    pty_type(pty, "`\004");
    EXPECT_EQUAL(pty_wait(pty), 0);
    pty_free(pty);
}
