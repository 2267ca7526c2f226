/* Opening a serial port, through the real libserialport. */
#include "tests/devices/plug.h"
#include "tests/devices/rig.h"
#include "tests/support/cable.h"
#include "tests/support/pty.h"
#include "tests/support/sessions.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <termios.h>

static struct outcome run_on(const char *where)
{
    const char *part = scratch_file("serial.nc", zigzag_text(1000));

    return SWARF_ON_PORT("run", "--json", "--db", fresh_db(), "--board", where, part);
}

TEST(serial, libserialport_carries_a_whole_job)
{
    struct cable cable;
    struct plug plug;
    struct termios modes;

    cable_open(&cable, false);
    plug_open(&plug, cable.line);

    struct outcome outcome = run_on(plug.where);

    EXPECT_TEXT(outcome.err, "");
    EXPECT_CONTAINS(outcome.out, "\"steps\"");
    EXPECT_TEXT(outcome.out, SWARF_WITH_INPUT(zigzag_text(1000), "run", "--json", "-").out);
    /* Plain termios would have left a pty's own speed alone. */
    tcgetattr(plug.slave, &modes);
    EXPECT_EQUAL(cfgetospeed(&modes), B460800);
    plug_close(&plug);
}

TEST(serial, a_port_that_cannot_be_had_says_what_to_do)
{
    struct cable cable;
    struct plug plug;
    char file[PATH_MAX];

    cable_open(&cable, false);
    plug_open(&plug, cable.line);

    struct session *session = open_session((struct session_options){.board = plug.where});

    expect_trouble(run_on(plug.where), "in use by another program", "Close");
    EXPECT_EQUAL(run_text_to_rest(session, "G0 W-1.\nM30\n").pulses[AXIS_Z], -1000);
    session_close(session);
    fchmod(plug.slave, 0);
    expect_trouble(run_on(plug.where), "no permission", "dialout");
    plug_close(&plug);
    expect_trouble(run_on(plug.where), "-port: no such device", "swarf ports");
    snprintf(file, sizeof file, "serial:%s", scratch_file("notes.txt", "kept"));
    expect_trouble(run_on(file), "not a serial port", "swarf ports");
    EXPECT_TEXT(file_text(scratch_path("notes.txt")), "kept");
    expect_trouble(run_on("serial:"), "--board serial::", "serial:DEVICE[:BAUD]");
    expect_trouble(run_on("serial:port:300"), "baud rate", "from 38400");
}

TEST(serial, a_silent_board_says_what_to_do)
{
    struct cable cable;
    struct plug plug;

    cable_open(&cable, false);
    cable.pulled = true;
    plug_open(&plug, cable.line);
    expect_trouble(run_on(plug.where), "does not answer", "check its power");
    plug_close(&plug);
}

static ssize_t (*read_cable)(void *context, uint8_t *bytes, size_t size);

static ssize_t read_until_mid_job(void *context, uint8_t *bytes, size_t size)
{
    struct cable *cable = context;

    cable->pulled = cable->bytes_to_board > 15000;
    return read_cable(context, bytes, size);
}

TEST(serial, run_gives_up_on_a_board_that_stays_away)
{
    struct cable cable;
    struct plug plug;

    cable_open(&cable, false);
    read_cable = cable.line.read;
    cable.line.read = read_until_mid_job;
    plug_open(&plug, cable.line);
    expect_trouble(run_on(plug.where), "answer", "check its power");
    plug_close(&plug);
}

/* What the board sends, as a later firmware would have sent it. */
static ssize_t read_as_version_9(void *context, uint8_t *bytes, size_t size)
{
    static struct frame_decoder decoder;
    struct link_frame frame;
    ssize_t length = read_cable(context, bytes, size);

    for (ssize_t i = 0; i < length; i++) {
        if (frame_decode(&decoder, bytes[i], &frame) && frame.kind == FRAME_WELCOME) {
            frame.payload = (struct wire_reader){(const uint8_t *)"\x09", 1};
            return (ssize_t)frame_encode(&frame, bytes);
        }
    }
    return 0;
}

TEST(serial, another_protocol_version_says_what_to_do)
{
    struct cable cable;
    struct plug plug;

    cable_open(&cable, false);
    read_cable = cable.line.read;
    cable.line.read = read_as_version_9;
    plug_open(&plug, cable.line);
    expect_trouble(run_on(plug.where), "version 9 of the link", "firmware of this release");
    plug_close(&plug);
}

TEST(serial, a_board_on_its_own_pty_tells_the_next_terminal_where_it_is)
{
    struct pty *board = PTY_START("board", "--pty");
    char where[64];

    EXPECT_SHOWN(board, "/dev/pts/[0-9]*");
    snprintf(where, sizeof where, "serial:%.*s", (int)strcspn(pty_text(board), " \n"),
             pty_text(board));

    const char *part = scratch_file("step.nc", "G0 W-4.\nM30\n");

    EXPECT_CONTAINS(SWARF("run", "--db", fresh_db(), "--board", where, part).out, "Z-4\n");
    EXPECT_CONTAINS(SWARF("run", "--db", fresh_db(), "--board", where, part).out, "Z-8\n");
    pty_free(board);
}
