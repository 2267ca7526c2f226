/* What a workshop does to a link: noise, a pulled cable, a killed panel, a slow line. */
#include "tests/devices/plug.h"
#include "tests/devices/rig.h"
#include "tests/support/cable.h"
#include "tests/support/pty.h"
#include "tests/support/sessions.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ACCEL_MM_PER_S2 = 200, SLOW_BAUD = 115200, PANEL_TIMEOUT_MS = 2000 };

static struct session *open_gentle(const char *where, double timeout_ms)
{
    struct session *session = open_session((struct session_options){.board = where});

    CU_ASSERT(session_set(session, datum_of("axis.z.accel"), ACCEL_MM_PER_S2));
    CU_ASSERT(session_set(session, datum_of("link.timeout"), timeout_ms));
    return session;
}

/* Z keeps to its acceleration throughout a file of samples. Returns where it ends. */
static double expect_ramps(const char *samples_path)
{
    double before = 0, last = 0, most = 0;
    const char *row = strchr(file_text(samples_path), '\n');

    for (const char *end; row && (end = strchr(row + 1, '\n')); row = end) {
        double z = strtod((const char *)memrchr(row, ',', (size_t)(end - row)) + 1, NULL);

        most = fmax(most, fabs(z - 2 * last + before) * 1e6);
        before = last;
        last = z;
    }
    CU_ASSERT(most > 0);
    EXPECT_NEAR(last, before, 1e-5); /* and it ends at rest */
    EXPECT_NEAR(most, 0, ACCEL_MM_PER_S2 * 1.01);
    return last;
}

TEST(workshop, one_bad_byte_in_1000_leaves_5000_blocks_on_the_same_pulses)
{
    const char *text = zigzag_text(5000);
    struct status clean = run_on_clean_line(text);
    struct cable cable;
    struct plug plug;

    cable_open(&cable, false);
    cable.damage_one_in = 1000;
    plug_open(&plug, cable.line);

    struct session *session = open_session((struct session_options){.board = plug.where});
    struct status noisy = run_text_to_rest(session, text);

    EXPECT_EQUAL(noisy.blocks, 5000);
    expect_same_end(&noisy, &clean);
    CU_ASSERT(session_link(session)->frames_damaged > 0);
    CU_ASSERT(session_close(session));
    plug_close(&plug);
}

TEST(workshop, unplugging_in_mid_cut_and_resuming_ends_on_the_same_pulses)
{
    const char *text = zigzag_text(5000), *samples = scratch_path("unplug.csv");
    struct status clean = run_on_clean_line(text);
    struct command resume = command_start((struct place){1, 0, 1});
    struct cable cable;
    struct plug plug;

    cable_open_sampled(&cable, samples);
    plug_open(&plug, cable.line);

    struct session *session = open_gentle(plug.where, 250);
    const struct status *status = session_status(session);

    session_give_text(session, 1, text, strlen(text));
    start_program(session, 1);
    WAIT_FOR(session, status->moving || status->link_held);
    plug_out(&plug);
    session_command(session, &resume);
    WAIT_FOR(session, session_link(session)->state == SESSION_SILENT);
    /* From here on, no pause of a busy test machine is to count as silence. */
    CU_ASSERT(session_set(session, datum_of("link.timeout"), 0));
    plug_in(&plug);
    WAIT_FOR(session, session_link(session)->at_rest);
    EXPECT_EQUAL(status->run, RUN_HELD);
    CU_ASSERT(status->link_held && status->blocks < 5000);
    EXPECT_NEAR(z_mm(session) * 1000, status->pulses[AXIS_Z], 1);
    give_command(session, resume);
    WAIT_FOR(session, session_link(session)->at_rest);
    expect_same_end(status, &clean);
    CU_ASSERT(session_close(session));
    plug_close(&plug);
    expect_ramps(samples);
}

/* The comments make the text take longer to arrive than to cut. */
static const char *wordy_text(void)
{
    static char text[32768];
    size_t length = 0;

    for (int i = 0; i < 150; i++)
        length += (size_t)sprintf(text + length, "G1 W-0.5 F3000 (%0100d)\n", i);
    sprintf(text + length, "M30\n");
    return text;
}

