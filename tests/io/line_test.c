/* What a session sends over its line, and what it makes of a bad one. */
#include "tests/support/cable.h"
#include "tests/support/sessions.h"

#include <string.h>

enum { SLOW_LINE_BYTES_PER_S = 115200 / SERIAL_BITS_PER_BYTE };

TEST(line, noise_changes_nothing_but_speed)
{
    const char *text = zigzag_text(600);
    struct status clean = run_on_clean_line(text);
    struct cable cable;

    cable_open(&cable, false);
    cable.damage_one_in = 1000;

    struct session *session = open_session((struct session_options){.line = &cable.line});
    struct status noisy = run_text_to_rest(session, text);

    expect_same_end(&noisy, &clean);
    EXPECT_EQUAL(noisy.cycle_ms, clean.cycle_ms);
    CU_ASSERT(session_close(session));
}

TEST(line, connecting_sends_no_empty_table)
{
    for (size_t i = 0; controls[i]; i++) {
        struct cable cable;

        cable_open(&cable, false);

        struct session *session =
            open_session((struct session_options){.control = controls[i], .line = &cable.line});
        uint32_t repeats = session_link(session)->frames_repeated;

        /* Repeats and beats depend on how busy the test machine is. */
        CU_ASSERT(cable.bytes_to_board < SLOW_LINE_BYTES_PER_S + (size_t)repeats * FRAME_LINE_MAX);
        session_close(session);
    }
}

static int64_t pulses_with_pitch_row(double row)
{
    static struct data data;

    data_init(&data, controls[0]);
    data_set_bit(&data, datum_of("param.3.5"), 5, 1);
    data_set_setting(&data, SETTING_PITCH_SPACING_MM + AXIS_Z, 10);
    data_load(&data, datum_of("pitch.1.z"), row);

    struct session *session = open_session((struct session_options){.data = &data, .fast = true});
    struct status status = run_text_to_rest(session, "G0 W25.\nM30\n");

    session_close(session);
    return status.pulses[AXIS_Z];
}

TEST(line, a_pitch_row_reaches_the_board)
{
    EXPECT_EQUAL(pulses_with_pitch_row(7) - pulses_with_pitch_row(0), 7);
}

TEST(line, a_board_that_cannot_hear_counts_as_silent_though_it_still_talks)
{
    struct cable cable;

    cable_open(&cable, false);

    struct session *session = open_session((struct session_options){.line = &cable.line});

    cable.board_deaf = true;
    WAIT_FOR(session, session_link(session)->state == SESSION_SILENT);
    cable.board_deaf = false;
    WAIT_FOR(session, session_link(session)->state == SESSION_CONNECTED);
    CU_ASSERT(session_close(session));
}

TEST(line, a_board_that_was_reset_is_loaded_again_and_runs_nothing_until_it_is_homed)
{
    struct cable cable;

    cable_open(&cable, false);

    struct session *session = open_session((struct session_options){.line = &cable.line});
    const char *text = "G54 G0 Z0\nM30\n";

    session_set(session, datum_of("work.g54.z"), -9);
    run_text_to_rest(session, "G0 U-2. W-2.\nM30\n");
    cable_change_board(&cable);
    WAIT_FOR(session, strstr(session_error(session), "home the machine") != NULL);
    EXPECT_EQUAL(session_status(session)->referenced, 0);

    struct status refused = run_text_to_rest(session, text);

    EXPECT_EQUAL(refused.alarm_count, 1);
    EXPECT_EQUAL(refused.pulses[AXIS_Z], 0);
    give_command(session, command_make(COMMAND_RESET, 0, 0));
    run_text_to_rest(session, "G28 U0 W0\nM30\n");
    run_text_to_rest(session, text);
    EXPECT_EQUAL(z_mm(session), -9);
    session_close(session);
}