TEST(workshop, text_that_comes_too_slowly_slows_the_machine_within_its_limits)
{
    const char *text = wordy_text(), *samples = scratch_path("slow.csv");
    struct status clean = run_on_clean_line(text);
    char where[PATH_MAX + 8];
    struct cable cable;
    struct plug plug;

    cable_open_sampled(&cable, samples);
    plug_open(&plug, cable.line);
    snprintf(where, sizeof where, "%s:38400", plug.where);

    struct session *session = open_gentle(where, 0);
    struct status slow = run_text_to_rest(session, text);

    expect_same_end(&slow, &clean);
    CU_ASSERT(slow.cycle_ms > 2 * clean.cycle_ms);
    CU_ASSERT(session_close(session));
    plug_close(&plug);
    expect_ramps(samples);
}

TEST(workshop, fifty_reports_a_second_fit_a_slow_line)
{
    struct cable cable;

    cable_open(&cable, true);

    struct session *session = open_session((struct session_options){.line = &cable.line});

    session_set(session, datum_of("link.timeout"), 0);

    size_t bytes = cable.bytes_from_board;
    uint32_t began_ms = link_now_ms();

    run_text_to_rest(session, zigzag_text(1000));
    bytes = cable.bytes_from_board - bytes;
    CU_ASSERT(bytes * SERIAL_BITS_PER_BYTE * 1000 / (link_now_ms() - began_ms) < SLOW_BAUD);
    session_close(session);
}

static struct pty *start_panel_cutting(const struct plug *plug)
{
    const char *db = fresh_db();

    SWARF_WITH_INPUT("O0001\nG1 W-900. F600\nM30\n", "import", "--db", db, "-");

    struct pty *panel = PTY_START("--db", db, "--board", plug->where, "--set", "axis.z.accel=200",
                                  "--set", "link.timeout=2000");

    EXPECT_SHOWN(panel, "EDIT");
    pty_type(panel, KEY_PRG "O1" KEY_ARROW_DOWN);
    EXPECT_SHOWN(panel, "W-900");
    pty_type(panel, KEY_ALT("a") KEY_POS KEY_CYCLE_START);
    EXPECT_SHOWN(panel, "Z*-[0-9]*.");
    return panel;
}

TEST(workshop, the_panel_reconnects_by_itself_and_waits_for_cycle_start)
{
    struct cable cable;
    struct plug plug;

    cable_open(&cable, true);
    plug_open(&plug, cable.line);

    struct pty *panel = start_panel_cutting(&plug);

    plug_out(&plug);
    EXPECT_SHOWN(panel, "DOES NOT ANSWER");
    poll(NULL, 0, PANEL_TIMEOUT_MS);
    plug_in(&plug);
    EXPECT_GONE(panel, "DOES NOT ANSWER");
    EXPECT_SHOWN(panel, "Held because the link fell silent");
    pty_type(panel, KEY_CYCLE_START);
    EXPECT_GONE(panel, "Held because the link fell silent");
    pty_free(panel);
    plug_close(&plug);
}

TEST(workshop, a_closed_terminal_brings_a_ramped_stop)
{
    const char *samples = scratch_path("closed.csv");
    struct cable cable;
    struct plug plug;

    cable_open_sampled(&cable, samples);
    plug_open(&plug, cable.line);

    struct pty *panel = start_panel_cutting(&plug);

    kill(panel->pid, SIGHUP);
    EXPECT_EQUAL(pty_wait(panel), 128 + SIGHUP);
    pty_free(panel);
    plug_close(&plug);
    CU_ASSERT(expect_ramps(samples) < 0);
}

TEST(workshop, a_killed_panel_leaves_a_ramped_hold_and_the_next_one_finds_the_position)
{
    const char *samples = scratch_path("killed.csv");
    struct cable cable;
    struct plug plug;

    cable_open_sampled(&cable, samples);
    plug_open(&plug, cable.line);

    struct pty *panel = start_panel_cutting(&plug);

    kill(panel->pid, SIGKILL);
    pty_free(panel);
    /* The next terminal's load would stop it too, but only after this long at 10 mm/s. */
    poll(NULL, 0, 3 * PANEL_TIMEOUT_MS);

    struct session *session = open_session((struct session_options){.board = plug.where});
    double found_mm = z_mm(session);

    session_close(session);
    plug_close(&plug);
    EXPECT_NEAR(found_mm, expect_ramps(samples), 1e-6);
    CU_ASSERT(found_mm < 0 && found_mm > -10.0 * 3 * PANEL_TIMEOUT_MS / 1000);
}
